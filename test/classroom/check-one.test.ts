import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { grade } from "./grading.ts";
import { lastPixelMissing, right } from "./programs.ts";
import { zipFile, zipped } from "./zip.ts";

const lab = scratchFile(
  "lab.yaml",
  `exercises:
  - { id: line, algorithm: line-bresenham, cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }] }
  - { id: circle, algorithm: circle-midpoint }
  - { id: by-hand, kind: table, algorithm: line-bresenham, cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }] }`,
);
const BLANK = "d,x,y\n,,\n,,\n";
const TABLE = "d,x,y\n1,1,1\n-5,2,2\n3,3,2\n-3,4,3\n5,5,3\n-1,6,4\n7,7,4\n1,8,5\n";
const STARTER = "function drawCircle(xc, yc, r) {\n  // Your code goes here.\n}\n";

async function outcomes(files) {
  const { exercises } = await check(lab, scratch(files));
  return Object.fromEntries(exercises.map(({ id, status, reason }) => [id, [status, reason].join(" ").trim()]));
}
const heldFor = (name) => expect.stringMatching(new RegExp(`^ungradable .*may be in ${name},`));
const MISSING = expect.stringMatching(/^missing/);

describe("an exercise with no answer", () => {
  test("is missing when nothing could be meant for it", async () => {
    const clutter = { "statement.html": "", "lab.yaml": "", "README.md": "", "a.out": "", "line.exe": "" };
    const files = { ...clutter, "line.js": `import "./util.js";\n${right}`, "util.js": "" };
    expect(await outcomes(files)).toEqual({ line: "pass", circle: MISSING, "by-hand": MISSING });
  });

  test.each([
    [{ "lab1.pdf": "" }, heldFor("lab1.pdf"), heldFor("lab1.pdf")],
    [{ "by-hand.jpg": "", "by-hand.csv": BLANK }, MISSING, heldFor("by-hand.jpg")],
    [{ "circle.js": STARTER, "circle.pdf": "" }, heldFor("circle.pdf"), heldFor("circle.pdf")],
    [{ "circle.js": STARTER, "by-hand.csv": BLANK }, "fail", "fail"],
    [{ "q2.js": "let a = 1;", "by-hand.csv": TABLE }, heldFor("q2.js"), "pass"],
    [{ "by-hand.csv": BLANK, "by-hand (1).csv": TABLE }, MISSING, "pass"],
    [{ "by-hand.csv": BLANK, "answers.csv": TABLE }, MISSING, "pass"],
    [{ "answers.csv": TABLE.replace("8,5", "8,6"), "report.docx": "" }, heldFor("report.docx"), "fail"],
    [{ "lab.md": TABLE }, heldFor("lab.md"), "pass"],
    [{ "by-hand.csv": TABLE, "by-hand-2.csv": TABLE }, MISSING, expect.stringContaining("Hand in only one")],
    [{ "all.zip": zipped({ "work.rar": "", "README.md": "" }) }, heldFor("work.rar"), heldFor("work.rar")],
  ])("is held back only for a file that could be it (%#)", async (files, circle, table) => {
    expect(await outcomes(files)).toMatchObject({ circle, "by-hand": table });
  });

  test("is held back for a lone PDF, when the only program has taken it", async () => {
    const two = scratchFile(
      "two.yaml",
      "exercises: [line-dda, { kind: table, algorithm: line-bresenham, cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }] }]",
    );
    const { exercises } = await check(two, scratchFile("lab1.pdf", ""));
    expect(exercises.map(({ reason }) => reason)).toEqual(Array(2).fill(expect.stringContaining("lab1.pdf")));
  });
});

test("a source that was saved as text is graded, unless it is the copy that was put aside", async () => {
  const [line, , table] = (await check(lab, scratch({ "line.js.txt": right }))).exercises;
  expect(line).toMatchObject({ status: "pass", file: "line.js.txt" });
  expect(table.status).toBe("missing");
  const { exercises } = await check(lab, scratch({ "bresenham.js.txt": lastPixelMissing, "mine.js": right }));
  expect(exercises[0].file).toBe("mine.js");
});

describe("check takes what grade takes", () => {
  test.each([
    ["a zip", () => zipFile({ "s1/by-hand.csv": TABLE, "s1/README.md": "" })],
    ["a zip in a folder", () => scratch({ "lab.zip": zipped({ "by-hand.csv": TABLE }) })],
    ["Canvas's names", () => scratch({ "a_101_9001_by-hand.csv": BLANK, "a_101_9002_by-hand-1.csv": TABLE })],
    ["Moodle's folder", () => zipFile({ "A_1_assignsubmission_file/a.zip": zipped({ "by-hand.csv": TABLE }) })],
  ])("%s", async (_, path) => {
    expect((await check(lab, path())).exercises[2].status).toBe("pass");
  });

  test("a working file comes before its copy in a zip", async () => {
    const folder = scratch({ "line.js": right, "backup.zip": zipped({ "line.js": lastPixelMissing }) });
    expect((await check(lab, folder)).exercises[0]).toMatchObject({ status: "pass", file: "line.js" });
  });

  test("a whole download needs a student, and a damaged zip is ungradable", async () => {
    const download = zipFile({ "a_101_9001_by-hand.csv": BLANK, "b_102_9002_by-hand.csv": TABLE });
    await expect(check(lab, download)).rejects.toThrow("with 2 submissions");
    expect((await check(lab, download, { student: "102" })).score).toBe(10);
    expect((await check(lab, scratchFile("s1.zip", "no"))).exercises[0].reason).toContain("s1.zip is not a zip");
  });
});

test("check and grade say when they guess an exercise's code page", async () => {
  const text =
    "title: Tracé d'une droite à la main\nkind: table\nalgorithm: line-bresenham\ncases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]";
  const exercise = scratchFile("droite.yaml", Buffer.from(text, "latin1"));
  const folder = scratch({ "s1.csv": TABLE });
  const runs = await Promise.all([rastergrade(["check", exercise, folder]), grade(exercise, folder)]);
  for (const { code, stderr } of runs)
    expect([code, stderr]).toEqual([0, expect.stringContaining("droite.yaml is not UTF-8")]);
});

describe("in a lab's folder", () => {
  async function labFolder() {
    const cwd = scratch();
    await rastergrade(["start", "lab-clipping", "--lang", "js"], { cwd });
    writeFileSync(join(cwd, "clip-cohen-sutherland.js"), "function clipLine(a, b, c, d) { line(a, b, c, d); }");
    writeFileSync(join(cwd, "cohen-sutherland-table.csv"), "x0,y0\n1,2\n");
    return cwd;
  }

  test.each([
    ["clip-liang-barsky", "js"],
    ["liang-barsky-table", "csv"],
  ])("an untouched %s is one line, whatever the other exercises' files hold", async (id, extension) => {
    const { code, stdout } = await rastergrade(["check", id, "."], { cwd: await labFolder() });
    expect(stdout).toMatch(new RegExp(`^.*: not started, 0 / [0-9]+  ${id}.${extension} has not been filled in\\n$`));
    expect(code).toBe(1);
  });

  test("an attempt that draws nothing keeps its picture", async () => {
    const file = scratchFile("a.js", "function drawLine(x0, y0, x1, y1) { let x; }");
    expect((await rastergrade(["check", "line-dda", file, "--no-locate"])).stdout).toContain("Smallest failing input");
  });
});
