/** Just enough geometry to tell where a program put its figure. Whether the figure is right is the judge's business. */
import type { Point } from "../../reference/types.ts";

export interface Box {
  readonly low: Point;
  readonly high: Point;
}

export interface RoughFigure extends Box {
  /** Roughly how far a point is from the figure. */
  distance(point: Point): number;
  /** The ends of a line or the corners of a triangle. */
  readonly corners: readonly Point[];
  readonly centre?: Point;
}

export function boxOf(points: readonly Point[]): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { low: [left, bottom], high: [right, top] };
}

export const distanceBetween = ([x0, y0]: Point, [x1, y1]: Point): number => Math.hypot(x1 - x0, y1 - y0);

export function roughSegment(from: Point, to: Point): RoughFigure {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const distance = (point: Point): number => {
    const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    return distanceBetween(point, [from[0] + share * dx, from[1] + share * dy]);
  };
  return { ...boxOf([from, to]), corners: [from, to], distance };
}

export function roughRing(x: number, y: number, a: number, b: number): RoughFigure {
  const distance = (point: Point): number => {
    const reach = Math.hypot((point[0] - x) / a, (point[1] - y) / b);
    return reach > 0 ? Math.abs(1 - 1 / reach) * distanceBetween(point, [x, y]) : Math.min(a, b);
  };
  return { low: [x - a, y - b], high: [x + a, y + b], corners: [], centre: [x, y], distance };
}

export function roughArea(corners: readonly Point[]): RoughFigure {
  const { low, high } = boxOf(corners);
  const beyond = (point: Point, axis: 0 | 1): number => Math.max(0, low[axis] - point[axis], point[axis] - high[axis]);
  return { low, high, corners, distance: (point) => Math.hypot(beyond(point, 0), beyond(point, 1)) };
}

/** The share of the points that lie near the figure. A sound method stays within one pixel, and a buggy one within two. */
export const nearness = (points: readonly Point[], guide: RoughFigure): number =>
  points.filter((point) => guide.distance(point) < 2).length / Math.max(1, points.length);
