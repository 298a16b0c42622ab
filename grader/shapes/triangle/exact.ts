/** A triangle in whole-number arithmetic, written apart from the reference. */
import type { Point, Triangle } from "../../../reference/types.ts";

export function cornersOf({ x0, y0, x1, y1, x2, y2 }: Triangle): [Point, Point, Point] {
  return [
    [x0, y0],
    [x1, y1],
    [x2, y2],
  ];
}

/** Positive when the corners run anticlockwise. */
export function twiceArea({ x0, y0, x1, y1, x2, y2 }: Triangle): number {
  return (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
}

export function extentOf({ x0, y0, x1, y1, x2, y2 }: Triangle): number {
  return Math.max(...[x1 - x0, x2 - x1, x0 - x2, y1 - y0, y2 - y1, y0 - y2].map(Math.abs));
}

/** The three triangles that a point makes with the edges add up to the whole only if it is not outside. */
export function placeOf(triangle: Triangle, [x, y]: Point): "inside" | "edge" | "outside" {
  const parts = [
    { x0: x, y0: y },
    { x1: x, y1: y },
    { x2: x, y2: y },
  ].map((corner) => Math.abs(twiceArea({ ...triangle, ...corner })));
  if (parts.reduce((sum, part) => sum + part) > Math.abs(twiceArea(triangle))) return "outside";
  return parts.includes(0) ? "edge" : "inside";
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** By Pick's theorem. */
export function pixelsInside(triangle: Triangle): number {
  const { x0, y0, x1, y1, x2, y2 } = triangle;
  const onEdges = gcd(x1 - x0, y1 - y0) + gcd(x2 - x1, y2 - y1) + gcd(x0 - x2, y0 - y2);
  const area = Math.abs(twiceArea(triangle));
  return area === 0 ? 0 : (area - onEdges) / 2 + 1;
}
