/** The exercise's own function in each language, and students' own functions. Each is right, and its twin has a slip. */
import { expect, test } from "vitest";
import { describeWith } from "../support/tools.ts";
import { grade, sampleTwins } from "./grade.ts";

const LIANG_BARSKY = `
    u1, u2 = 0, 1
    for p, q in ((x0 - x1, x0 - left), (x1 - x0, right - x0), (y0 - y1, y0 - low), (y1 - y0, high - y0)):
        if p == 0 and q < 0:
            return None
        if p < 0:
            u1 = max(u1, q / p)
        if p > 0:
            u2 = min(u2, q / p)
    return u1 <= u2, x0 + u1 * (x1 - x0), y0 + u1 * (y1 - y0), x0 + u2 * (x1 - x0), y0 + u2 * (y1 - y0)
`;

const SHIFTS = {
  "drawn.js":
    "function translate(p, tx, ty) { p.forEach(([x, y], i) => { const q = p[(i + 1) % p.length]; line(x + tx, y + ty, q.x + tx, q.y + ty); }); }",
  "in-place.js": "function translate(points, tx, ty) { for (const p of points) { p.x += tx; p.y = p.y + ty; } }",
  "returned.py": "def translate(points, tx, ty):\n    return [(x + tx, y + ty) for x, y in points]\n",
  "by-axis.py": "def translate_shape(xs, ys, tx, ty):\n    return [x + tx for x in xs], [y + ty for y in ys]\n",
  "one-point.py": "def translate_point(x, y, tx=0, ty=0):\n    return x + tx, y + ty\n",
  "in-place.c":
    "typedef struct { double x, y; } Point;\nvoid translate(Point p[], int n, int tx, int ty) { for (int i = 0; i < n; i++) p[i].x += tx, p[i].y = p[i].y + ty; }",
  "returned.cpp":
    "#include <vector>\nstruct Point { double x, y; };\nstd::vector<Point> translate(std::vector<Point> points, int tx, int ty) { for (auto &p : points) p = {p.x + tx, p.y + ty}; return points; }",
  "Shift.java":
    "public class Shift { static void translate(double[][] points, int tx, int ty) { for (double[] p : points) { p[0] += tx; p[1] = p[1] + ty; } } }",
};

describeWith(["gcc", "g++", "javac", "python3"], "a function that takes a list of points", () => {
  test.each(Object.entries(SHIFTS))("%s passes, and fails with tx for ty", async (name, text) => {
    const right = await grade("transform-translate", name, text);
    const wrong = await grade("transform-translate", name, text.replaceAll("+ ty", "+ tx"));
    expect([right.status, wrong.diagnoses[0]?.id], `${right.reason} ${wrong.reason}`).toEqual([
      "pass",
      "shift-misapplied",
    ]);
  });

  test("one point may be changed through pointers", async () => {
    const text = "void translate(int *x, int *y, int tx, int ty) { *x += tx; *y += ty; }";
    expect(await sampleTwins("transform-translate", "lab.c", text, ["+= ty", "+= tx"])).toEqual(["right", "wrong"]);
  });

  test("a flag and four numbers are a clipped line, and a window may be one list", async () => {
    const text = `def liang_barsky(x0, y0, x1, y1, window):\n    left, low, right, high = window${LIANG_BARSKY}`;
    expect((await grade("clip-liang-barsky", "lab.py", text)).status).toBe("pass");
    const wrong = await grade("clip-liang-barsky", "lab.py", text.replace("p == 0 and q < 0", "False"));
    expect(wrong.diagnoses.map(({ id }) => id)).toEqual(["parallel-outside-kept"]);
  });

  test("a function with a window of its own is tried in that window", async () => {
    const text = `xmin, ymin, xmax, ymax = 100, 80, 300, 250\ndef clip(x0, y0, x1, y1):\n    left, low, right, high = xmin, ymin, xmax, ymax${LIANG_BARSKY}`;
    const { status, notes } = await grade("clip-liang-barsky", "lab.py", text);
    expect([status, notes.join()]).toEqual(["pass", expect.stringContaining("window of its own")]);
  });
});

test("an empty function earns nothing, and one that draws its figure unmoved is told so", async () => {
  expect((await grade("transform-translate", "lab.js", "function translate(points, tx, ty) {}")).score).toBe(0);
  const unmoved = await grade("transform-translate", "lab.js", SHIFTS["drawn.js"].replace(/ \+ t[xy]/g, ""));
  expect([unmoved.score, unmoved.diagnoses[0].id]).toEqual([1, "not-transformed"]);
});

test("a rejected line that is shrunk to a dot at the origin counts as not drawn", async () => {
  const text = `function clipLine(x0, y0, x1, y1, xMin, yMin, xMax, yMax) {
    let [u1, u2] = [0, 1];
    for (const [p, q] of [[x0 - x1, x0 - xMin], [x1 - x0, xMax - x0], [y0 - y1, y0 - yMin], [y1 - y0, yMax - y0]]) {
      if (p < 0) u1 = Math.max(u1, q / p);
      if (p > 0) u2 = Math.min(u2, q / p);
      if (u1 > u2 || (p === 0 && q < 0)) return line(0, 0, 0, 0);
    }
    line(x0 + u1 * (x1 - x0), y0 + u1 * (y1 - y0), x0 + u2 * (x1 - x0), y0 + u2 * (y1 - y0));
  }`;
  expect((await grade("clip-liang-barsky", "lab.js", text)).status).toBe("pass");
});

test("the line at fault is found", async () => {
  const text =
    "function scale(points, sx, sy, px, py) {\n  return points.map(([x, y]) => [\n    px + sx * (x - px),\n    py + sx * (y - py),\n  ]);\n}\n";
  const { suspects } = await grade("transform-scale", "lab.js", text, { locate: true });
  expect(suspects[0]).toMatchObject({ line: 4, mistake: "sy-ignored" });
});

test("a clipped polygon that is only printed is read from under its heading", async () => {
  const text = `let points = [[20, 30], [190, 40], [50, 180]];
const xmin = 40, ymin = 50, xmax = 150, ymax = 160;
for (const depth of [([x]) => x - xmin, ([x]) => xmax - x, ([, y]) => y - ymin, ([, y]) => ymax - y]) {
  points = points.flatMap((to, at, all) => {
    const from = all.at(at - 1), share = depth(from) / (depth(from) - depth(to));
    const cut = depth(from) < 0 !== depth(to) < 0 ? [from.map((value, axis) => value + share * (to[axis] - value))] : [];
    return depth(to) < 0 ? cut : [...cut, to];
  });
}
console.log("Corners left:", points.length);
points.forEach(([x, y], at) => console.log(at + 1, "(" + x.toFixed(2) + ", " + y.toFixed(2) + ")"));`;
  expect(await sampleTwins("clip-sutherland-hodgman", "lab.js", text, ["=> y - ymin", "=> y + 999 - ymin"], 8)).toEqual(
    ["right", expect.stringMatching(/^(wrong|doubted)$/)],
  );
});

test("a function is given its factors as a pair, and the origin for its pivot", async () => {
  const text =
    "function scaleAll(points, factors, pivot) { return points.map((p) => [0, 1].map((axis) => pivot[axis] + factors[axis] * (p[axis] - pivot[axis]))); }";
  expect(
    await sampleTwins({ algorithm: "transform-scale", pivot: "origin" }, "lab.js", text, [
      "factors[axis]",
      "factors[0]",
    ]),
  ).toEqual(["right", "wrong"]);
});

describeWith(["python3"], "a clipper that divides each picture down to the unit square", () => {
  test("is read by the window that it draws", async () => {
    const text = `from OpenGL.GL import *
from OpenGL.GLUT import *
xmin, ymin, xmax, ymax = 100, 80, 300, 250
left, low, right, high = xmin, ymin, xmax, ymax
lines = [((20, 30), (190, 140))]
def work(x0, y0, x1, y1):${LIANG_BARSKY}
def trace(kind, points):
    most = 1 + max(xmax, ymax, *[abs(value) for end in lines[0] for value in end])
    glBegin(kind)
    for x, y in points:
        glVertex2f(x / most, y / most)
    glEnd()
glutCreateWindow("lab")
trace(GL_LINE_LOOP, [(xmin, ymin), (xmax, ymin), (xmax, ymax), (xmin, ymax)])
found = work(*lines[0][0], *lines[0][1])
if found and found[0]:
    trace(GL_LINES, [found[1:3], found[3:]])
glFlush()
`;
    expect(await sampleTwins("clip-liang-barsky", "lab.py", text, ["p == 0 and q < 0", "False"], 12)).toEqual([
      "right",
      "wrong",
    ]);
  });
});

test("the exercise's own clipper may call the window's corners a and b", async () => {
  const text = `function clipLine(x0, y0, x1, y1, xa, ya, xb, yb) {
  let [first, last] = [0, 1];
  for (const [p, q] of [[x0 - x1, x0 - xa], [x1 - x0, xb - x0], [y0 - y1, y0 - ya], [y1 - y0, yb - y0]]) {
    if (p < 0) first = Math.max(first, q / p);
    else if (p > 0) last = Math.min(last, q / p);
    else if (q < 0) return;
  }
  if (first <= last) line(...[first, last].flatMap((t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]));
}`;
  expect((await grade("clip-liang-barsky", "clip.js", text)).status).toBe("pass");
});
