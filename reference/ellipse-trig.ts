import { arcTrig } from "./arc-trig.ts";
import type { Step } from "./types.ts";

/** (a cos t, b sin t) from (a, 0) to (0, b). */
export function trigQuadrant(a: number, b: number): Generator<Step<"t">> {
  return arcTrig(a, b, 0, 90);
}
