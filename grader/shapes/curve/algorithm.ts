import type { Input } from "../../model/figure.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import type { Algorithm } from "../shape.ts";
import { type Curve, curveFigure, curveProperties } from "./curve.ts";
import { CurveExpectation } from "./expectation.ts";

export interface CurveMethod<I extends Input> extends Omit<Algorithm<I>, "topic" | "properties" | "figure" | "expect"> {
  readonly has: readonly PropertyId[];
  curve(input: I, settings: Settings): Curve;
}

const TOPICS = { circle: "Circles", ellipse: "Ellipses", arc: "Arcs" } as const;

export function curveAlgorithm<I extends Input>(
  noun: keyof typeof TOPICS,
  { has, curve, ...rest }: CurveMethod<I>,
): Algorithm<I> {
  return {
    ...rest,
    topic: TOPICS[noun],
    properties: (settings) => curveProperties(noun, has, settings),
    figure: (input, settings) => curveFigure(curve(input, settings)),
    expect: (input, settings) => new CurveExpectation(curve(input, settings), settings),
  };
}

type Family = Pick<CurveMethod<Input>, "matches" | "edgeCases" | "has">;

/** A decision variable picks each pixel, and nothing is rounded. */
export const INCREMENTAL: Family = {
  matches: ["pixels", "shape", "trace"],
  edgeCases: [],
  has: ["endpoints", "continuity", "symmetry", "accuracy", "thinness", "translation"],
};

/** A square root for each column. The gaps are the lesson, so there is no continuity. */
export const POLYNOMIAL: Family = {
  matches: ["shape", "pixels", "trace"],
  edgeCases: ["negative-rounding"],
  has: ["endpoints", "symmetry", "accuracy", "translation"],
};

/** The step in angle is the student's choice, so there is no one right set of pixels. */
export const TRIGONOMETRIC: Family = {
  matches: ["shape"],
  edgeCases: ["negative-rounding"],
  has: ["endpoints", "continuity", "symmetry", "accuracy", "translation"],
};
