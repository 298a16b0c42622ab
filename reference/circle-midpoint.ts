import type { Step } from "./types.ts";

/** Walks the octant from (0, r) to the diagonal. `p` is negative while the midpoint ahead lies inside the circle. */
export function* midpointOctant(r: number): Generator<Step<"p">> {
  let x = 0;
  let y = r;
  let p = 1 - r; // The exact value is 5/4 - r. Only whole numbers are added, so the quarter never decides.
  while (x <= y) {
    yield { x, y, p };
    x++;
    if (p < 0) {
      p += 2 * x + 1;
    } else {
      y--;
      p += 2 * (x - y) + 1;
    }
  }
}
