import { nearest } from "./arithmetic.ts";
import type { Line, Step } from "./types.ts";

/** Works out y = mx + b in each column. `v` is y before rounding. A steep line is left with gaps. */
export function* columnLine({ x0, y0, x1, y1 }: Line): Generator<Step<"v">> {
  const m = x1 === x0 ? 0 : (y1 - y0) / (x1 - x0);
  const b = y0 - m * x0;
  const sx = x1 < x0 ? -1 : 1;
  for (let x = x0; x !== x1 + sx; x += sx) {
    const v = m * x + b;
    yield { x, y: nearest(v), v };
  }
}

/** A steep line has one pixel a row, so x and y trade places. */
export function* equationLine(line: Line): Generator<Step<"v">> {
  const { x0, y0, x1, y1 } = line;
  if (Math.abs(y1 - y0) <= Math.abs(x1 - x0)) {
    yield* columnLine(line);
  } else {
    for (const { x, y, v } of columnLine({ x0: y0, y0: x0, x1: y1, y1: x1 })) yield { x: y, y: x, v };
  }
}
