/** Adapts the programs that plot pixels. */

import type { Recording, View } from "../../../languages/recording.ts";
import { Ungradable } from "../../../model/errors.ts";
import type { Args } from "../../../model/habits.ts";
import type { Call } from "../../../model/program.ts";
import type { Box } from "../../../model/rough-figure.ts";
import { drawsAtOrigin } from "../../entry/way.ts";
import { type Adapter, mayGuess, type Subject } from "../adapter.ts";
import { describeFrame, isFlipped, statedFrame } from "../frame/frame.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { refuseIfUnseen } from "../refuse-unseen.ts";
import { studyArrayImage } from "../window/array-image.ts";
import { windowOfArray } from "../window/array-window.ts";
import { findWindow } from "../window/find-window.ts";
import { AS_DRAWN, type Interpretation } from "./interpretation.ts";
import { marksPerPixel, readDrawing } from "./read-drawing.ts";
import { refuseIfOnlyAPart, refuseIfUnmirrored } from "./refuse-unmirrored.ts";
import { runProbes } from "./run-probes.ts";
import { doubtAbout, refuseIfMixed } from "./unclear-drawings.ts";

const MISPLACED = "Even easy figures then come out in the wrong place, which may be the grader's doing.";

const SCENERY_MARKS_PER_MS = 50;
/** The limit on marks grows with the area of a cell, up to this many times. */
const MAX_MARKS_PER_PIXEL = 100;

export interface PixelAdapter extends Adapter {
  readonly interpretation: Interpretation;
}

export async function adaptPixels(subject: Subject): Promise<PixelAdapter> {
  const { tried, interpretation: found } = await runProbes(subject);
  const [first] = tried;
  refuseIfUnseen(subject, tried, found !== undefined);
  refuseIfUnmirrored(subject, first);
  if (subject.way.isTentative && !found?.fits)
    throw new Ungradable([...subject.way.notes, MISPLACED].join(" "), { file: subject.way.entry.file });

  const interpretation = found ?? { ...AS_DRAWN, frame: statedFrame(subject), fits: false };
  if (first && subject.way.mayBePart && subject.request.habits.isMirrored)
    refuseIfOnlyAPart(subject, readDrawing(first, easiestProbeSet(subject).first, interpretation, subject).pixels);
  const view = tried.find((recording) => recording.view)?.view;
  const array = view?.array && (await studyArrayImage(subject, view, interpretation.fits));
  const takesPosition = !drawsAtOrigin(subject.way, subject.request.signature);
  const window =
    view && takesPosition ? (array?.window ?? (await windowIfClipping(subject, interpretation, view))) : undefined;
  return {
    interpretation,
    call: withRoomFor(interpretation, tried),
    drawing(recording, { args }) {
      array?.vet(recording);
      refuseIfMixed(recording, tried);
      return readDrawing(recording, args, interpretation, subject);
    },
    window,
    yDown: view?.yDown === true && !isFlipped(interpretation.frame),
    notes: notesOn(subject, interpretation, first, window),
    doubt: doubtAbout(subject, tried, interpretation),
  };
}

/** A window is found by moving a figure about and counting its pixels, so it takes a program for which that works. */
async function windowIfClipping(
  subject: Subject,
  interpretation: Interpretation,
  view: View,
): Promise<Box | undefined> {
  const { fits, libraryDraws, frame } = interpretation;
  if (!mayGuess(subject) || !fits || libraryDraws) return undefined;

  async function countPixels(args: Args): Promise<number> {
    const recording = await subject.probe({ args });
    return new Set(readDrawing(recording, args, interpretation, subject).pixels.map(String)).size;
  }
  return view.array ? windowOfArray(subject, view, frame, countPixels) : findWindow(subject, countPixels);
}

/** Raises a call's limits, since scenery and cells cost time and marks that they were not set for. */
function withRoomFor(interpretation: Interpretation, tried: readonly Recording[]): Adapter["call"] {
  const mostShapes = Math.max(0, ...tried.map(({ shapes }) => shapes.length));
  const sceneryMarks = interpretation.scenery.flat().length + mostShapes;
  const marksEach = Math.min(marksPerPixel(interpretation), MAX_MARKS_PER_PIXEL);
  return (call: Call) => ({
    ...call,
    cpuMs: call.cpuMs + Math.ceil(sceneryMarks / SCENERY_MARKS_PER_MS),
    maxMarks: call.maxMarks * marksEach + 2 * sceneryMarks,
  });
}

function notesOn(
  { way, request }: Subject,
  { channel, scenery, originMark, frame, centreMarks, fits, libraryDraws }: Interpretation,
  first: Recording | undefined,
  window: Box | undefined,
): string[] {
  const hasShapes = first !== undefined && first.shapes.length > 0;
  const shapesAreScenery = hasShapes && fits && !libraryDraws && !channel.note;
  const isAtOrigin = drawsAtOrigin(way, request.signature);

  const notes: string[] = [];
  if (window) notes.push("The program skips pixels outside its window, so figures were moved into it.");
  if (channel.note) notes.push(channel.note);
  notes.push(...describeFrame(frame));
  if (scenery.length > 0) notes.push("Axes or other points that are plotted the same for every input were left out.");
  if (shapesAreScenery) notes.push("Shapes drawn by the library, such as axes, were left out.");
  if (originMark) notes.push("The point plotted where the axes cross was left out.");
  if (centreMarks > 0) notes.push("The point plotted at the centre was left out.");
  if (isAtOrigin) notes.push("The program takes no centre, so its drawing was moved to the one asked for.");
  return notes;
}
