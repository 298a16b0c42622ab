import { arcPolynomial } from "../../../reference/arc-polynomial.ts";
import { arcTrig } from "../../../reference/arc-trig.ts";
import { curveAlgorithm, POLYNOMIAL, TRIGONOMETRIC } from "../curve/algorithm.ts";
import { once } from "../curve/curve.ts";
import { ellipseTable } from "../ellipse/tables.ts";
import { type Oval, ovalPoint } from "../geometry/oval.ts";
import { isRightFor } from "../mistake.ts";
import type { OtherReading } from "../other-reading.ts";
import { otherNumbers } from "../other-reading.ts";
import type { Algorithm } from "../shape.ts";
import { ARC_MISTAKES } from "./mistakes.ts";
import { type Arc, arc, type UpperArc, upperArc } from "./shape.ts";
import { polynomialArcTable, trigArcTable } from "./tables.ts";

/** Seven radians are more than a whole turn, so nearly every arc comes out as the whole ellipse. */
const inRadians: OtherReading<Arc> = {
  deed: "draws the whole ellipse, as it would if it took its angles in radians",
  fits: (input, drawing, context) =>
    input.end - input.start < 7 || isRightFor({ ...input, start: 0, end: 360 }, drawing, context),
};

export const ARCS: readonly Algorithm[] = [
  curveAlgorithm<Arc>("arc", {
    ...TRIGONOMETRIC,
    id: "arc-trig",
    title: "Arc by angle",
    shape: arc,
    otherReadings: [
      inRadians,
      otherNumbers<Arc>(
        "takes the angle that the arc sweeps, where the exercise gives the angle at its end",
        (input) => ({ ...input, end: input.start + input.end }),
      ),
    ],
    mistakes: ARC_MISTAKES,
    tables: { steps: ellipseTable(trigArcTable) },
    has: ["endpoints", "continuity", "accuracy", "translation"],
    curve(input) {
      const { a, b, start, end } = input;
      const oval = { ...input, angle: 0 };
      return {
        oval,
        steps: [...arcTrig(a, b, start, end)],
        mirror: once,
        ends: [ovalPoint(oval, start), ovalPoint(oval, end)],
        sampling: { by: "angle", seams: [start, end] },
      };
    },
  }),
  curveAlgorithm<UpperArc>("arc", {
    ...POLYNOMIAL,
    id: "arc-polynomial",
    title: "Arc from the circle's equation",
    shape: upperArc,
    mistakes: ARC_MISTAKES,
    tables: { steps: { method: polynomialArcTable } },
    has: ["endpoints", "accuracy", "translation"],
    curve({ xc, yc, r, xStart, xEnd }) {
      const angleAt = (x: number): number => (Math.acos(x / r) * 180) / Math.PI;
      const oval: Oval = { xc, yc, a: r, b: r, angle: 0, start: angleAt(xEnd), end: angleAt(xStart) };
      return {
        oval,
        steps: [...arcPolynomial(r, xStart, xEnd)],
        mirror: once,
        ends: [ovalPoint(oval, oval.end), ovalPoint(oval, oval.start)],
        sampling: { by: "column", first: xStart, last: xEnd },
      };
    },
  }),
];
