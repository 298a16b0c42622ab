/** Programs that are unusual but right, or subtly wrong, filed as `fixtures/verdicts/EXERCISE/LABEL/FILE`. */
import { readdirSync } from "node:fs";
import { extname } from "node:path";
import { expect, test } from "vitest";
import { check } from "../grader/index.ts";
import { fixture } from "./support/files.ts";
import { describeWith } from "./support/tools.ts";

/** The statuses that each label allows. The labels are model-labelled. */
const ALLOWED = {
  pass: ["pass"],
  "never-fail": ["pass", "ungradable"],
  "never-pass": ["fail", "ungradable"],
  fail: ["fail"],
  // It uses something that a stand-in cannot follow.
  "not-followed": ["error"],
};
const TOOLS = { ".c": ["gcc", "g++"], ".cpp": ["g++"], ".java": ["javac"], ".py": ["python3"], ".js": [], ".ts": [] };

const programs = readdirSync(fixture("verdicts")).flatMap((exercise) =>
  readdirSync(fixture("verdicts", exercise)).flatMap((label) =>
    readdirSync(fixture("verdicts", exercise, label)).map((file) => [exercise, label, file]),
  ),
);

for (const [extension, tools] of Object.entries(TOOLS)) {
  const own = programs.filter(([, , file]) => extname(file) === extension);
  if (own.length === 0) continue;
  describeWith(tools, `verdicts on ${extension} files`, () => {
    test.each(own)("%s/%s/%s", async (exercise, label, file) => {
      const [{ status, reason, checks }] = (await check(exercise, fixture("verdicts", exercise, label, file)))
        .exercises;
      expect(ALLOWED[label], reason ?? checks.find((one) => one.status === "fail")?.message).toContain(status);
    });
  });
}
