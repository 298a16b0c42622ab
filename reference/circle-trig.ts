import { arcTrig } from "./arc-trig.ts";
import type { Step } from "./types.ts";

/** (r cos t, r sin t) from (r, 0) to the diagonal. */
export function trigOctant(r: number): Generator<Step<"t">> {
  return arcTrig(r, r, 0, 45);
}
