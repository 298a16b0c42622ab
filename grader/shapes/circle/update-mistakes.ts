/** Mistakes in an incremental circle's decision value. */
import { eightWays } from "../../../reference/symmetry.ts";
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { DECISION_INITIAL } from "../common-mistakes.ts";
import { isIncremental, sourcesOf } from "../curve/mistakes.ts";
import { moved } from "../geometry/points.ts";
import { memo } from "../lazy.ts";
import type { Evidence, Mistake } from "../mistake.ts";
import type { Circle } from "./shape.ts";
import {
  circles,
  fittingOctant,
  follows,
  mixedRecurrences,
  octantBy,
  type Recurrence,
  withConstants,
} from "./walks.ts";

const RIGHT = withConstants(3, 5);

interface Update extends Pick<Mistake, "id" | "message" | "hint"> {
  recurrences(): readonly Recurrence[];
}

const UPDATES: readonly Update[] = [
  {
    id: "update-after-step",
    message: "The formulas for the old x and y are applied after stepping.",
    hint: "Constants such as 4x + 6 or 2x + 3 belong to the pixel just plotted. See which x and y your update reads. Many tutorials get this wrong.",
    recurrences: () => [withConstants(5, 9), withConstants(5, 7), withConstants(3, 7)],
  },
  {
    id: "stale-y",
    message: "The update uses the new x with the old y.",
    hint: "When y drops, the formula that reads the new x must read the new y as well. Check the order of those two statements.",
    recurrences: () => [withConstants(3, 3)],
  },
  {
    id: "update-before-step",
    message: "The formulas for the new x and y are applied before stepping.",
    hint: "Constants such as 2x + 1 belong to the next pixel. See which x and y your update reads.",
    recurrences: () => [withConstants(1, 1), withConstants(1, 3)],
  },
  {
    id: "wrong-constant",
    message: "The constants of two versions of the algorithm are mixed.",
    hint: "Bresenham's decision value is about twice the midpoint one. The first value and both updates must come from the same version.",
    recurrences: () => [withConstants(3, 5, (r) => 3 - 2 * r), ...mixedRecurrences()],
  },
  {
    ...DECISION_INITIAL,
    recurrences: () =>
      [0, -1, 1, -2, -0.5].flatMap((factor) =>
        [0, 1, -1, 2, 3, -3, 5].map((constant) => withConstants(3, 5, (r) => factor * r + constant)),
      ),
  },
];

/** The octant that the program walks, and the mistake that gives it, if it is not the right one. */
export const walked = memo(
  (evidence: Evidence<Circle>): { id?: string; octant: (r: number) => Point[] } | undefined => {
    const right = fittingOctant(evidence, [RIGHT]);
    if (right) return { octant: right };
    for (const { id, recurrences } of UPDATES) {
      const octant = fittingOctant(evidence, recurrences());
      if (octant) return { id, octant };
    }
    return undefined;
  },
);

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

export const UPDATE_MISTAKES: readonly Mistake<Circle>[] = UPDATES.map(({ recurrences, ...words }) => ({
  ...words,
  applies: isIncremental,
  model: (input) => ring(input, octantBy(recurrences()[0] ?? RIGHT, input.r)),
  find(evidence) {
    if (walked(evidence)?.id !== words.id) return [];
    const offCourse = circles(evidence).filter(
      (drawing) => drawing.source.fault?.extra?.length || !follows(drawing, rightOctant(drawing.source.input.r)),
    );
    return sourcesOf(offCourse);
  },
}));
