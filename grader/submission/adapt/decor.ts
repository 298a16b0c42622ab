/** Axes, grids and examples that a program plots point by point, the same for every input. */
import type { Point } from "../../../reference/types.ts";

/** Fewer points than this that never move are a bug, such as plotting a variable before it is set. */
const MIN_POINTS = 20;

/** A longer run that is all there is must be a grid, with the figure drawn on it in some other way. */
const MAX_BY_HEART = 99;

const same = (one?: Point, other?: Point): boolean => !!one && !!other && one[0] === other[0] && one[1] === other[1];

function sharedStart(drawings: readonly (readonly Point[])[]): Point[] {
  const [first = []] = drawings;
  const end = first.findIndex((point, at) => drawings.some((drawing) => !same(drawing[at], point)));
  return first.slice(0, end < 0 ? first.length : end);
}

/** The runs of points that come before and after the figure in every one of some different drawings. */
export function findDecor(drawings: readonly (readonly Point[])[]): Point[][] {
  const before = sharedStart(drawings);
  const after = sharedStart(drawings.map((drawing) => drawing.slice(before.length).reverse())).reverse();
  // A program that draws nothing else has its answer by heart.
  const drawsMore = drawings.some(({ length }) => length > before.length + after.length);
  return [before, after].filter((run) => run.length >= MIN_POINTS && (drawsMore || run.length > MAX_BY_HEART));
}

/** Takes out whole runs, not places, so a pixel of the figure that falls on an axis stays. */
export function withoutDecor(points: readonly Point[], decor: readonly (readonly Point[])[]): readonly Point[] {
  if (decor.length === 0) return points;
  const kept: Point[] = [];
  for (let at = 0; at < points.length; ) {
    const run = decor.find((candidate) => candidate.every((point, step) => same(points[at + step], point)));
    if (!run) kept.push(points[at] ?? [0, 0]);
    at += run?.length ?? 1;
  }
  return kept;
}
