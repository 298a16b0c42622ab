import { createHash } from "node:crypto";
import { appendFileSync } from "node:fs";
import type { ExerciseResult, Result } from "../../model/result.ts";
import { scoreText } from "../../report/html/words.ts";
import { oneLine, plain } from "../../report/tests/budget.ts";
import { paragraphs, type Test, testsOf } from "../../report/tests/tests.ts";
import { renderText } from "../../report/text/report.ts";
import type { ResultFormat } from "../platform.ts";

/** GitHub shows no more than this many errors a step. */
const ANNOTATIONS = 10;

/** A summary also serves as the text of a release, which holds 125,000 characters. */
const REPORT_BYTES = 60_000;

const VERDICTS: Readonly<Record<Result["status"], string>> = {
  pass: "✓ Full marks",
  fail: "✗ Needs work",
  ungradable: "Could not be graded",
  missing: "Nothing handed in",
  error: "Grader error, no score given",
};

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}

function annotation({ name, message, details, place }: Test, exercise: ExerciseResult): string {
  const properties = Object.entries({ file: place?.file ?? exercise.file, line: place?.line, title: name })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(oneLine(String(value), 500), /[%:,]/g)}`);
  return `::error ${properties.join(",")}::${escaped(plain(paragraphs(message, details), 4000), /[%\n]/g)}`;
}

/** The grader's faults come first, so that the limit never hides one. */
function annotations(result: Result): string[] {
  const failures = result.exercises.flatMap((exercise) =>
    testsOf(exercise, result)
      .filter(({ status }) => status !== "pass" && status !== "skipped")
      .map((test) => ({ test, exercise })),
  );
  return failures
    .toSorted((a, b) => Number(b.test.status === "error") - Number(a.test.status === "error"))
    .slice(0, ANNOTATIONS)
    .map(({ test, exercise }) => annotation(test, exercise));
}

function report(result: Result): string {
  return plain(renderText(result, { colour: false }), REPORT_BYTES).trimEnd();
}

/** A step's log: the report, then an annotation for each failed check. */
export function renderGithub(result: Result): string {
  const text = report(result);
  // A student's prints are in the report and could pass for commands. No text can hold its own digest.
  const token = createHash("sha256").update(text).digest("hex");
  return [`::stop-commands::${token}`, text, `::${token}::`, ...annotations(result), ""].join("\n");
}

function markdownText(text: string): string {
  return oneLine(text, 240).replace(/[\\`*_[\]<>|&~#$]/g, "\\$&");
}

/** Markdown for `$GITHUB_STEP_SUMMARY`. Its pictures are text, since GitHub strips embedded images. */
export function githubSummary(result: Result): string {
  const rows = result.exercises.map(
    (exercise) => `| ${markdownText(exercise.title)} | ${VERDICTS[exercise.status]} | ${scoreText(exercise)} |`,
  );
  // Only a line of as many marks closes a fence, so no line of the report may hold one.
  const text = report(result).replace(/`{9}(?=`)/g, "$& ");
  const fence = "`".repeat(10);
  return `${paragraphs(
    `## ${markdownText(result.title)}: ${scoreText(result)}`,
    rows.length > 1
      ? ["| Exercise | Result | Score |", "| --- | --- | ---: |", ...rows].join("\n")
      : VERDICTS[result.status],
    `${fence}text\n${text}\n${fence}`,
  )}\n`;
}

/** Outside a workflow there is no summary to add to. */
export function appendStepSummary(result: Result): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, githubSummary(result));
}

export const githubResult: ResultFormat = { fileType: "text", render: renderGithub, afterReport: appendStepSummary };
