import { bezier } from "../../../reference/curve-bezier.ts";
import type { Point, Points } from "../../../reference/types.ts";
import type { Signature } from "../../model/signature.ts";
import { chain, inPairs, type Stage } from "../../model/stage.ts";
import { moved, pixelOf } from "../geometry/points.ts";
import { pickIn } from "../inputs.ts";
import { spanOf, turnAt } from "../polygon/geometry.ts";
import { staged } from "../polygon/habits.ts";
import { listOfPoints, plainPolygon, simplerInputs } from "../polygon/inputs.ts";
import { cutToWhole } from "../polygon/variations.ts";
import type { Algorithm, Shape } from "../shape.ts";
import { pointAt, sampled } from "./exact.ts";
import { expectCurve, LONGEST_STEP } from "./expectation.ts";
import { BEZIER_MISTAKES } from "./mistakes.ts";
import { WEIGHT_TABLE } from "./table.ts";

const signature: Signature = { name: "drawBezier", takesPoints: true, draws: "curve", parameters: [] };

/** Arches, waves and loops of any degree: each coordinate is a function of the share of the way along the list. */
function designed(count: number, size: number): Points[] {
  const along = (x: (share: number, at: number) => number, y: (share: number, at: number) => number): Points => ({
    points: Array.from(
      { length: count },
      (_, at): Point => [x, y].map((axis) => 10 + Math.round(size * axis(at / (count - 1), at))) as [number, number],
    ),
  });
  const arch = (share: number): number => Number(share > 0 && share < 1);
  return [
    along((share) => share, arch),
    along(arch, (share) => share),
    along(
      (share) => 1 - share,
      (_, at) => at % 2,
    ),
    along((share) => (arch(share) ? 1.2 - share : share), arch),
    along(
      (share) => share,
      (share) => share / 2,
    ),
  ];
}

/** Each control point in turn lies on the one before it. The first lies on the last, which closes the curve. */
function withRepeats(count: number): Points[] {
  const points = plainPolygon(count, [100, 100], 80);
  return points.map((_, at) => ({ points: points.with(at, points.at(at - 1) as Point) }));
}

function shapeOf(degree: number): Shape<Points> {
  const count = degree + 1;
  const stage: Stage = {
    names: {},
    questions: [],
    vertices: count,
    acting: () => [
      plainPolygon(count, [130, 120], 90, 200).flat(),
      plainPolygon(count, [210, 190], 110, 75).reverse().flat(),
    ],
    decoy: (args) => moved(inPairs(args), [3, 5]).flat(),
    answer: (args) => sampled((t) => pointAt(inPairs(args), t), 100),
  };
  return {
    signature,
    habits: staged([/bez|beiz|casteljau|bernstein/], stage),
    meaning: `Draw the Bezier curve of degree ${degree} whose ${count} control points are \`points\`.`,
    structures: listOfPoints(3, designed(count, 60)[0]?.points ?? []),
    ranges: { x: [0, 400], y: [0, 400] },
    counts: { small: 10, random: 16 },
    small: () => [60, 150].flatMap((size) => designed(count, size)),
    special: () => withRepeats(count),
    random: (pick, settings) => ({
      points: Array.from({ length: count }, (): Point => [pickIn(pick, settings, "x"), pickIn(pick, settings, "y")]),
    }),
    proportions: { sizes: [], at: () => designed(count, 100).slice(0, 1) },
    size: ({ points }) => spanOf(points),
    classOf({ points }) {
      const turns = points
        .slice(2)
        .map((point, at) => Math.sign(turnAt(points[at] as Point, points[at + 1] as Point, point)));
      return new Set(turns).size > 1
        ? { name: "curves that bend both ways", weight: 1 }
        : { name: "curves that bend one way", weight: 1 };
    },
    fault: ({ points }) =>
      points.length === count
        ? undefined
        : `it has ${points.length} points, and a curve of degree ${degree} has ${count}`,
    shrink: (input) => simplerInputs(signature, input).filter(({ points }) => spanOf(points) >= 40),
  };
}

const byDegree = new Map<number, Algorithm<Points>>();

function ofDegree(degree: number): Algorithm<Points> {
  const algorithm: Algorithm<Points> = byDegree.get(degree) ?? {
    id: "curve-bezier",
    title: "Bezier curve",
    topic: "Curves",
    shape: shapeOf(degree),
    matches: ["shape"],
    tolerance: 1.5,
    options: ["degree"],
    usual: { degree },
    under: (settings) => ofDegree(settings.degree ?? degree),
    edgeCases: [],
    properties: () => ({
      endpoints: "The curve runs from the first control point to the last",
      accuracy: "Every point is on the true curve",
      continuity: "No part of the curve is left out",
    }),
    conventions: ({ tolerance }) => [
      `Each point must be within ${tolerance} of the true curve, so it may be rounded or cut to whole numbers.`,
      `Step t by ${LONGEST_STEP.dots} or less if you plot dots, and by ${LONGEST_STEP.chords} or less if you join them. The curve may stop one step short.`,
      "You may mark the control points and join them too.",
    ],
    mistakes: BEZIER_MISTAKES,
    variations: [cutToWhole],
    tables: { steps: WEIGHT_TABLE },
    figure(input) {
      const steps = [...bezier(input)];
      return {
        expected: [],
        steps,
        strokes: chain(steps.map(pixelOf)),
        given: { name: "control polygon", paths: [input.points] },
      };
    },
    expect: expectCurve,
  };
  byDegree.set(degree, algorithm);
  return algorithm;
}

export const BEZIER_CURVES: readonly Algorithm[] = [ofDegree(3)];
