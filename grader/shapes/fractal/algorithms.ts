import { cCurve } from "../../../reference/c-curve.ts";
import { kochCurve } from "../../../reference/koch-curve.ts";
import { sierpinskiGasket } from "../../../reference/sierpinski-gasket.ts";
import type { Curve } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import type { Algorithm } from "../shape.ts";
import { cornersOf } from "../triangle/exact.ts";
import { type Fractal, fractalExpectation } from "./expectation.ts";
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

function fractalAlgorithm<I extends Input>(
  own: Pick<Algorithm<I>, "id" | "title" | "shape" | "options">,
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
    figure: (input, settings) => ({ expected: [], steps: [], strokes: draw(input, settings).strokes }),
    expect: (input, settings) => fractalExpectation(draw(input, settings), settings.tolerance),
  };
}

export const FRACTALS: readonly Algorithm[] = [
  fractalAlgorithm<Curve>(
    { id: "koch-curve", title: "Koch curve", shape: kochShape, options: ["peak"] },
    CURVE_PROPERTIES,
    (input, { peak }) => curve(input, kochCurve(input, peak === "left" ? 60 : -60)),
  ),
  fractalAlgorithm<Curve>({ id: "c-curve", title: "C curve", shape: cCurveShape }, CURVE_PROPERTIES, (input) =>
    curve(input, cCurve(input)),
  ),
  fractalAlgorithm<Gasket>(
    { id: "sierpinski-gasket", title: "Sierpinski gasket", shape: gasketShape },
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
