/** A table that measures two given pixels against the true circle, in place of tracing it. */

import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Method } from "../../model/table.ts";
import { GIVEN_PIXEL, read } from "../by-hand/columns.ts";
import { centred } from "../curve/tables.ts";

/** The square of the radius at which Bresenham's d is 0 between (x, y) and (x, y - 1). It always ends in .5. */
function tiedSquare({ x, y }: Step): number {
  return x * x + (y * y + (y - 1) ** 2) / 2;
}

/** No such radius can be written as a decimal, so the case names one by being nearest to it. */
function nearestTie(r: number): Step {
  const miss = (pixel: Step): number => Math.abs(tiedSquare(pixel) - r * r);
  let best = { x: 1, y: 2 };
  for (let x = 1; x < r / Math.SQRT2; x++) {
    const y = Math.ceil(Math.sqrt(r * r - x * x));
    if (y > x && miss({ x, y }) <= miss(best)) best = { x, y };
  }
  return best;
}

export function distancesTable(input: Input): Method {
  const { x, y } = nearestTie(read(input, "r"));
  const square = tiedSquare({ x, y });
  const gap = (radius: number): number => Math.abs(radius - Math.sqrt(square));
  const method: Method = {
    subject: `the circle with r² = ${square}`,
    terms: [
      `In column ${x} the candidates are T = (${x}, ${y}) and S = (${x}, ${y - 1}), and Bresenham's d is exactly 0.`,
      "Write one row for T and then one for S.",
    ],
    columns: [
      ...GIVEN_PIXEL,
      { name: "error", meaning: "x² + y² - r², of which d is the sum", aliases: ["d", "e"], effort: "worked" },
      { name: "radius", meaning: "the pixel's distance from the centre", effort: "worked", real: true },
      {
        name: "distance",
        meaning: "the pixel's true distance from the circle, never negative",
        aliases: ["dist", "truedistance"],
        effort: "worked",
        real: true,
        follow: (row) => [gap(read(row, "radius"))],
      },
    ],
    usual: ["x", "y", "error", "radius", "distance"],
    rows: [y, y - 1].map((row) => {
      const radius = Math.hypot(x, row);
      return { x, y: row, error: x * x + row * row - square, radius, distance: gap(radius) };
    }),
  };
  return centred(method, input);
}
