import { describe, expect, test } from "vitest";
import { findWays } from "../../../grader/submission/entry/find-ways.ts";
import { standardWay } from "../../../grader/submission/entry/standard.ts";
import { requestFor } from "../request.ts";

const LOOP = "{ for (;;) plot(); }";
const py = (...lines) => lines.join("\n");

/** The first way in, as the call that is made or the text that is typed. */
async function wayInto(algorithm, path, text, calling = {}) {
  const request = requestFor(algorithm, calling);
  const ways = await findWays([{ path, text }], request);
  if (ways instanceof Error) return ways.message;
  const [{ entry, notes }] = ways;
  if (entry.kind === "program")
    return entry.stdin.replace(/\{(\d)\}/g, (_, at) => request.signature.parameters[at].name);
  return /Called (?:as )?(.*?)(, the function|\.$)/.exec(notes[0] ?? "")?.[1] ?? "standard";
}

describe("the standard function, found without parsing", () => {
  test.each([
    ["a.js", `export function drawLine(x0, y0, x1, y1) ${LOOP}`, true],
    ["a.ts", `const drawLine = (x1: number, y1: number, x2: number, y2: number): void => ${LOOP}`, true],
    ["a.py", "def draw_line(xa, ya, xb, yb):\n    pass", true],
    ["a.c", "void drawLine(int x0, int y0, int x1, int y1)\n{\n  while (1) {}\n}\nint main() {}", true],
    ["a.c", `void drawLine(int x1, int x2, int y1, int y2) ${LOOP}`, false],
    ["a.c", `void drawLine(int x1, int y1, int x2, int y2, int c) ${LOOP}`, false],
    ["a.js", `// function drawLine(x0, y0, x1, y1) ${LOOP}`, false],
    ["a.py", "class A:\n    def draw_line(x0, y0, x1, y1):\n        pass", false],
  ])("%s: %s", (path, text, found) => {
    expect(standardWay({ path, text }, requestFor("line-dda")) !== undefined).toBe(found);
  });
});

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

describe("the whole program", () => {
  test.each([
    ["line-dda", "a.c", 'main() { scanf("%d%d", &x1, &x2); scanf("(%f,%f)", &y1, &y2); }', "x0 x1\n(y0,y1)\n"],
    ["line-dda", "a.cpp", 'int main() { cout << "Enter x1 x2 y1 y2"; cin >> a >> b >> c >> d; }', "x0 x1 y0 y1\n"],
    [
      "circle-midpoint",
      "a.cpp",
      'int main() { cin >> r; cout << "Colour?"; cin >> c; cin >> p.x >> p.y; }',
      "r\n4\nxc yc\n",
    ],
    [
      "circle-midpoint",
      "a.py",
      py("n = int(input('Radius: '))", "a, b = map(int, input('Centre: ').split(','))"),
      "r\nxc,yc\n",
    ],
    [
      "line-dda",
      "a.py",
      py("s = input().split()", "x1, x2 = int(s[0]), int(s[1])", "y1 = int(s[2])", "y2 = int(s[3])"),
      "x0 x1 y0 y1\n",
    ],
    [
      "line-dda",
      "a.py",
      py("def ask(p):", "  return int(input(p))", "x1, x2 = ask('a'), ask('b')", "y1 = ask('c')", "y2 = ask('d')"),
      "x0\nx1\ny0\ny1\n",
    ],
    [
      "line-dda",
      "a.py",
      py("start = tuple(map(int, input().split()))", "end = tuple(map(int, input().split()))"),
      "x0 y0\nx1 y1\n",
    ],
    ["ellipse-midpoint", "A.java", "class A { void main() { int ry = in.nextInt(), rx = in.nextInt(); } }", "b\na\n"],
    [
      "fill-triangle",
      "a.c",
      'main() { for (i = 0; i < 3; i++) scanf("%d %d", &x[i], &y[i]); }',
      "x0 y0\nx1 y1\nx2 y2\n",
    ],
  ])("%s in %s: %s", async (algorithm, path, text, typed) => {
    expect(await wayInto(algorithm, path, text)).toBe(typed);
  });

  test("a menu is answered, its other branches are skipped, and it is left", async () => {
    const text = `main() { do { printf("1. DDA line\\n2. Circle\\n3. Exit\\n"); scanf("%d", &ch); switch (ch) {
      case 1: scanf("%d %d %d %d", &x1, &y1, &x2, &y2); break;
      case 2: scanf("%d %d %d", &r, &xc, &yc); break; } } while (ch != 3); }`;
    expect(await wayInto("circle-midpoint", "a.c", text)).toBe("2\nr xc yc\n3\n");
  });

  test("a helper that reads is followed each time that it is called", async () => {
    const text = 'void get(int *x, int *y) { scanf("%d %d", x, y); } main() { get(&a, &b); get(&c, &d); }';
    expect(await wayInto("line-dda", "a.c", text)).toBe("x0 y0\nx1 y1\n");
  });

  test("one that draws by two methods at once is run without the other", async () => {
    const text = 'void dda() {} void bres() {} main() { scanf("%d%d%d%d", &x1, &y1, &x2, &y2); dda(); bres(); }';
    const [{ sources }] = await findWays([{ path: "a.c", text }], requestFor("line-dda"));
    expect(sources[0].text).toBe(text.replace("bres();", "{}"));
  });

  const reads = 'scanf("%d %d %d %d", &x1, &y1, &x2, &y2);';
  const dda = (body) => `void dda(int x1, int y1, int x2, int y2) { for (;;) ${body}; }`;
  test.each([
    [
      "orders the ends",
      `${dda("")} main() { ${reads} if (x1 > x2) { t = x1; x1 = x2; x2 = t; } dda(x1, y1, x2, y2); }`,
    ],
    ["picks the case", `${dda("")} main() { ${reads} if (x1 < x2) dda(x1, y1, x2, y2); else dda(x2, y2, x1, y1); }`],
    ["works out a global", `${dda("plot(m)")} main() { ${reads} m = y2 - y1; dda(x1, y1, x2, y2); }`],
  ])("it goes before the function when main %s", async (_, text) => {
    expect(await wayInto("line-dda", "a.c", text)).toBe("x0 y0 x1 y1\n");
  });
});
