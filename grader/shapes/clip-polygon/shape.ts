import { sutherlandHodgman } from "../../../reference/clip-sutherland-hodgman.ts";
import type { Point } from "../../../reference/types.ts";
import type { Args } from "../../model/habits.ts";
import type { Settings } from "../../model/settings.ts";
import type { Signature } from "../../model/signature.ts";
import { inPairs, type Stage, sidesOf } from "../../model/stage.ts";
import { rounded } from "../geometry/points.ts";
import { inputFrom, pickIn } from "../inputs.ts";
import { isConvex, pointAlong, spanOf } from "../polygon/geometry.ts";
import { staged } from "../polygon/habits.ts";
import {
  backwards,
  COUNTED,
  concavityFault,
  countsIn,
  everyListing,
  filledOut,
  firstThat,
  isPlainFigure,
  listOfPoints,
  nudgedFairly,
  plainPolygon,
  randomPolygon,
  simplerInputs,
} from "../polygon/inputs.ts";
import { traced } from "../polygon/traced.ts";
import {
  cornersOfWindow,
  isClearOf,
  PLAIN_WINDOW,
  randomWindow,
  WINDOW_NAMES,
  WINDOW_PARAMETERS,
  WINDOW_QUESTION,
  windowFault,
} from "../polygon/window.ts";
import type { InputClass, Pick, Shape } from "../shape.ts";
import { type Framed, fateOf } from "./exact.ts";

const signature: Signature = {
  name: "clipPolygon",
  takesPoints: true,
  draws: "outline",
  parameters: WINDOW_PARAMETERS,
};

/** For the plain window. Each is listed from every corner, and both ways round. */
const DESIGNED: readonly (readonly Point[])[] = [
  [0, 20, 30, 15, 30, 25], // across each side in turn
  [20, 15, 50, 20, 20, 25],
  [15, 20, 25, 0, 35, 20],
  [20, 20, 30, 20, 20, 40],
  [15, 15, 35, 15, 25, 25], // inside
  [10, 15, 30, 20, 10, 25], // with a side along the window's
  [0, 0, 5, 0, 0, 5], // outside
  [0, 20, 30, 5, 30, 35], // across three sides
  [0, 0, 35, 5, 5, 35], // over a corner
  [25, 20, 50, 20, 50, 40, 25, 40],
  [5, 20, 25, 5, 45, 20, 25, 35], // four corners become eight
  [0, 0, 50, 0, 50, 40, 0, 40], // around the window
  [15, 20, 20, 20, 20, 35, 30, 35, 30, 20, 35, 20, 35, 40, 15, 40], // an arch, which falls into two pieces
  [15, 15, 25, 35, 35, 15, 25, 50],
  [0, 13, 20, 27, 35, 20], // cuts that are far from the height of any corner
  [15, 20, 30, 27, 50, 13],
].map(inPairs);

const isClear = (input: Framed): boolean => isClearOf(input, sidesOf(input.points));
const isFair = (input: Framed): boolean => isPlainFigure(input) && isClear(input);

function classOf(input: Framed): InputClass {
  const fate = fateOf(input);
  if (fate === "inside" || fate === "outside") return { name: `polygons ${fate} the window`, weight: 0.3 };
  if (fate === "around") return { name: "polygons around the window", weight: 0.2 };
  const kinds = ["polygons that are cut"];
  if (!isConvex(input.points)) return { name: "concave polygons that are cut", kinds, weight: 0.6 };
  return {
    name: fate === "across" ? "convex polygons that cross a side" : "convex polygons over a corner",
    kinds,
    weight: 1,
  };
}

function randomInput(pick: Pick, settings: Settings): Framed {
  const [window, count] = [randomWindow(pick, settings), pickIn(pick, settings, "vertices")];
  const isDented = settings.concave === true && pick(0, 1) === 0;
  return firstThat(isClear, () => {
    const centre: Point = [pick(window.xMin - 20, window.xMax + 20), pick(window.yMin - 20, window.yMax + 20)];
    return { points: randomPolygon(pick, count, centre, pick(25, 90), isDented), ...window };
  });
}

/** Eight corners become twelve. */
const OCTAGON: Framed = {
  points: inPairs([10, 60, 35, 35, 60, 10, 86, 36, 110, 60, 85, 85, 60, 110, 34, 84]),
  ...{ xMin: 25, yMin: 25, xMax: 95, yMax: 95 },
};

/** Polygons as large as the ranges allow, with a window astride each side. They are cut far from their corners. */
function largePolygons(settings: Settings): Framed[] {
  const points = filledOut(plainPolygon(countsIn(settings)[0] ?? 3, [0, 0], 100), settings);
  return sidesOf(points).map((side) => {
    const [x, y] = rounded(pointAlong(side, 0.63));
    return { points, xMin: x - 33, yMin: y - 27, xMax: x + 36, yMax: y + 25 };
  });
}

const [FIRST_WINDOW, SECOND_WINDOW] = [
  [90, 80, 190, 170],
  [100, 130, 220, 240],
];
const probe = (window: Args, corners: readonly Point[]): Args => [...window, ...corners.flat()];

const stage: Stage = {
  names: WINDOW_NAMES,
  questions: [WINDOW_QUESTION],
  // Every corner is outside the window, so every side is cut or lost.
  acting: (count) => [
    probe(FIRST_WINDOW, plainPolygon(count, [140, 125], 73, 185)),
    probe(SECOND_WINDOW, plainPolygon(count, [160, 185], 87, 97)),
  ],
  still: (count) => [
    probe(FIRST_WINDOW, plainPolygon(count, [137, 122], 31, 190)),
    probe(SECOND_WINDOW, plainPolygon(count, [163, 181], 42, 75)),
  ],
  gone: (count) => probe(FIRST_WINDOW, plainPolygon(count, [40, 35], 27)),
  decoy([xMin = 0, yMin = 0, xMax = 0, yMax = 0, ...points]) {
    const centre: Point = [Math.round((xMin + xMax) / 2) + 1, Math.round((yMin + yMax) / 2)];
    return probe([xMin, yMin, xMax, yMax], plainPolygon(points.length / 2, centre, 7, 17));
  },
  answer: (args) => traced(sutherlandHodgman(inputFrom(signature, args) as Framed)).answer,
  window: ([xMin = 0, yMin = 0, xMax = 0, yMax = 0]) => ({ low: [xMin, yMin], high: [xMax, yMax] }),
};

const inPlainWindow = (points: readonly Point[]): Framed => ({ points, ...PLAIN_WINDOW });

export const clippedPolygon: Shape<Framed> = {
  signature,
  habits: staged([/hodg/, /poly.*clip|clip.*poly/], stage),
  meaning:
    "Draw the closed outline of the part of the polygon that is in the window, and nothing if no part is. `points` are its corners in order.",
  structures: listOfPoints(3, DESIGNED[6] ?? []),
  ranges: { x: [0, 400], y: [0, 400], vertices: [3, 8] },
  counts: { small: 156, random: 60 },
  small: (settings) =>
    [
      ...DESIGNED.flatMap(everyListing),
      // So that a polygon of any one size is tried inside and outside too.
      ...countsIn(settings).flatMap((count) => [
        plainPolygon(count, [25, 20], 7),
        plainPolygon(count, [65, 20], 15),
        plainPolygon(count, [25, 55], 15),
      ]),
    ]
      .map(inPlainWindow)
      .sort((a, b) => a.points.length - b.points.length),
  special: (settings) => [OCTAGON, ...largePolygons(settings).filter(isFair)],
  random: randomInput,
  proportions: { sizes: [], at: () => DESIGNED.slice(6, 10).map(inPlainWindow) },
  size: (input) => 20 * input.points.length + Math.ceil(spanOf([...input.points, ...cornersOfWindow(input)]) / 10),
  classOf,
  ...COUNTED,
  fault: (input, settings) => windowFault(input) ?? concavityFault(input, settings),
  reverse: backwards,
  shrink: (input) => simplerInputs(signature, input).filter(isFair),
  nudge: (input, pick) => nudgedFairly(clippedPolygon, input, pick, isFair),
};
