import { nearest } from "./arithmetic.ts";
import type { Step } from "./types.ts";

/** A square root for each column from (0, r) to the diagonal, or to `xEnd`. `v` is y before rounding. */
export function* polynomialOctant(r: number, xEnd: number = r / Math.SQRT2): Generator<Step<"v">> {
  for (let x = 0; x <= xEnd; x++) {
    const v = Math.sqrt(r * r - x * x);
    yield { x, y: nearest(v), v };
  }
}
