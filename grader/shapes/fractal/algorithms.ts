import { cCurve } from "../../../reference/c-curve.ts";
import { kochCurve } from "../../../reference/koch-curve.ts";
import { sierpinskiGasket } from "../../../reference/sierpinski-gasket.ts";
import type { Curve } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import { USES_TRIG, usesFractions } from "../clashes.ts";
import { lazy } from "../lazy.ts";
import { rightDrawing } from "../mistake.ts";
import type { Algorithm, Expectation } from "../shape.ts";
import { cornersOf } from "../triangle/exact.ts";
import type { Variation } from "../variations.ts";
import { eitherPeak } from "./either-peak.ts";
import { DRIFT, type Fractal, fractalExpectation } from "./expectation.ts";
import { FRACTAL_MISTAKES } from "./mistakes.ts";
import { angleIsTheTurn, curveReadings, holes, snowflake } from "./other-readings.ts";
import { cCurveShape, type Gasket, gasketShape, kochShape } from "./shape.ts";
import type { Stroke } from "./strokes.ts";

const CURVE_PROPERTIES = {
  endpoints: "The curve starts and ends where it should",
  continuity: "Each segment joins the next",
  symmetry: "The two halves mirror each other",
  accuracy: "Each segment is part of the curve",
  translation: "Moving the start moves the curve",
};

function curve({ x, y, length, angle, depth }: Curve, strokes: Iterable<Stroke>): Fractal {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return {
    strokes: [...strokes],
    depth,
    ends: [
      [x, y],
      [x + length * cos, y + length * sin],
    ],
    mirror([px, py]) {
      const pastMiddle = (px - x) * cos + (py - y) * sin - length / 2;
      return [px - 2 * pastMiddle * cos, py - 2 * pastMiddle * sin];
    },
  };
}

const wholeCorners: Variation = {
  name: "corners cut to whole numbers",
  applies: ({ settings }) => settings.tolerance >= 1,
  draw: (input, context) => ({
    pixels: [],
    strokes: rightDrawing(input, context).strokes?.map((stroke) =>
      stroke.map(([x, y]) => [Math.trunc(x), Math.trunc(y)]),
    ),
  }),
};

const peakOnTheLeft: Variation = {
  name: "the peak on the left",
  applies: ({ algorithm, settings }) => settings.peak === "either" && algorithm.options?.includes("peak") === true,
  draw: (input, { algorithm, settings }) => rightDrawing(input, { algorithm, settings: { ...settings, peak: "left" } }),
};

function peakSentence({ peak }: Settings): string {
  if (peak === "either") return "The peaks may be on either side of the curve, so long as all are on the same side.";
  return `The peak is on the ${peak}, looking along the curve: the first turn is ${peak === "left" ? "+" : "-"}60 degrees.`;
}

/** With pi as 3.14, a curve that heads a full turn round ends nearly this share of its length out. */
const SHORT_PI = 0.004;

function toleranceAt(input: Input, { tolerance }: Settings): number {
  const length = typeof input.length === "number" && tolerance >= 1 ? input.length : 0;
  return Math.max(tolerance, SHORT_PI * length);
}

function toleranceSentence({ tolerance }: Settings): string {
  const drift = tolerance >= 1 ? `, and ${DRIFT} more for each level if you work in whole numbers. Pi may be 3.14` : "";
  return `Each corner must be within ${tolerance} of its true place${drift}. The pieces may come in any order and direction.`;
}

function fractalAlgorithm<I extends Input>(
  own: Pick<Algorithm<I>, "id" | "title" | "shape" | "options" | "clashes" | "otherReadings">,
  properties: Partial<Record<PropertyId, string>>,
  draw: (input: I, settings: Settings) => Fractal,
): Algorithm<I> {
  return {
    ...own,
    topic: "Fractals",
    matches: ["shape"],
    // A library's line() takes whole numbers, so a right corner can arrive almost a pixel off.
    tolerance: 1.5,
    edgeCases: [],
    properties: () => properties,
    conventions: (settings) => [
      ...(own.options?.includes("peak") ? [peakSentence(settings)] : []),
      toleranceSentence(settings),
    ],
    isRecursive: true,
    mistakes: FRACTAL_MISTAKES,
    variations: [wholeCorners, peakOnTheLeft],
    figure: (input, settings) => ({ expected: [], steps: [], strokes: draw(input, settings).strokes }),
    expect(input, settings) {
      const expectOf = (peak: Settings["peak"]): Expectation =>
        fractalExpectation(draw(input, { ...settings, peak }), toleranceAt(input, settings));
      const isFree = own.options?.includes("peak") && settings.peak === "either";
      return isFree
        ? eitherPeak(
            expectOf("right"),
            lazy(() => expectOf("left")),
          )
        : expectOf(settings.peak);
    },
  };
}

export const FRACTALS: readonly Algorithm[] = [
  fractalAlgorithm<Curve>(
    {
      id: "koch-curve",
      title: "Koch curve",
      shape: kochShape,
      options: ["peak"],
      otherReadings: [snowflake, ...curveReadings(4), angleIsTheTurn],
      clashes: () => USES_TRIG,
    },
    CURVE_PROPERTIES,
    (input, { peak }) => curve(input, kochCurve(input, peak === "left" ? 60 : -60)),
  ),
  fractalAlgorithm<Curve>(
    { id: "c-curve", title: "C curve", shape: cCurveShape, otherReadings: curveReadings(2), clashes: () => USES_TRIG },
    CURVE_PROPERTIES,
    (input) => curve(input, cCurve(input)),
  ),
  fractalAlgorithm<Gasket>(
    {
      id: "sierpinski-gasket",
      title: "Sierpinski gasket",
      shape: gasketShape,
      otherReadings: [holes],
      clashes: () => usesFractions("halves real coordinates", "round each midpoint"),
    },
    {
      endpoints: "The gasket reaches its three corners",
      accuracy: "Each triangle is part of the gasket",
      translation: "Moving the corners moves the gasket",
    },
    (input) => ({
      strokes: [...sierpinskiGasket(...cornersOf(input), input.depth)],
      depth: input.depth,
      ends: cornersOf(input),
    }),
  ),
];
