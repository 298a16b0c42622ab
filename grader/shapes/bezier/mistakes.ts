import type { Point, Points } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { chain, type Segment } from "../../model/stage.ts";
import { apart } from "../geometry/points.ts";
import { memo } from "../lazy.ts";
import { type Mistake, most, type Observation } from "../mistake.ts";
import { isNear } from "../polygon/geometry.ts";
import { segmentsOf } from "../polygon/outline.ts";
import { bySymptom, type Slip, simulated } from "../slips.ts";
import { pointAt, sagOver, sampled } from "./exact.ts";
import { courseOf } from "./expectation.ts";

type Made = ReadonlySet<string>;

const ORIGIN: Point = [0, 0];

const dots = (points: readonly Point[]): Drawing => ({
  pixels: [],
  strokes: points.map((point): Segment => [point, point]),
});

/** The weight of control point k alone is the curve of a list that is 1 there and 0 elsewhere. */
function weightsAt(points: readonly Point[], t: number): number[] {
  const onlyAt = (k: number): Point[] => points.map((_, at) => [Number(at === k), 0]);
  return points.map((_, k) => pointAt(onlyAt(k), t)[0]);
}

function blend(
  points: readonly Point[],
  weights: readonly number[],
  round: (term: number) => number = (term) => term,
): Point {
  const sum = (axis: 0 | 1): number =>
    points.reduce((total, point, at) => total + round((weights[at] ?? 0) * point[axis]), 0);
  return [sum(0), sum(1)];
}

/** What a slip in one inner weight multiplies it by: a t or a 1 - t too many or too few, or no coefficient. */
const FACTORS: readonly ((t: number, degree: number) => number)[] = [
  (t) => t,
  (t) => 1 / t,
  (t) => 1 - t,
  (t) => 1 / (1 - t),
  (_, degree) => 1 / degree,
];

/** Weights are written out one by one only for the low degrees. */
const MISWRITTEN = [1, 2].flatMap((k) => FACTORS.map((factor, at) => ({ form: `weight ${k}, slip ${at}`, k, factor })));

function curveWith({ points: given }: Points, made: Made): (t: number) => Point {
  const degree = given.length - 1;
  let points = given;
  if (made.has("controls-exchanged"))
    points = [given[0] as Point, ...given.slice(1, -1).reverse(), given[degree] as Point];
  if (made.has("last-left-out")) points = points.slice(0, -1);
  if (made.has("one-too-many")) points = [...points, ORIGIN];
  if (made.has("last-term-lost")) points = points.with(-1, ORIGIN);
  if (made.has("coefficients-missing"))
    return (t) =>
      blend(
        points,
        points.map((_, k) => t ** k * (1 - t) ** (degree - k)),
      );
  const miswritten = MISWRITTEN.find(({ form }) => made.has(form));
  if (!miswritten) return (t) => pointAt(points, t);
  const { k, factor } = miswritten;
  return (t) => {
    // Some factors divide by 0 at the very ends.
    const inside = Math.min(1 - 1e-9, Math.max(1e-9, t));
    const weights = weightsAt(points, inside).map((weight, at) =>
      at === k ? weight * factor(inside, degree) : weight,
    );
    return blend(points, weights);
  };
}

const SLIPS: readonly Slip<Points>[] = [
  {
    id: "wrong-degree",
    forms: ["one-too-many", "last-left-out", "last-term-lost"],
    message: "The curve is blended from one control point too many, or too few.",
    hint: "The degree is one less than the number of points, and the sum has a term for every point. Check the bounds of your loop.",
    cost: { marks: 3.5 },
  },
  {
    id: "coefficients-missing",
    message: "The weights lack their binomial coefficients.",
    hint: "At every t the weights must add up to 1. Add yours up at t = 0.5.",
    cost: { marks: 4 },
  },
  {
    id: "controls-exchanged",
    message: "The inner control points have each other's weights.",
    hint: "The curve leaves its first point towards the second. Which weight is the larger when t is small?",
    cost: { marks: 3 },
    applies: ({ settings }) => settings.degree !== 2,
  },
  {
    id: "wrong-weight",
    forms: MISWRITTEN.map(({ form }) => form),
    message: "One control point has the wrong weight.",
    hint: "At every t the weights must add up to 1. Add yours up at t = 0.5, and check each one's coefficient and its two powers.",
    cost: { marks: 3 },
  },
];

const STEPS = 100;

function agrees(model: Drawing, { input, drawing }: Observation<Points>): boolean {
  const corners = segmentsOf(model).map(([from]) => from);
  const at = (t: number): Point => corners[Math.min(STEPS, Math.max(0, Math.round(t * STEPS)))] as Point;
  const { missing, extra } = courseOf(
    at,
    (step) => 2 * sagOver([...input.points, ORIGIN], step),
    3,
  )(segmentsOf(drawing));
  return missing.length + extra.length === 0;
}

const curveOf = memo(({ points }: Points): Segment[] => chain(sampled((t) => pointAt(points, t), STEPS)));
const lacksOnly = ({ fault }: Observation<Points>): boolean =>
  !!fault?.strokes?.drawn.length && fault.strokes.extra.length === 0;

/** Each term loses a half on average, so the points scatter about a curve that is lower and further left. */
function isSunk({ input, drawing }: Observation<Points>): boolean {
  const [curve, loss] = [curveOf(input), input.points.length / 2];
  const raised = segmentsOf(drawing).map(([[x, y]]): Point => [x + loss, y + loss]);
  const areWithin = (reach: number, share: number): boolean =>
    most(raised, share, (point) => isNear(point, curve, reach));
  return raised.length > 20 && areWithin(1.5 * loss, 1) && areWithin(loss / 2, 0.75);
}

/** The curve is drawn closely from its start, and has nothing of its last stretch, but perhaps a dot at its very end. */
function endsEarly(seen: Observation<Points>): boolean {
  const last = seen.input.points.at(-1) as Point;
  const drawn = segmentsOf(seen.drawing).filter((piece) => piece.some((end) => apart(end, last) > 0.5));
  const isDrawn = ([point]: Segment): boolean => isNear(point, drawn, 1.5);
  const curve = curveOf(seen.input);
  return lacksOnly(seen) && drawn.length > 20 && curve.slice(0, 6).some(isDrawn) && !curve.slice(-6).some(isDrawn);
}

/** A few points, all on the curve, from its first third to its last. */
function isSparse({ input, drawing }: Observation<Points>): boolean {
  const [drawn, curve] = [segmentsOf(drawing), curveOf(input)];
  if (drawing.failure || drawn.length <= 2 || drawn.length >= 50) return false;
  const ends = drawn.flat();
  const reaches = (part: readonly Segment[]): boolean => ends.some((end) => isNear(end, part, 2));
  const third = Math.ceil(STEPS / 3);
  return reaches(curve.slice(0, third)) && reaches(curve.slice(-third)) && ends.every((end) => isNear(end, curve, 2));
}

export const BEZIER_MISTAKES: readonly Mistake<Points>[] = [
  {
    id: "control-polygon",
    message: "The control points are joined by straight lines, and there is no curve.",
    hint: "Each point of the curve is a blend of all the control points, for one value of t.",
    cost: { marks: 9 },
    model: ({ points }) => ({ pixels: [], strokes: chain(points) }),
    find: bySymptom({
      concerns: () => true,
      shows: ({ input, drawing }) =>
        segmentsOf(drawing).length > 0 &&
        segmentsOf(drawing)
          .flat()
          .every((end) => isNear(end, chain(input.points), 1.5)),
    }),
  },
  {
    id: "stops-early",
    message: "The curve stops before its last control point.",
    hint: "The curve ends where t is 1. What is the last t that your loop uses?",
    cost: { marks: 2.5 },
    model: ({ points }) => dots(sampled((t) => pointAt(points, 0.75 * t), STEPS)),
    find: (evidence) =>
      bySymptom({ concerns: () => true, shows: endsEarly, share: 0.7 })(evidence).length > 0
        ? evidence.all.filter(lacksOnly)
        : [],
  },
  {
    id: "step-too-long",
    message: "The points are on the curve, but too far apart.",
    hint: "Take smaller steps of t, or join each point to the one before.",
    cost: { marks: 1.5 },
    model: ({ points }) => dots(sampled((t) => pointAt(points, t), 10)),
    find: bySymptom({ concerns: () => true, shows: isSparse, share: 0.3 }),
  },
  {
    id: "truncated-terms",
    message: "Each term is cut to a whole number before the terms are added.",
    hint: "Keep the sum as a real number, and round it once, to plot it.",
    cost: { marks: 1.5 },
    model: ({ points }) => dots(sampled((t) => blend(points, weightsAt(points, t), Math.trunc), STEPS)),
    find: bySymptom({ concerns: () => true, shows: (seen) => !lacksOnly(seen) && isSunk(seen), share: 0.6 }),
  },
  ...simulated(SLIPS, { draw: (input, made) => dots(sampled(curveWith(input, made), STEPS)), agrees }),
];
