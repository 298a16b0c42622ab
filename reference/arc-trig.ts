import { nearest, radians, sweep } from "./arithmetic.ts";
import type { Step } from "./types.ts";

/** (a cos t, b sin t) for t from `start` to `end` degrees. A step of 1 / max(a, b) radians moves a pixel at most. */
export function* arcTrig(a: number, b: number, start: number, end: number): Generator<Step<"t">> {
  for (const t of sweep(start, end, 180 / Math.PI / Math.max(a, b))) {
    yield { x: nearest(a * Math.cos(radians(t))), y: nearest(b * Math.sin(radians(t))), t };
  }
}
