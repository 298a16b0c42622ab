/** What the instructor is shown while some marks are theirs to give. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch } from "../support/files.ts";
import { broken, lastPixelMissing, right } from "./programs.ts";

const LAB = `exercises:
  - { use: line-bresenham, ranges: { x: [0, 9], y: [0, 9] } }
  - { use: line-dda, ranges: { x: [0, 9], y: [0, 9] } }
  - { id: viva, kind: manual, title: Viva, points: 5 }
`;
const cwd = scratch({
  "lab.yaml": LAB,
  "in/a/line-bresenham.js": lastPixelMissing,
  "in/a/line-dda.js": right,
  "in/b/line-bresenham.js": broken,
  "in/b/line-dda.js": right,
});
const grade = () => rastergrade(["grade", "lab.yaml", "in", "--out", "out", "--jobs", "1"], { cwd });
const dashboard = () => readFileSync(join(cwd, "out/index.html"), "utf8");
let summary: string;

beforeAll(async () => {
  summary = (await grade()).stdout;
});

test("a part that does not build is shown as ungradable, and not as lost marks", () => {
  expect(summary).toContain("  1  lost marks\n  1  could not be graded\n");
  expect(dashboard()).toMatch(/>b<\/a><\/td><td class="brief"><span class="badge ungradable">/);
});

test("until the vivas are marked, the class's figures are those of the other parts", () => {
  expect(dashboard()).toContain("<b>19<small> / 20</small></b>");
  expect(dashboard()).toContain("From 90% to under 100% (1)");
});

test("right programs are not full marks while a viva is unmarked", async () => {
  const own = scratch({ "lab.yaml": LAB, "in/a/line-bresenham.js": right, "in/a/line-dda.js": right });
  const { stdout } = await rastergrade(["grade", "lab.yaml", "in", "--out", "out"], { cwd: own });
  expect(stdout).toContain("1 student\n  1  full marks so far, with a part still to be marked\n\n");
});

test("a regrade tells a mark that stands from one that changed, at the instructor's prices", async () => {
  const decisions = `format: 1
decisions:
  - { at: "2026-03-04T10:15:00Z", exercise: line-bresenham, mistake: last-pixel-missing, points: 3 }
  - { at: "2026-03-04T10:16:00Z", student: a, score: 23 }
`;
  writeFileSync(join(cwd, "out/decisions.yaml"), decisions);
  writeFileSync(join(cwd, "in/a/line-bresenham.js"), right);
  const { stdout, stderr } = await grade();
  expect(stdout, stderr).toContain(
    "1 mark stayed as you decided, though the grader's moved:\n  a  23  The work changed. " +
      "Before: last-pixel-missing in line-bresenham (3). The grader's mark went from 17 to 20",
  );
  expect(stdout).not.toContain("changed:");
});
