/** Just enough geometry to tell where a program put its figure. Whether the figure is right is the judge's business. */
import type { Point } from "../../reference/types.ts";

export interface Box {
  readonly low: Point;
  readonly high: Point;
}

export interface RoughFigure extends Box {
  /** Roughly how far a point is from the figure. */
  distance(point: Point): number;
  /** The ends of a segment or the corners of an area. A ring has none. */
  readonly corners: readonly Point[];
  /** Only a ring has one. */
  readonly centre?: Point;
}

/** A sound method stays within one pixel of its figure, and a buggy one within two. */
const NEAR = 2;

export function boxOf(points: readonly Point[]): Box {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (const [x, y] of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return { low: [left, bottom], high: [right, top] };
}

/** Width and height. */
export function sizeOf({ low: [left, bottom], high: [right, top] }: Box): Point {
  return [right - left, top - bottom];
}

export function distanceBetween([x0, y0]: Point, [x1, y1]: Point): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

export function roughSegment(from: Point, to: Point): RoughFigure {
  const [x0, y0] = from;
  const [x1, y1] = to;
  const dx = x1 - x0;
  const dy = y1 - y0;
  const lengthSquared = dx * dx + dy * dy;

  function nearestTo([x, y]: Point): Point {
    if (lengthSquared === 0) return from;
    const along = ((x - x0) * dx + (y - y0) * dy) / lengthSquared; // 0 at `from`, and 1 at `to`
    const share = Math.min(1, Math.max(0, along));
    return [x0 + share * dx, y0 + share * dy];
  }
  return { ...boxOf([from, to]), corners: [from, to], distance: (point) => distanceBetween(point, nearestTo(point)) };
}

/** An upright oval about (x, y). Distance is measured along the ray from its centre. */
export function roughRing(x: number, y: number, halfWidth: number, halfHeight: number): RoughFigure {
  const centre: Point = [x, y];

  function distance(point: Point): number {
    const reach = Math.hypot((point[0] - x) / halfWidth, (point[1] - y) / halfHeight); // 1 on the ring
    return reach > 0 ? Math.abs(1 - 1 / reach) * distanceBetween(point, centre) : Math.min(halfWidth, halfHeight);
  }
  const low: Point = [x - halfWidth, y - halfHeight];
  const high: Point = [x + halfWidth, y + halfHeight];
  return { low, high, corners: [], centre, distance };
}

/** All of the box around the corners counts as the figure. */
export function roughArea(corners: readonly Point[]): RoughFigure {
  const { low, high } = boxOf(corners);
  const beyond = (point: Point, axis: 0 | 1): number => Math.max(0, low[axis] - point[axis], point[axis] - high[axis]);
  return { low, high, corners, distance: (point) => Math.hypot(beyond(point, 0), beyond(point, 1)) };
}

/** The share of the points that lie near the figure, or 0 if there are none. */
export function nearness(points: readonly Point[], figure: RoughFigure): number {
  const near = points.filter((point) => figure.distance(point) < NEAR);
  return near.length / Math.max(1, points.length);
}
