import { describe, expect, test } from "vitest";
// No command reads a single result back, so this goes to the table that `check --format` uses.
import { REPORT_FORMATS } from "../../grader/cli/formats.ts";
import { WRITES } from "./layout.ts";
import { copyOf, RELEASES, readJson, today } from "./releases.ts";

/** The names of the fields of a result, of its exercises and of their checks. */
function fieldsOf(result) {
  const checks = result.exercises.flatMap((exercise) => exercise.checks);
  const named = (kind, objects) => objects.flatMap(Object.keys).map((field) => `${kind}.${field}`);
  return [...named("result", [result]), ...named("exercise", result.exercises), ...named("check", checks)];
}

describe.each(RELEASES)("the result of release $name", ({ stored, surface }) => {
  const result = readJson(stored, "result.json");

  test.each(surface.commands.check["--format"])(
    "is shown as %s, with each exercise and its mistake",
    async (format) => {
      const report = await REPORT_FORMATS[format](structuredClone(result), {});
      // Formats escape punctuation, each in its own way.
      const plainStart = (text) => /^[\w ]+/.exec(text)[0];
      for (const { title, diagnoses } of result.exercises) {
        expect(report).toContain(plainStart(title));
        expect(report).toContain(plainStart(diagnoses[0].message));
      }
      expect(report).not.toMatch(/\bundefined\b|\bNaN\b|\[object Object\]/);
    },
  );

  test("keeps every field when it is written as JSON again", async () => {
    expect(JSON.parse(await REPORT_FORMATS.json(structuredClone(result), {}))).toMatchObject(result);
  });

  test("has no field that today's result of the same work lacks", async () => {
    const cwd = copyOf(stored);
    await today(WRITES.result, cwd, 1);
    const now = readJson(cwd, "result.json");
    const { id, title, student, seed, maxScore } = result;
    expect(now).toMatchObject({ id, title, student, seed, maxScore });
    expect(fieldsOf(now)).toEqual(expect.arrayContaining(fieldsOf(result)));
  });
});
