/** The rule that a badly wrong program's further mistakes count for less, and the words that say so. */
import type { ExerciseResult } from "../../model/result.ts";
import { RULE_TITLES } from "../rules.ts";
import { sum } from "../totals.ts";
import { tidy } from "../weights.ts";

/** Once this many marks of 10 are gone, further mistakes count half. */
export const SOFTER_FROM = 6;

/** `points` are what the drawing is worth. */
function softerFrom(points: number): number {
  return tidy((SOFTER_FROM * points) / 10);
}

export function softeningSentence(points: number): string {
  return `Once ${softerFrom(points)} points are gone, mistakes count half, so one may cost more after another is mended.`;
}

/** That sentence, for a slip whose mistakes come to enough for it to matter. */
export function softeningNote({ deductions = [], diagnoses, checks, maxScore }: ExerciseResult): string | undefined {
  const mistakes = deductions.filter((line) => line.counterexample || diagnoses.some(({ id }) => id === line.id));
  const rules = checks.filter(({ id }) => id in RULE_TITLES);
  const points = tidy(maxScore - sum(rules.map((rule) => rule.maxScore)));
  const isSoftened = mistakes.length > 1 && sum(mistakes.map((line) => line.points)) > softerFrom(points);
  return isSoftened ? softeningSentence(points) : undefined;
}
