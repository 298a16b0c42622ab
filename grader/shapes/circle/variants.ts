/** The right circles, from the circle's equation in whole numbers. Written apart from the references. */
import type { Point } from "../../../reference/types.ts";
import type { Variant } from "../curve/curve.ts";

const NEAR_TIE = "It keeps y when the whole-number decision value is 0. That is a near tie, and either pixel is right.";
const NO_CORNER = "It leaves out the pixel on the diagonal where the ring is closed without it, which is accepted.";
const PAST = "It takes one step past the diagonal, which is accepted.";

/**
 * The octant and the step after it. The midpoint (x, y - 1/2) is inside when x² + y² - y - r² + 1/4 < 0, and in whole
 * numbers the quarter is dropped. At 0 the midpoint is outside by that quarter alone.
 */
function walk(r: number, keepAtZero: boolean): Point[] {
  const points: Point[] = [[0, r]];
  for (let x = 0, y = r; x <= y; ) {
    x++;
    const excess = x * x + y * y - y - r * r;
    if (excess > 0 || (excess === 0 && !keepAtZero)) y--;
    points.push([x, y]);
  }
  return points;
}

export function circleVariants(r: number): Variant[] {
  return [false, true].flatMap((keepAtZero) => {
    const notes = keepAtZero ? [NEAR_TIE] : [];
    const past = walk(r, keepAtZero);
    const octant = past.slice(0, -1);
    const [before, last] = [octant.at(-2), octant.at(-1)];
    const spareCorner = before && last && last[0] === last[1] && before[1] === last[1];
    return [
      { walk: octant, notes },
      ...(spareCorner ? [{ walk: octant.slice(0, -1), notes: [...notes, NO_CORNER] }] : []),
      { walk: past, notes: [...notes, PAST] },
    ];
  });
}
