/** Applies an interpretation to a recording. This runs for every call of the grading. */

import type { Point } from "../../../../reference/types.ts";
import type { Recording } from "../../../languages/recording.ts";
import type { Args } from "../../../model/habits.ts";
import type { Drawing } from "../../../model/program.ts";
import type { RoughFigure } from "../../../model/rough-figure.ts";
import { drawsAtOrigin } from "../../entry/way.ts";
import type { Subject } from "../adapter.ts";
import { type Frame, unframe } from "../frame/frame.ts";
import { X, Y } from "../points.ts";
import { movedBy, positionOf } from "../roles.ts";
import { toDrawing } from "../to-drawing.ts";
import { withoutCentreMarks } from "./centre-marks.ts";
import type { Interpretation } from "./interpretation.ts";
import { libraryCallFor } from "./library-figure.ts";
import { withoutOriginMark } from "./origin-mark.ts";
import { withoutScenery } from "./plotted-scenery.ts";

/** What 32-bit arithmetic can leave of a pixel when coordinates are scaled down and back. */
const SCALING_NOISE = 0.01;

/** Room for a long table of steps. */
const KEPT_OF_A_FLOOD = 50_000;

/** Only the start of a runaway's drawing counts, and reading a million characters takes longer than the whole check. */
function startOf(recording: Recording): Recording {
  if (recording.failure?.kind !== "print-flood" && recording.failure?.kind !== "hang") return recording;
  const end = recording.prints.length > KEPT_OF_A_FLOOD ? recording.prints.lastIndexOf("\n", KEPT_OF_A_FLOOD) : -1;
  return end < 0 ? recording : { ...recording, prints: recording.prints.slice(0, end) };
}

/** `args` are the exercise's own. */
export function readDrawing(
  recording: Recording,
  args: Args,
  interpretation: Interpretation,
  { request: { signature, habits }, way }: Subject,
): Drawing {
  const { frame, libraryDraws } = interpretation;
  // Habit: taking no position, and drawing about the origin.
  const isAtOrigin = drawsAtOrigin(way, signature);
  const [x, y] = positionOf(signature, args);
  const drawnArgs = isAtOrigin ? movedBy(signature, args, [-x, -y]) : args;

  const drawn = figurePoints(startOf(recording), interpretation, positionOf(signature, drawnArgs));
  const placed = isAtOrigin ? drawn.map((point): Point => [point[X] + x, point[Y] + y]) : drawn;
  const settled = interpretation.channel.isPrinted ? withHalvesSettled(placed, habits.roughly(args)) : placed;
  const drawing = roundToPixels(settled, recording, interpretation);

  const libraryMayHaveDrawn = recording.shapes.length > 0 && (libraryDraws || drawn.length === 0);
  const libraryCall = libraryMayHaveDrawn && libraryCallFor(habits.roughly(drawnArgs), recording.shapes, frame);
  return libraryCall ? { ...drawing, libraryCall } : drawing;
}

/** The most marks that the program makes for one pixel, which is the area of a cell if it draws in cells. */
export function marksPerPixel({ frame, libraryDraws }: Interpretation): number {
  const cellArea = Math.abs(frame.scale[X] * frame.scale[Y]);
  return libraryDraws ? 1 : Math.max(1, Math.ceil(cellArea));
}

function figurePoints(recording: Recording, interpretation: Interpretation, centre: Point): readonly Point[] {
  const { channel, scenery, originMark, frame, centreMarks } = interpretation;
  const besideScenery = withoutOriginMark(withoutScenery(channel.points(recording), scenery), originMark);
  return withoutCentreMarks(unframe(besideScenery, frame), centre, centreMarks);
}

/** Enough to decide which way a half is rounded, and to leave it a fraction. */
const NUDGE = 0.001;

/** A number that is printed as 7.50 may have been 7.496, so it goes to the side that the figure is on. */
function withHalvesSettled(points: readonly Point[], { distance }: RoughFigure): Point[] {
  const settled = (point: Point, axis: typeof X | typeof Y): number => {
    const value = point[axis];
    if (Math.abs(value % 1) !== 0.5) return value;
    const distanceAt = (other: number): number => distance(axis === X ? [other, point[Y]] : [point[X], other]);
    return distanceAt(value - 0.5) < distanceAt(value + 0.5) - 1e-9 ? value - NUDGE : value;
  };
  return points.map((point) => [settled(point, X), settled(point, Y)]);
}

function roundToPixels(points: readonly Point[], recording: Recording, interpretation: Interpretation): Drawing {
  const drawing = toDrawing(points, recording, fractionFromFrame(interpretation.frame));
  return marksPerPixel(interpretation) > 1 ? { ...drawing, pixels: withoutRepeats(drawing.pixels) } : drawing;
}

/** The largest fraction that comes of the frame, and not of the student's algorithm. In a cell, any can. */
function fractionFromFrame({ scale }: Frame): number {
  if (scale[X] > 1) return 1;
  return scale[X] < 1 ? SCALING_NOISE : 0;
}

/** Habit: filling a cell pixel by pixel. That is still one step of the algorithm. */
function withoutRepeats(pixels: readonly Point[]): Point[] {
  return pixels.filter(([x, y], at) => {
    const previous = pixels[at - 1];
    return !previous || previous[X] !== x || previous[Y] !== y;
  });
}
