import type { Step } from "./types.ts";

/** A pixel is named by its centre. A half goes up, also below zero: -2.5 is in pixel -2. */
export function roundPoint(x: number, y: number): Step {
  return { x: Math.floor(x + 0.5), y: Math.floor(y + 0.5) };
}
