import { expect, test } from "vitest";
import { python } from "../../../grader/languages/python/language.ts";
import { snakeCase } from "../../../grader/model/signature.ts";
import { signatureOf } from "../../support/signatures.ts";
import { describeWith } from "../../support/tools.ts";
import { call, draw, ENDS, input, pointsOf, record, withRunner } from "./run.ts";

const PLOT = draw("set_pixel(a * ONE, b)", "setPixel(c, d)");

describeWith(["python3"], "loading Python", () => {
  test.each([
    ["asks for input", "x, y = map(int, input().split(','))"],
    ["exits", "import sys\nsys.exit(1)"],
    ["exits without unwinding", "import os\nos._exit(1)"],
    ["never ends and catches everything", "while True:\n    try:\n        while True: pass\n    except: pass"],
    ["asks for ever", "while True:\n    try: input()\n    except BaseException: pass"],
    ["imports a library that it does not use", "import scipy"],
    ["calls the function", "ONE = 1\nif __name__ == '__main__':\n    draw(7, 7, 7, 7)"],
  ])("the function is callable in a module that %s", async (_, demo) => {
    const { points, prints } = await record(`${PLOT}print("hello")\n${demo}\nONE = 1\n`);
    expect([points, prints]).toEqual([ENDS, ""]);
  });

  test("a demo's crash is noted", async () => {
    const { points, notes } = await record(`${PLOT}ONE = 1\n1 / 0\n`);
    expect(points).toEqual(ENDS);
    expect(notes).toContainEqual(expect.stringMatching(/^Line 5 of lab.py failed.*ZeroDivisionError/));
  });

  test("globals that main sets after asking for input are in place", async () => {
    const main =
      "def main():\n    global ONE\n    x, y = map(int, input().split())\n    ONE = 1\n    draw(x, y, 0, 0)\n";
    expect((await record(`${PLOT}${main}main()`)).points).toEqual(ENDS);
  });

  test("siblings load, with demos of their own", async () => {
    const files = {
      "tools/unit.py": "int(input()) / 0\nONE = 1\n",
      "graphics.py": "import Tkinter\nclass GraphWin: pass",
    };
    const text = `from graphics import Point\nfrom tools.unit import ONE\n${PLOT}`;
    expect((await record(text, { files })).points).toEqual(ENDS);
  });

  test.each([
    ["the demo's own object", "def __init__(self, one): self.one = one", "def main(): Pen(1).draw(0, 0, 0, 0)\nmain()"],
    ["an object that the demo only makes", "def __init__(self, one): self.one = one", "pen = Pen(1)"],
    ["a new object", "def __init__(self, width, height): self.one = width // height", ""],
  ])("a method is called on %s", async (_, init, demo) => {
    const text = `class Pen:\n  ${init}\n  def draw(self, a, b, c, d): return [(a * self.one, b), (c, d)]\n${demo}`;
    expect((await record(text, { owner: "Pen" })).returned).toEqual(ENDS);
  });

  test("points, colours and lists are passed as the program uses them", async () => {
    const text = "def draw(p, q, colour, out, n):\n  x, y = p\n  out += [(x, y), (q.x, q[1] * n * colour['one'])]\n";
    const values = [
      { kind: "point", x: 0, y: 1 },
      { kind: "point", x: 2, y: 3 },
      { kind: "colour" },
      { kind: "list" },
      { kind: "literal", text: "2 - 1" },
    ];
    expect((await record(`${text}draw(None, None, {'one': 1}, [], 1)`, { values })).returned).toEqual(ENDS);
  });

  test.each([
    "return [(a, b), (c, d)]",
    "return [[a, b], [c, d]]",
    "return (a, b), (c, d)",
    "return list((a, c)), list((b, d))",
    "out = [[], []]; out[0] += a, c; out[1] += b, d; return out",
    "xs, ys = zip((a, b), (c, d)); return xs, ys",
    "return zip(*[(a, b), (c, d)])",
    "return {'x': [a, c], 'y': [b, d]}",
    "return [{'x': a, 'y': b}, {'x': c, 'y': d}]",
    "import types; return [types.SimpleNamespace(x=a, y=b), types.SimpleNamespace(y=d, x=c)]",
    "yield a, b; yield c, d",
    "points = [(a, b), (c, d)]; return points, [5, 6, 7]",
    "return [(a, b, 'red'), (c, d, 'red')]",
    "import numpy; return numpy.array([[a, b], [c, d]])",
    "x_list.extend([a, c]); y_list.extend([b, d])",
  ])("points come back from: %s", async (body) => {
    expect((await record(`x_list, y_list = [], []\n${draw(body)}`)).returned).toEqual(ENDS);
  });

  test("points that another function's demo left in a shared list are not the function's", async () => {
    const text = `seen = []\n${draw("seen.append((a, b))", "return seen + [(c, d)]")}seen.append((9, 9))\n`;
    expect((await record(text)).returned).toEqual(ENDS);
  });

  test.each(["grid[y][x]", "grid[x][y]"])("a returned %s is drawn, even beyond the grid", async (cell) => {
    const body = draw("for x, y in (a, b), (c, d):", `  ${cell} = '#'`, "x = y = 0", `${cell} = ' '`, "return grid");
    expect((await record(`grid = [['.'] * 5 for _ in range(5)]\n${body}`, { args: [1, 2, 3, 9] })).points).toEqual([
      [1, 2],
      [3, 9],
    ]);
  });

  test("a fresh call sees nothing of another", async () => {
    const text = `n = 0\n${draw("global n", "n += 1", "set_pixel(n, 0)")}`;
    await withRunner(text, {}, async (runner) => {
      const xs = async (fresh) => (await runner.run([call(), call()], { fresh })).map(({ pixels }) => pixels[0]);
      expect([await xs(false), await xs(true)]).toEqual(ENDS.map((_, at) => [1, 2 - at]));
    });
  });

  test("a whole program runs anew for each input, and ends when its menu comes round", async () => {
    const text = "while True:\n  x, y = map(int, input('x y? ').split())\n  set_pixel(x, y)\n";
    const answers = await withRunner(text, { stdin: "{0} {1}\n" }, (runner) =>
      runner.run([call([1, 2]), call([3, 4])], { fresh: false }),
    );
    expect(answers.flatMap(pointsOf)).toEqual(ENDS);
    expect(answers.map(({ failure, prints }) => failure ?? prints)).toEqual(["x y? x y? ", "x y? x y? "]);
  });

  test.each(["drawPoint", "drawUpperArc", "floodFill", "kochCurve", "sierpinskiGasket"])(
    "the starter for %s runs and draws nothing",
    async (shape) => {
      const signature = signatureOf(shape);
      const { text } = python.starter(signature, { id: "lab", title: "Two\nlines" });
      const args = signature.parameters.map((_, at) => at);
      const recording = await record(text, { shape, args, name: snakeCase(shape), values: args.map(input) });
      expect(recording).toEqual({
        pixels: [],
        points: [],
        shapes: [],
        returned: [],
        prints: "",
        notes: recording.notes,
      });
    },
  );
});
