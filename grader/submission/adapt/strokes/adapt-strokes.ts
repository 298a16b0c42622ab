/** Adapts the programs whose answer is the segments or triangles that they ask the library for. */

import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import type { Args } from "../../../model/habits.ts";
import type { Drawing } from "../../../model/program.ts";
import type { Way } from "../../entry/way.ts";
import type { Adapter, Subject } from "../adapter.ts";
import { describeFrame, isFlipped, unframe } from "../frame/frame.ts";
import { withoutOneOfEach } from "../library-scenery.ts";
import { areWhole } from "../points.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { DrewNothing } from "../refusals.ts";
import { howToMend, refuseIfUnseen } from "../refuse-unseen.ts";
import { withArgument } from "../roles.ts";
import { badValue, toDrawing } from "../to-drawing.ts";
import { findSetting, type Setting } from "./find-setting.ts";
import { strokesOf } from "./from-shapes.ts";
import { putInPlace } from "./put-in-place.ts";

/** Deep enough for a program to draw something, wherever it starts counting. */
const SURE_DEPTH = 2;

export async function adaptStrokes(opened: Subject): Promise<Adapter> {
  const { way } = opened;
  const subject: Subject = { ...opened, probe: (call) => opened.probe(inItsForm(call, way)) };
  const setting = await findSetting(subject);

  const tried = [...setting.tried];
  if (!way.standard && !tried.some(drewAnything)) tried.push(await probeDeeper(subject));
  refuseIfPainted(subject, tried);
  refuseIfUnseen(subject, tried, tried.some(drewAnything));

  return {
    call: (call) => inItsForm(call, way),
    drawing: (recording, { args }) => readStrokes(recording, args, setting, subject),
    yDown: tried.some(({ view }) => view?.yDown) && !isFlipped(setting.frame),
    notes: notesOn(setting, way),
  };
}

/** Habit: taking the same input by other parameters. See `Habits.otherForm`. */
function inItsForm<AnyCall extends { readonly args: Args }>(call: AnyCall, { form }: Way): AnyCall {
  return form ? { ...call, args: form.argsFor(call.args) } : call;
}

function drewAnything({ shapes, returned }: Recording): boolean {
  return shapes.length > 0 || returned.length > 0;
}

/** Habits: drawing each segment with a line algorithm of one's own, or as a thin box. The picture may be right, but it has no pieces to compare. */
function refuseIfPainted(subject: Subject, tried: readonly Recording[]): void {
  const isPlotted = !tried.some(drewAnything) && tried.some(({ pixels }) => pixels.length > 0);
  const shapes = tried.flatMap((recording) => recording.shapes);
  const isBox = ({ kind, filled, points }: LibraryShape): boolean =>
    !!filled && (kind === "box" || points.length === 4);
  const isBoxed = subject.request.signature.draws === "lines" && shapes.length > 0 && shapes.every(isBox);
  if (!isPlotted && !isBoxed) return;
  const problem = `The figure is made of ${isBoxed ? "boxes" : "pixels"}, so its pieces cannot be told apart.`;
  throw new DrewNothing(`${problem} ${howToMend(subject)}`, { file: subject.way.entry.file });
}

/** Habit: counting depth from 1, so that the probes, at depth 0, show nothing. */
function probeDeeper(subject: Subject): Promise<Recording> {
  const { larger } = easiestProbeSet(subject);
  return subject.probe({ args: withArgument(subject.request.signature, larger, "depth", SURE_DEPTH) });
}

function readStrokes(recording: Recording, args: Args, { frame, scenery }: Setting, subject: Subject): Drawing {
  const shapes = withoutOneOfEach(recording.shapes, scenery);
  const drawn = strokesOf({ shapes, returned: recording.returned }, subject.request.signature);
  const unframed = drawn.map((stroke) => unframe(stroke, frame));
  const strokes = putInPlace(unframed, args, subject);
  const badPoint = badValue(strokes.flat());
  const printsAndFailure = toDrawing([], { ...recording, failure: recording.failure ?? badPoint });
  return { ...printsAndFailure, strokes: badPoint ? [] : strokes, wholeCorners: drawn.every(areWhole) };
}

function notesOn({ frame, scenery }: Setting, { missing }: Way): string[] {
  const notes = describeFrame(frame);
  if (scenery.length > 0) notes.push("Shapes that are the same for every input, such as axes, were left out.");
  if (missing.length > 0)
    notes.push(`The program takes no ${missing.join(", ")}, so its drawing was moved into place.`);
  return notes;
}
