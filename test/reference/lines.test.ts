import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accumulatorLine } from "../../reference/line-accumulator.ts";
import { bresenhamLine } from "../../reference/line-bresenham.ts";
import { ddaLine } from "../../reference/line-dda.ts";
import { columnLine, equationLine } from "../../reference/line-equation.ts";
import { midpointLine } from "../../reference/line-midpoint.ts";
import { floorPoint } from "../../reference/point-floor.ts";
import { roundPoint } from "../../reference/point-round.ts";
import { pairs, picture, points } from "../support/picture.ts";

const line = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });

test("points go to their pixels, also below zero", () => {
  const given = [
    [1.7, 0.8],
    [2.2, 1.3],
    [2.8, 1.9],
    [-0.2, -2.5],
  ];
  expect(pairs(given.map(([x, y]) => floorPoint(x, y)))).toEqual(points("(1,0) (2,1) (2,1) (-1,-3)"));
  expect(pairs(given.map(([x, y]) => roundPoint(x, y)))).toEqual(points("(2,1) (2,1) (3,2) (0,-2)"));
});

test("Bresenham from (1,1) to (8,5) gives the worked table", () => {
  const steps = [...bresenhamLine(line(1, 1, 8, 5))];
  expect(pairs(steps)).toEqual(points("(1,1) (2,2) (3,2) (4,3) (5,3) (6,4) (7,4) (8,5)"));
  expect(steps.map(({ d }) => d)).toEqual([1, -5, 3, -3, 5, -1, 7, 1]);
});

test("at a tie Bresenham steps and the midpoint line stays", () => {
  const tied = line(0, 1, 6, 4);
  const [stepping, staying] = [
    "(0,1) (1,2) (2,2) (3,3) (4,3) (5,4) (6,4)",
    "(0,1) (1,1) (2,2) (3,2) (4,3) (5,3) (6,4)",
  ].map(points);
  expect(pairs(bresenhamLine(tied))).toEqual(stepping);
  expect(pairs(midpointLine(tied))).toEqual(staying);
  expect([...midpointLine(tied)].map(({ D }) => D)).toEqual([0, 6, 0, 6, 0, 6, 0]);
  expect(pairs(bresenhamLine(tied, "stay"))).toEqual(staying);
  expect(pairs(midpointLine(tied, "step"))).toEqual(stepping);
});

test("one pixel a column leaves a steep line with 7 pixels, not 19", () => {
  expect(pairs(columnLine(line(0, 0, 6, 18)))).toEqual(points("(0,0) (1,3) (2,6) (3,9) (4,12) (5,15) (6,18)"));
  expect([...equationLine(line(0, 0, 6, 18))]).toHaveLength(19);
});

describe.each(Object.entries({ equationLine, ddaLine, accumulatorLine, bresenhamLine, midpointLine }))(
  "%s",
  (_, draw) => {
    test.each([
      [0, 5, 2, ["....##", "..##..", "##...."]],
      [1, 1, 3, [".#", ".#", "#.", "#."]],
      [2, -1, 3, ["#.", "#.", ".#", ".#"]],
      [3, -5, 2, ["##....", "..##..", "....##"]],
      [4, -5, -2, ["....##", "..##..", "##...."]],
      [5, -1, -3, [".#", ".#", "#.", "#."]],
      [6, 1, -3, ["#.", "#.", ".#", ".#"]],
      [7, 5, -2, ["##....", "..##..", "....##"]],
    ])("octant %i", (_octant, dx, dy, expected) => {
      expect(picture(draw(line(0, 0, dx, dy)))).toEqual(expected);
    });

    test("has one pixel a step, each within half a pixel of the line", () => {
      const coordinate = fc.integer({ min: -300, max: 300 });
      fc.assert(
        fc.property(coordinate, coordinate, coordinate, coordinate, (x0, y0, x1, y1) => {
          const pixels = pairs(draw(line(x0, y0, x1, y1)));
          const [dx, dy] = [x1 - x0, y1 - y0];
          const length = Math.max(Math.abs(dx), Math.abs(dy));
          expect(new Set(pixels.map((pixel) => pixel[Math.abs(dx) >= Math.abs(dy) ? 0 : 1])).size).toBe(length + 1);
          expect(pixels).toHaveLength(length + 1);
          expect([pixels[0], pixels.at(-1)].sort()).toEqual(
            [
              [x0, y0],
              [x1, y1],
            ].sort(),
          );
          expect(pixels.filter(([x, y]) => 2 * Math.abs((x - x0) * dy - (y - y0) * dx) > length)).toEqual([]);
        }),
      );
    });
  },
);
