import fc from "fast-check";
import { expect, test } from "vitest";
import { arcPolynomial } from "../../reference/arc-polynomial.ts";
import { arcTrig } from "../../reference/arc-trig.ts";
import { bresenhamOctant } from "../../reference/circle-bresenham.ts";
import { midpointOctant } from "../../reference/circle-midpoint.ts";
import { polynomialOctant } from "../../reference/circle-polynomial.ts";
import { trigOctant } from "../../reference/circle-trig.ts";
import { midpointQuadrant } from "../../reference/ellipse-midpoint.ts";
import { polynomialQuadrant } from "../../reference/ellipse-polynomial.ts";
import { rotatedEllipse } from "../../reference/ellipse-rotated.ts";
import { trigQuadrant } from "../../reference/ellipse-trig.ts";
import { eightWays } from "../../reference/symmetry.ts";
import { pairs, picture, points } from "../support/picture.ts";

const size = fc.integer({ min: 1, max: 300 });
const jumps = (pixels) =>
  pixels.slice(1).filter(([x, y], at) => Math.max(Math.abs(x - pixels[at][0]), Math.abs(y - pixels[at][1])) > 1);

test.each([midpointOctant, bresenhamOctant, polynomialOctant])(
  "the octant of radius 10 is the worked one (%#)",
  (octant) => {
    expect(pairs(octant(10))).toEqual(points("(0,10) (1,10) (2,10) (3,10) (4,9) (5,9) (6,8) (7,7)"));
    expect(new Set(pairs(octant(10)).flatMap(([x, y]) => eightWays(x, y).map(String))).size).toBe(56);
  },
);

test("a circle of radius 3", () => {
  expect(picture(pairs(midpointOctant(3)).flatMap(([x, y]) => eightWays(x, y)))).toEqual([
    "..###..",
    ".#...#.",
    "#.....#",
    "#.....#",
    "#.....#",
    ".#...#.",
    "..###..",
  ]);
});

test("the circles' decision values are their definitions, and each pixel is the nearest in its column", () => {
  fc.assert(
    fc.property(size, (r) => {
      const steps = [...midpointOctant(r)];
      expect(steps.map(({ p }) => p + 0.25)).toEqual(steps.map(({ x, y }) => (x + 1) ** 2 + (y - 0.5) ** 2 - r * r));
      expect([...bresenhamOctant(r)]).toEqual(
        steps.map(({ x, y }) => ({ x, y, d: 2 * (x + 1) ** 2 + y * y + (y - 1) ** 2 - 2 * r * r })),
      );
      expect(steps.filter(({ x, y }) => Math.abs(y - Math.sqrt(r * r - x * x)) > 0.5)).toEqual([]);
    }),
  );
});

test("the naive circle of radius 20 falls from y = 6 to 0 in its last column", () => {
  expect(pairs(polynomialOctant(20, 20)).slice(-2)).toEqual(points("(19,6) (20,0)"));
});

test("the midpoint ellipse for a = 8 and b = 6 is the worked one", () => {
  expect(pairs(midpointQuadrant(8, 6))).toEqual(
    points("(0,6) (1,6) (2,6) (3,6) (4,5) (5,5) (6,4) (7,3) (8,2) (8,1) (8,0)"),
  );
});

test("a flat midpoint ellipse reaches its tip", () => {
  expect(picture(midpointQuadrant(8, 1))).toEqual(["#######..", ".......##"]);
});

test("the midpoint ellipse is unbroken from tip to tip, and its decision value is f at the next midpoint", () => {
  fc.assert(
    fc.property(size, size, (a, b) => {
      const f = (x, y) => b * b * x * x + a * a * y * y - a * a * b * b;
      const steps = [...midpointQuadrant(a, b)];
      expect([pairs(steps)[0], pairs(steps).at(-1)]).toEqual([
        [0, b],
        [a, 0],
      ]);
      expect(jumps(pairs(steps))).toEqual([]);
      expect(steps.map(({ p }) => p)).toEqual(
        steps.map(({ x, y, region }) => (region === 1 ? f(x + 1, y - 0.5) : f(x + 0.5, y - 1))),
      );
    }),
  );
});

test("the polynomial methods round the root in every column", () => {
  fc.assert(
    fc.property(size, size, (a, b) => {
      const between = ([x, y]) =>
        a * a * Math.max(0, 2 * y - 1) ** 2 <= 4 * b * b * (a * a - x * x) &&
        4 * b * b * (a * a - x * x) < a * a * (2 * y + 1) ** 2;
      expect(
        pairs(polynomialQuadrant(a, b))
          .filter(between)
          .map(([x]) => x),
      ).toEqual(Array.from({ length: a + 1 }, (_, x) => x));
    }),
  );
  expect(pairs(arcPolynomial(5, -3, 5))).toEqual(points("(-3,4) (-2,5) (-1,5) (0,5) (1,5) (2,5) (3,4) (4,3) (5,0)"));
});

test("the trigonometric methods leave no gaps and end where they should", () => {
  fc.assert(
    fc.property(size, size, fc.integer({ min: -180, max: 180 }), (a, b, angle) => {
      for (const steps of [trigOctant(a), trigQuadrant(a, b), rotatedEllipse(a, b, angle)])
        expect(jumps(pairs(steps))).toEqual([]);
      const half = pairs(arcTrig(a, b, 90, 270));
      expect([half[0], half.at(-1)]).toEqual([
        [0, b],
        [0, -b],
      ]);
      expect(pairs(trigOctant(a)).filter(([x, y]) => Math.abs(Math.hypot(x, y) - a) > Math.SQRT1_2)).toEqual([]);
    }),
  );
});

test("a rotated ellipse keeps the sum of the distances to its turned foci", () => {
  const focus = [4 * 10 * Math.cos(Math.PI / 6), 4 * 10 * Math.sin(Math.PI / 6)];
  for (const { x, y } of rotatedEllipse(50, 30, 30)) {
    expect(
      Math.abs(Math.hypot(x - focus[0], y - focus[1]) + Math.hypot(x + focus[0], y + focus[1]) - 100),
    ).toBeLessThan(Math.SQRT2);
  }
});
