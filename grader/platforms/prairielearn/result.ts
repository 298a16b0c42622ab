import type { Counterexample, Result } from "../../model/result.ts";
import { counterexampleSvg } from "../../report/html/picture.ts";
import { oneLine, plain, toJson, withinBudget } from "../../report/tests/budget.ts";
import { notesOf, refuseError, testsOf } from "../../report/tests/tests.ts";
import type { ResultFormat } from "../platform.ts";

function imageOf(example: Counterexample): { label: string; url: string } {
  const svg = Buffer.from(counterexampleSvg(example).source).toString("base64");
  return { label: oneLine(example.call, 200), url: `data:image/svg+xml;base64,${svg}` };
}

/** `results.json`. Work with no score is "not gradable", which costs the student no attempt. */
export function renderPrairieLearn(result: Result): string {
  refuseError(result);
  const { status, score, maxScore } = result;
  const tests = result.exercises.flatMap((exercise) => testsOf(exercise, result));
  if (score === null) {
    const reasons = tests.map(({ name, message }) => `${name}. ${message}`);
    // An error is shown as running text, which would spoil a compiler's layout.
    return withinBudget((room) =>
      toJson({
        gradable: false,
        score: 0,
        format_errors: reasons.map((reason) => oneLine(reason.split("\n")[0] ?? "", 500)),
        output: plain(reasons.filter((reason) => reason.includes("\n")).join("\n\n"), room),
      }),
    );
  }
  const images = tests.map(({ examples }) => examples.map(imageOf));
  return withinBudget((room) =>
    toJson({
      gradable: true,
      score: maxScore > 0 ? Math.min(1, score / maxScore) : Number(status === "pass"),
      message: plain(notesOf(result), room),
      tests: tests.map((test, at) => ({
        name: test.name,
        points: test.score,
        max_points: test.maxScore,
        message: plain(test.message, room),
        output: plain(test.details, room),
        images: images[at]?.filter(({ url }) => url.length <= 4 * room),
      })),
    }),
  );
}

export const prairielearnResult: ResultFormat = { fileType: "json", render: renderPrairieLearn };
