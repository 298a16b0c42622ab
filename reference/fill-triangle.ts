import type { Step, Triangle } from "./types.ts";

/** Twice the signed area of A, B and P: positive when P lies to the left of the edge from A to B. */
function edge(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
  return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
}

/** A pixel is inside when its centre is on the same side of all three edges, or on one of them. */
export function* fillTriangle({ x0, y0, x1, y1, x2, y2 }: Triangle): Generator<Step> {
  for (let y = Math.min(y0, y1, y2); y <= Math.max(y0, y1, y2); y++) {
    for (let x = Math.min(x0, x1, x2); x <= Math.max(x0, x1, x2); x++) {
      const w0 = edge(x1, y1, x2, y2, x, y);
      const w1 = edge(x2, y2, x0, y0, x, y);
      const w2 = edge(x0, y0, x1, y1, x, y);
      if ((w0 >= 0 && w1 >= 0 && w2 >= 0) || (w0 <= 0 && w1 <= 0 && w2 <= 0)) yield { x, y };
    }
  }
}
