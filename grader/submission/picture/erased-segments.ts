/** Habit: drawing a whole segment and then rubbing out a part of it, as a Koch curve does its middle third. */

import type { Point } from "../../../reference/types.ts";
import type { LibraryShape } from "../../languages/recording.ts";
import { distanceBetween, roughSegment } from "../../model/rough-figure.ts";

/** Ends are often cut to whole numbers, so a rubber may lie this far beside the segment. */
const REACH = 1.5;

export function isSegment({ kind, points }: LibraryShape): boolean {
  return kind === "path" && points.length === 2;
}

/** The pieces that one rubber leaves of a segment. */
function cutBy(segment: LibraryShape, rubber: LibraryShape): LibraryShape[] {
  const [start, end] = segment.points as [Point, Point];
  const length = distanceBetween(start, end);
  const { distance } = roughSegment(start, end);
  if (rubber.points.some((point) => distance(point) > Math.min(REACH, length / 4))) return [segment];

  const [near, far] = rubber.points.toSorted((a, b) => distanceBetween(start, a) - distanceBetween(start, b)) as [
    Point,
    Point,
  ];
  const pieces: [Point, Point][] = [
    [start, near],
    [far, end],
  ];
  const left = pieces.filter(([from, to]) => distanceBetween(from, to) > Math.min(REACH, length / 8));
  return left.map((points) => ({ ...segment, points }));
}

/** `rubbers` come last first. */
export function withoutSegments(shape: LibraryShape, rubbers: readonly LibraryShape[]): LibraryShape[] {
  if (!isSegment(shape)) return [shape];
  return rubbers.reduceRight((pieces, rubber) => pieces.flatMap((piece) => cutBy(piece, rubber)), [shape]);
}
