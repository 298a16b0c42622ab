import type { Curve, Point } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Drawing } from "../../model/program.ts";
import { ANGLE_UNITS, MIRRORED } from "../common-mistakes.ts";
import { apart } from "../geometry/points.ts";
import { memo } from "../lazy.ts";
import {
  type Context,
  type Evidence,
  ifAll,
  isRightFor,
  type Mistake,
  most,
  type Observation,
  rightDrawing,
  stopped,
} from "../mistake.ts";
import { toleranceFor } from "./expectation.ts";
import { depthByCount, isCurve, PIECE_MISTAKES } from "./piece-mistakes.ts";
import { type Stroke, unmatchedStrokes } from "./strokes.ts";

type Deep = Input & { readonly depth: number };

/** How a faulty curve reads its input. */
interface Reading {
  readonly deeper: number;
  /** The first heading and the turns are each used as they are, or negated. */
  readonly heading: 1 | -1;
  readonly turns: 1 | -1;
  /** Which of them are degrees used as radians. */
  readonly raw: "neither" | "heading" | "turns" | "both";
}

const RIGHT: Reading = { deeper: 0, heading: 1, turns: 1, raw: "neither" };

const hasFreeSide = ({ algorithm, settings }: Context): boolean =>
  algorithm.id === "koch-curve" && settings.peak === "either";
const hasFixedSide = (context: Context): boolean => isCurve(context) && !hasFreeSide(context);

function curveBy({ deeper, heading, turns, raw }: Reading, input: Curve, { algorithm, settings }: Context): Stroke[] {
  const koch = algorithm.id === "koch-curve";
  const unit = (part: Reading["raw"]): number => (raw === part || raw === "both" ? 1 : Math.PI / 180);
  const turn = turns * (koch ? (settings.peak === "left" ? 60 : -60) : 45) * unit("turns");
  const strokes: Stroke[] = [];
  const ahead = ([x, y]: Point, length: number, angle: number): Point => [
    x + length * Math.cos(angle),
    y + length * Math.sin(angle),
  ];
  function draw(from: Point, length: number, angle: number, depth: number): void {
    if (depth <= 0) strokes.push([from, ahead(from, length, angle)]);
    const part = length / (koch ? 3 : Math.SQRT2);
    for (const by of depth <= 0 ? [] : koch ? [0, turn, -turn, 0] : [turn, -turn]) {
      draw(from, part, angle + by, depth - 1);
      from = ahead(from, part, angle + by);
    }
  }
  draw([input.x, input.y], input.length, heading * input.angle * unit("heading"), input.depth + deeper);
  return strokes;
}

function drawingBy(reading: Reading, input: Deep, context: Context): Drawing {
  if (isCurve(context)) return { pixels: [], strokes: curveBy(reading, input as Curve, context) };
  return rightDrawing({ ...input, depth: Math.max(0, input.depth + reading.deeper) }, context);
}

function fits(reading: Reading, { input, drawing }: Observation<Deep>, context: Context): boolean {
  if (!isCurve(context)) return isRightFor({ ...input, depth: input.depth + reading.deeper }, drawing, context);
  const [model, drawn] = [curveBy(reading, input as Curve, context), drawing.strokes ?? []];
  const tolerance = toleranceFor(drawing, context.settings.tolerance, input.depth + reading.deeper);
  if (drawing.failure || model.length !== drawn.length) return false;
  if (unmatchedStrokes(drawn, model, tolerance).length === 0) return true;
  // A program that carries on from where its pen is, and not from where it should be, has the same headings.
  const run = ([from = [0, 0], to = from]: Stroke): Stroke => [
    [0, 0],
    [to[0] - from[0], to[1] - from[1]],
  ];
  return reading.raw !== "neither" && unmatchedStrokes(drawn.map(run), model.map(run), tolerance).length === 0;
}

/** Where corners are whole numbers, pieces of a pixel or two shrink to nothing, so their count tells no depth. */
function isTooFine({ drawing: { wholeCorners, strokes = [] } }: Observation<Deep>): boolean {
  return !!wholeCorners && strokes.some(([from = [0, 0], to = from]) => apart(from, to) <= 2);
}

/** The reading with the fewest mistakes that gives every drawing. Depth 0 is left out, since a wrong base case may never reach it. */
const readingOf = memo((evidence: Evidence<Deep>): Reading | undefined => {
  const signs = isCurve(evidence) ? ([1, -1] as const) : ([1] as const);
  const raws = isCurve(evidence) ? (["neither", "both", "heading", "turns"] as const) : (["neither"] as const);
  const readings = raws.flatMap((raw) =>
    signs.flatMap((heading) => signs.flatMap((turns) => [0, -1, 1].map((deeper) => ({ deeper, heading, turns, raw })))),
  );
  const telling = evidence.ordinary.filter((one) => one.input.depth > 0 && one.input.depth < 6 && !isTooFine(one));
  return readings.find((reading) => most(telling, 1, (observation) => fits(reading, observation, evidence)));
});

/** A mistake that is one part of a reading. `mended` is that part as it should be. */
function reading(
  example: Partial<Reading>,
  mended: Partial<Reading>,
): Pick<Mistake<Deep>, "model" | "find" | "setAside"> {
  const parts = Object.keys(mended) as (keyof Reading)[];
  return {
    model: (input, context) => drawingBy({ ...RIGHT, ...example }, input, context),
    find(evidence) {
      const found = readingOf(evidence);
      return found && parts.some((part) => found[part] !== mended[part]) ? evidence.ordinary : [];
    },
    setAside: ({ input }, evidence) => drawingBy({ ...RIGHT, ...readingOf(evidence), ...mended }, input, evidence),
  };
}

const DEPTH_OFF_BY_ONE = {
  id: "depth-off-by-one",
  message: "The figure has one level too many or too few.",
  hint: "Depth 0 is a single piece, and each level divides it once. Look at the test that ends your recursion.",
  cost: { marks: 1.5 },
};

/** Those that give every corner come first, and then those that only describe the pieces. */
export const FRACTAL_MISTAKES: readonly Mistake<Deep>[] = [
  { ...DEPTH_OFF_BY_ONE, ...reading({ deeper: -1 }, { deeper: 0 }) },
  { ...ANGLE_UNITS, applies: isCurve, ...reading({ raw: "both" }, { raw: "neither" }) },
  { ...MIRRORED, applies: hasFixedSide, ...reading({ turns: -1 }, { heading: 1, turns: 1 }) },
  { ...MIRRORED, applies: hasFreeSide, ...reading({ heading: -1 }, { heading: 1 }) },
  { ...DEPTH_OFF_BY_ONE, ...depthByCount },
  ...PIECE_MISTAKES,
  {
    id: "depth-zero",
    message: "Depth 0 goes wrong.",
    hint: "Depth 0 is a single piece, with no division at all. Does your recursion stop for it?",
    cost: { marks: 0.5 },
    model: (input, context) => (input.depth === 0 ? stopped("recursion") : rightDrawing(input, context)),
    find: ({ ordinary }) => ifAll(ordinary, ({ input, fault }) => (fault !== undefined) === (input.depth === 0)),
  },
];
