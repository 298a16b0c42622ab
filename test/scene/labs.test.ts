/** Whole lab programs that draw their answer among a window, axes and the original figure. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { exerciseFile } from "../support/exercises.ts";
import { fixture, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";

/** `change` is a piece of the program's text, and what to put in its place. */
async function grade(exercise, name, [from, to] = ["", ""]) {
  const text = readFileSync(fixture("scenes", name), "utf8");
  expect(text).toContain(from);
  return (await check(exercise, scratchFile(name, text.replace(from, to)))).exercises[0];
}

const LABS = [
  ["transform-rotate", "menu-of-operations.c", ["first *= 3.14 / 180;", ""], "angle-units"],
  ["transform-scale", "menu-of-operations.c", ["second * up", "first * up"], "sy-ignored"],
  ["transform-shear", "own-line.py", ["(x + shx * y, y)", "(x + shx * x, y)"], "own-coordinate"],
  ["transform-translate", "Printed.java", ["y + b", "y + a"], "shift-misapplied"],
  [
    "clip-cohen-sutherland",
    "viewport-after-a-key.c",
    ["code(x1, y1)) return;", "code(x1, y1)) break;"],
    "rejected-line-drawn",
  ],
  ["fill-scanline", "spans.py", ["zip(xs[::2], xs[1::2])", "zip(xs[:1], xs[-1:])"], "convex-only"],
  ["curve-bezier", "marked-controls.py", ["3 * t * (1 - t) ** 2, 3 *", "t * (1 - t) ** 2,"], "coefficients-missing"],
];

describeWith(["gcc", "g++", "javac", "python3"], "lab programs", () => {
  test.each(LABS)("%s: %s passes, and its twin is caught", async (exercise, name, slip, mistake) => {
    const [right, wrong] = [await grade(exercise, name), await grade(exercise, name, slip)];
    expect([right.status, wrong.diagnoses[0]?.id], `${right.reason} ${wrong.reason}`).toEqual(["pass", mistake]);
  });

  test("a program that shows several reflections is read for the one that is asked for", async () => {
    const statusFor = async (mirror) =>
      (await grade(exerciseFile({ algorithm: "transform-reflect", mirror }), "every-mirror.py")).status;
    expect([await statusFor("x-axis"), await statusFor("y-axis"), await statusFor("diagonal")]).toEqual([
      "pass",
      "pass",
      "ungradable",
    ]);
  });

  test.each([
    ["transform-shear", "own-line.py", ["(x + shx * y, y)", "(x, y)"]],
    ["clip-cohen-sutherland", "viewport-after-a-key.c", ["segment(250 + sx", "if (0) segment(250 + sx"]],
  ])("%s: the original figure is never taken for the answer", async (exercise, name, change) => {
    expect((await grade(exercise, name, change)).status).toBe("ungradable");
  });

  test("a drawn rectangle is taken for the window only while the easy answers agree with it", async () => {
    const right = await grade("clip-sutherland-hodgman", "pass-by-pass.cpp");
    const other = await grade("clip-sutherland-hodgman", "pass-by-pass.cpp", ["pass(0, -1, 300);", ""]);
    expect([right.status, other.status]).toEqual(["pass", "ungradable"]);
    expect(other.reason).toContain("may not be the window");
  });

  test("a fixed triangle is tried as one, unless the exercise asks for more corners", async () => {
    expect((await grade("transform-shear", "own-line.py")).notes).toContain(
      "The program's figure always has 3 corners, so it was tried on no others.",
    );
    const strict = await grade(
      exerciseFile({ algorithm: "transform-shear", ranges: { vertices: [4, 6] } }),
      "own-line.py",
    );
    expect([strict.status, strict.reason]).toEqual(["ungradable", expect.stringContaining("asks for 4 to 6")]);
  });

  test("an exercise about the origin types 0 for a pivot that the program asks for", async () => {
    const exercise = exerciseFile({ algorithm: "transform-scale", pivot: "origin" });
    expect((await grade(exercise, "menu-of-operations.c")).status).toBe("pass");
  });
});
