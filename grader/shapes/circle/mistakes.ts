import { eightWays, fourWays } from "../../../reference/symmetry.ts";
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { centreIgnored, centreMisused, centreMoved } from "../curve/centre-mistakes.ts";
import {
  about,
  coarseStep,
  isIncremental,
  type Relative,
  ROUNDING_MISTAKES,
  relative,
  sourcesOf,
} from "../curve/mistakes.ts";
import { allIfShown, columnSampling, isOnRing } from "../curve/walk-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { moved } from "../geometry/points.ts";
import { type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import type { Circle } from "./shape.ts";
import { following, rightOctant, ring, UPDATE_MISTAKES, walked } from "./update-mistakes.ts";
import { folded } from "./walks.ts";

/** How many pixels of the ring lie well inside each octant. */
function octantCounts({ source, pixels }: Relative<Circle>): number[] {
  const counts = Array<number>(8).fill(0);
  for (const [x, y] of pixels) {
    const inside = x !== 0 && y !== 0 && Math.abs(Math.abs(x) - Math.abs(y)) > 2 && isOnRing([x, y], source.input);
    const octant = (x < 0 ? 4 : 0) + (y < 0 ? 2 : 0) + (Math.abs(x) < Math.abs(y) ? 1 : 0);
    if (inside) counts[octant] = (counts[octant] ?? 0) + 1;
  }
  return counts;
}

const centreSwapped: Mistake<Circle> = {
  id: "centre-swapped",
  message: "xc and yc are confused in some octants.",
  hint: "Reflecting in a diagonal swaps the offsets x and y. The centre stays as it is: xc always goes with the first coordinate.",
  cost: { marks: 2.5, by: "inputs" },
  model({ xc, yc, r }) {
    const quadrants = (swap: boolean): Point[] =>
      rightOctant(r).flatMap(([x, y]) => (swap ? fourWays(y, x) : fourWays(x, y)));
    return { pixels: [...moved(quadrants(false), [xc, yc]), ...moved(quadrants(true), [yc, xc])] };
  },
  find({ ordinary, all }) {
    const uneven = ordinary.filter(({ input }) => Math.abs(input.xc - input.yc) > 3);
    const scattered = ({ input: { xc, yc, r }, drawing: { pixels } }: Observation<Circle>): boolean => {
      const isAbout = ([x, y]: Point, [u, v]: Point): boolean => Math.abs(Math.hypot(x - u, y - v) - r) <= 2;
      const strays = pixels.filter((pixel) => !isAbout(pixel, [xc, yc]));
      const others: Point[] = [
        [yc, xc],
        [xc, xc],
        [yc, yc],
      ];
      return strays.length > 0 && strays.every((stray) => others.some((centre) => isAbout(stray, centre)));
    };
    return most(uneven, 0.8, scattered) ? all.filter(({ input }) => input.xc !== input.yc) : [];
  },
};

const octantMissing: Mistake<Circle> = {
  id: "octant-missing",
  message: "Not all of the eight mirror points are plotted.",
  hint: "List your eight points. They should be (±x, ±y) and (±y, ±x), with no two alike, and be plotted at every step.",
  cost: { marks: 4, least: 1.5, by: "nearness" },
  applies: ({ settings }) => !settings.naive,
  model: (input) => ring(input, rightOctant(input.r), (x, y) => eightWays(x, y).slice(0, -1)),
  find: (evidence) =>
    allIfShown(evidence, (drawing) => {
      const counts = octantCounts(drawing);
      const [least, greatest] = [Math.min(...counts), Math.max(...counts)];
      return least <= 0.75 * greatest && greatest >= drawing.source.input.r / 2 - 2;
    }),
  // A mistyped mirror point is off the ring.
  setAside: (circle) =>
    ring(
      circle.input,
      relative(circle).pixels.filter((pixel) => isOnRing(pixel, circle.input)),
    ),
};

const axisPoints = (r: number): Point[] => [...fourWays(0, r), ...fourWays(r, 0)];

/** Adds pixels that are measured from the centre. */
function adding({ input, drawing }: Observation<Circle>, pixels: readonly Point[]): Drawing {
  return { pixels: [...about(input, pixels).pixels, ...drawing.pixels] };
}

const axisHoles: Mistake<Circle> = {
  id: "axis-holes",
  message: "There are holes where the circle meets the axes.",
  hint: "The starting point needs plotting too, with all its mirror images, before the first step. If your walk ends on an axis, so does its last point.",
  cost: { marks: 1 },
  applies: ({ algorithm }) => algorithm.id !== "circle-trig",
  model: (input) => ring(input, rightOctant(input.r).slice(1)),
  find(evidence) {
    const hasHole = ({ source, pixels }: Relative<Circle>): boolean =>
      axisPoints(source.input.r).some(([x, y]) => {
        const beside = (side: number): boolean =>
          setOf(pixels).has(x === 0 ? [side, y] : [x, side]) ||
          setOf(pixels).has(x === 0 ? [side, y - Math.sign(y)] : [x - Math.sign(x), side]);
        const isOnAxis = setOf(pixels).has([x, y]) || setOf(pixels).has([x - Math.sign(x), y - Math.sign(y)]);
        return !isOnAxis && beside(1) && beside(-1);
      });
    const lacksOne = (circle: Observation<Circle>): boolean =>
      axisPoints(circle.input.r).some((point) => !setOf(relative(circle).pixels).has(point));
    return allIfShown(evidence, hasHole).filter(lacksOne);
  },
  setAside: (circle) => adding(circle, axisPoints(circle.input.r)),
};

/** The pixel on the diagonal, where the octant that the program walks has one. */
function cornerOf({ input }: Observation<Circle>, evidence: Evidence<Circle>): Point | undefined {
  return walked(evidence)
    ?.octant(input.r)
    .find(([x, y]) => x === y);
}

const diagonalHoles: Mistake<Circle> = {
  id: "diagonal-holes",
  message: "There are holes on the diagonals.",
  hint: "At some radii the octant ends with x equal to y. Does your loop still plot then?",
  cost: { marks: 1 },
  applies: isIncremental,
  model: (input) =>
    ring(
      input,
      rightOctant(input.r).filter(([x, y]) => x !== y),
    ),
  find(evidence) {
    const due = following(evidence).filter(({ source }) => cornerOf(source, evidence));
    const holed = sourcesOf(due.filter((drawing) => !folded(drawing).has(cornerOf(drawing.source, evidence) as Point)));
    // A loop that stops at r / sqrt(2) loses only the corners beyond that.
    const isAllThatFails = evidence.ordinary.every((one) => !one.fault || holed.includes(one));
    return holed.length > 1 && (holed.length === due.length || isAllThatFails) ? holed : [];
  },
  setAside: (circle, evidence) => adding(circle, fourWays(...(cornerOf(circle, evidence) as Point))),
};

const branchNotPlotted: Mistake<Circle> = {
  id: "branch-not-plotted",
  message: "Only the steps on which y drops are plotted, so there are gaps near the axes.",
  hint: "Every step gives a pixel, whichever way the decision goes. Which branch is your plotting in?",
  cost: { marks: 3.5 },
  applies: isIncremental,
  model: (input) =>
    ring(
      input,
      rightOctant(input.r).filter(([, y], at, walk) => y !== walk[at - 1]?.[1]),
    ),
  find: (evidence) =>
    allIfShown(evidence, (drawing) => {
      const { pixels } = folded(drawing);
      const rows = new Set(pixels.map(([, y]) => y)).size;
      const hasEveryRow = rows >= 0.25 * drawing.source.input.r;
      return pixels.length <= rows + 1 && hasEveryRow && pixels.every((pixel) => isOnRing(pixel, drawing.source.input));
    }).filter(() => evidence.ordinary.some(({ input }) => input.r > 12)),
};

const doubleStep: Mistake<Circle> = {
  id: "double-step",
  message: "Some passes of the loop take two steps and plot only one, so there are gaps.",
  hint: "Each pass makes one choice. Once one branch has changed the decision value, can the other branch run as well?",
  cost: { marks: 3.5 },
  applies: isIncremental,
  // The column before each drop that follows a level step.
  model: (input) =>
    ring(
      input,
      rightOctant(input.r).filter(([, y], at, walk) => y !== walk[at - 1]?.[1] || y === (walk[at + 1]?.[1] ?? y)),
    ),
  find: (evidence) =>
    allIfShown(evidence, (drawing) => {
      const walk = folded(drawing).pixels.toSorted((one, other) => one[0] - other[0]);
      const steps = walk.slice(1).map(([x, y], at): Point => [x - (walk[at]?.[0] ?? 0), (walk[at]?.[1] ?? 0) - y]);
      const isDouble = ([along, down]: Point): boolean => along === 2 && down === 1;
      // The last pass may cross the diagonal, and fold back onto the walk.
      const isWalk = steps.slice(0, -2).every((step) => step[0] === 1 || isDouble(step));
      return isWalk && steps.some(isDouble) && walk.every((pixel) => isOnRing(pixel, drawing.source.input));
    }),
};

const wrongRadius: Mistake<Circle> = {
  id: "wrong-radius",
  message: "The circle is a pixel too small or too large.",
  hint: "The walk starts exactly r from the centre. Look at the first values of x and y.",
  cost: { marks: 1.5 },
  applies: isIncremental,
  model: (input) => ring(input, rightOctant(input.r - 1)),
  find: (evidence) =>
    [-1, 1].flatMap((more) =>
      allIfShown(evidence, ({ source: { input }, pixels }) => {
        const isAtTips = axisPoints(input.r + more).every((tip) => setOf(pixels).has(tip));
        const isRound = pixels.every(([x, y]) => Math.abs(Math.hypot(x, y) - input.r - more) <= 1.5);
        return isAtTips && isRound && !setOf(pixels).has([0, input.r]);
      }),
    ),
};

/** The place is put right first, then the mirroring and the holes, and the walk is judged last. */
export const CIRCLE_MISTAKES: readonly Mistake[] = [
  centreIgnored,
  centreSwapped,
  centreMoved,
  centreMisused,
  columnSampling,
  octantMissing,
  branchNotPlotted,
  doubleStep,
  wrongRadius,
  axisHoles,
  diagonalHoles,
  ...UPDATE_MISTAKES,
  ...ROUNDING_MISTAKES,
  coarseStep,
];
