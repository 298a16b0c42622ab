import type { Point } from "./types.ts";

/** (x, y) and its mirror images in the two axes. */
export function fourWays(x: number, y: number): Point[] {
  return [
    [x, y],
    [0 - x, y],
    [0 - x, 0 - y],
    [x, 0 - y],
  ];
}

/** (x, y) and its mirror images in the axes and the diagonals. */
export function eightWays(x: number, y: number): Point[] {
  return [...fourWays(x, y), ...fourWays(y, x)];
}
