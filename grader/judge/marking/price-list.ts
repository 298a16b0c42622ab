/** What each known mistake costs in an exercise, in its own points. */
import type { Exercise } from "../../model/exercise.ts";
import { algorithmOf } from "../../shapes/algorithms.ts";
import type { Mistake } from "../../shapes/mistake.ts";
import { mistakesOf } from "../../shapes/mistakes.ts";
import { drawingPoints, tidy } from "../weights.ts";

/** What the mistakes in an exercise's own starter cost between them, of 10. Mending them is the task. */
export const STARTERS_MISTAKES = 8;

/** What the hidden cases cost, of 10, if they all go wrong and nothing else does. */
export const HIDDEN_MARKS = 1.5;

/** The round amount that marks move by: 0.5 for 10 points, and 1 for 20. */
export function stepOf(exercise: Exercise): number {
  const twentieth = drawingPoints(exercise) / 20;
  const power = 10 ** Math.floor(Math.log10(twentieth) + 1e-9);
  return tidy(power * ([5, 2.5].find((factor) => factor * power <= twentieth + 1e-9) ?? 1));
}

/** Marks of 10 as the exercise's points, to the nearest step. */
export function toPoints(marks: number, exercise: Exercise): number {
  const step = stepOf(exercise);
  return tidy(step * Math.round(tidy((marks * drawingPoints(exercise)) / 10 / step)));
}

export interface Price {
  readonly mistake: Mistake;
  readonly points: number;
  /** It costs less when it does less harm, spoils only special cases, or leaves every drawing within a pixel. */
  readonly isCeiling: boolean;
}

/** As the statement and `validate` both give it. */
export function priceText({ points, isCeiling }: Price): string {
  return `${isCeiling ? "up to " : ""}${points}`;
}

/** The costliest first. */
export function priceList(exercise: Exercise): Price[] {
  const mistakes = mistakesOf(algorithmOf(exercise.algorithm, exercise.settings), exercise.settings);
  return mistakes
    .filter((mistake, at) => mistakes.findIndex(({ id }) => id === mistake.id) === at)
    .map((mistake) => {
      const own = exercise.deductions[mistake.id];
      const points = own ?? Math.max(stepOf(exercise), toPoints(mistake.cost.marks, exercise));
      return { mistake, points, isCeiling: own === undefined && points > stepOf(exercise) };
    })
    .sort((a, b) => b.points - a.points);
}
