/** Programs in which some edit makes a mistake go away without mending it. */
import { expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { editsIn } from "../../grader/locate/edits/all-edits.ts";
import { outline } from "../../grader/submission/syntax/outline.ts";
import { scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";

/** The text of each line that is shown. */
async function shown(exercise, name, ...lines) {
  const file = scratchFile(name, `${lines.join("\n")}\n`);
  const [{ status, suspects }] = (await check(exercise, file, { locate: true })).exercises;
  expect(status).toBe("fail");
  return [...new Set(suspects.map(({ line }) => lines[line - 1].trim()))];
}

const STEPS = "const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0), 1);";
const MIRRORS =
  "function dots(xc, yc, x, y) { for (const i of [-1, 1]) for (const j of [-1, 1]) { setPixel(xc + i * x, yc + j * y); setPixel(xc + i * y, yc + j * x); } }";

test("skipping the recursion does not mend a crash in it", async () => {
  const lines = [
    "function kochCurve(x, y, length, angle, depth) {",
    "  const ahead = (by, turn) => [x + by * Math.cos((turn * Math.PI) / 180), y + by * Math.sin((turn * Math.PI) / 180)];",
    "  if (depth === 0) return line(x, y, ...ahead(length, angle));",
    "  for (const turn of [0, -60, 60, 0]) {",
    "    kochCurv(x, y, length / 3, angle + turn, depth - 1);",
    "    [x, y] = ahead(length / 3, angle + turn);",
    "  }",
    "}",
  ];
  expect(await shown("koch-curve", "a.js", ...lines)).toEqual([]);
});

test("a rounding function of one's own is blamed, and not its calls", async () => {
  const lines = [
    "function round(value) { return ~~value; }",
    "function drawLine(x0, y0, x1, y1) {",
    STEPS,
    "  for (let i = 0; i <= steps; i++) setPixel(round(x0 + (i * (x1 - x0)) / steps), round(y0 + (i * (y1 - y0)) / steps));",
    "}",
  ];
  expect(await shown("line-dda", "a.js", ...lines)).toEqual([lines[0]]);
});

test("a sound helper is not broken to cancel its misuse", async () => {
  const lines = [
    "function sign(value) { return value < 0 ? -1 : 1; }",
    "function drawLine(x0, y0, x1, y1) {",
    STEPS,
    "  const [dx, dy] = [(x1 - x0) / steps, (y1 - y0) / steps];",
    "  const x = x0 + 0.5 * sign(dx), y = y0 + 0.5 * sign(dy);",
    "  for (let i = 0; i <= steps; i++) setPixel(Math.floor(x + i * dx), Math.floor(y + i * dy));",
    "}",
  ];
  expect(await shown("line-dda", "a.js", ...lines)).toEqual([lines[4].trim()]);
});

const circleAfter = (...start) => [
  "function drawCircle(xc, yc, r) {",
  "  let x = 0;",
  "  let y = r, p = 1 - r;",
  ...start,
  "  while (x < y) {",
  "    p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;",
  "    x++;",
  ...["+", "-"].flatMap((i) =>
    ["+", "-"].map((j) => `setPixel(xc ${i} x, yc ${j} y); setPixel(xc ${i} y, yc ${j} x);`),
  ),
  "  }",
  "}",
];

test("a start that is wrongly mirrored is blamed, and not the loop after it", async () => {
  const lines = circleAfter("setPixel(xc + x, yc + y);", "setPixel(xc + y, yc + x);");
  expect(await shown("circle-midpoint", "a.js", ...lines)).toEqual(["setPixel(xc + y, yc + x);"]);
});

test("a step is not blamed for the plot that comes too late", async () => {
  const lines = [
    "function drawLine(x0, y0, x1, y1) {",
    STEPS,
    "  for (let i = 0, left = steps; left >= 0; left--) {",
    "    i++;",
    "    setPixel(Math.round(x0 + (i * (x1 - x0)) / steps), Math.round(y0 + (i * (y1 - y0)) / steps));",
    "  }",
    "}",
  ];
  expect(await shown("line-dda", "a.js", ...lines)).not.toContain("i++;");
});

test("a first value is found in the constructor, and not made up for in the loop", async () => {
  const lines = [
    MIRRORS,
    "class MidpointCircle {",
    "  constructor(xc, yc, r) {",
    "    Object.assign(this, { xc, yc, r });",
    "    this.p = 1 * r;",
    "  }",
    "  draw() {",
    "    for (let x = 0, y = this.r, p = this.p; x <= y; x++) {",
    "      dots(this.xc, this.yc, x, y);",
    "      p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;",
    "    }",
    "  }",
    "}",
  ];
  expect(await shown("circle-midpoint", "a.js", ...lines)).toEqual(["this.p = 1 * r;"]);
});

test("a division by 0 is not dodged by spoiling the deltas", async () => {
  const lines = [
    "function drawLine(x0, y0, x1, y1) {",
    "  const dx = x1 - x0;",
    "  const dy = y1 - y0;",
    "  const steps = Math.max(Math.abs(dx), Math.abs(dy));",
    "  const [u, v] = [dx, dy].map((delta) => Number(BigInt(delta) / BigInt(steps)));",
    "  for (let i = 0; i < steps; i++) setPixel(x0 + i * u, y0 + i * v);",
    "}",
  ];
  expect((await shown("line-dda", "a.js", ...lines)).join()).not.toMatch(/const d[xy] =/);
});

test("of two like tests, only the one that loses the tip is blamed", async () => {
  const lines = [
    "function drawEllipse(xc, yc, a, b) {",
    "  const dots = (x, y) => { for (const i of [-1, 1]) for (const j of [-1, 1]) setPixel(xc + i * x, yc + j * y); };",
    "  let [x, y, d] = [0, b, b * b - a * a * b + (a * a) / 4];",
    "  while (b * b * x < a * a * y) {",
    "    dots(x, y);",
    "    if (d >= 0) d -= 2 * a * a * --y;",
    "    d += b * b * (2 * x++ + 1);",
    "  }",
    "  d = b * b * (x + 0.5) ** 2 + a * a * (y - 1) ** 2 - a * a * b * b;",
    "  while (y > 0) {",
    "    dots(x, y);",
    "    if (d < 0) d += 2 * b * b * ++x;",
    "    d += a * a * (1 - 2 * y--);",
    "  }",
    "}",
  ];
  const blamed = await shown("ellipse-midpoint", "a.js", ...lines);
  expect(blamed.length).toBeGreaterThan(0);
  expect(blamed).not.toContain("while (b * b * x < a * a * y) {");
});

test("no edit reads outside an array", async () => {
  const text = "function f(seen, old) { return (seen[0]) === old[0] ? seen[2] : 0; }";
  const routines = await outline([{ path: "a.js", text }]);
  const constants = editsIn(routines, routines).filter((edit) => edit.length === 1 && edit[0].kind === "constant");
  const indexes = constants.flatMap(([{ splices }]) => splices).filter(({ node }) => node.field === "index");
  expect(indexes.map(({ node, text }) => `${node.text} to ${text}`).sort()).toEqual(["2 to 0", "2 to 1"]);
});

describeWith(["gcc"], "C", () => {
  test("a macro is blamed, and not its calls", async () => {
    const lines = [
      "#include <stdlib.h>",
      "#define ROUND(v) ((int) (v) + 0.5)",
      "void drawLine(int x0, int y0, int x1, int y1) {",
      "  int steps = abs(x1 - x0) > abs(y1 - y0) ? abs(x1 - x0) : abs(y1 - y0);",
      "  double n = steps ? steps : 1;",
      "  for (int i = 0; i <= steps; i++) setPixel(ROUND(x0 + i * (x1 - x0) / n), ROUND(y0 + i * (y1 - y0) / n));",
      "}",
    ];
    expect(await shown("line-dda", "a.c", ...lines)).toEqual([lines[1]]);
  });
});
