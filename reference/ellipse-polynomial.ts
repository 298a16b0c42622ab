import { nearest } from "./arithmetic.ts";
import type { Step } from "./types.ts";

/** A square root for each column from (0, b) to (a, 0). `v` is y before rounding. The steep part is left with gaps. */
export function* polynomialQuadrant(a: number, b: number): Generator<Step<"v">> {
  for (let x = 0; x <= a; x++) {
    const v = b * Math.sqrt(1 - (x * x) / (a * a));
    yield { x, y: nearest(v), v };
  }
}
