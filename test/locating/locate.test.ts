import { expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { renderHtml } from "../../grader/report/html/report.ts";
import { testsOf } from "../../grader/report/tests/tests.ts";
import { rastergrade } from "../support/cli.ts";
import { exerciseFile } from "../support/exercises.ts";
import { fixture, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";

const lines = (...all) => `${all.join("\n")}\n`;
const found = ({ exercises: [{ suspects }] }) => suspects?.map(({ line, mistake }) => [line, mistake]);

const TWO_SLIPS = lines(
  "function drawLine(x0, y0, x1, y1) {",
  "  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0), 1);",
  "  for (let i = 0; i < steps; i++) {",
  "    const y = y0 + (i * (y1 - y0)) / steps; // <b>",
  "    setPixel(Math.floor(x0 + (i * (x1 - x0)) / steps), Math.floor(y));",
  "  }",
  "}",
);
const file = scratchFile("dda.js", TWO_SLIPS);

test("each of two mistakes gets its line, and the mark is as it was", async () => {
  const [plain, located] = [await check("line-dda", file), await check("line-dda", file, { locate: true })];
  expect(found(located).sort()).toEqual([
    [3, "last-pixel-missing"],
    [5, "truncation"],
  ]);
  expect({ ...located.exercises[0], suspects: undefined }).toEqual(plain.exercises[0]);

  expect(JSON.stringify(located)).not.toMatch(/mend"|Math\.round|<= steps/);
  expect(renderHtml(located)).toMatch(/class="suspect"><i>5<\/i>.*Math\.floor/);
  expect(renderHtml(located)).toContain("// &lt;b&gt;");
  const places = testsOf(located.exercises[0], located).flatMap(({ place }) => place ?? []);
  expect(places).toContainEqual({ file: "dda.js", line: 5 });
});

test("a first decision value that lacks its factor is found", async () => {
  const text = lines(
    "function drawLine(x0, y0, x1, y1) {",
    "  const dx = x1 - x0, dy = y1 - y0;",
    "  let d = dy - dx;",
    "  for (let x = x0, y = y0; x <= x1; x++, d += 2 * dy) {",
    "    setPixel(x, y);",
    "    if (d >= 0) { y++; d -= 2 * dx; }",
    "  }",
    "}",
  );
  const exercise = exerciseFile({ algorithm: "line-bresenham", octants: [0] });
  expect(found(await check(exercise, scratchFile("line.js", text), { locate: true }))).toEqual([
    [3, "decision-initial"],
  ]);
});

test("a rotation that uses the updated x is shown where it does so", async () => {
  const rotation = fixture("submissions", "transform-rotate", "fail", "updated-x.in-place.js");
  expect(found(await check("transform-rotate", rotation, { locate: true }))).toEqual([[6, "updated-x"]]);
});

test("the command shows the line, and the mend only with --reveal", async () => {
  const shown = async (...flags) => (await rastergrade(["check", "line-dda", file, ...flags])).stdout;
  const [usual, revealed, skipped] = await Promise.all([shown(), shown("--reveal"), shown("--no-locate")]);
  expect(usual).toMatch(/Look at dda\.js:3\.[^>]*> 3 │ +for \(let i = 0; i < steps/);
  expect(usual).not.toContain("<= steps");
  expect(revealed).toMatch(/- +for \(let i = 0; i < steps; i\+\+\) \{\n +\+ +for \(let i = 0; i <= steps/);
  expect(skipped).not.toContain("Look at dda.js");
});

test("hints: false shows no line, and a right program is not searched", async () => {
  expect(
    found(await check(exerciseFile({ algorithm: "line-dda", hints: false }), file, { locate: true })),
  ).toBeUndefined();
  const right = scratchFile("dda.js", TWO_SLIPS.replace("<", "<=").replaceAll("floor", "round"));
  expect(found(await check("line-dda", right, { locate: true }))).toBeUndefined();
});

test("a slip that only a hidden case shows is not sought", async () => {
  const rare = TWO_SLIPS.replace("i < steps", "i <= (x0 === 311 && y1 === 17 ? 0 : steps)").replaceAll(
    "floor",
    "round",
  );
  const exercise = exerciseFile({ algorithm: "line-dda", hiddenCases: [{ x0: 311, y0: 5, x1: 300, y1: 17 }] });
  const result = await check(exercise, scratchFile("dda.js", rare), { locate: true });
  expect([result.status, found(result)]).toEqual(["fail", undefined]);
});

test("nothing is claimed for a program that needs new code", async () => {
  const columns = "function drawLine(x0, y0, x1, y1) {\n  for (let x = x0; x <= x1; x++) setPixel(x, y0);\n}\n";
  expect(found(await check("line-dda", scratchFile("a.js", columns), { locate: true }))).toEqual([]);
});

test("an edit that contradicts the diagnosis withdraws its hint", async () => {
  // It rounds well, and only looks as if it cut the fraction off.
  const lowered = lines(
    "function drawLine(x0, y0, x1, y1) {",
    "  const steps = Math.max(x1 - x0, 1);",
    "  for (let i = 0; i <= steps; i++) {",
    "    let y = y0 + (i * (y1 - y0)) / steps;",
    "    y -= parseFloat(`0.4999`);",
    "    setPixel(x0 + i, Math.round(y));",
    "  }",
    "}",
  );
  const args = [exerciseFile({ algorithm: "line-dda", octants: [0] }), scratchFile("a.js", lowered)];
  const [before, after] = [await check(...args), await check(...args, { locate: true })];
  expect(before.exercises[0].diagnoses[0]).toMatchObject({ id: "truncation", hint: expect.any(String) });
  expect([after.exercises[0].diagnoses[0].hint, found(after)]).toEqual([undefined, [[5, "truncation"]]]);
});

const CIRCLE = (head, plot, end) =>
  lines(
    head,
    "  int x = 0, y = r, d = 3 - 2 * r;",
    "  while (x <= y) {",
    "    for (int i = -1; i <= 1; i += 2) for (int j = -1; j <= 1; j += 2) {",
    `      ${plot}(xc + i * x, yc + j * y); ${plot}(xc + i * y, yc + j * x);`,
    "    }",
    "    if (d < 0) d += 4 * x + 6;",
    "    else { d += 4 * (x + y) + 10; y--; }",
    "    x++;",
    "  }",
    end,
  );

for (const [tools, name, text, line] of [
  [["gcc"], "a.c", CIRCLE("void drawCircle(int xc, int yc, int r) {", "setPixel", "}"), 8],
  [["javac"], "A.java", CIRCLE("class A { static void drawCircle(int xc, int yc, int r) {", "setPixel", "} }"), 8],
  [
    ["python3"],
    "a.py",
    lines(
      "xc, yc, r = map(int, input('xc yc r: ').split())",
      "x, y, d = 0, r, 3 - 2 * r",
      "while x <= y:",
      "\tfor u, v in ((x, y), (y, x)):",
      "\t\tfor i, j in ((1, 1), (1, -1), (-1, 1), (-1, -1)): print((xc + i * u, yc + j * v))",
      "\tif d < 0: d += 4 * x + 6",
      "\telse: d += 4 * (x + y) + 10; y -= 1",
      "\tx += 1",
    ),
    7,
  ],
]) {
  describeWith(tools, name, () => {
    test("a wrong sign is found", async () => {
      expect(found(await check("circle-bresenham", scratchFile(name, text), { locate: true }))[0][0]).toBe(line);
    });
  });
}

test.each([
  ["a name that is no variable", "setPixel(x, z)"],
  ["a parameter of an unnamed function", "setPixel(x, x)"],
])("%s is found", async (_, call) => {
  const text = lines(
    "function drawLine(x0, y0, x1, y1) {",
    "  const n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));",
    "  const at = (from, to, i) => Math.round(from + (n && ((to - from) * i) / n));",
    "  const points = Array.from({ length: n + 1 }, (_, i) => [at(x0, x1, i), at(y0, y1, i)]);",
    `  points.forEach(([x, y]) => ${call});`,
    "}",
  );
  const exercise = exerciseFile({ algorithm: "line-dda", ranges: { x: [0, 15], y: [0, 15] } });
  expect(found(await check(exercise, scratchFile("line.js", text), { locate: true }))?.[0]?.[0]).toBe(5);
});

test("a box that hangs from a point which was cut off is not taken to be centred on it", async () => {
  const text = lines(
    'const pen = document.getElementById("c").getContext("2d");',
    "function dda(x0, y0, x1, y1) {",
    "  const n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));",
    "  for (let i = 0; i <= n; i++)",
    "    pen.fillRect(Math.floor(x0 + (n && ((x1 - x0) * i) / n)), Math.floor(y0 + (n && ((y1 - y0) * i) / n)), 2, 2);",
    "}",
  );
  expect(found(await check("line-dda", scratchFile("line.js", text), { locate: true }))).toEqual([[5, "truncation"]]);
});

test.each([
  [
    "a member for its fellow",
    "move.js",
    ["function translate(points, tx, ty) {", "  return points.map((p) => [p.x + tx, p.x + ty + 0 * p.y]);", "}"],
  ],
  [
    "a variable of the function around it",
    "move.js",
    [
      "function translate(points, tx, ty) {",
      "  function up(y) { return y + tx; }",
      "  return points.map((p) => [p.x + tx, up(p.y)]);",
      "}",
    ],
  ],
  [
    "a variable of a comprehension",
    "move.py",
    ["def translate(points, tx, ty):", "    return [(x + tx, x + ty) for x, y in points]"],
  ],
])("%s is found", async (_, name, text) => {
  const result = await check("transform-translate", scratchFile(name, lines(...text)), { locate: true });
  expect(found(result)?.[0]?.[0]).toBe(2);
});

test.each([
  ["clip-cohen-sutherland", "crossing-line-rejected.logical-and.js", [[15, "crossing-line-rejected"]]],
  ["fill-scanline", "sorted-as-text.no-comparator.js", [[10, "sorted-as-text"]]],
  ["transform-rotate", "angle-units+pivot-ignored.bare-formula.js", [[2, "angle-units"]]],
  // Tilting every line by one unit would hide this one.
  ["clip-liang-barsky", "parallel-outside-kept.zero-skipped.js", []],
])("in %s, %s is shown the lines %j", async (exercise, name, expected) => {
  const sample = fixture("submissions", exercise, "fail", name);
  expect(found(await check(exercise, sample, { locate: true }))).toEqual(expected);
});
