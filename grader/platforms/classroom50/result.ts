import type { ExerciseResult, Result } from "../../model/result.ts";
import { oneLine, plain, toJson, withinBudget } from "../../report/tests/budget.ts";
import { paragraphs, refuseError, testsOf } from "../../report/tests/tests.ts";
import type { ResultFormat } from "../platform.ts";

/** Scores must be whole, so points such as 2.5 are counted in tenths or hundredths, which keeps their weights. */
function scaleOf({ exercises }: Result): number {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  return [1, 10].find((scale) => exercises.every(({ maxScore }) => isWhole(maxScore * scale))) ?? 100;
}

/** The nearest whole score, short of full marks unless they were earned. */
function wholeScores({ score, maxScore }: ExerciseResult, scale: number): { score: number; "max-score": number } {
  const most = maxScore > 0 ? Math.max(1, Math.round(maxScore * scale)) : 0;
  const earned = score ?? 0;
  return { score: earned >= maxScore ? most : Math.min(Math.round(earned * scale), most - 1), "max-score": most };
}

/** The platform's runner says whose work this is. Elsewhere the fields get stand-ins, which it would not collect. */
function identity(result: Result): Record<string, string> {
  const { env } = process;
  const commit = env.COMMIT_URL || "local";
  return {
    classroom: env.CLASSROOM || "local",
    assignment: env.ASSIGNMENT || result.id,
    assignment_type: env.ASSIGNMENT_TYPE || "individual",
    owner: env.OWNER || result.student || "local",
    submission: env.SUBMISSION_TAG || "submit/local",
    commit,
    release: env.RELEASE_URL || "local",
    review: env.REVIEW_URL || commit,
    // The runner replaces this with the commit's time.
    datetime: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
  };
}

/** `result.json`, with one test an exercise, since rounding each check would lose more. */
export function renderClassroom50(result: Result): string {
  refuseError(result);
  const scale = scaleOf(result);
  const tests = result.exercises.map((exercise) => ({
    "test-name": oneLine(exercise.title, 240) || exercise.id,
    passed: exercise.status === "pass",
    ...wholeScores(exercise, scale),
    output: paragraphs(
      ...testsOf(exercise, result).map(
        ({ name, status, message, details }) => status !== "pass" && paragraphs(`${name}. ${message}`, details),
      ),
    ),
  }));
  const total = (key: "score" | "max-score"): number => tests.reduce((sum, test) => sum + test[key], 0);
  return withinBudget((room) =>
    toJson({
      schema: "classroom50/result/v1",
      ...identity(result),
      score: total("score"),
      "max-score": total("max-score"),
      // The gradebook keeps this text for every push of every student.
      tests: tests.map((test) => ({ ...test, output: plain(test.output, Math.min(room, 2000)) })),
    }),
  );
}

export const classroom50Result: ResultFormat = { fileType: "json", render: renderClassroom50 };
