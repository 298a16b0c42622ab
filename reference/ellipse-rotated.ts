import { nearest, radians, sweep } from "./arithmetic.ts";
import type { Step } from "./types.ts";

/** (a cos t, b sin t) turned by `angle`. The axes are no longer mirrors, so t goes all the way round. */
export function* rotatedEllipse(a: number, b: number, angle: number): Generator<Step<"t">> {
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  for (const t of sweep(0, 360, 180 / Math.PI / Math.max(a, b))) {
    const u = a * Math.cos(radians(t));
    const v = b * Math.sin(radians(t));
    yield { x: nearest(u * cos - v * sin), y: nearest(u * sin + v * cos), t };
  }
}
