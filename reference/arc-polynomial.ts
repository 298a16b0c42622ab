import { nearest } from "./arithmetic.ts";
import type { Step } from "./types.ts";

/** The upper half of a circle, one column at a time from `xStart` to `xEnd`. `v` is y before rounding. */
export function* arcPolynomial(r: number, xStart: number, xEnd: number): Generator<Step<"v">> {
  for (let x = xStart; x <= xEnd; x++) {
    const v = Math.sqrt(r * r - x * x);
    yield { x, y: nearest(v), v };
  }
}
