import { radians } from "./arithmetic.ts";
import type { Point } from "./types.ts";

/** The point `length` away from (x, y) in the direction `angle` degrees. */
export function advance(x: number, y: number, length: number, angle: number): Point {
  return [x + length * Math.cos(radians(angle)), y + length * Math.sin(radians(angle))];
}
