import { expect, test } from "vitest";
import { isEvent } from "../../../grader/languages/recording.ts";
import { describeWith } from "../../support/tools.ts";
import { draw, ENDS, input, record } from "./run.ts";

const GL = "from OpenGL.GL import *\nfrom OpenGL.GLU import *\nfrom OpenGL.GLUT import *\n";
const PYGAME = "import pygame\nwin = pygame.display.set_mode((80, 60))\n";
const PILLOW = "from PIL import Image, ImageDraw\nimg = Image.new('RGB', (80, 60))\n";
const TK = "import tkinter as tk\nroot = tk.Tk()\nc = tk.Canvas(root, width=80, height=60)\nc.pack()\n";
const ZELLE = "from graphics import *\nwin = GraphWin('', 80, 60)\n";
const NUMPY = "import numpy as np, cv2\nimg = np.ones((60, 80, 3), np.uint8) * 255\n";
const GLUT = `${GL}glutInit()\nglutInitWindowSize(80, 60)\nglutCreateWindow(b'')\n`;

describeWith(["python3"], "Python's stand-ins", () => {
  test.each([
    ["pygame", true, PYGAME, "win.set_at((x + 0.9, y), 'red')", "while True: pygame.event.get(); show()"],
    ["pygame", true, PYGAME, "pygame.draw.rect(win, 0, [x, y, 1, 1])", "while True: show(); pygame.display.flip()"],
    [
      "OpenGL",
      false,
      GLUT,
      "glBegin(GL_POINTS); glVertex2i(x + 0.9, y); glEnd()",
      "glutDisplayFunc(show); glutIdleFunc(show); glutMainLoop()",
    ],
    [
      "OpenGL",
      false,
      `${GL}import glfw\nw = glfw.create_window(80, 60, '', None, None)\n`,
      "glBegin(GL_POINTS); glVertex2fv((x, y)); glEnd()",
      "while not glfw.window_should_close(w): show()",
    ],
    ["Pillow", true, PILLOW, "img.load()[x, y] = (1, 2, 3)", "show(); img.show()"],
    ["Pillow", true, PILLOW, "ImageDraw.Draw(img).point((x, y))", "show(); img.save('a.png')"],
    ["tkinter", true, TK, "c.create_line(x, y, x + 1, y)", "root.after(9, show); root.mainloop()"],
    ["graphics.py", true, ZELLE, "Point(x, y).draw(win)", "show()\nwhile win.checkKey() != 'q': pass"],
    ["turtle", false, "from turtle import *\nsetup(80, 60)\n", "up(); goto(x, y); dot(3)", "show(); done()"],
    ["numpy", true, NUMPY, "img[y, x] = (0, 0, 255)", "show(); cv2.imshow('', img); cv2.waitKey(0)"],
    ["numpy", true, NUMPY.replace("60, 80", "80, 60"), "img[x][y] = 0", "show(); cv2.imwrite('', img.swapaxes(0, 1))"],
  ])("%s records a whole program's pixels once (%#)", async (library, yDown, start, plot, end) => {
    const text = `${start}def show():\n  for x, y in [(1, 2), (3, 4)]:\n    ${plot}\n${end}\n`;
    const { points, view, failure } = await record(text, { stdin: "" });
    expect([points, failure]).toEqual([ENDS, undefined]);
    expect(view).toMatchObject({ library, yDown, width: 80, height: 60 });
  });

  test("an animation that polls at every pixel runs to its end", async () => {
    const step = ["for e in pygame.event.get():", "  if e.type == pygame.QUIT: exit()", "win.set_at((x // 2, 0), 1)"];
    const { points } = await record(PYGAME + draw("for x in range(200):", ...step.map((line) => `  ${line}`)));
    expect(new Set(points.map(String)).size).toBe(100);
  });

  test.each([
    ["pygame.draw.line", "path", `${PYGAME}pygame.draw.line(win, 0, (1, 2), (3, 4))`],
    ["GL_LINES", "path", `${GLUT}glBegin(GL_LINES); glVertex2f(1, 2); glVertex2f(3, 4); glEnd()`],
    ["Circle", "oval", `${ZELLE}Circle(Point(2, 3), 1).draw(win)`],
    ["create_rectangle", "box", `${TK}c.create_rectangle((1, 2), (3, 4))`],
    [
      "turtle",
      "path",
      "import turtle\nt = turtle.Turtle(); t.up(); t.fd(1); t.lt(90); t.fd(2); t.down(); t.goto(3, 4)",
    ],
    ["plot", "series", "import matplotlib.pyplot as plt\nplt.axhline(0); plt.plot([1, 3], [2, 4], 'ro-'); plt.show()"],
    ["scatter", "series", "from pylab import *\n_, (a, b) = subplots(1, 2); b.scatter(arange(1, 4, 2), [2, 4])"],
  ])("%s is a %s and no pixel", async (call, kind, text) => {
    const { pixels, shapes } = await record(text, { stdin: "" });
    expect([pixels, shapes.filter((shape) => !isEvent(shape))]).toMatchObject([[], [{ call, kind, points: ENDS }]]);
  });

  test.each([
    ["the grader's calls", "", "get_pixel(x, y) == old", "set_pixel(x, y, new)"],
    ["pygame", PYGAME, "win.get_at((x, y))[:3] == old", "win.set_at((x, y), new)"],
    ["tkinter", `${TK}img = tk.PhotoImage(width=9, height=9)\n`, "img.get(x, y) == old", "img.put(new, (x, y))"],
    ["Pillow", PILLOW, "img.getpixel((x, y)) == old", "img.putpixel((x, y), new)"],
    ["numpy", NUMPY, "(img[y, x] == old).all()", "img[y, x] = new"],
    [
      "OpenGL",
      `${GLUT}gluOrtho2D(0, 80, 60, 0)\n`,
      "[round(v, 1) for v in glReadPixels(x, 60 - y, 1, 1, GL_RGB, GL_FLOAT)[0][0]] == old",
      "glColor3f(*new); glBegin(GL_POINTS); glVertex2f(x, y); glEnd()",
    ],
  ])("a fill through %s works on the screen", async (_, start, isOld, paint) => {
    const text = `${start}def draw(x, y, new, old):\n  if ${isOld}:\n    ${paint}\n    draw(x + 1, y, new, old); draw(x - 1, y, new, old)\n`;
    const screen = { width: 4, height: 2, outside: 7, colours: [6, 6, 6, 6, 6, 6, 4, 6] };
    const { pixels } = await record(text, { shape: "floodFill", args: [1, 1, 12, 6], call: { screen } });
    expect(pixels).toEqual([1, 1, 12, 0, 1, 12]);
  });

  test("a curve sampled at tiny steps is sent once", async () => {
    const { points } = await record(draw("for _ in range(3000): set_pixel(a, b); set_pixel(c, d)"));
    expect(points).toEqual(ENDS);
  });

  test("a fill can recurse through 40,000 pixels", async () => {
    const text = draw("if get_pixel(a, b) == d:", "  set_pixel(a, b, c)", "  draw(a + 1, b, c, d)");
    const screen = { width: 40_000, height: 1, outside: 1, colours: Array(40_000).fill(0) };
    const { points, failure } = await record(text, { shape: "floodFill", args: [0, 0, 2, 0], call: { screen } });
    expect([points.length, failure]).toEqual([40_000, undefined]);
  });

  test.each(["line(a, b, c, d)", "return [((a, b), (c, d))]", "yield a, b, c, d"])("a stroke: %s", async (body) => {
    const { shapes } = await record(draw(body), { shape: "kochCurve", values: [0, 1, 2, 3].map(input) });
    expect(shapes).toEqual([{ call: "line", kind: "path", points: ENDS }]);
  });

  // The right-hand sides are what numpy 2.4 gives.
  test("numpy computes as the real one does", async () => {
    const facts = [
      ["np.round(np.linspace(0, 5, 11)).astype(int)", "[0, 0, 1, 2, 2, 2, 3, 4, 4, 4, 5]"],
      ["np.linspace(0, -3, 3, dtype=int)", "[0, -2, -3]"],
      ["np.arange(0, 1, 0.25)", "[0.0, 0.25, 0.5, 0.75]"],
      ["np.array([[0, -1], [1, 0]]) @ np.array([2, 3])", "[-3, 2]"],
      ["(np.array([[1, 2], [3, 4]]) + [10, 20])[:, 1]", "[22, 24]"],
      ["np.array([1, 0])[0] / np.array([1, 0])[1]", "inf"],
      ["np.sign(np.array([-4, 0, 9]))", "[-1, 0, 1]"],
      ["np.floor(-0.5)", "-1.0"],
      ["np.sqrt(-1)", "nan"],
      ["np.array([1.9, -1.9]).astype(np.int32)", "[1, -1]"],
      ["np.column_stack(([1, 2], [3, 4]))[::-1]", "[[2, 4], [1, 3]]"],
      ["np.vstack([np.empty((0, 2), int), [1, 2]])", "[[1, 2]]"],
      ["np.abs(np.array([[1, -7], [3, 4]])).max(axis=0)", "[3, 7]"],
      ["np.arange(5)[np.arange(5) % 2 == 0]", "[0, 2, 4]"],
      ["np.append([], 3)", "[3.0]"],
    ];
    const lines = facts.map(([code]) => `print((${code}).tolist())`);
    const { prints, failure } = await record(`import numpy as np\n${lines.join("\n")}`, { stdin: "" });
    expect(failure ?? prints.trim().split("\n")).toEqual(facts.map(([, value]) => value));
  });

  test("tables are printed under their headers", async () => {
    const text =
      "from tabulate import tabulate\nimport pandas\nprint(tabulate([[1, 2]], headers=['x', 'y'], tablefmt='grid'))\nprint(pandas.DataFrame({'x': [3], 'y': [4]}))";
    expect((await record(text, { stdin: "" })).prints).toBe("x | y\n1 | 2\nx | y\n3 | 4\n");
  });
});
