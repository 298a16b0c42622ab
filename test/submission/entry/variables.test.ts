/** Functions that cannot be called with the input as they stand. These tests only read and rewrite; `reach.test.ts` runs some. */
import { describe, expect, test } from "vitest";
import { LOOP, py, wayInto, waysInto } from "./way-into.ts";

/** The variables that were given the input, or else nothing. */
async function holders(algorithm, path, text, calling = {}) {
  const ways = await waysInto(algorithm, path, text, calling);
  return ways instanceof Error
    ? undefined
    : /^Called (\w+),.* input in (.*)\.$/.exec(ways[0].notes[0])?.slice(1).join(": ");
}
const rewritten = async (algorithm, path, text) => (await waysInto(algorithm, path, text))[0].sources[0].text;

const WALK = "for (x = x0, y = y0; x <= x1; x++) { dot(x, y); if (y < y1) y++; }";
const GLOBALS = `let x0, y0, x1, y1;\nfunction dda() { ${WALK} }\n`;
const method = (...copies) =>
  py("class Stroke:", "  def dda(self):", ...copies.map((copy) => `    ${copy}`), "    while x0 < x1: dot(x0, y0, y1)");

describe("a function that finds its input in variables", () => {
  test.each([
    ["globals", "a.js", GLOBALS, "dda: x0, y0, x1, y1"],
    ["a pattern", "a.js", `function dda({ x0, y0, x1, y1 }) { ${WALK} }`, "dda: x0, y0, x1, y1"],
    [
      "points that are fetched",
      "a.js",
      "function dda() { const p1 = shape.ends[0], p2 = shape.ends[1]; while (p1.x < p2.x) dot(p1.y, p2.y); }",
      "dda: p1.x, p2.x, p1.y, p2.y",
    ],
    ["pairs", "a.py", method("x0, y0 = self.start", "x1, y1 = self.end"), "dda: x0, y0, x1, y1"],
    [
      "constants, in a file with no main",
      "a.cpp",
      `void View::OnDda() { int x0 = 1, y0 = 2, x1 = 30, y1 = 40, x, y; ${WALK} }`,
      "OnDda: x0, y0, x1, y1",
    ],
    [
      "the dispatcher, where that compares the ends",
      "a.js",
      `${GLOBALS}function go() { if (x1 < x0) [x0, x1] = [x1, x0]; dda(); }`,
      "go: x1, x0, y0, y1",
    ],
  ])("%s", async (_, path, text, expected) => {
    expect(await holders("line-dda", path, text)).toBe(expected);
  });

  test("a getter is replaced by a number of its own type", async () => {
    const text = `struct Job { QPointF start, end; };
      void dda(Job &job) { for (double t = job.start.x(); t < job.end.x(); t++) dot(t, job.start.y() / job.end.y()); }`;
    expect(await rewritten("line-dda", "a.cpp", text)).toMatch(
      /\(double\) rg_given\(1\)\) \/ +\(\(double\) rg_given\(3\)/,
    );
  });

  test.each([
    [
      "the ends are sorted elsewhere",
      "a.js",
      `${GLOBALS}function set(a, b) { x0 = Math.min(a, b); x1 = Math.max(a, b); }`,
    ],
    [
      "a slope is worked out elsewhere",
      "a.js",
      `${GLOBALS.replace("y++", "y += rise")}function set() { rise = y1 - y0; }`,
    ],
    ["they hold a box's text", "a.js", `${GLOBALS}function set() { x0 = box.value; }`],
    [
      "a copy is of the wrong point",
      "a.py",
      method("x0 = self.a.x", "y0 = self.a.y", "x1 = self.b.x", "y1 = self.a.y"),
    ],
    ["a copy adds something", "a.py", method("x0, y0 = self.start", "x1 = self.right() + 1", "y1 = self.top()")],
    ["it draws another shape", "a.js", GLOBALS.replace("dda", "circle")],
  ])("is not called where %s", async (_, path, text) => {
    expect(await holders("line-dda", path, text)).toBeUndefined();
  });

  test("is not called with constants turned off", async () => {
    expect(await holders("line-dda", "a.js", GLOBALS, { constants: false })).toBeUndefined();
  });
});

describe("a round figure that is given by two points", () => {
  test.each([
    ["ellipse-midpoint", "a = (x1 - x0) / 2", [10, 20, 3, 2], [7, 18, 13, 22]],
    ["ellipse-midpoint", "a = Math.abs(x1 - x0)", [10, 20, 3, 2], [10, 20, 13, 22]],
    ["circle-midpoint", "r = Math.hypot(x1 - x0, y1 - y0) / 2", [10, 20, 3], [7, 20, 13, 20]],
    ["circle-midpoint", "r = Math.hypot(x1 - x0, y1 - y0)", [10, 20, 2], [10, 20, 12, 20]],
    ["circle-midpoint", "r = Math.hypot(x1 - x0, y1 - y0)", [10, 20, 3], [10, 20, 10, 23]],
  ])("%s with %s", async (algorithm, start, input, given) => {
    const text = `function ${algorithm.split("-")[0]}(x0, y0, x1, y1) { ${start}; for (;;) plot(); }`;
    const [{ recast }] = await waysInto(algorithm, "a.js", text);
    expect(recast.argsFor(input)).toEqual(given);
  });

  test("is not called if nothing shows what they are", async () => {
    expect(await wayInto("circle-midpoint", "a.js", `function circle(xc, yc, x, y) ${LOOP}`)).toContain(
      "not be matched",
    );
  });
});

test.each([
  ["an offset", "a.js", `function dda(x0, y0, x1, y1, offsetX, offsetY) ${LOOP}`, "dda(x0, y0, x1, y1, 0, 0)"],
  [
    "a pen's size",
    "a.c",
    "void dda(int x0, int y0, int x1, int y1, int n) { glPointSize(n); for (;;) plot(); }",
    "dda(x0, y0, x1, y1, 1)",
  ],
  [
    "a fill style",
    "a.js",
    "function dda(x0, y0, x1, y1, s) { pen.fillStyle = s; for (;;) plot(); }",
    "dda(x0, y0, x1, y1, a colour)",
  ],
  [
    "self outside a class",
    "a.py",
    "def dda(self, x0, y0, x1, y1):\n  while x0: self.dot(x0)",
    "dda(a surface, x0, y0, x1, y1)",
  ],
  ["a pause", "a.c", `void dda(int x0, int y0, int x1, int y1, int delay) ${LOOP}`, "dda(x0, y0, x1, y1, 0)"],
  [
    "a method of an older class",
    "a.js",
    `function Pad() { this.dda = function (x0, y0, x1, y1) ${LOOP}; }`,
    "dda(x0, y0, x1, y1)",
  ],
  [
    "the method asked, beside a drawLine that runs any",
    "a.c",
    `void dda(int x0, int y0, int x1, int y1) ${LOOP}\nvoid bresenham(int x0, int y0, int x1, int y1) ${LOOP}
     void drawLine(int x0, int y0, int x1, int y1) { if (chosen) dda(x0, y0, x1, y1); else bresenham(x0, y0, x1, y1); }`,
    "dda(x0, y0, x1, y1)",
  ],
])("%s is called", async (_, path, text, expected) => {
  expect(await wayInto("line-dda", path, text)).toBe(expected);
});

test("a function inside another is copied out with what it needs", async () => {
  const text = py("def main():", "  size = 4", "  def dda(x0, y0, x1, y1):", "    while x0 < x1: dot(x0 * size)");
  expect(await rewritten("line-dda", "a.py", text)).toContain("\nsize = 4\n\ndef dda(x0, y0, x1, y1):\n  while");
});

test("the numbers of a point that is written in are constants", async () => {
  const text = py("start = (2, 3)", "end = (9, 5)", "for x in range(start[0], end[0]): print(x)");
  expect(await rewritten("line-dda", "a.py", text)).toContain("end = (rg_given(2), rg_given(3))");
});

test.each([
  ["dda(); spiral();", []],
  ["", ["spiral"]],
])("a function that is named for the method has a rival only if it is not in use: %s", async (calls, rivals) => {
  const text = `function dda(x0, y0, x1, y1) ${LOOP}\nfunction spiral(x0, y0, x1, y1) ${LOOP}\n${calls}`;
  expect((await waysInto("line-dda", "a.js", text))[0].rivals).toEqual(rivals);
});

test("a fill's colour is no point, though it is indexed as one", async () => {
  const text = "void flood(int x, int y, float *o, float *n) { if (o[1] != n[1]) flood(x + 1, y, o, n); }";
  expect(await wayInto("fill-flood", "a.c", text)).toBe("flood(x, y, old, fill)");
});

test("the symmetric DDA gives way to the simple one", async () => {
  const text = `function symmetricDDA(x0, y0, x1, y1) ${LOOP}\nfunction simpleDDA(x0, y0, x1, y1) ${LOOP}`;
  expect(await wayInto("line-dda", "a.js", text)).toBe("simpleDDA(x0, y0, x1, y1)");
});
