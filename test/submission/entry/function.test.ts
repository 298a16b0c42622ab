import { describe, expect, test } from "vitest";
import { DrewNothing } from "../../../grader/submission/adapt/refusals.ts";
import { LOOP, wayInto, waysInto } from "./way-into.ts";

describe("the student's own function", () => {
  test.each([
    ["line-dda", "a.c", `void drawLine(int x1, int x2, int y1, int y2) ${LOOP}`, "drawLine(x0, x1, y0, y1)"],
    ["line-dda", "a.js", `function go(endX, endY, startX, startY) ${LOOP}`, "go(x1, y1, x0, y0)"],
    ["line-dda", "a.js", "function dda(a, b, c, d) { let dx = b - a, dy = d - c; for (;;) {} }", "dda(x0, x1, y0, y1)"],
    ["line-dda", "a.py", "def dda(p1, p2, color):\n  while 1: pass", "dda((x0, y0), (x1, y1), a colour)"],
    [
      "line-dda",
      "a.py",
      "def dda(x1, y1, x2, y2, k, speed=3):\n  while 1: pass\ndda(1, 2, 3, 4, 7)",
      "dda(x0, y0, x1, y1, 7)",
    ],
    [
      "line-dda",
      "A.java",
      `class A { void dda(Graphics g, int x1, int y1, int x2, int y2) ${LOOP} }`,
      "dda(a surface, x0, y0, x1, y1)",
    ],
    ["line-dda", "a.py", "def dda(a, b):\n  x, y = a\n  while b[1]: pass", "dda((x0, y0), (x1, y1))"],
    ["line-dda", "a.c", `void dda(int x1, int y3, int x2, int y2) ${LOOP}`, "dda(x0, y0, x1, y1)"],
    ["fill-flood", "a.py", "def flood(x, y, oldCol, newCol):\n  flood(newCol[1])", "flood(x, y, old, fill)"],
    ["fill-boundary", "a.js", "function boundaryFill(a, b, c, d) { boundaryFill() }", "standard"],
    ["sierpinski-gasket", "a.js", "function sierpinskiGasket(a, b, c, d, e, f, n) { sierpinskiGasket() }", "standard"],
    ["circle-midpoint", "a.c", `void drawCircle(int r) ${LOOP}`, "drawCircle(r)"],
    ["circle-midpoint", "a.c", `void ring(int radius, int h, int k) ${LOOP}`, "ring(r, xc, yc)"],
    ["ellipse-midpoint", "a.c", `void mid(int rx, int ry, int a, int b) ${LOOP}`, "mid(a, b, xc, yc)"],
    ["fill-boundary", "a.c", "void bf(int x, int y, int bcolor, int fcolor) { bf(); }", "bf(x, y, boundary, fill)"],
    [
      "fill-flood",
      "a.c",
      "void flood(int x, int y, int c1, int c2) { putpixel(x, y, c2); flood(); }",
      "flood(x, y, old, fill)",
    ],
    [
      "koch-curve",
      "a.js",
      "function koch(x1, y1, x2, y2, n) { koch(); }",
      "koch with the two ends of the curve and the depth",
    ],
  ])("%s in %s: %s", async (algorithm, path, text, expected) => {
    expect(await wayInto(algorithm, path, text)).toBe(expected);
  });

  test("a helper with the standard name is passed over", async () => {
    const text = `void drawCircle(int xc, int yc, int x, int y) {}\nvoid bres(int xc, int yc, int r) ${LOOP}`;
    expect(await wayInto("circle-bresenham", "a.c", text)).toBe("bres(xc, yc, r)");
  });

  const four = (name, body = LOOP) => `function ${name}(x1, y1, x2, y2) ${body}\n`;
  test.each([
    ["the algorithm asked for", four("dda") + four("bresenham"), "bresenham"],
    ["not a wrapper of the library's line", four("drawLine", "{ line(); }") + four("bres"), "bres"],
    [
      "the one that sorts the cases",
      four("bresLow") + four("bresHigh") + four("go", "{ if (a) bresLow(); else bresHigh(); }"),
      "go",
    ],
    ["not one that draws several", four("seg") + four("frame", "{ seg(); seg(); }"), "seg"],
    [
      "not a pattern, though it is named for the shape",
      four("bresenhamLine") + four("starLine", "{ bresenhamLine(); bresenhamLine(); bresenhamLine(); }"),
      "bresenhamLine",
    ],
    ["not one that compares two", four("dda") + four("bres") + four("both", "{ dda(); bres(); }"), "bres"],
  ])("of several, %s", async (_, text, name) => {
    expect(await wayInto("line-bresenham", "a.js", text)).toBe(`${name}(x0, y0, x1, y1)`);
  });

  test("a stated name and order overrule the source", async () => {
    const calling = { function: "other", parameters: ["y0", "x0", "y1", "x1"] };
    expect(await wayInto("line-dda", "a.js", four("dda") + four("other"), calling)).toBe("other(y0, x0, y1, x1)");
  });

  test.each([
    ["void dda() { int x1 = 3; for (;;); }", "dda takes no input. Give it the parameters (x0, y0, x1, y1)."],
    ["int main() { for (;;); }", "Move the algorithm into a function drawLine(x0, y0, x1, y1)."],
    [
      `void low(int x1, int y1, int x2, int y2) ${LOOP}\nvoid high(int x1, int y1, int x2, int y2) ${LOOP}`,
      "Either low or high",
    ],
  ])("no way in: %s", async (text, message) => {
    expect(await wayInto("line-dda", "a.c", text)).toContain(message);
  });
});

describe("what a name stands for", () => {
  test.each([
    ["a tag joined to the axis", "yend, xend, ystart, xstart", "dda(y1, x1, y0, x0)"],
    ["a letter for each point", "xb, yb, xa, ya", "dda(x1, y1, x0, y0)"],
    ["a doubled letter", "yy1, xx1, yy2, xx2", "dda(y0, x0, y1, x1)"],
    ["a value that is worked out", "x, y, dx, dy", "could not be matched"],
    ["another shape's value", "xc, yc, x, y", "could not be matched"],
  ])("%s", async (_, parameters, expected) => {
    expect(await wayInto("line-dda", "a.js", `function dda(${parameters}) ${LOOP}`)).toContain(expected);
  });

  test.each([
    ["a copy in the body", "function dda(a, b, c, d) { y1 = a; x1 = b; y2 = c; x2 = d; for (;;); }"],
    ["what the student's own call passes", `function dda(a, b, c, d) ${LOOP}\ndda(y1, x1, y2, x2);`],
  ])("%s tells what a letter is", async (_, text) => {
    expect(await wayInto("line-dda", "a.js", text)).toBe("dda(y0, x0, y1, x1)");
  });

  test("half a centre is no way in", async () => {
    expect(await wayInto("circle-midpoint", "a.js", `function circ(xc, r) ${LOOP}`)).toContain("could not be matched");
  });
});

describe("parameters that are not single inputs", () => {
  test.each([
    ["a.cpp", `void dda(Point a, Point b) ${LOOP}`],
    ["a.ts", `function dda(a: number[], b: [number, number]) ${LOOP}`],
    ["a.js", `function dda([a, b], { x, y }) ${LOOP}`],
    ["a.js", `function dda(startPos, end) ${LOOP}`],
  ])("points in %s: %s", async (path, text) => {
    expect(await wayInto("line-dda", path, text)).toBe("dda((x0, y0), (x1, y1))");
  });

  test.each([
    ["float r, float g, float b", "1, 1, 1"],
    ["Callback plot", "a surface"],
    ["Display screen", "a surface"],
    ["Color ink", "a colour"],
    ["int c", "a colour"],
    ["vector<Point> &v", "a list"],
    ["int thickness", "1"],
  ])("%s is given %s", async (extra, values) => {
    const text = `void dda(int x1, int y1, int x2, int y2, ${extra}) ${LOOP}`;
    expect(await wayInto("line-dda", "a.cpp", text)).toBe(`dda(x0, y0, x1, y1, ${values})`);
  });

  test.each([
    ["a.ts", "function dda(ends: Point[]) { const [a, b] = ends; for (;;) plot(a.x, b.y); }", "[(x0, y0), (x1, y1)]"],
    [
      "a.py",
      "def dda(points: List[Point]):\n  a = points[0]\n  b = points[1]\n  while b.y: pass",
      "[(x0, y0), (x1, y1)]",
    ],
    ["a.py", "def dda(points):\n  x1, x2, y1, y2 = points\n  while 1: pass", "[x0, x1, y0, y1]"],
    ["a.js", "function dda(v) { let x1 = v[0], y1 = v[1], x2 = v[2], y2 = v[3]; for (;;); }", "[x0, y0, x1, y1]"],
  ])("a list in %s: %s", async (path, text, list) => {
    expect(await wayInto("line-dda", path, text)).toBe(`dda(${list})`);
  });

  test("a point beside a radius is the centre", async () => {
    expect(await wayInto("circle-midpoint", "a.js", `function ring(point, radius) ${LOOP}`)).toBe("ring((xc, yc), r)");
  });

  test.each([
    ["pixelSize", "", "dda(x0, y0, x1, y1, 1)"],
    ["k", "const cell = 20; dda(1, 2, 3, 4, cell);", "dda(x0, y0, x1, y1, 20)"],
    ["k", "let cell = 20; cell++; dda(1, 2, 3, 4, cell);", "could not be matched"],
    ["k", "let cell = 20; cell = 5; dda(1, 2, 3, 4, cell);", "could not be matched"],
    ["k", "const cell = 20; function go(cell) { dda(1, 2, 3, 4, cell); }", "could not be matched"],
  ])("a setting %s, with %s", async (name, rest, expected) => {
    const text = `function dda(x1, y1, x2, y2, ${name}) { for (;;) plot(x * ${name}); }\n${rest}`;
    expect(await wayInto("line-dda", "a.js", text)).toContain(expected);
  });

  test("a number with a surface's name is not a surface", async () => {
    const text = `void dda(int x1, int y1, int x2, int y2, float t) ${LOOP} main() { dda(1, 2, 3, 4, SLOW); }`;
    expect(await wayInto("line-dda", "a.c", text)).toBe("dda(x0, y0, x1, y1, SLOW)");
  });
});

describe("choosing among functions", () => {
  const four = (name, body = LOOP) => `function ${name}(x1, y1, x2, y2) ${body}\n`;
  test.each([
    ["not a sideline", four("dashedLine") + four("plainLine"), "plainLine"],
    ["one that loops by a call", four("one", "{ plot(); }") + four("two", "{ Array.from(steps); }"), "two"],
    ["the one that is called", `${four("one")}${four("two")}two(1, 2, 3, 4);`, "two"],
    ["not one that draws in a loop", four("seg") + four("fan", "{ for (;;) seg(); }"), "seg"],
    ["one that returns early", four("low") + four("go", "{ if (a) { return low(); } return low(); }"), "go"],
    [
      "one named for the shape, though it draws in parts",
      four("half") + four("myLine", "{ half(); half(); }"),
      "myLine",
    ],
  ])("%s", async (_, text, name) => {
    expect(await wayInto("line-dda", "a.js", text)).toBe(`${name}(x0, y0, x1, y1)`);
  });

  test.each([
    ["window.onload = function () { drawLine2(); };", "Either drawLine or drawLine2"],
    ["drawLine2(); drawLine();", "standard"],
    ["", "standard"],
  ])("the exercise's own function may be a draft: %s", async (calls, expected) => {
    expect(await wayInto("line-dda", "a.js", four("drawLine") + four("drawLine2") + calls)).toContain(expected);
  });

  test("the exercise's own function is no draft beside another method", async () => {
    expect(await wayInto("line-dda", "a.js", `${four("drawLine")}${four("bresLine")}bresLine();`)).toBe("standard");
  });

  test.each([
    ["a comment above", `// DDA\n${four("drawLine")}/* Bresenham */\n${four("line2")}`],
    [
      "a comment inside",
      `${four("drawLine").replace("{", "{ // by DDA\n")}${four("line2").replace("{", "{ // Bresenham\n")}`,
    ],
    ["what it calls", `function drawLine(x0, y0, x1, y1) { dda(); }\n${four("dda")}// Bresenham\n${four("line2")}`],
    ["comments on equals", `// DDA\n${four("line1")}// Bresenham\n${four("line2")}`],
  ])("the version for the method asked is graded, told by %s", async (_, text) => {
    const [{ entry, notes }] = await waysInto("line-bresenham", "a.js", text);
    expect([entry.name, notes.at(-1)]).toEqual(["line2", expect.stringContaining("uses another method")]);
  });

  test("an overload's flag names its method", async () => {
    const overload = (more) => `void drawLine(int x0, int y0, int x1, int y1${more}) ${LOOP}\n`;
    const text = `${overload("")}${overload(", bool bresenham")}int main() { drawLine(1, 2, 3, 4, true); }`;
    expect(await wayInto("line-bresenham", "a.cpp", `// DDA\n${text}`)).toContain("drawLine(x0, y0, x1, y1, true)");
    expect(await wayInto("line-bresenham", "a.cpp", text)).toContain("Either drawLine on line 1 or drawLine on line 2");
    expect(await wayInto("line-dda", "a.cpp", text)).toBe("standard");
  });

  test("a docstring names its function's method", async () => {
    const def = (name, doc) => `def ${name}(x0, y0, x1, y1):\n    """${doc}"""\n    while x0: pass\n`;
    const text = def("line_a", "Bresenham's line.") + def("line_b", "The DDA.");
    expect(await wayInto("line-dda", "a.py", text)).toContain("line_b(");
  });

  test.each([
    [
      "both are used",
      `${four("drawLine")}${four("bresenham")}drawLine(); bresenham();`,
      "Either drawLine or bresenham",
    ],
    ["the other is a draft", `${four("drawLine")}${four("bresenham")}drawLine();`, "standard"],
    ["it is for that method too", `// Bresenham\n${four("drawLine")}${four("bresenham")}`, "standard"],
    ["a comment names both", `${four("drawLine")}// Simpler than Bresenham: DDA\n${four("line2")}`, "standard"],
    ["old code is commented out", `${four("drawLine")}// bresenham(1, 2, 3, 4);\n${four("line2")}`, "standard"],
    ["the other is a circle", `${four("drawLine")}// Bresenham's circle\n${four("second")}`, "standard"],
    [
      "the other cannot be called",
      `// DDA\n${four("drawLine")}function bresenham(job) ${LOOP}`,
      "bresenham takes (job)",
    ],
  ])("the exercise's own function beside the method asked: %s", async (_, text, expected) => {
    expect(await wayInto("line-bresenham", "a.js", text)).toContain(expected);
  });

  test.each([
    ["circle-bresenham", "michener"],
    ["circle-midpoint", "ring"],
  ])("Michener's circle is Bresenham's, and a DDA circle is neither: %s", async (exercise, expected) => {
    const text = ["dda", "ring", "michener"].map((name) => `function ${name}(xc, yc, r) ${LOOP}\n`).join("");
    expect(await wayInto(exercise, "a.js", text)).toContain(`${expected}(`);
  });

  test("another method is not marked in place of one that cannot be called", async () => {
    const text = `${four("DDAline")}function bresenham(job) ${LOOP}`;
    expect(await wayInto("line-bresenham", "a.js", text)).toContain("bresenham takes (job)");
  });

  test("a poor name that draws nothing gives way to the obstacle of a good one", async () => {
    const [way] = await waysInto("line-dda", "a.js", `${four("shift")}function dda(job) ${LOOP}`);
    expect(way.rivals).toEqual(["dda"]);
    await expect(way.secondTries(new DrewNothing("shift ran")).next()).rejects.toThrow("dda takes (job)");
  });

  test("a class names the method for its function", async () => {
    const method = `{ void go(int x1, int y1, int x2, int y2) ${LOOP} }`;
    const [{ entry }] = await waysInto("line-dda", "A.java", `class Bresenham ${method} class Dda ${method}`);
    expect(entry.owner).toBe("Dda");
  });

  test("the four-connected fill goes before the eight-connected one", async () => {
    const fill = (name) => `void ${name}(int x, int y, int old, int fill) { ${name}(); }\n`;
    expect(await wayInto("fill-flood", "a.c", fill("flood8") + fill("flood4"))).toContain("flood4(");
  });

  test("a snowflake is passed over for its side", async () => {
    const five = (name, body) => `function ${name}(x, y, length, angle, depth) { ${body} }\n`;
    const text = five("side", "side();") + five("koch", "side(); side(); side();");
    expect(await wayInto("koch-curve", "a.js", text)).toContain("side(");
  });

  test("two that share the cases are rivals, though one is named better", async () => {
    const text = `${four("gentleLine")}${four("steep")}if (m < 1) gentleLine(); else steep();`;
    expect(await wayInto("line-dda", "a.js", text)).toContain("Either gentleLine or steep");
  });

  test("a function whose one number could be anything is not guessed at", async () => {
    expect(await wayInto("circle-midpoint", "a.js", `function wait(n) ${LOOP}`)).toContain("has no function");
  });

  test("a fixed answer is called, and an algorithm with no input is not", async () => {
    const [{ notes }] = await waysInto("line-dda", "a.js", "function drawLine() { setPixel(1, -1); }");
    expect(notes[0]).toContain("does not take all of the exercise's input");
    expect(await wayInto("line-dda", "a.js", "function drawLine() { setPixel(a - b); }")).toContain("takes no input");
  });
});

describe("the reason for no way in", () => {
  test.each([
    [" \n", {}, "The file is empty."],
    ["function f() {}", { function: "go" }, "There is no function named go."],
    ["function f() { function go() {} }", { function: "go" }, "go cannot be called from outside."],
    ["document.getElementById('x1');", {}, "from the mouse or from text boxes"],
    ["const age = prompt();", {}, "The program reads age, which could not be matched"],
    ["function f() {}\n".repeat(501), {}, "more than 500 functions"],
  ])("case %#", async (text, calling, message) => {
    expect(await wayInto("line-dda", "a.js", text, calling)).toContain(message);
  });
});
