import { axesOf } from "./axes.ts";
import type { Line, Step } from "./types.ts";

/** Whole numbers only. `d` < 0 means that the line is nearer this row than the next. A tie steps, unless told to stay. */
export function* bresenhamLine(line: Line, tie: "step" | "stay" = "step"): Generator<Step<"d">> {
  const { major: dx, minor: dy, at } = axesOf(line);
  const inc1 = 2 * dy;
  const inc2 = 2 * (dy - dx);
  let d = 2 * dy - dx;
  for (let i = 0, j = 0; i <= dx; i++) {
    const { x, y } = at(i, j);
    yield { x, y, d };
    if (d < 0 || (d === 0 && tie === "stay")) {
      d += inc1;
    } else {
      d += inc2;
      j++;
    }
  }
}
