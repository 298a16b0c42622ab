import { axesOf, forwards } from "./axes.ts";
import type { Line, Step } from "./types.ts";

/**
 * `D` is twice f(x, y) = Ax + By + C at the midpoint between the two candidates, and positive when the line passes beyond
 * it. The endpoints are swapped so that a low line runs right and a high one runs up. A tie stays, unless told to step.
 */
export function* midpointLine(line: Line, tie: "step" | "stay" = "stay"): Generator<Step<"D">> {
  const { major: dx, minor: dy, at } = axesOf(forwards(line));
  let D = 2 * dy - dx;
  for (let i = 0, j = 0; i <= dx; i++) {
    const { x, y } = at(i, j);
    yield { x, y, D };
    if (D > 0 || (D === 0 && tie === "step")) {
      j++;
      D -= 2 * dx;
    }
    D += 2 * dy;
  }
}
