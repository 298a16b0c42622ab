import { describe, expect, test } from "vitest";
import { printedRows } from "../../../grader/submission/adapt/printed/rows.ts";
import { adapt, linePoints } from "./pretend.ts";

test.each([
  ["any brackets", "[1 2] {3; 4}", "1,2 3,4"],
  ["labels in words", "x1 is 1 and y1 is 2", "1,2"],
  ["labels with only a space after them", "xnext 1\tynext 2\tp 5", "1,2"],
  ["labels in JSON", '{"x": 1, "y": -2.5}', "1,-2.5"],
  ["bare numbers after a caption", "Next pixel: 1 2", "1,2"],
  ["three bare numbers, which are no point", "1 2 3", ""],
  ["NumPy's numbers", "(np.int64(1), np.float64(2.0))", "1,2"],
  ["a point on the line of a usual prompt", "Enter x1 y1: 1 2", "1,2"],
  ["two lists of two, which are points", "[1, 2] [3, 4]", "1,2 3,4"],
  ["two lists of two that are named x and y", "x: [1, 2]\ny: [3, 4]", "1,3 2,4"],
  ["a table with real and rounded columns", "x | y | round(x) | round(y)\n1.2 | 1.8 | 1 | 2", "1,2"],
  ["a table with increments", "x | y | x inc | y inc\n1 | 2 | 0.5 | 1", "1,2"],
  ["a table whose first row lacks its first cell", "p  x  y\n   1  2\n-3  2  2", "1,2 2,2"],
  ["a table whose first row lacks its last cell", "x  y  p\n1  2\n2  2  -3", "1,2 2,2"],
])("reads %s", (_, text, points) => {
  const found = printedRows(text, []).flatMap((row) => row.points);
  expect(found.join(" ")).toBe(points);
});

test("a warning about a point is no row", () => {
  expect(printedRows("WARNING: Cell (3, 4) is out of bounds.\n(5, 6)", []).map(({ points }) => points)).toEqual([
    [[5, 6]],
  ]);
});

test("a prompt from the source is taken off the first point's line", () => {
  expect(printedRows("Point 1? 3 4", ["Point 1? "]).map(({ points }) => points)).toEqual([[[3, 4]]]);
});

describe("only the figure is graded", () => {
  const list = (caption, points) => points.map(([x, y]) => `${caption} (${x}, ${y})\n`).join("");
  const unrounded = (args) => linePoints(args).map(([x, y]) => [x, y + 0.25]);
  const fromOrigin = ([x0, y0, x1, y1]) => linePoints([0, 0, x1 - x0, y1 - y0]);
  test.each([
    ["when it is listed before rounding too", (args) => list("real", unrounded(args)), 0],
    ["when it is listed about the origin too", (args) => list("offset", fromOrigin(args)), 0],
    ["when both ends are announced", ([x0, y0, x1, y1]) => `A (${x0}, ${y0})\nB (${x1}, ${y1})\n`, 0],
    ["with a first pixel that is printed before the loop", ([x0, y0]) => `A (${x0}, ${y0})\n`, 1],
  ])("%s", async (_, opening, loopStart) => {
    const program = (args) => ({ prints: opening(args) + list("pixel", linePoints(args).slice(loopStart)) });
    const { draw } = await adapt("line-dda", program);
    expect(draw([1, 2, 3, 4]).pixels.join(" ")).toBe("1,2 2,3 3,4");
  });
});

test("a few numbers far from the figure are working, and no drawing", async () => {
  const program = ([x0, y0, x1, y1]) => ({ prints: `(${x1 - x0}, ${y1 - y0}) (900, 0) (0, 900)` });
  await expect(adapt("line-dda", program)).rejects.toThrow("drew nothing that the grader can see");
});
