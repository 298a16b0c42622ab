/** Mistakes that circles and upright ellipses share, in how one part is walked and mirrored. */
import { fourWays } from "../../../reference/symmetry.ts";
import type { Point } from "../../../reference/types.ts";
import { DECISION_UPDATE } from "../common-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import type { Centred } from "./centres.ts";
import { about, isIncremental, type Relative, relatives, sourcesOf } from "./mistakes.ts";

/** A circle's input or an ellipse's. */
export type Ring = Centred & Readonly<Partial<Record<"r" | "a" | "b", number>>>;

export function halfAxesOf({ r = 0, a = r, b = r }: Ring): Point {
  return [a, b];
}

/** Near enough to be meant for a pixel of the curve, even by a walk that strays. */
export function isOnRing([x, y]: Point, input: Ring): boolean {
  const [a, b] = halfAxesOf(input);
  const slack = Math.max(2, Math.min(a, b) / 8);
  const isWithin = Math.hypot(x / (a + slack), y / (b + slack)) <= 1;
  return isWithin && (Math.min(a, b) <= slack || Math.hypot(x / (a - slack), y / (b - slack)) >= 1);
}

/** The drawings that show something, if nearly all do that are large enough to tell. */
export function showing<I extends Ring>(
  evidence: Evidence<I>,
  shows: (drawing: Relative<I>) => boolean,
): Observation<I>[] {
  const drawings = relatives(evidence);
  const telling = drawings.filter(({ source }) => Math.min(...halfAxesOf(source.input)) >= 6).toReversed();
  return most(telling, 0.9, shows) ? sourcesOf(drawings.filter(shows)) : [];
}

/** The failures among the drawings that were finished, if nearly all that are large enough show something. */
export function allIfShown<I extends Ring>(
  evidence: Evidence<I>,
  shows: (drawing: Relative<I>) => boolean,
): Observation<I>[] {
  return showing(evidence, shows).length > 0 ? evidence.all.filter(({ drawing }) => !drawing.failure) : [];
}

export function isSymmetric({ pixels }: Relative<Ring>): boolean {
  return pixels.every(([x, y]) => setOf(pixels).has([-x, y]) && setOf(pixels).has([x, -y]));
}

export const columnSampling: Mistake<Ring> = {
  id: "column-sampling",
  message: "There is one pixel for each column, so the steep sides have gaps.",
  hint: "Where the curve is steep, y changes by more than 1 a column. That part needs a pixel for each row instead.",
  cost: { marks: 3 },
  applies: ({ algorithm, settings }) => !settings.naive && algorithm.id !== "ellipse-polynomial",
  model(input) {
    const [a, b] = halfAxesOf(input);
    const quadrant = Array.from({ length: a + 1 }, (_, x) => fourWays(x, Math.round(b * Math.sqrt(1 - (x / a) ** 2))));
    return about(input, quadrant.flat());
  },
  find: (evidence) =>
    allIfShown(evidence, ({ source: { input }, pixels }) => {
      const columns = new Set(pixels.map(([x]) => x)).size;
      const isTwoEach = pixels.length <= 2 * columns && pixels.length >= 2 * columns - 2;
      const hasEveryColumn = columns >= 2 * halfAxesOf(input)[0] - 1;
      return hasEveryColumn && isTwoEach && pixels.every((pixel) => isOnRing(pixel, input));
    }),
};

/** It starts at a tip, goes on from there a pixel at a time, and is mirrored. */
function isWalked(drawing: Relative<Ring>): boolean {
  const [a, b] = halfAxesOf(drawing.source.input);
  const drawn = setOf(drawing.pixels);
  const fromTop = drawn.has([0, b]) && (drawn.has([1, b]) || drawn.has([1, b - 1]));
  const fromSide = drawn.has([a, 0]) && (drawn.has([a, 1]) || drawn.has([a - 1, 1]));
  return (fromTop || fromSide) && isSymmetric(drawing);
}

/** A curve's walk can stray so far that nothing of the figure is left. */
export const STRAYING_WALK = { ...DECISION_UPDATE.cost, marks: 7 };

/** For an incremental curve whose walk fits no particular slip. `model` is one such walk. */
export function wrongSteps<I extends Ring>(model: Mistake<I>["model"]): Mistake<I> {
  return {
    ...DECISION_UPDATE,
    cost: STRAYING_WALK,
    applies: isIncremental,
    model,
    find(evidence) {
      const failures = relatives(evidence).filter(({ source }) => source.fault);
      const strays = failures.filter(({ source: { fault } }) => fault?.extra?.length && fault.missing?.length);
      // Missing pixels alone, or spare ones alone, come of a loop's bounds and not of its choices.
      const isStraying = strays.length > 2 && strays.length >= failures.length / 2;
      return isStraying ? allIfShown(evidence, isWalked) : [];
    },
  };
}
