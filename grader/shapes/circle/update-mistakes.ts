/** Mistakes in an incremental circle's decision value. */
import { eightWays } from "../../../reference/symmetry.ts";
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { DECISION_INITIAL, NEAR_VARIANT } from "../common-mistakes.ts";
import { isIncremental, type Relative, sourcesOf } from "../curve/mistakes.ts";
import { wrongSteps } from "../curve/walk-mistakes.ts";
import { moved } from "../geometry/points.ts";
import { memo } from "../lazy.ts";
import type { Evidence, Mistake } from "../mistake.ts";
import type { Circle } from "./shape.ts";
import {
  circles,
  fittingOctant,
  follows,
  mixedRecurrences,
  type Octant,
  octantBy,
  octantsBy,
  withConstants,
} from "./walks.ts";

const RIGHT = withConstants(3, 5);

interface Update extends Pick<Mistake, "id" | "message" | "hint" | "cost"> {
  /** The ways in which a program with this mistake may walk its octant. */
  octants(): readonly Octant[];
}

/** The right choices, each plotted a column late. */
const plottedLate: Octant = (r) => {
  const right = octantBy(RIGHT, r);
  return [[0, r] as Point, ...right.map(([x, y]): Point => [x + 1, y])].filter(([x, y]) => x <= y);
};

/** Each row is plotted a column early, by a loop that also lets y drop before the update. */
const plottedEarly: Octant = (r) => {
  const walk = octantBy(withConstants(3, 7), r);
  return walk.map(([x, y], at): Point => [x, walk[at + 1]?.[1] ?? y - 1]).filter(([x, y]) => x <= y);
};

/** A well-known listing, whose error term is 0 on the circle and not at a midpoint. Some join its two tests with `else`. */
function fromZero(hasElse: boolean): Octant {
  return (r) => {
    const walk: Point[] = [];
    for (let [x, y, error] = [0, r, 0]; x <= y; ) {
      walk.push([x, y]);
      const goesAlong = error <= 0;
      if (goesAlong) error += 2 * ++x + 1;
      if (error > 0 && !(hasElse && goesAlong)) error -= 2 * --y + 1;
    }
    return walk;
  };
}

/** The midpoint of the column after the next decides. */
const testedLate = withConstants(5, 7, (r) => 4 - r);

/** Jesko's method keeps one small sum in place of the decision value. */
function jesko(start: (r: number) => number): Octant {
  return (r) => {
    const walk: Point[] = [];
    for (let [x, y, sum] = [0, r, start(r)]; x <= y; ) {
      walk.push([x, y]);
      sum += ++x;
      if (sum >= y) sum -= y--;
    }
    return walk;
  };
}

/** One wrong number may move a few pixels, or flatten the whole circle. */
const WRONG_NUMBER = { marks: 3, least: 1.5, by: "nearness" } as const;

const UPDATES: readonly Update[] = [
  {
    id: "update-after-step",
    message: "The formulas for the old x and y are applied after stepping.",
    hint: "Constants such as 4x + 6 or 2x + 3 belong to the pixel just plotted. See which x and y your update reads. Many tutorials get this wrong.",
    cost: { marks: 2 },
    octants: () => octantsBy([withConstants(5, 9), withConstants(5, 7), withConstants(3, 7)]),
  },
  {
    id: "stale-y",
    message: "When y drops, the update is a step out of date, as when it reads the new x with the old y.",
    hint: "A formula that reads the new x must read the new y as well. Check the order of those statements, and the constant that the formula adds.",
    cost: { marks: 1.5 },
    octants: () => octantsBy([withConstants(3, 3)]),
  },
  {
    id: "decision-order",
    message: "Each choice of row is made a column too late or too early.",
    hint: "A step tests the decision value, moves, updates the value and plots. Check that your loop does those in that order.",
    cost: { marks: 2 },
    octants: () => [plottedLate, plottedEarly, ...octantsBy([testedLate])],
  },
  {
    ...NEAR_VARIANT,
    message: "This is Jesko's circle, which is a pixel off the midpoint circle here and there.",
    hint: "Its running sum only approximates the decision value. Work out the true value at each midpoint.",
    octants: () => [jesko((r) => r >> 4), jesko(() => 0)],
  },
  {
    id: "update-before-step",
    message: "The formulas for the new x and y are applied before stepping.",
    hint: "Constants such as 2x + 1 belong to the next pixel. See which x and y your update reads.",
    cost: { marks: 2 },
    octants: () => octantsBy([withConstants(1, 1), withConstants(1, 3)]),
  },
  {
    id: "error-from-zero",
    message: "The error term starts at 0 whatever the radius, so the walk turns inwards at once.",
    hint: "The decision value is the circle's equation at a midpoint, and the first one depends on r. Work it out, and derive each update from it. Many tutorials get this wrong.",
    cost: { marks: 2 },
    octants: () => [fromZero(false), fromZero(true)],
  },
  {
    id: "tie-unhandled",
    message: "No branch takes a decision value of exactly 0, so some circles have square corners.",
    hint: "Look at the tests on your decision value. If none holds, what changes the value for the next step?",
    cost: { marks: 2.5 },
    octants: () => octantsBy([RIGHT, withConstants(3, 3), withConstants(1, 1), withConstants(5, 9)], ["neither"]),
  },
  {
    id: "wrong-constant",
    message: "The decision leans to one side, as it does when a constant in it is wrong.",
    hint: "The first value and both updates must come from one version: Bresenham's are about twice the midpoint ones. If they do, check that each test reads a value that is up to date.",
    cost: WRONG_NUMBER,
    octants: () => octantsBy([withConstants(3, 5, (r) => 3 - 2 * r), ...mixedRecurrences()]),
  },
  {
    ...DECISION_INITIAL,
    cost: WRONG_NUMBER,
    octants: () =>
      octantsBy(
        [0, -1, 1, -2, -0.5].flatMap((factor) =>
          [0, 1, -1, 2, 3, -3, 5].map((constant) => withConstants(3, 5, (r) => factor * r + constant)),
        ),
      ),
  },
];

/** The octant that the program walks, and the mistake that gives it, if it is not the right one. */
export const walked = memo((evidence: Evidence<Circle>): { id?: string; octant: Octant } | undefined => {
  const right = fittingOctant(evidence, octantsBy([RIGHT]));
  if (right) return { octant: right };
  for (const { id, octants } of UPDATES) {
    const octant = fittingOctant(evidence, octants());
    if (octant) return { id, octant };
  }
  return undefined;
});

/** The drawings that follow that octant. */
export function following(evidence: Evidence<Circle>): Relative<Circle>[] {
  const octant = walked(evidence)?.octant;
  return octant ? circles(evidence).filter((drawing) => follows(drawing, octant(drawing.source.input.r))) : [];
}

export function ring({ xc, yc }: Circle, octant: readonly Point[], mirror: typeof eightWays = eightWays): Drawing {
  return {
    pixels: moved(
      octant.flatMap(([x, y]) => mirror(x, y)),
      [xc, yc],
    ),
  };
}

export function rightOctant(r: number): Point[] {
  return octantBy(RIGHT, r);
}

export const UPDATE_MISTAKES: readonly Mistake<Circle>[] = [
  ...UPDATES.map(
    ({ octants, ...words }): Mistake<Circle> => ({
      ...words,
      applies: isIncremental,
      model: (input) => ring(input, octants()[0]?.(input.r) ?? []),
      find: (evidence) => (walked(evidence)?.id === words.id ? sourcesOf(following(evidence)) : []),
    }),
  ),
  wrongSteps((input) => ring(input, octantBy(withConstants(9, 19), input.r))),
];
