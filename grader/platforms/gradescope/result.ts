import type { Result } from "../../model/result.ts";
import { plain, toJson, withinBudget } from "../../report/tests/budget.ts";
import { notesOf, paragraphs, refuseError, testsOf } from "../../report/tests/tests.ts";
import type { ResultFormat } from "../platform.ts";

/** A total in place of the tests' own, such as after a late penalty. */
export interface Adjustment {
  readonly score: number;
  readonly reason: string;
}

/** `results.json`. Hidden checks stay visible: they hold no input, and hiding one would hide the student's total. */
export function renderGradescope(result: Result, adjustment?: Adjustment): string {
  refuseError(result);
  const tests = result.exercises.flatMap((exercise, at) =>
    testsOf(exercise, result).map((test, index) => ({ ...test, number: `${at + 1}.${index + 1}` })),
  );
  const unscored = result.score === null && [...new Set(tests.map(({ message }) => message))].join("\n");
  const output = paragraphs(adjustment?.reason, unscored, notesOf(result));
  return withinBudget((room) =>
    toJson({
      score: adjustment?.score ?? result.score ?? 0,
      output: plain(output, room),
      // Left unset, Gradescope would render the output as HTML.
      output_format: "text",
      test_output_format: "text",
      test_name_format: "text",
      visibility: "visible",
      stdout_visibility: "hidden",
      extra_data: { status: result.status },
      tests: tests.map(({ name, number, score, maxScore, status, message, details }) => ({
        name,
        number,
        score,
        max_score: maxScore,
        status: status === "pass" ? "passed" : "failed",
        output: plain(paragraphs(message, details), room),
      })),
    }),
  );
}

export const gradescopeResult: ResultFormat = { fileType: "json", render: renderGradescope };
