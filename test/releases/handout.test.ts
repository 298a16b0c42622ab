import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { WRITES } from "./layout.ts";
import { copyOf, filesIn, RELEASES, read, readCsv, today } from "./releases.ts";

const problemsIn = (...path) =>
  parse(read(...path, "lab.yaml")).exercises.map(({ id, cases, points }) => ({ id, cases, points }));

describe.each(RELEASES)("the handout of release $name", ({ stored }) => {
  const students = readdirSync(join(stored, "handout"));

  test("falls short as it is handed out", async () => {
    const own = `handout/${students[0]}`;
    const { stdout } = await today(`check ${own}/lab.yaml ${own} --format json`, copyOf(stored), 1);
    expect(JSON.parse(stdout).exercises.map(({ id }) => id)).toEqual(problemsIn(stored, own).map(({ id }) => id));
  });

  test.each(students)("of student %s, filled in, gets full marks from their copy and the original", async (student) => {
    const cwd = copyOf(stored);
    const own = `handout/${student}`;
    cpSync(join(cwd, "inputs/programs/right.js"), join(cwd, own, "line.js"));
    cpSync(join(cwd, "handout-key", student, "by-hand.csv"), join(cwd, own, "by-hand.csv"));
    const { maxScore } = JSON.parse(read(stored, "result.json"));

    for (const exercise of [`${own}/lab.yaml`, `inputs/lab.yaml --student ${student}`]) {
      const { stdout } = await today(`check ${exercise} ${own} --format json`, cwd);
      expect(JSON.parse(stdout)).toMatchObject({ status: "pass", score: maxScore });
    }
  });

  test("is still known for a student's copy when a class is graded with it", async () => {
    const { stderr } = await today(`grade handout/${students[0]}/lab.yaml handout --out marks`, copyOf(stored));
    expect(stderr).toMatch(/students' copy/);
  });

  test("packed again, gives each student the same problems and the same answer key", async () => {
    const cwd = copyOf(stored);
    for (const folder of ["handout", "handout-key"]) rmSync(join(cwd, folder), { recursive: true });
    await today(WRITES.handout, cwd);

    expect(filesIn(cwd, "handout")).toEqual(expect.arrayContaining(filesIn(stored, "handout")));
    for (const student of students) {
      expect(problemsIn(cwd, "handout", student)).toEqual(problemsIn(stored, "handout", student));
    }
    for (const sheet of filesIn(stored, "handout-key")) {
      expect(readCsv(cwd, "handout-key", sheet)).toMatchObject(readCsv(stored, "handout-key", sheet));
    }
  });
});
