import { expect, test } from "vitest";
import { excerptOf } from "../../../grader/submission/entry/excerpt/excerpt.ts";
import { withOwnPixels } from "../../../grader/submission/entry/pixels/redirect.ts";
import { outline } from "../../../grader/submission/syntax/outline.ts";

async function redirect(path, text, readsLibraries = false) {
  const sources = [{ path, text }];
  const routines = await outline(sources);
  return withOwnPixels(
    routines.filter(({ name }) => name === "walk"),
    { sources, routines },
    readsLibraries,
  )?.sources;
}

const pixelsIn = (sources) => sources?.[0].text.match(/rg_set_pixel\(.*?\)(?=;|$)/gm);

test.each([
  ["any name", "function ink(sheet, c, x, y) { sheet[y][x] = c; }", "ink(s, 1, a, b);", ["rg_set_pixel(a, b)"]],
  [
    "a cut",
    "function ink(x, y) { const at = Math.floor(x) + W * Math.floor(y); d[at] = 1; d[at + 1] = 1; }",
    "ink(a, b);",
    ["rg_set_pixel(Math.floor(a), Math.floor(b))"],
  ],
  ["a point", "function ink(p) { grid[p.y][p.x] = 1; }", "ink(q);", ["rg_set_pixel((q).x, (q).y)"]],
  [
    "mirror images",
    "function ink(x, y) { g[y][x] = 1; g[y][-x] = 1; }",
    "ink(a, b);",
    ["rg_set_pixel(x, y)", "rg_set_pixel(-x, y)"],
  ],
  [
    "a steep case",
    "",
    "g[y][x] = 1; g[y][x + 1] = 1; g[x][i] = 1;",
    ["rg_set_pixel(x, y)", "rg_set_pixel(x + 1, y)", "rg_set_pixel(i, x)"],
  ],
  ["channels", "", "d[4 * (y * w + x)] = 0; d[4 * (y * w + x) + 3] = 255;", ["rg_set_pixel(x, y)"]],
  ["a place in a variable", "", "const at = (y * w + x) * 4; d[at] = 9; d[at + 1] = 9;", ["rg_set_pixel(x, y)"]],
  ["a place that is out of date", "", "const at = (y * w + x) * 4; x++; d[at] = 9;", undefined],
  ["channels of two colours", "", "g[y][x][0] = 9; g[y][x][1] = 0; x++; g[y][x][0] = 9; g[y][x][1] = 9;", undefined],
  ["a second colour", "function ink(x, y, c) { g[y][x] = c; }", "ink(a, b, RED); ink(a, b, BLACK);", undefined],
  [
    "a list for each axis",
    "",
    "a.push(x);\nb.push(y);\na.push(y);\nb.push(x);",
    ["rg_set_pixel(x, y)", "rg_set_pixel(y, x)"],
  ],
  ["a z in each vertex", "", "v.push(x);\nv.push(y);\nv.push(0);", ["rg_set_pixel(x, y)"]],
  ["an array for each axis", "", "xs[n] = x;\nys[n] = y;", ["rg_set_pixel(x, y)"]],
  ["arrays that are read again", "", "xs[n] = x;\nys[n] = y;\nx = xs[n] + 1;", undefined],
  ["a list that is moved afterwards", "", "a.push([x, y]); for (const p of a) p[0] += 5;", undefined],
  ["a list that is shown by case", "function show() { if (steep) turn(a); }", "steep = 1; a.push([x, y]);", undefined],
  [
    "a pixel function that swaps",
    "function ink(x, y) { g[y][x] = 1; }\nfunction plot(x, y) { ink(y, x); }",
    "plot(a, b);",
    ["rg_set_pixel(y, x)"],
  ],
  ["a list that is not all read", "", "a.push([x, y]); a.push(mirror(q));", undefined],
  ["only printing", "function ink(x, y) { console.log(x, y); }", "ink(a, b);", undefined],
])("own pixels: %s", async (_, plotter, body, expected) => {
  expect(pixelsIn(await redirect("a.js", `${plotter}\nfunction walk() { ${body} }`))).toEqual(expected);
});

async function excerpt(body, rest = "") {
  const text = `${rest}\nvoid walk(int x, int y, Sheet &sheet) { ${body} }`;
  const routines = await outline((await redirect("a.cpp", text, true)) ?? [{ path: "a.cpp", text }]);
  const parameters = [0, 1].map((index) => ({ value: { kind: "input", index } }));
  const graded = routines.find(({ name }) => name === "walk");
  return excerptOf(graded, routines, [...parameters, { value: { kind: "surface" } }])?.source.text;
}

test("an excerpt keeps the arithmetic, its constants and every pixel, and nothing of the toolkit", async () => {
  const text = await excerpt(
    "Brush b = sheet.brush(); int i = x / STEP; sheet.set(x, y, b); sheet.set(i, y, b);",
    "const int STEP = 2;",
  );
  expect(text).toContain("const int STEP = 2;");
  expect(text.match(/rg_set_pixel/g)).toHaveLength(2);
  expect(text).not.toMatch(/Brush|sheet/);
});

test.each([
  ["a pixel's place comes from the window", "sheet.set(x + sheet.width() / 2, y, 1);"],
  ["a loop does", "while (x < sheet.width()) sheet.set(x++, y, 1);"],
  ["an unknown function may change a variable", "order(x, y); sheet.set(x, y, 1);"],
  ["a part is drawn by other means", "if (x == 0) sheet.drawLine(0, 0, 0, y); sheet.set(x, y, 1);"],
  ["a variable is set only elsewhere", "sheet.set(x + shift, y, 1);"],
])("there is no excerpt where %s", async (_, body) => {
  expect(await excerpt(body, "int shift;")).toBeUndefined();
});

test("an excerpt keeps a class of points, less what needs a library", async () => {
  const text = `class Dot { int x, y; QColor ink; public: Dot(int x, int y); int getX(); void draw(QPainter *p); };
    int Dot::getX() { return x; }
    void Dot::draw(QPainter *p) { p->setPen(ink); }
    void walk(Dot from) { rg_set_pixel(from.getX(), 0, 15); }`;
  const routines = await outline([{ path: "a.cpp", text }]);
  const { source } = excerptOf(routines.at(-1), routines, [{ value: { kind: "point", x: 0, y: 1 } }]);
  expect(source.text).toContain("int Dot::getX() { return x; }");
  expect(source.text).toContain("Dot(int x, int y);");
  expect(source.text).not.toMatch(/QColor|QPainter/);
});
