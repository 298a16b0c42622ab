/** What an instructor and their students read, in a class that comes from Moodle. */
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch } from "../support/files.ts";
import { moodleSheet } from "./gradebook/books.ts";
import { broken, lastPixelMissing, read, right, table } from "./programs.ts";
import { adjust, column } from "./reviewing.ts";

const LAB = `late: { percentPerDay: 20 }
exercises:
  - { id: first, title: Whole numbers, algorithm: line-bresenham, ranges: { x: [0, 9], y: [0, 9] } }
  - { id: second, title: Fractions, algorithm: line-dda, ranges: { x: [0, 9], y: [0, 9] } }
`;
const WORKSHEET = moodleSheet(
  { 71: ["", "", "Student One"], 72: ["50.00", "", "Student Two"], 73: ["", "", "Student Three"] },
  "100.00",
);
const [one, two, three] = ["One_71", "Two_72", "Three_73"].map((name) => `in/Student ${name}_assignsubmission_file`);
const graded = scratch({
  "lab.yaml": LAB,
  "sheet.csv": WORKSHEET,
  [`${one}/first.js`]: lastPixelMissing,
  [`${one}/second.js`]: right,
  [`${two}/first.js`]: right,
  [`${two}/second.js`]: right,
  [`${three}/first.js`]: right,
  [`${three}/second.js`]: broken,
});
const grade = (cwd) => rastergrade("grade lab.yaml in --roster sheet.csv --out out --jobs 1".split(" "), { cwd });
const inMoodle = (out, heading) => column(out, heading, "moodle.csv", "Full name");

beforeAll(() => grade(graded));

function copy() {
  const cwd = scratch();
  cpSync(graded, cwd, { recursive: true });
  return { cwd, out: join(cwd, "out") };
}

test("a total with an excused part is rounded once, wherever it goes", async () => {
  const { cwd, out } = copy();
  writeFileSync(join(cwd, "lab.yaml"), `${LAB}  - { id: viva, kind: manual, points: 5 }\n`);
  writeFileSync(join(cwd, "sheet.csv"), WORKSHEET.replace("Submitted", "Submitted - 5 mins late"));
  await grade(cwd);
  await adjust(out, "71", "--exercise", "first", "--excuse");
  await adjust(out, "71", "--exercise", "viva", "--score", "0.01");
  await rastergrade("total out --weights 100 --out total.csv".split(" "), { cwd });
  // 10.01 of 15 is 16.6833 of 25. Less 20%, that is 13.3467, which is 53.3867%.
  const { total } = table(cwd, "total.csv").find(({ name }) => name === "Student One");
  expect([column(out, "score")[71], inMoodle(out, "Grade")["Student One"], total]).toEqual(["13.35", "53.39", "53.39"]);
});

test("the grader's remarks and the instructor's are both labelled by title", async () => {
  const { out } = copy();
  await adjust(out, "71", "--exercise", "first", "--comment", "See me.");
  expect(inMoodle(out, "Feedback comments")["Student One"]).toBe(
    "Whole numbers: See me.<br> Automatic check: Whole numbers: Less 1: The last pixel is missing.",
  );
  expect(column(out, "to_review")[73]).toMatch(/^Fractions: /);
});

test("a report is headed by the student's name, and follows a change of it", async () => {
  const { cwd, out } = copy();
  const heading = () => /<header>.*?<\/header>/s.exec(read(out, "students/71/report.html"))[0];
  expect(heading()).toContain("Student One (71)");
  writeFileSync(join(cwd, "sheet.csv"), WORKSHEET.replace("Student One", "Student <Uno>"));
  expect((await grade(cwd)).stdout).toContain("3 unchanged");
  expect(heading()).toContain("Student &lt;Uno&gt; (71)");
  await adjust(out, "71", "--score", "5");
  expect(heading()).toContain("Student &lt;Uno&gt; (71)");
});

test("the list of changed marks says which totals are unsettled", async () => {
  const { cwd } = copy();
  writeFileSync(join(cwd, one, "second.js"), broken);
  writeFileSync(join(cwd, three, "second.js"), right);
  expect((await grade(cwd)).stdout).toContain(
    "  71 (Student One)  19 → 9 (unsettled)  The work changed. It is held back for want of a mark for second.\n" +
      "  73 (Student Three)  10 (unsettled) → 20  The work changed.\n",
  );
});

test("adjust warns only of its own students, and of what it has just done", async () => {
  const { out } = copy();
  const warnings = async (...args) => (await rastergrade(["adjust", out, ...args])).stderr;
  writeFileSync(join(out, "decisions.yaml"), "format: 1\ndecisions:\n  - { student: nobody, score: 1 }\n");
  expect(await warnings()).toMatch(/^decisions.yaml has decisions .* not here: nobody\. .*\n$/);
  expect(await warnings("71", "--excuse")).toMatch(/^A worksheet cannot excuse .*: Student One \(71\)\.\n$/);
  expect(await warnings("72", "--score", "12")).toMatch(
    /^moodle.csv keeps .* has 50.00, and ours is 60\.\nTo put .*\n$/,
  );
  writeFileSync(join(out, "grades.csv"), "Edited");
  expect(await warnings("73", "--comment", "See me.")).toMatch(/^grades.csv had been edited.*\n$/);
});
