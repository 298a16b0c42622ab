import { advance } from "./advance.ts";
import type { Curve, Point } from "./types.ts";

/** Each level replaces a segment with the two short sides of a right-angled triangle that stands on it. */
export function* cCurve({ x, y, length, angle, depth }: Curve): Generator<Point[]> {
  if (depth === 0) {
    yield [[x, y], advance(x, y, length, angle)];
    return;
  }
  const side = length / Math.SQRT2;
  const [xm, ym] = advance(x, y, side, angle + 45);
  yield* cCurve({ x, y, length: side, angle: angle + 45, depth: depth - 1 });
  yield* cCurve({ x: xm, y: ym, length: side, angle: angle - 45, depth: depth - 1 });
}
