/** Small helpers for points, and for working on one axis at a time. */
import type { Point } from "../../../reference/types.ts";

/** A place in a `Point`. */
export type Axis = 0 | 1;
export const X = 0;
export const Y = 1;

export function perAxis<Value>(valueAlong: (axis: Axis) => Value): readonly [x: Value, y: Value] {
  return [valueAlong(X), valueAlong(Y)];
}

export function areWhole(points: readonly Point[]): boolean {
  return points.every(([x, y]) => Number.isInteger(x) && Number.isInteger(y));
}

/** Compared as text, by which one NaN equals another. */
export function samePoints(one: readonly Point[], other: readonly Point[] = []): boolean {
  return String(one) === String(other);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
