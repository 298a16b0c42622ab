/** Habit: asking the library for the very figure that the exercise is about. */
import type { Point } from "../../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import { boxOf, distanceBetween, type RoughFigure } from "../../../model/rough-figure.ts";
import type { Subject } from "../adapter.ts";
import { findFrame } from "../frame/find-frame.ts";
import { type Frame, PLAIN, unframe } from "../frame/frame.ts";
import { findSceneryKeys, movingShapes } from "../library-scenery.ts";
import { listProbes, mapProbes, PROBE_NAMES, type ProbeSet } from "../probe-set.ts";

/** The kinds of shape whose points are their corners. */
const KINDS_WITH_CORNERS: readonly LibraryShape["kind"][] = ["path", "polygon", "series"];

/** How far a library's shape may be from the figure, in pixels. */
const BOX_REACH = 2;
const CORNER_REACH = 1;

/** The library call, if any, that draws the figure. */
export function libraryCallFor(figure: RoughFigure, shapes: readonly LibraryShape[], frame: Frame): string | undefined {
  return shapes.find((shape) => isFigure(shape, figure, frame))?.call;
}

/** The frame in which the library draws every probe's figure for the program, if it does. */
export function findLibraryFrame(
  recordings: ProbeSet<Recording>,
  figures: ProbeSet<RoughFigure>,
  subject: Subject,
): Frame | undefined {
  const drawsEveryFigure = (frame: Frame): boolean =>
    PROBE_NAMES.every((name) => libraryCallFor(figures[name], recordings[name].shapes, frame));
  if (drawsEveryFigure(PLAIN)) return PLAIN;

  const sceneryKeys = findSceneryKeys(listProbes(recordings));
  const drawings = mapProbes(recordings, (recording) => movingShapes(recording, sceneryKeys).flatMap(pointsOn));
  const frame = findFrame({ drawings, figures, view: recordings.first.view }, subject);
  return frame && drawsEveryFigure(frame) ? frame : undefined;
}

function isFigure({ kind, points }: LibraryShape, figure: RoughFigure, frame: Frame): boolean {
  const placed = unframe(points, frame);
  if (figure.centre) return kind === "oval" && hasSameBox(placed, figure);
  return KINDS_WITH_CORNERS.includes(kind) && hasSameCorners(placed, figure);
}

function hasSameBox(points: readonly Point[], figure: RoughFigure): boolean {
  const { low, high } = boxOf(points);
  return distanceBetween(low, figure.low) < BOX_REACH && distanceBetween(high, figure.high) < BOX_REACH;
}

function hasSameCorners(points: readonly Point[], { corners }: RoughFigure): boolean {
  return corners.every((corner) => isAmong(points, corner)) && points.every((point) => isAmong(corners, point));
}

function isAmong(points: readonly Point[], sought: Point): boolean {
  return points.some((point) => distanceBetween(point, sought) < CORNER_REACH);
}

/** Points that lie on the shape. An oval is recorded by the corners of its box, which do not, so its tips are given. */
function pointsOn({ kind, points }: LibraryShape): readonly Point[] {
  if (kind !== "oval") return points;
  const [left, bottom] = points[0] ?? [0, 0];
  const [right, top] = points[1] ?? [0, 0];
  const middleX = (left + right) / 2;
  const middleY = (bottom + top) / 2;
  return [
    [left, middleY],
    [right, middleY],
    [middleX, bottom],
    [middleX, top],
  ];
}
