/** Whole lab programs, filed as `EXERCISE/VERDICT/[mistake.]style.ext`, graded from end to end. */
import { readdirSync } from "node:fs";
import { extname, sep } from "node:path";
import { expect, test } from "vitest";
import { gradeAssignment } from "../../grader/check.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { fixture } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";

const TOOLS = { ".c": ["gcc", "g++"], ".cpp": ["g++"], ".java": ["javac"], ".py": ["python3"], ".js": [] };

const programs = readdirSync(fixture("programs"), { recursive: true }).filter((path) => extname(path));

describeWith(["g++"], "a fractal's mistake", () => {
  test("is shown on a plain input, though shrinking met odd ones that are shorter", async () => {
    const path = fixture("programs/koch-curve/fail/depth-off-by-one.whole-ends.cpp");
    const { exercises } = await gradeAssignment(await loadAssignment("koch-curve"), path);
    expect(exercises[0].diagnoses[0].counterexample.input).toMatchObject({ x: 0, y: 0, angle: 0 });
  });
});

for (const [extension, tools] of Object.entries(TOOLS)) {
  describeWith(tools, `lab programs in ${extension} files`, () => {
    test.each(programs.filter((path) => extname(path).toLowerCase() === extension))("%s", async (path) => {
      const [exercise, verdict, name] = path.split(sep);
      const result = await gradeAssignment(await loadAssignment(exercise), fixture("programs", path), {});
      expect(result.status).toBe(verdict);
      const mistakes = result.exercises[0].diagnoses.map(({ id }) => id);
      expect(mistakes).toEqual(verdict === "fail" ? expect.arrayContaining([name.split(".")[0]]) : []);
    });
  });
}
