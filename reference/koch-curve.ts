import { advance } from "./advance.ts";
import type { Curve, Point } from "./types.ts";

/** Each level puts a peak on the middle third. The first turn is -60 degrees for a peak on the right, +60 for the left. */
export function* kochCurve({ x, y, length, angle, depth }: Curve, turn: number = -60): Generator<Point[]> {
  if (depth === 0) {
    yield [[x, y], advance(x, y, length, angle)];
    return;
  }
  for (const heading of [angle, angle + turn, angle - turn, angle]) {
    yield* kochCurve({ x, y, length: length / 3, angle: heading, depth: depth - 1 }, turn);
    [x, y] = advance(x, y, length / 3, heading);
  }
}
