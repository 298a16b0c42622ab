import fc from "fast-check";
import { expect, test } from "vitest";
import { algorithmOf, defaultSettings } from "../../grader/shapes/algorithms.ts";
import { circleVariants } from "../../grader/shapes/circle/variants.ts";
import { ellipseVariants } from "../../grader/shapes/ellipse/variants.ts";
import { ExactLine } from "../../grader/shapes/line/exact.ts";
import { octantsOf } from "../../grader/shapes/line/octants.ts";
import { midpointOctant } from "../../reference/circle-midpoint.ts";
import { midpointQuadrant } from "../../reference/ellipse-midpoint.ts";
import { bresenhamLine } from "../../reference/line-bresenham.ts";
import { pairs } from "../support/picture.ts";

const exact = (x0, y0, x1, y1, floating = false) => new ExactLine({ x0, y0, x1, y1 }, { floating, naive: false });
const isRight = (id, input, pixels) =>
  !algorithmOf(id)
    .expect(input, defaultSettings(algorithmOf(id)))
    .compare({ pixels }).fault;

test("714 of the 2,144 first-octant lines up to 64 long have a tie", () => {
  const lines = Array.from({ length: 64 }, (_, at) =>
    Array.from({ length: at + 2 }, (_, dy) => exact(0, 0, at + 1, dy)),
  ).flat();
  const tied = lines.filter((line) =>
    Array.from({ length: line.columns }).some((_, column) => line.nearest(column).length === 2),
  );
  expect([lines.length, tied.length]).toEqual([2144, 714]);
});

test("exact geometry allows just the pixels that Bresenham takes under one tie rule or the other", () => {
  const coordinate = fc.integer({ min: -40, max: 40 });
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, coordinate, (x0, y0, x1, y1) => {
      const line = exact(x0, y0, x1, y1);
      const allowed = Array.from({ length: line.columns + 1 }, (_, column) => line.nearest(column)).flat();
      const taken = ["step", "stay"].flatMap((tie) => pairs(bresenhamLine({ x0, y0, x1, y1 }, tie)));
      expect(new Set(allowed.map(String))).toEqual(new Set(taken.map(String)));
    }),
  );
});

test("32-bit drift past a pixel that is no tie is right for DDA and wrong for Bresenham", () => {
  const input = { x0: 0, y0: 240, x1: 201, y1: 341 };
  const pixels = [];
  for (let x = 0, y = 240; x <= 201; x++, y = Math.fround(y + Math.fround(101 / 201))) pixels.push([x, Math.round(y)]);
  expect([isRight("line-dda", input, pixels), isRight("line-bresenham", input, pixels)]).toEqual([true, false]);
});

test("a line on the edge of an octant belongs to both", () => {
  const octants = (x1, y1) => octantsOf({ x0: 0, y0: 0, x1, y1 });
  expect([octants(3, 1), octants(-1, 3), octants(2, 0), octants(-2, -2)]).toEqual([[0], [2], [0, 7], [4, 5]]);
});

test("the first right circle and ellipse by exact geometry are the references'", () => {
  for (let r = 1; r < 200; r++) expect(circleVariants(r)[0].walk).toEqual(pairs(midpointOctant(r)));
  const size = fc.integer({ min: 1, max: 240 });
  fc.assert(
    fc.property(
      size,
      size,
      (a, b) => void expect(ellipseVariants(a, b)[0].walk).toEqual(pairs(midpointQuadrant(a, b))),
    ),
  );
});

test("the corner pixel is spare at r = 4, 11, 134 and 373 alone", () => {
  const spare = (r) => circleVariants(r).some(({ notes }) => notes.length === 1 && notes[0].includes("leaves out"));
  expect(Array.from({ length: 499 }, (_, at) => at + 1).filter(spare)).toEqual([4, 11, 134, 373]);
});

test.each([
  [8, 1, 7],
  [32, 2, 31],
])("the ellipse (%i, %i) may stop at x = %i", (a, b, last) => {
  expect(new Set(ellipseVariants(a, b).map(({ walk }) => walk.at(-1)[0]))).toEqual(new Set([a, last]));
});

test("any step of up to one pixel of arc is right, and a step of two pixels is not", () => {
  const size = fc.integer({ min: 1, max: 150 });
  const draw = ({ a, b, start, end }, pixelsOfArc) => {
    const pixels = [];
    for (let t = (start * Math.PI) / 180; t <= (end * Math.PI) / 180; t += pixelsOfArc / Math.max(a, b)) {
      pixels.push([Math.round(a * Math.cos(t)), Math.round(b * Math.sin(t))]);
    }
    return pixels;
  };
  fc.assert(
    fc.property(
      size,
      size,
      fc.nat(179),
      fc.integer({ min: 1, max: 180 }),
      fc.constantFrom(1, 0.99, 0.7, 0.25),
      (a, b, start, span, step) => {
        const input = { xc: 0, yc: 0, a, b, start, end: start + span };
        return isRight("arc-trig", input, draw(input, step));
      },
    ),
    { numRuns: 600 },
  );
  const wide = { xc: 0, yc: 0, a: 40, b: 40, start: 0, end: 180 };
  expect(isRight("arc-trig", wide, draw(wide, 2))).toBe(false);
});

test("any step of up to one column is right for the polynomial ellipse", () => {
  const size = fc.integer({ min: 1, max: 120 });
  fc.assert(
    fc.property(size, size, fc.constantFrom(1, 0.9, 0.7, 0.5, 0.1), (a, b, step) => {
      const pixels = [];
      for (let x = 0; x <= a; x += step) {
        const [u, v] = [Math.round(x), Math.round(b * Math.sqrt(1 - (x / a) ** 2))];
        pixels.push([u, v], [-u, v], [u, -v], [-u, -v]);
      }
      return isRight("ellipse-polynomial", { xc: 0, yc: 0, a, b }, pixels);
    }),
    { numRuns: 600 },
  );
});
