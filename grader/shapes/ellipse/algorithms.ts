import { midpointQuadrant } from "../../../reference/ellipse-midpoint.ts";
import { polynomialQuadrant } from "../../../reference/ellipse-polynomial.ts";
import { rotatedEllipse as rotatedSteps } from "../../../reference/ellipse-rotated.ts";
import { trigQuadrant } from "../../../reference/ellipse-trig.ts";
import { fourWays } from "../../../reference/symmetry.ts";
import type { Step } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import type { Clashes } from "../clashes.ts";
import { USES_TRIG, usesFractions, usesRootsOrTrig } from "../clashes.ts";
import { curveAlgorithm, INCREMENTAL, POLYNOMIAL, TRIGONOMETRIC } from "../curve/algorithm.ts";
import type { Variant } from "../curve/curve.ts";
import { type Curve, once } from "../curve/curve.ts";
import { otherWalk } from "../curve/variations.ts";
import { ovalPoint, wholeOval } from "../geometry/oval.ts";
import { moved } from "../geometry/points.ts";
import { MIDPOINT } from "../habits.ts";
import { otherNumbers } from "../other-reading.ts";
import type { Algorithm } from "../shape.ts";
import { ELLIPSE_MISTAKES } from "./mistakes.ts";
import { type Ellipse, ellipse, type RotatedEllipse, rotatedEllipse } from "./shape.ts";
import {
  ellipseTable,
  midpointEllipseTable,
  polynomialEllipseTable,
  rotatedEllipseTable,
  trigEllipseTable,
} from "./tables.ts";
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

const walksOf = ({ a, b }: Ellipse): Variant[] => ellipseVariants(a, b);

/** An ellipse that is always turned by the same right angle can be drawn without any sines. */
function rotatedClashes({ ranges }: Settings): Clashes {
  const [least, most] = ranges.angle ?? [];
  const isUpright = least !== undefined && least === most && least % 90 === 0;
  return isUpright
    ? usesRootsOrTrig("takes sines and cosines", "use the midpoint method, as this ellipse is upright")
    : USES_TRIG;
}

export const ELLIPSES: readonly Algorithm[] = [
  curveAlgorithm<Ellipse>("ellipse", {
    ...POLYNOMIAL,
    id: "ellipse-polynomial",
    title: "Ellipse from its equation",
    shape: ellipse,
    edgeCases: ["negative-rounding", "overflow"],
    mistakes: ELLIPSE_MISTAKES,
    tables: { steps: ellipseTable(polynomialEllipseTable) },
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
    mistakes: ELLIPSE_MISTAKES,
    tables: { steps: ellipseTable(trigEllipseTable) },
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
    methodNames: MIDPOINT,
    clashes: () =>
      usesFractions("starts each region from a value with quarters in it", "scale the decision value by 4"),
    mistakes: ELLIPSE_MISTAKES,
    variations: [
      otherWalk("a rounded first value", "within rounding", walksOf, fourWays),
      otherWalk("another region test", "changes region", walksOf, fourWays),
      otherWalk("the textbook's short tip", "stops short", walksOf, fourWays),
    ],
    tables: { steps: ellipseTable(midpointEllipseTable) },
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
    otherReadings: [
      otherNumbers<RotatedEllipse>("takes its angle in radians", (input) => ({
        ...input,
        angle: (input.angle * 180) / Math.PI,
      })),
    ],
    methodNames: [/rotat/],
    clashes: rotatedClashes,
    mistakes: ELLIPSE_MISTAKES,
    tables: { steps: ellipseTable(rotatedEllipseTable) },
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
