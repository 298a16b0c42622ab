/** Axes and grids that a program plots point by point, the same for every input. */
import type { Point } from "../../../reference/types.ts";

/** Fewer points than this that never move are a bug, such as plotting a variable before it is set. */
const MIN_POINTS = 20;

const same = (one?: Point, other?: Point): boolean => !!one && !!other && one[0] === other[0] && one[1] === other[1];

function sharedStart(drawings: readonly (readonly Point[])[]): Point[] {
  const [first = []] = drawings;
  const end = first.findIndex((point, at) => drawings.some((drawing) => !same(drawing[at], point)));
  return first.slice(0, end < 0 ? first.length : end);
}

/** Most of it lies in long rows and columns. */
function isRuled(points: readonly Point[]): boolean {
  const counts = new Map<string, number>();
  const keys = ([x, y]: Point): string[] => [`x${x}`, `y${y}`];
  for (const key of points.flatMap(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const ruled = points.filter((point) => keys(point).some((key) => (counts.get(key) ?? 0) >= 10));
  return points.length >= MIN_POINTS && ruled.length >= 0.7 * points.length;
}

/** The runs of points that come before and after the figure in every one of some different drawings. */
export function findDecor(drawings: readonly (readonly Point[])[]): Point[][] {
  const before = sharedStart(drawings);
  const after = sharedStart(drawings.map((drawing) => drawing.slice(before.length).reverse())).reverse();
  return [before, after].filter(isRuled);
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
