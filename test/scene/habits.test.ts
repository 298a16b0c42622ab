/** More of the ways in which labs take their input and show their answer. Each is right, and its twin has a slip. */
import { expect, test } from "vitest";
import { describeWith } from "../support/tools.ts";
import { grade, sampleTwins } from "./grade.ts";

const CLIP_TO_SIDE = `def clip_to(points, axis, bound, sign):
    kept = []
    for a, b in zip(points, points[1:] + points[:1]):
        da, db = sign * (a[axis] - bound), sign * (b[axis] - bound)
        if (da < 0) != (db < 0):
            kept.append(tuple(p + (q - p) * da / (da - db) for p, q in zip(a, b)))
        if db >= 0:
            kept.append(b)
    return kept
`;

const glut = (state, onKey) => `from OpenGL.GL import *
from OpenGL.GLU import *
from OpenGL.GLUT import *
${state}
def on_key(key, x, y):
${onKey}
    glutPostRedisplay()
def display():
    glClear(GL_COLOR_BUFFER_BIT)
    glBegin(GL_LINE_LOOP)
    for x, y in rect:
        glVertex2f(x, y)
    glEnd()
    glFlush()
glutInit()
glutCreateWindow(b"lab")
gluOrtho2D(0, 500, 0, 500)
glutDisplayFunc(display)
glutKeyboardFunc(on_key)
glutMainLoop()
`;

const SIDE_BY_SIDE = glut(
  `${CLIP_TO_SIDE}
rect = [(50, 150), (200, 50), (350, 200), (180, 350)]
xmin, ymin, xmax, ymax, stage = 100, 100, 300, 300, 0`,
  `    global rect, stage
    if key != b" " or stage == 4:
        return
    rect = clip_to(rect, *[(0, xmin, 1), (0, xmax, -1), (1, ymin, 1), (1, ymax, -1)][stage])
    stage += 1`,
).replaceAll("rect", "polygon");

const AFTER_ANY_KEY = glut(
  "rect = [(50, 50), (150, 50), (150, 90), (50, 90)]\ntx, ty = 45, 25",
  "    global rect\n    rect = [(a + tx, b + ty) for a, b in rect]",
);

const UNPACKED_WINDOW = `${CLIP_TO_SIDE}
def clip_polygon(polygon, window):
    xmin, xmax, ymin, ymax = window
    for side in (0, xmin, 1), (0, xmax, -1), (1, ymin, 1), (1, ymax, -1):
        polygon = clip_to(polygon, *side)
    return polygon
`;

const IN_RADIANS = `from math import cos, sin, radians as rad
def rotate_figure(points, theta):
    return [(x * cos(theta) - y * sin(theta), x * sin(theta) + y * cos(theta)) for x, y in points]
def turn(figure, degrees, log):
    log(rotate_figure(figure, rad(degrees)))
`;

const BOTH_SHEARS = `def shear_horizontal(points, shear_factor):
    return [(x + shear_factor * y, y) for x, y in points]
def shear_vertical(points, shear_factor):
    return [(x, y + shear_factor * x) for x, y in points]
`;

const SPANS_AS_BOXES = `import pygame
screen = pygame.display.set_mode((400, 400))
def scan_fill(points):
    for y in range(min(y for _, y in points), max(y for _, y in points)):
        sides = zip(points, points[1:] + points[:1])
        xs = sorted(round(a + (y - b) * (c - a) / (d - b)) for (a, b), (c, d) in sides if (b <= y) != (d <= y))
        for left, right in zip(xs[::2], xs[1::2]):
            pygame.draw.rect(screen, "red", (left, y, right - left + 1, 1))
`;

const PRINTS_ANYWAY = `xmin, ymin, xmax, ymax = map(int, input("Window: ").split())
x1, y1, x2, y2 = map(int, input("Line: ").split())
u1, u2 = 0, 1
for p, q in ((x1 - x2, x1 - xmin), (x2 - x1, xmax - x1), (y1 - y2, y1 - ymin), (y2 - y1, ymax - y1)):
    if p == 0 and q < 0:
        u2 = -1
    u1, u2 = max(u1, q / p) if p < 0 else u1, min(u2, q / p) if p > 0 else u2
print("Accepted" if u1 <= u2 else "Rejected")
print(*[round(a + u * (b - a), 2) for u in (u1, u2) for a, b in ((x1, x2), (y1, y2))])
`;

const bgi = (code) => `#include <stdio.h>
#include <graphics.h>
int v, x[20], y[20];
void outline(int right, int down, int sign, int colour) {
  setcolor(colour);
  for (int i = 0; i < v; i++) line(right + x[i], down + sign * y[i], right + x[(i + 1) % v], down + sign * y[(i + 1) % v]);
}
int main() {
  int pick, tx, ty;
  initwindow(640, 480);
  printf("Value: ");
  scanf("%d", &v);
  for (int i = 0; i < v; i++) scanf("%d %d", &x[i], &y[i]);
  ${code}
  getch();
}
`;

const SLIDES = bgi(`outtextxy(9, 9, "1) Scaling");
  outtextxy(9, 19, "2) Translation");
  scanf("%d", &pick);
  if (pick != 2) return 0;
  scanf("%d %d", &tx, &ty);
  for (int i = 1; i < 5; i++) outline(tx * i / 5, ty * i / 5, 1, RED), outline(tx * i / 5, ty * i / 5, 1, BLACK);
  outline(tx, ty, 1, RED);`);

const MIRRORED = bgi(`printf("1. About x = 0\\n2. About y = 0\\n");
  scanf("%d", &pick);
  line(0, 240, 639, 240);
  outline(0, 0, 1, WHITE);
  if (pick == 2) outline(0, 480, -1, RED);`);

const BUILT_BY_CALLS = `#include <graphics.h>
struct Figure {
  int across[3], down[3];
  void setPoint(int i, int a, int b) { across[i] = a, down[i] = b; }
};
int main() {
  Figure f;
  int tx = 45, ty = 25;
  f.setPoint(0, 20, 30), f.setPoint(1, 90, 40), f.setPoint(2, 50, 80);
  initwindow(640, 480);
  for (int i = 0, j = 2; i < 3; j = i++) line(f.across[i] + tx, f.down[i] + ty, f.across[j] + tx, f.down[j] + ty);
}
`;

const ODD_NAMES = `#include <graphics.h>
int x1 = 20, y11 = 30, x2 = 90, y2 = 40, tx = 45, ty = 25;
int main() {
  initwindow(640, 480);
  line(x1 + tx, y11 + ty, x2 + tx, y2 + ty);
}
`;

const CLICKED_THEN_TYPED = `#include <stdio.h>
#include <graphics.h>
int main() {
  int x[3], y[3], a, b;
  initwindow(640, 480);
  for (int i = 0; i < 3; i++) {
    while (!ismouseclick(WM_LBUTTONDOWN));
    getmouseclick(WM_LBUTTONDOWN, x[i], y[i]);
  }
  for (int i = 0, j = 2; i < 3; j = i++) line(x[i], y[i], x[j], y[j]);
  printf("Translation factors: ");
  scanf("%d %d", &a, &b);
  for (int i = 0, j = 2; i < 3; j = i++) line(x[i] + a, y[i] + b, x[j] + a, y[j] + b);
}
`;

const APPENDED = `points = []
n = int(input("Corners: "))
for _ in range(n):
    points.append([int(word) for word in input("Next: ").split()])
tx, ty = int(input("tx: ")), int(input("ty: "))
print([(x + tx, y + ty) for x, y in points])
`;

const RINGED_CONTROLS = `#include <graphics.h>
#include <math.h>
int x[4] = {20, 60, 140, 180}, y[4] = {30, 150, 160, 40};
int main() {
  initwindow(640, 480);
  for (double t = 0, u = 1; t <= 1; t += 0.001, u = 1 - t)
    putpixel(u*u*u*x[0] + 3*u*u*t*x[1] + 3*u*t*t*x[2] + t*t*t*x[3], u*u*u*y[0] + 3*u*u*t*y[1] + 3*u*t*t*y[2] + t*t*t*y[3], WHITE);
  for (int i = 0; i < 4; i++)
    for (int a = -8; a <= 8; a++)
      for (int b = -8; b <= 8; b++)
        if (lround(hypot(a, b)) == 8) putpixel(x[i] + a, y[i] + b, RED);
}
`;

const POLYGON = "clip-sutherland-hodgman";
const SHIFT = "transform-translate";
const TURN = { algorithm: "transform-rotate", pivot: "origin" };
const FILL = { algorithm: "fill-scanline", ranges: { size: [10, 24] } };
const UNCLEAR = expect.stringContaining("could not be told");

const HABITS = [
  [
    "a ring of pixels round each control point",
    "curve-bezier",
    "a.c",
    RINGED_CONTROLS,
    ["3*u*u*t*y", "u*u*t*y"],
    "wrong",
  ],
  ["corners that are appended as they are read", SHIFT, "a.py", APPENDED, ["y + ty", "y + tx"], "wrong"],
  [
    "corners that are clicked before it asks",
    SHIFT,
    "a.cpp",
    CLICKED_THEN_TYPED,
    ["+ b, x[j] + a, y[j] + b", "+ a, x[j] + a, y[j] + a"],
    "wrong",
  ],
  ["one side for each press of a key", POLYGON, "a.py", SIDE_BY_SIDE, ["ymax, -1", "ymax + 30, -1"], "doubted"],
  ["any key, and a figure that is called a rectangle", SHIFT, "a.py", AFTER_ANY_KEY, ["b + ty", "b + tx"], "wrong"],
  [
    "a window that is unpacked in an order of its own",
    POLYGON,
    "a.py",
    UNPACKED_WINDOW,
    [", (1, ymax, -1)", ""],
    "wrong",
  ],
  ["a function that is passed radians", TURN, "a.py", IN_RADIANS, ["- y *", "+ y *"], "doubted"],
  ["a function for each axis", "transform-shear", "a.py", BOTH_SHEARS, ["factor * y", "factor * x"], "wrong"],
  ["spans that are boxes one row high", FILL, "a.py", SPANS_AS_BOXES, ["left + 1", "left + 4"], "wrong"],
  [
    "numbers that are printed for a rejected line too",
    "clip-liang-barsky",
    "a.py",
    PRINTS_ANYWAY,
    ["xmax - x1", "xmax + 9 - x1"],
    "wrong",
  ],
  [
    "a count by its use, a menu in the window, and frames rubbed out",
    SHIFT,
    "a.c",
    SLIDES,
    ["(tx, ty, 1", "(tx, tx, 1"],
    "wrong",
  ],
  [
    "a mirror by its equation, which must be the one that is drawn",
    "transform-reflect",
    "a.c",
    MIRRORED,
    ["0, 480,", "0, 500,"],
    UNCLEAR,
  ],
  [
    "corners that are set by numbered calls",
    SHIFT,
    "a.cpp",
    BUILT_BY_CALLS,
    ["[i] + ty, f.across[j] + tx, f.down[j] + ty", "[i] + tx, f.across[j] + tx, f.down[j] + tx"],
    "wrong",
  ],
  ["y11 as the fellow of x1", SHIFT, "a.c", ODD_NAMES, ["+ ty, x2 + tx, y2 + ty", "+ tx, x2 + tx, y2 + tx"], "wrong"],
];

describeWith(["gcc", "g++", "python3"], "a lab program", () => {
  test.each(HABITS)("with %s", async (_, exercise, name, text, slip, twin) => {
    expect(await sampleTwins(exercise, name, text, slip, 8)).toEqual(["right", twin]);
  });
});

test.each([
  ["top and bottom", 12],
  ["sides", 3],
])("a clipper that tries the %s first must allow for four cuts", async (_, first) => {
  const text = `function clipLine(x0, y0, x1, y1, xMin, yMin, xMax, yMax) {
  const code = (x, y) => (y > yMax) * 8 + (y < yMin) * 4 + (x > xMax) * 2 + (x < xMin);
  for (let round = 0; round < 4; round++) {
    if (!code(x0, y0)) [x0, y0, x1, y1] = [x1, y1, x0, y0];
    const out = code(x0, y0) & ${first} || code(x0, y0);
    if (!out) return line(x0, y0, x1, y1);
    if (code(x0, y0) & code(x1, y1)) return;
    const [x, y] = [out & 2 ? xMax : xMin, out & 8 ? yMax : yMin];
    [x0, y0] = out & 12 ? [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), y] : [x, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
  }
}`;
  const statusOf = async (code) => (await grade("clip-cohen-sutherland", "clip.js", code)).status;
  expect([await statusOf(text), await statusOf(text.replace("round < 4", "round < 5"))]).toEqual(["fail", "pass"]);
});

test("a fill may paint too far, and rub out what is outside", async () => {
  const text = `const context = document.getElementById("canvas").getContext("2d");
function fillPolygon(points) {
  context.fillStyle = "white";
  context.fillRect(0, 0, 400, 400);
  const rows = points.map(([, y]) => y);
  for (let y = Math.min(...rows); y < Math.max(...rows); y++) {
    const crossings = points.flatMap(([xa, ya], at) => {
      const [xb, yb] = points.at(at - 1);
      return ya <= y !== yb <= y ? Math.round(xa + ((y - ya) * (xb - xa)) / (yb - ya)) : [];
    });
    crossings.sort((a, b) => a - b).forEach((x, at) => {
      context.fillStyle = at % 2 ? "white" : "red";
      context.fillRect(x, y, 320 - x, 1);
    });
  }
}`;
  expect(await sampleTwins("fill-scanline", "fill.js", text, ["at % 2 ?", "at === 5 ?"], 8)).toEqual([
    "right",
    "wrong",
  ]);
});

describeWith(["python3"], "a clipper that prints", () => {
  test("is not held to the further lines of its own demonstration", async () => {
    const text = `x_min = 4
y_min = 4
x_max = 10
y_max = 8
def cut(x1, y1, x2, y2):
    first, last = 0, 1
    for p, q in (x1 - x2, x1 - x_min), (x2 - x1, x_max - x1), (y1 - y2, y1 - y_min), (y2 - y1, y_max - y1):
        if p < 0: first = max(first, q / p)
        elif p > 0: last = min(last, q / p)
        elif q < 0: last = -1
    if first > last: print("Rejected")
    else: print("Accepted:", *(f"{a + t * (b - a):.2f}" for t in (first, last) for a, b in ((x1, x2), (y1, y2))))
cut(5, 5, 7, 7)
cut(1, 2, 3, 3)
cut(20, 15, 30, 25)
`;
    expect((await grade("clip-liang-barsky", "clip.py", text)).status).toBe("pass");
  });
});

describeWith(["gcc"], "a translation by mouse", () => {
  test("that has a button for each axis is not failed for the one that was not pressed", async () => {
    const text = `#include <GL/glut.h>
int x1 = 40, y1 = 60, x2 = 120, y2 = 90, tx = 20, ty = 30;
void show(void) { glClear(GL_COLOR_BUFFER_BIT); glBegin(GL_LINES); glVertex2i(x1, y1); glVertex2i(x2, y2); glEnd(); glFlush(); }
void translateX(void) { x1 += tx; x2 += tx; }
void translateY(void) { y1 += ty; y2 += ty; }
void mouse(int button, int state, int x, int y) {
  if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) translateX();
  if (button == GLUT_RIGHT_BUTTON && state == GLUT_DOWN) translateY();
  glutPostRedisplay();
}
int main(int argc, char **argv) {
  glutInit(&argc, argv); glutCreateWindow("Move"); gluOrtho2D(0, 800, 0, 800);
  glutDisplayFunc(show); glutMouseFunc(mouse); glutMainLoop();
}`;
    expect((await grade("transform-translate", "move.c", text)).reason).toMatch(/may do the rest of the work/);
  });
});
