import { readdirSync } from "node:fs";
import { sep } from "node:path";
import { expect, test } from "vitest";
import { gradeAssignment } from "../../../grader/check.ts";
import { loadAssignment } from "../../../grader/exercise/load.ts";
import { fixture } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";

// Filed as EXERCISE/VERDICT/NAME. A failing program's name starts with its mistake.
const programs = readdirSync(fixture("python"), { recursive: true }).filter((path) => path.endsWith(".py"));

describeWith(["python3"], "Python lab programs", () => {
  test.each(programs)("%s", async (path) => {
    const [exercise, verdict, name] = path.split(sep);
    const result = await gradeAssignment(await loadAssignment(exercise), fixture("python", path), {});
    expect(result.status).toBe(verdict);
    const mistakes = result.exercises[0].diagnoses.map(({ id }) => id);
    expect(mistakes).toEqual(verdict === "pass" ? [] : expect.arrayContaining([name.split(".")[0]]));
  });
});
