import { join } from "node:path";
import { expect, test } from "vitest";
import { gradeClass } from "../../grader/classroom/grade.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { read, right } from "../classroom/programs.ts";
import { platforms, rosterOf, take } from "../classroom/reading.ts";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { gradescopeMetadata } from "./samples.ts";

test("a platform that the classroom has never heard of needs only its description", async () => {
  const dropBox = {
    id: "drop-box",
    name: "Drop Box",
    download: {
      knownBy: "own-word",
      read: (files) => ({
        handins: files.map((file) => ({ id: file.path.split("-")[1], files: [file], origins: [file.path] })),
        unmatched: [],
        setAside: [],
      }),
      rosterAdvice: () => ["About the roster."],
    },
    gradebook: {
      file: "box.txt",
      render: ({ layout }, rows) => rows.map(({ student, score }) => `${layout} ${student.id} ${score}`).join(),
      advice: () => ["About the import."],
    },
  };
  const out = scratch();
  const options = { out, platforms: [...platforms, dropBox] };
  const summary = await gradeClass(await loadAssignment("line-bresenham"), scratch({ "box-s1-a.js": right }), options);
  expect(summary).toMatchObject({ source: "Drop Box", warnings: ["About the roster.", "About the import."] });
  expect(summary.files.at(-1)).toEqual({ label: "For Drop Box", name: "box.txt" });
  expect(read(out, "box.txt")).toBe("drop-box s1 10");
  expect(read(out, "index.html")).toContain("Drop Box download");
});

test.each([
  ["moodle", { "one_7_8_9_assignsubmission_file_line.c": "" }],
  ["blackboard", { "lab_7_8_s1_attempt_2026-03-01-09-00-00_line.c": "" }],
  ["gradescope", { "one_7_8_line.c": "", "submission_metadata.yml": gradescopeMetadata }],
  ["canvas", { "one_7_8_line.c": "" }],
])("names that fit Canvas's pattern go to %s, which has the surest sign of them", async (id, files) => {
  expect((await take(scratch(files))).platform.id).toBe(id);
});

test("a Canvas export whose columns would also do for a Moodle worksheet is Canvas's", async () => {
  const sheet = "Student,ID,SIS Login ID,Quiz (1),Lab (2),Section,Total\nStudent 1,101,s1,4,5,Lab,9.00";
  const moodle = platforms.find(({ id }) => id === "moodle");
  expect(moodle.roster.read(sheet.split("\n").map((line) => ({ cells: line.split(",") })))).toBeDefined();
  expect((await rosterOf(sheet)).sheet.platform).toBe("canvas");
});

test("check --format github may replace an earlier log, and adds to the step's summary", async () => {
  const folder = scratch({ "step.log": "earlier", "summary.md": "# Build\n" });
  const { code } = await rastergrade(
    ["check", "line-bresenham", scratchFile("a.js", right), "--format", "github", "--out", join(folder, "step.log")],
    { env: { ...process.env, GITHUB_STEP_SUMMARY: join(folder, "summary.md") } },
  );
  expect(code).toBe(0);
  expect(read(folder, "step.log")).toMatch(/^::stop-commands::/);
  expect(read(folder, "summary.md")).toMatch(/^# Build\n## .*10 \/ 10/);
});
