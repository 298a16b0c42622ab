import { SLACK } from "./arithmetic.ts";
import { axesOf } from "./axes.ts";
import type { Line, Step } from "./types.ts";

/** `error` is how far the true line has drawn away from the pixel. At half a pixel, the next row is as near. */
export function* accumulatorLine(line: Line): Generator<Step<"error">> {
  const { major, minor, at } = axesOf(line);
  const slope = major === 0 ? 0 : minor / major;
  let error = 0;
  for (let i = 0, j = 0; i <= major; i++) {
    const { x, y } = at(i, j);
    yield { x, y, error };
    error += slope;
    if (error >= 0.5 - SLACK) {
      j++;
      error -= 1;
    }
  }
}
