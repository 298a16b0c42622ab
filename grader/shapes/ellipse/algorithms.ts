import { midpointQuadrant } from "../../../reference/ellipse-midpoint.ts";
import { polynomialQuadrant } from "../../../reference/ellipse-polynomial.ts";
import { rotatedEllipse as rotatedSteps } from "../../../reference/ellipse-rotated.ts";
import { trigQuadrant } from "../../../reference/ellipse-trig.ts";
import { fourWays } from "../../../reference/symmetry.ts";
import type { Step } from "../../../reference/types.ts";
import { curveAlgorithm, INCREMENTAL, POLYNOMIAL, TRIGONOMETRIC } from "../curve/algorithm.ts";
import { type Curve, once } from "../curve/curve.ts";
import { ovalPoint, wholeOval } from "../geometry/oval.ts";
import { moved } from "../geometry/points.ts";
import type { Algorithm } from "../shape.ts";
import { type Ellipse, ellipse, type RotatedEllipse, rotatedEllipse } from "./shape.ts";
import { ellipseVariants } from "./variants.ts";

const QUARTERS = [0, 90, 180, 270, 360];

function upright({ xc, yc, a, b }: Ellipse, steps: Iterable<Step>, seams: readonly number[] = []): Curve {
  return {
    oval: wholeOval(xc, yc, a, b),
    steps: [...steps],
    mirror: fourWays,
    ends: moved(
      [
        [a, 0],
        [0, b],
        [-a, 0],
        [0, -b],
      ],
      [xc, yc],
    ),
    sampling: { by: "angle", seams },
  };
}

export const ELLIPSES: readonly Algorithm[] = [
  curveAlgorithm<Ellipse>("ellipse", {
    ...POLYNOMIAL,
    id: "ellipse-polynomial",
    title: "Ellipse from its equation",
    shape: ellipse,
    edgeCases: ["negative-rounding", "overflow"],
    curve: (input) => ({
      ...upright(input, polynomialQuadrant(input.a, input.b)),
      sampling: { by: "column", first: 0, last: input.a },
    }),
  }),
  curveAlgorithm<Ellipse>("ellipse", {
    ...TRIGONOMETRIC,
    id: "ellipse-trig",
    title: "Ellipse by angle",
    shape: ellipse,
    curve: (input) => upright(input, trigQuadrant(input.a, input.b), QUARTERS),
  }),
  curveAlgorithm<Ellipse>("ellipse", {
    ...INCREMENTAL,
    id: "ellipse-midpoint",
    title: "Midpoint ellipse",
    shape: ellipse,
    edgeCases: ["overflow"],
    // Sound incremental ellipses stray about 0.8 of a pixel on thin shapes.
    tolerance: 1,
    curve: (input) => ({
      ...upright(input, midpointQuadrant(input.a, input.b)),
      variants: () => ellipseVariants(input.a, input.b),
    }),
  }),
  curveAlgorithm<RotatedEllipse>("ellipse", {
    ...TRIGONOMETRIC,
    id: "ellipse-rotated",
    title: "Rotated ellipse",
    shape: rotatedEllipse,
    curve({ xc, yc, a, b, angle }) {
      const oval = wholeOval(xc, yc, a, b, angle);
      return {
        oval,
        steps: [...rotatedSteps(a, b, angle)],
        mirror: once,
        images: (x, y) => [[0 - x, 0 - y]],
        ends: QUARTERS.slice(0, 4).map((t) => ovalPoint(oval, t)),
        sampling: { by: "angle", seams: QUARTERS },
      };
    },
  }),
];
