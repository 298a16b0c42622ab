import { eightWays, fourWays } from "../../../reference/symmetry.ts";
import type { Point } from "../../../reference/types.ts";
import { centreIgnored, isIncremental, type Relative, ROUNDING_MISTAKES, sourcesOf } from "../curve/mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { moved } from "../geometry/points.ts";
import { type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import type { Circle } from "./shape.ts";
import { rightOctant, ring, UPDATE_MISTAKES, walked } from "./update-mistakes.ts";
import { circles, folded } from "./walks.ts";

/** The drawings that show something, if nearly all do that are large enough to tell. */
function showing(
  evidence: Evidence<Circle>,
  shows: (drawing: Relative<Circle>, r: number) => boolean,
): Observation<Circle>[] {
  const test = (drawing: Relative<Circle>): boolean => shows(drawing, drawing.source.input.r);
  const telling = circles(evidence).filter(({ source }) => source.input.r >= 6);
  return most(telling, 0.95, test) ? sourcesOf(circles(evidence).filter(test)) : [];
}

const onRing = ([x, y]: Point, r: number): boolean => Math.abs(Math.hypot(x, y) - r) <= 2;

/** How many pixels lie well inside each octant. */
function octantCounts({ pixels }: Relative<Circle>): number[] {
  const counts = Array<number>(8).fill(0);
  for (const [x, y] of pixels) {
    const inside = x !== 0 && y !== 0 && Math.abs(Math.abs(x) - Math.abs(y)) > 2;
    const octant = (x < 0 ? 4 : 0) + (y < 0 ? 2 : 0) + (Math.abs(x) < Math.abs(y) ? 1 : 0);
    if (inside) counts[octant] = (counts[octant] ?? 0) + 1;
  }
  return counts;
}

const centreSwapped: Mistake<Circle> = {
  id: "centre-swapped",
  message: "xc and yc are confused in some octants.",
  hint: "Reflecting in a diagonal swaps the offsets x and y. The centre stays as it is: xc always goes with the first coordinate.",
  model({ xc, yc, r }) {
    const quadrants = (swap: boolean): Point[] =>
      rightOctant(r).flatMap(([x, y]) => (swap ? fourWays(y, x) : fourWays(x, y)));
    return { pixels: [...moved(quadrants(false), [xc, yc]), ...moved(quadrants(true), [yc, xc])] };
  },
  find({ ordinary }) {
    const uneven = ordinary.filter(({ input }) => Math.abs(input.xc - input.yc) > 3);
    const scattered = ({ input: { xc, yc, r }, drawing: { pixels } }: Observation<Circle>): boolean => {
      const strays = pixels.filter(([x, y]) => !onRing([x - xc, y - yc], r));
      const others: Point[] = [
        [yc, xc],
        [xc, xc],
        [yc, yc],
      ];
      return strays.length > 0 && strays.every(([x, y]) => others.some(([u, v]) => onRing([x - u, y - v], r)));
    };
    return most(uneven, 0.8, scattered) ? ordinary.filter(({ input }) => input.xc !== input.yc) : [];
  },
};

const columnSampling: Mistake<Circle> = {
  id: "column-sampling",
  message: "There is one pixel for each column, so the steep sides have gaps.",
  hint: "Past the diagonal, y changes by more than 1 a column. Stop there, and let symmetry give the rest.",
  applies: ({ settings }) => !settings.naive,
  model: (input) =>
    ring(
      input,
      Array.from({ length: input.r + 1 }, (_, x) => [x, Math.round(Math.sqrt(input.r ** 2 - x * x))]),
      fourWays,
    ),
  find: (evidence) =>
    showing(evidence, ({ pixels }, r) => {
      const columns = new Set(pixels.map(([x]) => x)).size;
      return (
        columns >= 2 * r - 1 &&
        pixels.length <= 2 * columns &&
        pixels.length >= 2 * columns - 2 &&
        pixels.every((pixel) => onRing(pixel, r))
      );
    }),
};

const octantMissing: Mistake<Circle> = {
  id: "octant-missing",
  message: "One of the eight mirror points is left out or repeated.",
  hint: "List your eight points. They should be (±x, ±y) and (±y, ±x), with no two alike.",
  applies: ({ settings }) => !settings.naive,
  model: (input) => ring(input, rightOctant(input.r), (x, y) => eightWays(x, y).slice(0, -1)),
  find: (evidence) =>
    evidence.found.has("column-sampling")
      ? []
      : showing(evidence, (drawing, r) => {
          const counts = octantCounts(drawing);
          return (
            counts.includes(0) &&
            Math.max(...counts) >= r / 2 - 2 &&
            drawing.pixels.some(([x, y]) => x !== 0 && y !== 0) &&
            drawing.pixels.every((pixel) => onRing(pixel, r))
          );
        }),
};

const axisHoles: Mistake<Circle> = {
  id: "axis-holes",
  message: "There are holes where the circle meets the axes.",
  hint: "The starting point needs plotting too, with all its mirror images, before the first step.",
  applies: ({ algorithm }) => algorithm.id !== "circle-trig",
  model: (input) => ring(input, rightOctant(input.r).slice(1)),
  find: (evidence) =>
    showing(evidence, ({ pixels }, r) =>
      [...fourWays(0, r), ...fourWays(r, 0)].some(([x, y]) => {
        const beside = (side: number): boolean =>
          setOf(pixels).hasNear(x === 0 ? [side, y] : [x, side], 0) ||
          setOf(pixels).has(x === 0 ? [side, y - Math.sign(y)] : [x - Math.sign(x), side]);
        return !setOf(pixels).has([x, y]) && beside(1) && beside(-1);
      }),
    ),
};

const diagonalHoles: Mistake<Circle> = {
  id: "diagonal-holes",
  message: "There are holes on the diagonals.",
  hint: "At some radii the octant ends with x equal to y. Does your loop still plot then?",
  applies: isIncremental,
  model: (input) =>
    ring(
      input,
      rightOctant(input.r).filter(([x, y]) => x !== y),
    ),
  find(evidence) {
    const octant = walked(evidence)?.octant;
    const corner = ({ source }: Relative<Circle>): Point | undefined =>
      octant?.(source.input.r).find(([x, y]) => x === y);
    const due = circles(evidence).filter(corner);
    const holed = sourcesOf(due.filter((drawing) => !folded(drawing).has(corner(drawing) as Point)));
    // A loop that stops at r / sqrt(2) loses only the corners beyond that.
    const isAllThatFails = evidence.ordinary.every((one) => !one.fault || holed.includes(one));
    return holed.length > 1 && (holed.length === due.length || isAllThatFails) ? holed : [];
  },
};

/** Mistakes of place come first, so that the others can look past them. */
export const CIRCLE_MISTAKES: readonly Mistake[] = [
  centreIgnored,
  centreSwapped,
  columnSampling,
  octantMissing,
  ...UPDATE_MISTAKES,
  axisHoles,
  diagonalHoles,
  ...ROUNDING_MISTAKES,
];
