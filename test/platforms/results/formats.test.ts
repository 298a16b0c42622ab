import fc from "fast-check";
import { XMLValidator } from "fast-xml-parser";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { GraderError } from "../../../grader/model/errors.ts";
import { githubSummary } from "../../../grader/platforms/github/result.ts";
import { findPlatform } from "../../../grader/platforms/platforms.ts";
import { renderJunit } from "../../../grader/report/tests/junit.ts";
import { check, exercise, result, SLIP } from "../../report/html/results.ts";
import { readClassroom50, readGithubLog, readGradescope, readJunit, readPrairieLearn } from "./contracts.ts";

const formats = {};
for (const id of ["github", "gradescope", "prairielearn", "classroom50"]) formats[id] = await findPlatform(id).result();

const junit = (from) => readJunit(renderJunit(from));
const github = (from) => readGithubLog(formats.github.render(from));
const gradescope = (from) => readGradescope(formats.gradescope.render(from));
const prairielearn = (from) => readPrairieLearn(formats.prairielearn.render(from));
const classroom50 = (from) => readClassroom50(formats.classroom50.render(from));

const slip = { ...SLIP, diagnosis: "truncates", place: { file: "src/a,b.c", line: 7 } };
const wrong = exercise({
  score: 6.5,
  diagnoses: [{ id: "truncates", message: "The fraction is cut off.", hint: "Round it." }],
  notes: ["It was called as draw."],
  checks: [
    check({ id: "match", score: 1, maxScore: 4, counterexample: slip }),
    check({ id: "accuracy", title: "It is near", score: 1.5, maxScore: 2, counterexample: slip }),
    check({ id: "ends", title: "Both ends are drawn", status: "pass", score: 4, maxScore: 4 }),
  ],
});
const right = exercise({ status: "pass", score: 10, checks: [check({ status: "pass", score: 10, maxScore: 10 })] });
const unscored = (status) => exercise({ id: "circle", title: "Circle", status, score: null, reason: "The reason." });
const several = (score, maxScore, ...exercises) => ({ ...result(...exercises), status: "fail", score, maxScore });

describe("a wrong program", () => {
  test("has its mistake pictured once on Gradescope, as text", () => {
    const { score, output, output_format, tests } = gradescope(result(wrong));
    expect([score, output, output_format]).toEqual([6.5, "It was called as draw.", "text"]);
    expect(tests.map((one) => [one.number, one.status, one.score, one.max_score])).toEqual([
      ["1.1", "failed", 1, 4],
      ["1.2", "failed", 1.5, 2],
      ["1.3", "passed", 4, 4],
    ]);
    expect(tests[0].output).toMatch(/drawLine\(1, 1, 8, 5\).*○ ●.*● ● ×.*The fraction is cut off.\nHint: Round it./s);
    expect(tests[1].output).toBe('It fails.\n\nThis is the mistake shown under "Each pixel is right".');
  });

  test("gets a share and an image on PrairieLearn", () => {
    const { gradable, score, tests } = prairielearn(result(wrong));
    expect([gradable, score]).toEqual([true, 0.65]);
    expect(tests.map(({ images }) => images.length)).toEqual([1, 0, 0]);
    const svg = Buffer.from(tests[0].images[0].url.split(",")[1], "base64").toString();
    expect(svg).toMatch(/^<svg xmlns=/);
    expect(XMLValidator.validate(svg)).toBe(true);
  });

  test("is annotated at its line on GitHub", () => {
    expect(github(result(wrong))).toMatchObject([
      {
        name: "error",
        file: "src/a,b.c",
        line: "7",
        title: "Each pixel is right",
        message: expect.stringContaining("\n"),
      },
      { name: "error", title: "It is near" },
    ]);
  });

  test("has the account in the text of a JUnit failure, where GitLab looks", () => {
    const { cases, failures } = junit(result(wrong));
    expect(failures).toBe("2");
    expect(cases[0]).toMatchObject({ classname: "line", name: "Each pixel is right", file: "src/a,b.c" });
    expect(cases[0].failure.text).toMatch(/^It fails.*Round it/s);
  });

  test("fails in JUnit even if its checks were only skipped, or share a name", () => {
    const skipped = check({ status: "skipped" });
    expect(junit(result(exercise({ checks: [skipped, skipped] })))).toMatchObject({ failures: "2", skipped: "0" });
    expect(junit(result(exercise({ checks: [check(), skipped] })))).toMatchObject({ failures: "1", skipped: "1" });
  });
});

test("a right program has full marks everywhere", () => {
  expect(junit(result(right))).toMatchObject({ tests: "1", failures: "0", errors: "0" });
  expect(github(result(right))).toEqual([]);
  expect(gradescope(result(right)).score).toBe(10);
  expect(prairielearn(result(right)).score).toBe(1);
  expect(classroom50(result(right))).toMatchObject({ score: 10, tests: [{ passed: true }] });
});

test.each(["ungradable", "missing"])("%s work gets 0 with the reason", (status) => {
  const graded = result(unscored(status));
  const reason = expect.stringContaining("The reason.");
  expect(gradescope(graded)).toMatchObject({ score: 0, output: reason, tests: [{ max_score: 10, status: "failed" }] });
  expect(prairielearn(graded)).toMatchObject({ gradable: false, score: 0, format_errors: [reason] });
  expect(classroom50(graded)).toMatchObject({ score: 0, "max-score": 10, tests: [{ passed: false, output: reason }] });
  expect(junit(graded).cases).toMatchObject([{ failure: { type: status, text: reason } }]);
  expect(github(graded)).toMatchObject([{ name: "error", message: reason }]);
});

test("an exercise with no score still counts towards an assignment's maximum", () => {
  const graded = several(10, 20, right, unscored("missing"));
  expect(gradescope(graded).tests.at(-1)).toMatchObject({ name: "Circle: Nothing handed in", score: 0, max_score: 10 });
  expect(prairielearn(graded)).toMatchObject({ gradable: true, score: 0.5 });
  expect(classroom50(graded)).toMatchObject({ score: 10, "max-score": 20 });
});

describe("the grader's own fault", () => {
  const many = exercise({ checks: Array.from({ length: 12 }, () => check()) });
  const graded = { ...several(null, 20, many, unscored("error")), status: "error" };

  test.each(["gradescope", "prairielearn", "classroom50"])("gives %s no report", (format) => {
    expect(() => formats[format].render(graded)).toThrow(GraderError);
    expect(() => formats[format].render(graded)).toThrow("The reason.");
  });

  test("is a JUnit error with no score, and GitHub's first annotation", () => {
    const { errors, testsuite } = junit(graded);
    expect(errors).toBe("1");
    expect(testsuite[1].properties.property.map(({ name }) => name)).toEqual(["status", "maxScore"]);
    expect(github(graded)[0].title).toMatch(/^Circle: Grader error/);
    expect(githubSummary(graded)).toContain("## Lab: – / 20");
  });
});

describe("whole-number scores", () => {
  const whole = (score, maxScore) => {
    const report = classroom50(result(exercise({ score, maxScore, status: score < maxScore ? "fail" : "pass" })));
    return [report.score, report["max-score"]];
  };

  test.each([
    [9.99, 10, [9, 10]],
    [6.5, 10, [7, 10]],
    [6.4, 10, [6, 10]],
    [0.9, 1, [0, 1]],
    [2.5, 2.5, [25, 25]],
    [0.2, 0.25, [20, 25]],
    [0, 0, [0, 0]],
  ])("%d of %d is %j", (score, maxScore, expected) => expect(whole(score, maxScore)).toEqual(expected));

  test("are full exactly when the marks are", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 20_000 }), fc.nat(20), (most, lost) => {
        const [score, maxScore] = whole(Math.max(0, most - lost) / 1000, most / 1000);
        expect(score === maxScore).toBe(lost === 0);
      }),
    );
  });
});

describe("students' text", () => {
  const saying = (text, more = {}) =>
    exercise({
      title: `T${text}`,
      file: text,
      notes: [text],
      checks: [check({ message: text, counterexample: { ...SLIP, explanation: text, prints: text } })],
      ...more,
    });
  const pieces = ["\n", "\r", "::warning::x", "##[warning]x", "%0A", "`".repeat(12), "~~~", "<b>", "]]>", "&amp;", "|"];
  const hostile = fc
    .array(fc.constantFrom(...pieces, "\x00", "\x1b[2J", "\ud800", "\uffff", '"', "é🙂", ",", "[a](b)", " "))
    .map((parts) => parts.join(""));

  test("never becomes a command, markup or a broken report", () => {
    fc.assert(
      fc.property(hostile, (text) => {
        const graded = several(6.5, 20, saying(text), { ...unscored("ungradable"), reason: text });
        expect(github(graded).map(({ name }) => name)).toEqual(["error", "error"]);
        expect(junit(graded).cases).toHaveLength(2);
        expect(JSON.stringify([gradescope(graded), prairielearn(graded), classroom50(graded)])).not.toMatch(
          /\\u(00|d8)/,
        );
        const page = new MarkdownIt({ html: true }).render(githubSummary(graded));
        expect(page).not.toMatch(/<(b|a|del|s)[ >]/);
        expect(page.match(/<(pre|td)/g)).toEqual([...Array(6).fill("<td"), "<pre"]);
        expect(page).toMatch(/<\/pre>\n$/);
      }),
    );
  });

  test("comes through whole", () => {
    const text = 'a<b && "é" 100%0A ]]>';
    const graded = result({ ...unscored("ungradable"), reason: text });
    const seen = [junit(graded).cases[0].failure.text, github(graded)[0].message, gradescope(graded).tests[0].output];
    expect(seen).toEqual([text, text, text]);
  });

  test("is cut to fit the platform, and the marks are kept", () => {
    const floods = Array.from({ length: 30 }, (_, at) => saying('"""""""<🙂 '.repeat(1500), { id: `e${at}` }));
    const graded = several(195, 300, ...floods);
    expect(gradescope(graded)).toMatchObject({ score: 195, tests: { length: 30 } });
    expect(prairielearn(graded)).toMatchObject({ score: 0.65, tests: { length: 30 } });
    expect(classroom50(graded)["max-score"]).toBe(300);
    expect(junit(graded).failures).toBe("30");
    expect(github(graded)).toHaveLength(10);
    expect(githubSummary(graded).length).toBeLessThan(125_000);
  });
});
