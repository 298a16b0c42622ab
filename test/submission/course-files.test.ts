import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { assignmentKey } from "../../grader/classroom/keys.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { check } from "../../grader/index.ts";
import { rastergrade } from "../support/cli.ts";
import { scratch } from "../support/files.ts";

const ADAPTER = `import { segment } from "./shapes.js";
export function drawLine(a, b, c, d) { segment({ from: [a * 1.0, b], to: [c, d * 0.5 * 2] }); }`;
const SCREEN = "export function light(x, y) { setPixel(x, y); }";
const student = (last = "") => `import { light } from "./screen.js";
export function segment({ from: [x, y], to: [x1, y1] }) {
  const [run, rise] = [Math.abs(x1 - x), -Math.abs(y1 - y)];
  const [sx, sy] = [Math.sign(x1 - x), Math.sign(y1 - y)];
  for (let slack = run + rise; x !== x1 || y !== y1; ) {
    light(x, y);
    const twice = 2 * slack;
    if (twice >= rise) [slack, x] = [slack + rise, x + sx];
    if (twice <= run) [slack, y] = [slack + run, y + sy];
  }
  ${last}
}`;
const RIGHT = student("light(x, y);");
const LAB = "algorithm: line-bresenham\nrules: { integer-only: 2 }\nfiles: [adapter.js, course/]\n";

const course = (changes = {}) =>
  scratch({ "lab.yaml": LAB, "adapter.js": ADAPTER, "course/screen.js": SCREEN, ...changes });
const grade = async (folder, files) => (await check(join(folder, "lab.yaml"), scratch(files))).exercises[0];

test("an adapter is the way in, the course's file replaces the student's copy, and no rule looks at either", async () => {
  const result = await grade(course(), { "lab/shapes.js": RIGHT, "lab/screen.js": "export function light() {}" });
  expect([result.score, result.file]).toEqual([10, "lab/shapes.js"]);
});

test("a mistake behind an adapter is named, and a rule still finds the student's line", async () => {
  const { diagnoses, checks } = await grade(course(), { "shapes.js": student("const half = 0.5;") });
  expect(diagnoses[0].id).toBe("last-pixel-missing");
  expect(checks.find(({ id }) => id === "integer-only").place).toEqual({ file: "shapes.js", line: 11 });
});

test("a folder that is imported by name is kept", async () => {
  expect((await grade(course(), { "shapes.js": RIGHT.replace("./screen", "./course/screen") })).score).toBe(10);
});

test.each([
  ["crashes on some inputs", "export function light(x, y) { if (x === 3) null.boom; setPixel(x, y); }"],
  ["does not parse", "export function light(x, y) { setPixel(x, y; }"],
])("a course's file that %s costs the student nothing", async (_, text) => {
  const { status, score, reason } = await grade(course({ "course/screen.js": text }), { "shapes.js": RIGHT });
  expect([status, score]).toEqual(["error", null]);
  expect(reason).toContain("screen.js:1, which is one of the course's files");
});

test("an adapter that never reaches the student's code gives no zero", async () => {
  const folder = course({ "adapter.js": ADAPTER.replace("{ segment(", "{ if (0) segment(") });
  expect(await grade(folder, { "shapes.js": RIGHT })).toMatchObject({ status: "error", score: null });
});

test("a misnamed module is named, and is not taken for a library that we lack", async () => {
  const folder = scratch({
    "lab.yaml": "algorithm: line-bresenham\nfiles: [adapter.py]\n",
    "adapter.py": "import draw\ndef draw_line(x0, y0, x1, y1):\n    draw.segment(x0, y0, x1, y1)\n",
  });
  const { score, reason } = await grade(folder, { "mine.py": "def segment(a, b, c, d):\n    pass\n" });
  expect([score, reason]).toEqual([null, expect.stringContaining("imports draw, but the submission has no draw.py")]);
});

test("a crash in the student's own file is still theirs", async () => {
  expect((await grade(course(), { "shapes.js": student("light(x, y); if (x === 3) null.boom;") })).status).toBe("fail");
});

test("a change to the files regrades", async () => {
  const folder = course();
  const key = async () => assignmentKey(await loadAssignment(join(folder, "lab.yaml")));
  const before = await key();
  writeFileSync(join(folder, "course/screen.js"), `${SCREEN}\n`);
  expect(await key()).not.toBe(before);
});

test("a file that is absent is a fault of the exercise, with its place", async () => {
  const folder = course({ "lab.yaml": LAB.replace("course/", "curse/") });
  await expect(loadAssignment(join(folder, "lab.yaml"))).rejects.toThrow(/lab\.yaml:3:\d+ +cannot read curse\//);
});

test("a handout carries the files, has no empty starter, and checks work in its own folder", async () => {
  const cwd = course();
  await rastergrade(["pack", "lab.yaml", "--for", "student", "--out", "out"], { cwd });
  expect(existsSync(join(cwd, "out/lab.ts"))).toBe(false);
  writeFileSync(join(cwd, "out/shapes.js"), RIGHT);
  const { code, stdout } = await rastergrade(["check", "lab.yaml", "."], { cwd: join(cwd, "out") });
  expect(code, stdout).toBe(0);
});

test("a pack keeps apart two exercises' files of one name", async () => {
  const cwd = course({
    "all.yaml": "exercises: [lab.yaml, { use: other/lab.yaml, id: second }]\n",
    "other/lab.yaml": "algorithm: line-dda\nfiles: [adapter.js]\n",
    "other/adapter.js": `${ADAPTER} // second`,
  });
  await rastergrade(["pack", "all.yaml", "--for", "github", "--out", "out"], { cwd });
  const { exercises } = await loadAssignment(join(cwd, "out/.github/rastergrade/assignment/all.yaml"));
  expect(exercises.map(({ files }) => files.map(({ inner, text }) => [inner, text]))).toEqual([
    [
      ["adapter.js", ADAPTER],
      ["screen.js", SCREEN],
    ],
    [["adapter.js", readFileSync(join(cwd, "other/adapter.js"), "utf8")]],
  ]);
});

const OWN_STORE = `const mark = (sheet, b, a) => sheet.note(a, b);
function segment(x0, y0, x1, y1) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0), 1);
  for (let i = 0; i <= steps; i++) mark(page, Math.round(y0 + (i * (y1 - y0)) / steps), Math.round(x0 + (i * (x1 - x0)) / steps));
}`;

test.each([
  ["mark(_, y, x)", "pass"],
  ["mark(_, x, y)", "fail"],
  ["absent", "ungradable"],
])("the pixel function %s gives %s", async (pixel, status) => {
  expect((await check("line-dda", scratch({ "a.js": OWN_STORE }), { calling: { pixel } })).status).toBe(status);
});
