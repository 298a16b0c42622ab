import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { RIGHT_LINE } from "../support/exercises.ts";
import { scratch } from "../support/files.ts";

test("a floating-point line handed in as Bresenham's keeps its marks, and is listed for the instructor", async () => {
  const cwd = scratch({ "class/s1.js": RIGHT_LINE });
  await rastergrade(["grade", "line-bresenham", "class", "--out", "graded", "--sandbox", "auto"], { cwd });
  const [row] = Papa.parse(readFileSync(join(cwd, "graded/grades.csv"), "utf8"), { header: true }).data;
  expect(row).toMatchObject({ score: "10", to_review: expect.stringMatching(/integer arithmetic only, but line \d/) });
});
