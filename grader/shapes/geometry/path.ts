import type { Point } from "../../../reference/types.ts";
import { keyOf } from "./pixel-set.ts";
import { distanceToSegment } from "./points.ts";

/** The distance between the points of a true curve's path. */
export const SPACING = 0.2;

/** A true curve, as points close enough together to stand for it. */
export class Path {
  /** The indexes of the points in each unit square. */
  private readonly cells = new Map<number, number[]>();

  constructor(readonly points: readonly Point[]) {
    points.forEach(([x, y], at) => {
      const key = keyOf(Math.floor(x), Math.floor(y));
      const cell = this.cells.get(key);
      if (cell) cell.push(at);
      else this.cells.set(key, [at]);
    });
  }

  private distanceAt(point: Point, at: number): number {
    const start = this.points[at] as Point;
    return distanceToSegment(point, start, this.points[at + 1] ?? start);
  }

  isWithin(point: Point, limit: number): boolean {
    const reach = limit + SPACING;
    for (let x = Math.floor(point[0] - reach); x <= point[0] + reach; x++) {
      for (let y = Math.floor(point[1] - reach); y <= point[1] + reach; y++) {
        if (this.cells.get(keyOf(x, y))?.some((at) => this.distanceAt(point, at) <= limit + 1e-9)) return true;
      }
    }
    return false;
  }

  distance(point: Point): number {
    return this.points.reduce((least, _, at) => Math.min(least, this.distanceAt(point, at)), Infinity);
  }
}
