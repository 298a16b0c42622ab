import { bresenhamOctant } from "../../../reference/circle-bresenham.ts";
import { midpointOctant } from "../../../reference/circle-midpoint.ts";
import { polynomialOctant } from "../../../reference/circle-polynomial.ts";
import { trigOctant } from "../../../reference/circle-trig.ts";
import { eightWays, fourWays } from "../../../reference/symmetry.ts";
import type { Step } from "../../../reference/types.ts";
import { curveAlgorithm, INCREMENTAL, POLYNOMIAL, TRIGONOMETRIC } from "../curve/algorithm.ts";
import type { Curve } from "../curve/curve.ts";
import { wholeOval } from "../geometry/oval.ts";
import { moved } from "../geometry/points.ts";
import type { Algorithm } from "../shape.ts";
import { type Circle, circle } from "./shape.ts";
import { circleVariants } from "./variants.ts";

const EIGHTHS = [0, 45, 90, 135, 180, 225, 270, 315, 360];

function ring({ xc, yc, r }: Circle, steps: Iterable<Step>, seams: readonly number[] = []): Curve {
  return {
    oval: wholeOval(xc, yc, r, r),
    steps: [...steps],
    mirror: eightWays,
    ends: moved(
      [
        [r, 0],
        [0, r],
        [-r, 0],
        [0, -r],
      ],
      [xc, yc],
    ),
    sampling: { by: "angle", seams },
  };
}

function incremental(id: string, title: string, octant: (r: number) => Iterable<Step>): Algorithm<Circle> {
  return curveAlgorithm<Circle>("circle", {
    ...INCREMENTAL,
    id,
    title,
    shape: circle,
    curve: (input) => ({ ...ring(input, octant(input.r)), variants: () => circleVariants(input.r) }),
  });
}

export const CIRCLES: readonly Algorithm[] = [
  curveAlgorithm<Circle>("circle", {
    ...POLYNOMIAL,
    id: "circle-polynomial",
    title: "Circle from its equation",
    shape: circle,
    options: ["naive"],
    curve(input, { naive }) {
      const end = naive ? input.r : input.r / Math.SQRT2;
      return {
        ...ring(input, polynomialOctant(input.r, end)),
        mirror: naive ? fourWays : eightWays,
        sampling: { by: "column", first: 0, last: Math.floor(end) },
      };
    },
  }),
  curveAlgorithm<Circle>("circle", {
    ...TRIGONOMETRIC,
    id: "circle-trig",
    title: "Circle by angle",
    shape: circle,
    curve: (input) => ring(input, trigOctant(input.r), EIGHTHS),
  }),
  incremental("circle-bresenham", "Bresenham's circle", bresenhamOctant),
  incremental("circle-midpoint", "Midpoint circle", midpointOctant),
];
