import type { Step } from "./types.ts";

/** Walks the octant from (0, r) to the diagonal. `d` sums the errors of the two candidates, and `d` < 0 keeps y. */
export function* bresenhamOctant(r: number): Generator<Step<"d">> {
  let y = r;
  let d = 3 - 2 * r;
  for (let x = 0; x <= y; x++) {
    yield { x, y, d };
    if (d < 0) {
      d += 4 * x + 6;
    } else {
      d += 4 * (x - y) + 10;
      y--;
    }
  }
}
