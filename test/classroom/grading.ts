import { join } from "node:path";
import { expect } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";

export const lab = (more = "") =>
  scratchFile(
    "lab.yaml",
    `title: Lines\n${more}\nexercises:\n  - { id: line, algorithm: line-bresenham, points: 10 }\n`,
  );
export const late = "late: { percentPerDay: 10, maxPercent: 50 }";

export async function grade(
  exercise,
  submissions,
  more = [],
  { out = join(scratch(), "out"), env = process.env } = {},
) {
  return { out, ...(await rastergrade(["grade", exercise, submissions, "--out", out, ...more], { env })) };
}

/** Grades `files`, which must succeed with these warnings and no others. */
export async function expectWarnings(exercise, files, roster, warnings) {
  const more = roster ? ["--roster", scratchFile("roster.csv", roster)] : [];
  const { code, stderr } = await grade(scratchFile("lab.yaml", exercise), scratch(files), more);
  const lines = stderr.split("\n").filter((line) => !/^(Grading |\d+ of \d+(,|$)|$)/.test(line));
  expect([code, lines]).toEqual([0, warnings.map((warning) => expect.stringMatching(warning))]);
}
