/** The inputs of a transform: a figure, and the transform's own numbers. */
import type { Point } from "../../../reference/types.ts";
import type { Args } from "../../model/habits.ts";
import type { Settings } from "../../model/settings.ts";
import type { Signature } from "../../model/signature.ts";
import { type Stage, sidesOf, verticesIn } from "../../model/stage.ts";
import { argumentsOf, inputFrom, pickIn } from "../inputs.ts";
import { lengthOf, spanOf } from "../polygon/geometry.ts";
import { staged } from "../polygon/habits.ts";
import {
  COUNTED,
  countsIn,
  isPlainFigure,
  listOfPoints,
  nudgedFairly,
  plainPolygon,
  randomPolygon,
  simplerInputs,
} from "../polygon/inputs.ts";
import { holdsAll } from "../polygon/window.ts";
import type { Pick, Shape } from "../shape.ts";
import { figureWithin, isWithin, limited } from "./limits.ts";
import { applied } from "./matrix.ts";
import { specialInputs } from "./special.ts";
import { imageOf, type Numbers, numbersOf, type Placed, type Transform } from "./transform.ts";

/** Far enough from both axes and from the line y = x for every mirror to move it. */
const TRIANGLE: readonly Point[] = [
  [40, 10],
  [70, 20],
  [50, 30],
];

function stageOf(transform: Transform, signature: Signature): Stage {
  const { names, questions, uses, cells, limits, choices, isAboutOrigin, keepsBoxes, designed, neutral } = transform;
  const inputOf = (args: Args): Placed => inputFrom(signature, args) as Placed;
  const probes = (count: number, [first, second]: readonly Numbers[]): [Args, Args] => [
    argumentsOf({ signature }, { ...first, points: figureWithin(transform, plainPolygon(count, [73, 41], 26, 190)) }),
    argumentsOf({ signature }, { ...second, points: figureWithin(transform, plainPolygon(count, [52, 94], 33, 110)) }),
  ];
  return {
    names,
    questions,
    uses,
    cells,
    limits,
    within(limit) {
      const narrower = limited(transform, limit);
      return narrower && stageOf(narrower, signature);
    },
    choices,
    isAboutOrigin,
    keepsBoxes,
    acting: (count) => probes(count, designed),
    still: neutral && ((count) => probes(count, [neutral, neutral])),
    decoy(args) {
      const points = verticesIn(signature, args).map(([x, y], at): Point => [x + 7 + (at % 2) * 4, y + 13]);
      return argumentsOf({ signature }, { ...inputOf(args), points });
    },
    answer: (args) => imageOf(transform, inputOf(args)),
    companions: (args) =>
      (transform.others?.() ?? []).map(({ matrix }) =>
        inputOf(args).points.map((point) => applied(matrix(inputOf(args)), point)),
      ),
  };
}

function randomInput(transform: Transform, pick: Pick, settings: Settings): Placed {
  const numbers = transform.random(pick, settings);
  const room = transform.room?.(numbers);
  const radius = pick(20, 70);
  const centre: Point = room
    ? [pick(room.xMin + radius, room.xMax - radius), pick(room.yMin + radius, room.yMax - radius)]
    : [pickIn(pick, settings, "x"), pickIn(pick, settings, "y")];
  const points = randomPolygon(pick, pickIn(pick, settings, "vertices"), centre, radius, pick(0, 2) === 0);
  return { points: figureWithin(transform, points), ...numbers };
}

export function shapeOf(transform: Transform): Shape<Placed> {
  const { functionName: name, parameters, designed, neutral, flip } = transform;
  const signature: Signature = { name, takesPoints: true, parameters, draws: "outline" };
  const figure = (count: number, at: number): readonly Point[] =>
    count === 3 && at < designed.length
      ? TRIANGLE
      : figureWithin(transform, plainPolygon(count, [60, 50], 30, 200 + 40 * at));
  const designedFor = (count: number): Placed[] =>
    [...designed, ...(neutral ? [neutral] : [])].map((numbers, at) => ({ points: figure(count, at), ...numbers }));
  function isFair(input: Placed): boolean {
    const room = transform.room?.(numbersOf(input));
    return isPlainFigure(input) && isWithin(transform, input.points) && (!room || holdsAll(room, input.points));
  }
  const shape: Shape<Placed> = {
    signature,
    habits: staged(transform.words, stageOf(transform, signature)),
    meaning: transform.meaning,
    structures: listOfPoints(1, TRIANGLE),
    ranges: { x: [0, 400], y: [0, 400], vertices: [3, 6], ...transform.ranges },
    counts: { small: 50, random: 50 },
    small: (settings) => countsIn(settings).flatMap(designedFor),
    special: (settings) => specialInputs(transform, settings).filter(isFair),
    random: (pick, settings) => randomInput(transform, pick, settings),
    proportions: { sizes: [], at: (_, settings) => designedFor(countsIn(settings)[0] ?? 3).slice(0, 3) },
    size: ({ points }) => 20 * points.length + Math.ceil(spanOf(points) / 10),
    classOf: (input) => transform.classOf(numbersOf(input)),
    ...COUNTED,
    fault: (input) =>
      isWithin(transform, input.points) ? transform.fault?.(numbersOf(input)) : "it is no upright rectangle",
    flip: flip && ((input, point) => applied(flip(input), point)),
    shrink: (input) =>
      simplerInputs(signature, input)
        .filter(isFair)
        .filter(({ points }) => points.length === 1 || sidesOf(points).every((side) => lengthOf(side) >= 10)),
    nudge: (input, pick) => nudgedFairly(shape, input, pick, isFair),
  };
  return shape;
}
