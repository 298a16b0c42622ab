import type { Point } from "../../../reference/types.ts";
import { showNumber, showPoint } from "../../text/words.ts";
import type { Oval } from "../geometry/oval.ts";
import type { Fault } from "../shape.ts";

/** Where an upright curve crosses the column (axis 0) or the row (axis 1) of a pixel, on the pixel's side. */
function crossing({ xc, yc, a, b }: Oval, [x, y]: Point, axis: 0 | 1): number {
  const [along, half, side, centre, other] = axis === 0 ? [x - xc, a, y - yc, yc, b] : [y - yc, b, x - xc, xc, a];
  return centre + (side < 0 ? -other : other) * Math.sqrt(1 - (along / half) ** 2);
}

/** Whether the curve crosses the pixel's column or its row within half a pixel of it. */
export function isNearestPixel(oval: Oval, pixel: Point): boolean {
  const isNearestAlong = (axis: 0 | 1): boolean =>
    Math.abs(crossing(oval, pixel, axis) - pixel[axis === 0 ? 1 : 0]) <= 0.5 + 1e-9;
  return isNearestAlong(0) || isNearestAlong(1);
}

/** Explains the first missing pixel by the true curve's place, if the student took a worse one beside it. */
export function withCrossing(fault: Fault | undefined, oval: Oval): Fault | undefined {
  const wanted = fault?.missing?.[0];
  if (!fault || !wanted) return fault;
  for (const [axis, across] of [
    [0, 1],
    [1, 0],
  ] as const) {
    const got = fault.extra?.find(
      (pixel) => pixel[axis] === wanted[axis] && Math.abs(pixel[across] - wanted[across]) === 1,
    );
    const truth = crossing(oval, wanted, axis);
    if (got && Math.abs(truth - wanted[across]) < 0.5) {
      const where = `At ${"xy"[axis]} = ${wanted[axis]} the curve is at ${"xy"[across]} = ${showNumber(truth)}`;
      return {
        ...fault,
        explanation: `${where}, so the nearest pixel is ${showPoint(wanted)}. You drew ${showPoint(got)}.`,
      };
    }
  }
  return fault;
}
