import { axesOf } from "./axes.ts";
import type { Line, Step } from "./types.ts";

/** Shares each step's light between the two pixels around the line. The nearer one gets more. */
export function* wuLine(line: Line): Generator<Step<"intensity">> {
  const { major, minor, at } = axesOf(line);
  for (let i = 0; i <= major; i++) {
    const v = major === 0 ? 0 : (minor * i) / major;
    const j = Math.floor(v);
    const f = v - j;
    yield { ...at(i, j), intensity: 1 - f };
    if (f > 0) yield { ...at(i, j + 1), intensity: f };
  }
}
