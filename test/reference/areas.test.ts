import fc from "fast-check";
import { expect, test } from "vitest";
import { cCurve } from "../../reference/c-curve.ts";
import { boundaryFill } from "../../reference/fill-boundary.ts";
import { floodFill } from "../../reference/fill-flood.ts";
import { fillTriangle } from "../../reference/fill-triangle.ts";
import { kochCurve } from "../../reference/koch-curve.ts";
import { sierpinskiGasket } from "../../reference/sierpinski-gasket.ts";
import { pairs, picture, points } from "../support/picture.ts";

function filled(rows, fill) {
  const cells = rows.map((row) => [...row]).reverse();
  const canvas = {
    getPixel: (x, y) => cells[y][x],
    setPixel(x, y, colour) {
      cells[y][x] = colour;
    },
  };
  const order = pairs(fill(canvas));
  return { order, rows: cells.map((row) => row.join("")).reverse() };
}

const ROOM = ["######", "#.o#.#", "#..#.#", "###..#", "######"];

test("a boundary fill paints over other colours, and a flood fill stops at them", () => {
  expect(filled(ROOM, (canvas) => boundaryFill(canvas, [1, 2], "F", "#"))).toEqual({
    rows: ["######", "#FF#.#", "#FF#.#", "###..#", "######"],
    order: points("(1,2) (2,2) (2,3) (1,3)"),
  });
  expect(filled(ROOM, (canvas) => floodFill(canvas, [1, 2], "F", ".")).rows).toEqual([
    "######",
    "#Fo#.#",
    "#FF#.#",
    "###..#",
    "######",
  ]);
});

test("an 8-connected fill passes a diagonal wall", () => {
  expect(filled(ROOM, (canvas) => floodFill(canvas, [1, 2], "F", ".", 8)).rows).toEqual([
    "######",
    "#Fo#F#",
    "#FF#F#",
    "###FF#",
    "######",
  ]);
});

test("a flood fill in the old colour does nothing", () => {
  expect(filled(ROOM, (canvas) => floodFill(canvas, [1, 2], ".", ".")).order).toEqual([]);
});

test("a triangle includes its edges", () => {
  expect(picture(fillTriangle({ x0: 0, y0: 0, x1: 0, y1: 2, x2: 4, y2: 0 }))).toEqual(["#....", "###..", "#####"]);
});

test("a triangle has as many pixels as Pick's theorem says", () => {
  const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 6, maxLength: 6 }),
      ([x0, y0, x1, y1, x2, y2]) => {
        const twiceArea = Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0));
        fc.pre(twiceArea > 0);
        const onEdges = gcd(x1 - x0, y1 - y0) + gcd(x2 - x1, y2 - y1) + gcd(x0 - x2, y0 - y2);
        expect([...fillTriangle({ x0, y0, x1, y1, x2, y2 })]).toHaveLength((twiceArea + onEdges) / 2 + 1);
      },
    ),
  );
});

const ends = (strokes) => [...strokes].map(([, end]) => end.map((value) => Math.round(value * 100) / 100 + 0));

test("the Koch curve turns by -60 first, and the C curve by +45", () => {
  expect(ends(kochCurve({ x: 0, y: 0, length: 6, angle: 0, depth: 1 }))).toEqual([
    [2, 0],
    [3, -1.73],
    [4, 0],
    [6, 0],
  ]);
  expect(ends(cCurve({ x: 0, y: 0, length: 4, angle: 0, depth: 2 }))).toEqual([
    [0, 2],
    [2, 2],
    [4, 2],
    [4, 0],
  ]);
});

test("each level of a fractal multiplies its pieces", () => {
  for (let depth = 0; depth < 5; depth++) {
    const curve = { x: 1, y: 2, length: 81, angle: 90, depth };
    expect([ends(kochCurve(curve)).length, ends(kochCurve(curve)).at(-1)]).toEqual([4 ** depth, [1, 83]]);
    expect([ends(cCurve(curve)).length, ends(cCurve(curve)).at(-1)]).toEqual([2 ** depth, [1, 83]]);
    expect([...sierpinskiGasket([0, 0], [8, 0], [0, 8], depth)]).toHaveLength(3 ** depth);
  }
  expect([...sierpinskiGasket([0, 0], [8, 0], [0, 8], 1)].flat()).toEqual(
    points("(0,0) (4,0) (0,4) (4,0) (8,0) (4,4) (0,4) (4,4) (0,8)"),
  );
});
