import type { Exercise } from "../model/exercise.ts";
import type { Check, ExerciseResult, Result, Status } from "../model/result.ts";
import { tidy } from "./weights.ts";

export type Unscored = Exclude<Status, "pass" | "fail">;

export const sum = (values: readonly number[]): number => tidy(values.reduce((total, value) => total + value, 0));

export function scored(
  { id, title, points }: Exercise,
  checks: readonly Check[],
): Pick<ExerciseResult, "id" | "title" | "status" | "score" | "maxScore"> {
  const status = checks.every((check) => check.status === "pass") ? "pass" : "fail";
  return { id, title, status, score: sum(checks.map(({ score }) => score)), maxScore: points };
}

export function unscored({ id, title, points }: Exercise, status: Unscored, reason: string): ExerciseResult {
  return { id, title, status, score: null, maxScore: points, reason, checks: [], diagnoses: [], notes: [] };
}

/** An assignment totals the exercises that have a score, unless one is an error. */
export function totals(exercises: readonly ExerciseResult[]): Pick<Result, "status" | "score" | "maxScore"> {
  const maxScore = sum(exercises.map((exercise) => exercise.maxScore));
  const scores = exercises.flatMap(({ score }) => score ?? []);
  const any = (status: Status): boolean => exercises.some((exercise) => exercise.status === status);
  if (any("error")) return { status: "error", score: null, maxScore };
  if (scores.length === 0) return { status: any("ungradable") ? "ungradable" : "missing", score: null, maxScore };
  return { status: exercises.every(({ status }) => status === "pass") ? "pass" : "fail", score: sum(scores), maxScore };
}
