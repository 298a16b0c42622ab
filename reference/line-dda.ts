import { nearest } from "./arithmetic.ts";
import type { Line, Step } from "./types.ts";

/** Adds 1 to one coordinate and the slope to the other. `xf` and `yf` keep their fractions; only the pixel is rounded. */
export function* ddaLine({ x0, y0, x1, y1 }: Line): Generator<Step<"xf" | "yf">> {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const xInc = steps === 0 ? 0 : (x1 - x0) / steps;
  const yInc = steps === 0 ? 0 : (y1 - y0) / steps;
  let xf = x0;
  let yf = y0;
  for (let k = 0; k <= steps; k++) {
    yield { x: nearest(xf), y: nearest(yf), xf, yf };
    xf += xInc;
    yf += yInc;
  }
}
