/** Adapts the fractals, whose answer is the lines and triangles that they ask the library for. */

import type { Point } from "../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../languages/language.ts";
import { Ungradable } from "../../model/errors.ts";
import type { Args } from "../../model/habits.ts";
import type { Call, Drawing } from "../../model/program.ts";
import { distanceBetween, nearness } from "../../model/rough-figure.ts";
import { type Adapter, badValue, type Subject, toDrawing } from "./adapter.ts";
import { refuseIfUnseen } from "./doubt.ts";
import { describeFrame, findFrame, PLAIN, unframe } from "./frame.ts";
import { movingShapes, shapeKey } from "./library.ts";
import { probeSets } from "./probes.ts";
import { statedFrame } from "./reading.ts";

type Stroke = readonly Point[];

function segmentsOf({ kind, points }: Pick<LibraryShape, "kind" | "points">): Stroke[] {
  if (kind !== "path" && kind !== "polygon" && kind !== "series") return [];
  const ends = kind === "polygon" ? [...points, ...points.slice(0, 1)] : points;
  return ends.slice(1).map((point, at) => [ends[at] ?? point, point]);
}

/** Three sides in a row that meet at three corners. Any other segment stays one, for the judge to object to. */
function trianglesOf(segments: readonly Stroke[]): Stroke[] {
  const strokes: Stroke[] = [];
  for (let at = 0; at < segments.length; ) {
    const ends = segments.slice(at, at + 3).flat();
    const corners = ends.filter(
      (end, place) => ends.findIndex((other) => distanceBetween(end, other) < 1e-6) === place,
    );
    const closed = ends.length === 6 && corners.length === 3;
    strokes.push(closed ? corners : (segments[at] ?? []));
    at += closed ? 3 : 1;
  }
  return strokes;
}

function strokesOf(shapes: readonly LibraryShape[], returned: readonly Point[], triangles: boolean): Stroke[] {
  if (shapes.length === 0) return triangles ? [] : segmentsOf({ kind: "path", points: returned });
  if (!triangles) return shapes.flatMap(segmentsOf);
  const isWhole = ({ kind, points }: LibraryShape): boolean => kind === "polygon" && points.length === 3;
  const sides = shapes.filter((shape) => !isWhole(shape)).flatMap(segmentsOf);
  return [...shapes.filter(isWhole).map(({ points }) => points), ...trianglesOf(sides)];
}

async function refuseIfOtherTask({ probe, way, request }: Subject, easy: Args): Promise<void> {
  const { otherTask } = request.habits;
  if (!otherTask) return;
  const args = otherTask.argsFor(easy);
  const { shapes } = await probe({ args });
  const strokes = strokesOf(shapes, [], request.signature.draws === "triangles");
  if (otherTask.isShownBy(strokes, args)) throw new Ungradable(otherTask.message, { file: way.entry.file });
}

export async function adaptStrokes(subject: Subject): Promise<Adapter> {
  const { request, way } = subject;
  const { signature, calling } = request;
  const triangles = signature.draws === "triangles";
  const convert = (args: readonly number[]): readonly number[] => way.form?.argsFor(args) ?? args;
  const set = probeSets(request, way.missing)[0] ?? [];
  const guides = set.map((args) => request.habits.roughly(args));
  const tried: Recording[] = [];
  for (const args of set) {
    const recording = await subject.probe({ args: convert(args) });
    tried.push(recording);
    const points = recording.shapes.flatMap((shape) => shape.points);
    if (recording.failure || (tried.length === 1 && guides[0] && nearness(points, guides[0]) === 1)) break;
  }
  const complete = tried.length === set.length && calling.adapt !== false;
  const moving = movingShapes(tried.map(({ shapes }) => shapes));
  const drawings = moving.map((shapes) => shapes.flatMap(({ points }) => points));
  const view = tried[0]?.view;
  const frame = (complete && findFrame({ drawings, guides, view }, subject)) || statedFrame(subject);
  const still =
    complete && drawings[0]?.length ? (tried[0]?.shapes ?? []).filter((shape) => !moving[0]?.includes(shape)) : [];
  // Where the program starts at depth 1, the probes at depth 0 show nothing.
  const isSeen = ({ shapes, returned }: Recording): boolean => shapes.length + returned.length > 0;
  if (!way.standard && !tried.some(isSeen))
    tried.push(await subject.probe({ args: convert((set[3] ?? []).with(-1, 2)) }));
  refuseIfUnseen(subject, tried, tried.some(isSeen));
  if (!way.standard) await refuseIfOtherTask(subject, set[0] ?? []);

  /** Moves and turns the drawing of a program that takes no start or no direction. */
  function place(points: Stroke, [x = 0, y = 0, , angle = 0]: readonly number[]): Stroke {
    if (way.missing.length === 0) return points;
    const turn = way.missing.includes("angle") ? (angle * Math.PI) / 180 : 0;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const [fromX, fromY] = way.missing.includes("x") ? [0, 0] : [x, y];
    return points.map(([px, py]) => [
      x + (px - fromX) * cos - (py - fromY) * sin,
      y + (px - fromX) * sin + (py - fromY) * cos,
    ]);
  }

  function drawing(recording: Recording, { args }: Call): Drawing {
    const axes = still.map(shapeKey);
    const shapes = recording.shapes.filter((shape) => {
      const at = axes.length > 0 ? axes.indexOf(shapeKey(shape)) : -1;
      return at < 0 || axes.splice(at, 1).length === 0;
    });
    const given = strokesOf(shapes, recording.returned, triangles);
    const wholeCorners = given.flat(2).every(Number.isInteger);
    const strokes = given.map((stroke) => place(unframe(stroke, frame), args));
    const bad = badValue(strokes.flat());
    return {
      ...toDrawing([], { ...recording, failure: recording.failure ?? bad }),
      strokes: bad ? [] : strokes,
      wholeCorners,
    };
  }

  const notes = [
    ...(frame === PLAIN ? [] : describeFrame(frame)),
    ...(still.length > 0 ? ["Shapes that are the same for every input, such as axes, were left out."] : []),
    ...(way.missing.length > 0
      ? [`The program takes no ${way.missing.join(", ")}, so its drawing was moved into place.`]
      : []),
  ];
  const yDown = tried.some((recording) => recording.view?.yDown) && frame.scale[1] > 0;
  return { call: (call) => ({ ...call, args: convert(call.args) }), drawing, yDown, notes };
}
