import type { Step } from "./types.ts";

/** A pixel is named by its lower left corner, so it holds every point up to the next whole numbers. */
export function floorPoint(x: number, y: number): Step {
  return { x: Math.floor(x), y: Math.floor(y) };
}
