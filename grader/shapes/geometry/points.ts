import type { Point, Step } from "../../../reference/types.ts";

export function samePoint(a: Point | undefined, b: Point | undefined): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

export function sameSequence(a: readonly Point[], b: readonly Point[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!samePoint(a[at], b[at])) return false;
  return true;
}

export function pixelOf({ x, y }: Step): Point {
  return [x, y];
}

export function moved(points: readonly Point[], [dx, dy]: Point): Point[] {
  return points.map((point) => [point[0] + dx, point[1] + dy]);
}

/** The larger of the distances in x and in y. */
export function apart(a: Point, b: Point): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

export function distanceToSegment([px, py]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.min(1, Math.max(0, ((px - ax) * dx + (py - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((px - ax - along * dx) ** 2 + (py - ay - along * dy) ** 2);
}

export function rounded([x, y]: Point): Point {
  return [Math.floor(x + 0.5), Math.floor(y + 0.5)];
}

/** The gap between 32-bit floats of this size. */
export function floatStep(size: number): number {
  return 2 ** (Math.floor(Math.log2(Math.max(size, 1))) - 23);
}
