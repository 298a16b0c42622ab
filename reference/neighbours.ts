import type { Point } from "./types.ts";

/** Right, up, left and down, and then the diagonals if pixels that meet at a corner count as joined. */
export function neighbours(x: number, y: number, connectivity: 4 | 8): Point[] {
  const sides: Point[] = [
    [x + 1, y],
    [x, y + 1],
    [x - 1, y],
    [x, y - 1],
  ];
  if (connectivity === 4) return sides;
  return [...sides, [x + 1, y + 1], [x - 1, y + 1], [x - 1, y - 1], [x + 1, y - 1]];
}
