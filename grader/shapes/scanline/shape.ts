import type { Point, Points } from "../../../reference/types.ts";
import type { Signature } from "../../model/signature.ts";
import { inPairs, type Stage, sidesOf } from "../../model/stage.ts";
import { moved } from "../geometry/points.ts";
import { pickIn } from "../inputs.ts";
import { isConvex, spanOf } from "../polygon/geometry.ts";
import { staged } from "../polygon/habits.ts";
import {
  backwards,
  COUNTED,
  concavityFault,
  everyListing,
  isPlainFigure,
  listOfPoints,
  nudgedFairly,
  plainPolygon,
  randomPolygon,
  simplerInputs,
} from "../polygon/inputs.ts";
import type { Shape } from "../shape.ts";

const signature: Signature = { name: "fillPolygon", takesPoints: true, draws: "area", searches: true, parameters: [] };

const LETTER_M = inPairs([0, 12, 0, 0, 16, 0, 16, 12, 8, 4]);

/** Each is listed from every corner and both ways round, since the order of the crossings depends on that. */
const DESIGNED: readonly (readonly Point[])[] = [
  ...[
    [0, 0, 12, 0, 6, 12], // level at the bottom, at the top, and nowhere
    [0, 12, 6, 0, 12, 12],
    [0, 0, 14, 6, 4, 14],
    [0, 0, 12, 0, 12, 10, 0, 10],
    [7, 14, 0, 7, 7, 0, 14, 7], // two corners in one row
    [0, 0, 10, 8, 20, 0, 10, 20], // an arrowhead
    [0, 0, 10, 8, 22, 8, 3, 20], // a level side in the middle, with four, five and six corners
    [12, 0, 20, 0, 20, 20, 0, 8, 12, 8],
    [0, 0, 16, 0, 16, 7, 7, 7, 7, 16, 0, 16],
    [0, 0, 7, 0, 7, 8, 14, 8, 14, 0, 21, 0, 21, 16, 0, 16],
  ].map(inPairs),
  LETTER_M,
];

/** Rows with three spans, and with four, which is the most that eight corners can make. */
const COMBS: readonly (readonly Point[])[] = [
  [0, 0, 40, 0, 40, 30, 30, 8, 20, 30, 10, 8, 0, 30],
  [30, 0, 60, 60, 44, 40, 41, 60, 30, 40, 19, 60, 16, 40, 0, 60],
].map(inPairs);

export function hasLevelSide({ points }: Points): boolean {
  return sidesOf(points).some(([from, to]) => from[1] === to[1]);
}

const stage: Stage = {
  names: {},
  questions: [],
  // They are near the origin, for programs with small tables, and apart, so that only scenery is in both.
  acting: (count) => [plainPolygon(count, [27, 24], 18, 190).flat(), plainPolygon(count, [76, 71], 24, 75).flat()],
  decoy: (args) => moved(inPairs(args), [3, 5]).flat(),
  answer: inPairs,
};

export const filledPolygon: Shape<Points> = {
  signature,
  habits: staged([/scan ?(line|fill)/, /fill.*poly|poly.*fill/], stage),
  meaning: "Paint the inside of the polygon whose corners are `points`, one row at a time.",
  structures: listOfPoints(3, LETTER_M),
  // Many programs keep a table with a place for each row, so no row is 0 or below.
  ranges: { x: [5, 300], y: [5, 300], vertices: [3, 8], size: [10, 60] },
  counts: { small: 110, random: 30 },
  small: () =>
    DESIGNED.flatMap(everyListing)
      .map((points) => ({ points }))
      .sort((a, b) => a.points.length - b.points.length),
  special: () => COMBS.map((points) => ({ points })),
  random(pick, settings) {
    const centre: Point = [pickIn(pick, settings, "x"), pickIn(pick, settings, "y")];
    const [count, radius] = [pickIn(pick, settings, "vertices"), pickIn(pick, settings, "size") / 2];
    const points = randomPolygon(pick, count, centre, radius, settings.concave === true && pick(0, 2) > 0);
    const [[, level], [x]] = points as [Point, Point];
    return { points: pick(0, 2) === 0 && count > 3 ? points.with(1, [x, level]) : points };
  },
  proportions: {
    sizes: ["size"],
    at: (size) => [3, 4, 5].map((count) => ({ points: plainPolygon(count, [0, 0], size / 2) })),
  },
  size: ({ points }) => 5 * points.length + spanOf(points),
  classOf(input) {
    const kind = `${isConvex(input.points) ? "convex" : "concave"} polygons`;
    const level = `${hasLevelSide(input) ? "with" : "without"} a level side`;
    return { name: `${kind} ${level}`, kinds: [kind, `polygons ${level}`], weight: hasLevelSide(input) ? 0.6 : 1 };
  },
  measures: (input) => ({ ...COUNTED.measures(input), size: spanOf(input.points) }),
  measureNames: { ...COUNTED.measureNames, size: "a width or height, whichever is greater," },
  fault: concavityFault,
  reverse: backwards,
  shrink: (input) => simplerInputs(signature, input).filter(isPlainFigure),
  nudge: (input, pick) => nudgedFairly(filledPolygon, input, pick, isPlainFigure),
};
