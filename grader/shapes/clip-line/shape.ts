import type { ClipWindow, Line, Point } from "../../../reference/types.ts";
import type { Args } from "../../model/habits.ts";
import type { Settings } from "../../model/settings.ts";
import { type Signature, whole } from "../../model/signature.ts";
import type { Segment, Stage } from "../../model/stage.ts";
import { rounded } from "../geometry/points.ts";
import { inputFrom, rangeOf } from "../inputs.ts";
import { spanOf } from "../polygon/geometry.ts";
import { staged } from "../polygon/habits.ts";
import { firstThat, nudgedFairly, simplerInputs } from "../polygon/inputs.ts";
import {
  cornersOfWindow,
  holds,
  isClearOf,
  PLAIN_WINDOW,
  partWithin,
  randomWindow,
  WINDOW_NAMES,
  WINDOW_PARAMETERS,
  WINDOW_QUESTION,
  windowFault,
} from "../polygon/window.ts";
import type { InputClass, Shape } from "../shape.ts";

export type Clipped = Line & ClipWindow;

const signature: Signature = {
  name: "clipLine",
  draws: "outline",
  parameters: [...whole({ x0: "x", y0: "y", x1: "x", y1: "y" }), ...WINDOW_PARAMETERS],
};

export function segmentOf({ x0, y0, x1, y1 }: Line): Segment {
  return [
    [x0, y0],
    [x1, y1],
  ];
}

export function isParallel({ x0, y0, x1, y1 }: Line): boolean {
  return x0 === x1 || y0 === y1;
}

/** `beyond` has both ends past one side, and `past` misses the window although it has not. */
export function fateOf(input: Clipped): "inside" | "one-cut" | "two-cuts" | "beyond" | "past" {
  const { x0, y0, x1, y1, xMin, yMin, xMax, yMax } = input;
  if (Math.max(x0, x1) < xMin || Math.min(x0, x1) > xMax || Math.max(y0, y1) < yMin || Math.min(y0, y1) > yMax)
    return "beyond";
  if (partWithin(segmentOf(input), input).length === 0) return "past";
  const inside = segmentOf(input).filter((end) => holds(input, end)).length;
  return inside === 2 ? "inside" : inside === 1 ? "one-cut" : "two-cuts";
}

export function isCut(input: Clipped): boolean {
  return fateOf(input) === "one-cut" || fateOf(input) === "two-cuts";
}

/** An end lies beyond two sides at once. */
export function hasEndInCorner(input: Clipped): boolean {
  return segmentOf(input).some(([x, y]) => (x < input.xMin || x > input.xMax) && (y < input.yMin || y > input.yMax));
}

/** A program that draws nothing is right on the lines outside, so those are not among the main classes. */
function classOf(input: Clipped): InputClass {
  const fate = fateOf(input);
  const outside = ["lines outside the window"];
  if (fate === "inside") return { name: "lines inside the window", weight: 0.4 };
  if (fate === "past") return { name: "lines that pass a corner", kinds: outside, weight: 0.45 };
  if (isParallel(input))
    return {
      name: `level and upright lines that ${fate === "beyond" ? "miss" : "cross"} the window`,
      kinds: ["level and upright lines", ...(fate === "beyond" ? outside : [])],
      weight: 0.3,
    };
  if (fate === "beyond") return { name: "slanting lines beyond one side", kinds: outside, weight: 0.45 };
  return {
    name: `slanting lines with ${fate === "one-cut" ? "one end" : "both ends"} cut off`,
    kinds: ["slanting lines that are cut"],
    weight: 1,
  };
}

/** A line that grazes a side can be cut far along it by a program that rounds, so none is made up. */
function isClear(input: Clipped): boolean {
  const [dx, dy] = [Math.abs(input.x1 - input.x0), Math.abs(input.y1 - input.y0)];
  const isFairSlope = isParallel(input) || (dy <= 3 * dx && dx <= 3 * dy);
  return dx + dy >= 8 && isFairSlope && isClearOf(input, [segmentOf(input)]);
}

/** Every line between two points of a grid that has some in each of the window's nine regions. */
function gridLines(): Clipped[] {
  const ends = [0, 20, 30, 55].flatMap((x) => [0, 15, 25, 45].map((y): Point => [x, y]));
  const lines = ends.flatMap(([x0, y0]) => ends.map(([x1, y1]) => ({ x0, y0, x1, y1, ...PLAIN_WINDOW })));
  return lines.filter(isClear).sort((a, b) => spanOf(segmentOf(a)) - spanOf(segmentOf(b)));
}

/** Beyond one side, from beside the window to a corner's region. A code with a bit lost sends these round in circles. */
function linesToCorners(): Clipped[] {
  const aboveTheLeft = [10, 40].flatMap((gap) =>
    [-7, 10].map(
      (rise): Segment => [
        [-5, 15 + gap],
        [-25, 15 + gap + rise],
      ],
    ),
  );
  const mirrors = [1, -1].flatMap((across) =>
    [1, -1].flatMap((up) => [
      ([x, y]: Point): Point => [across * x, up * y],
      ([x, y]: Point): Point => [up * y, across * x],
    ]),
  );
  return mirrors.flatMap((mirror) =>
    aboveTheLeft.map(([from, to]) => {
      const [[x0, y0], [x1, y1]] = [mirror(from), mirror(to)];
      return { x0: 80 + x0, y0: 80 + y0, x1: 80 + x1, y1: 80 + y1, xMin: 65, yMin: 65, xMax: 95, yMax: 95 };
    }),
  );
}

/**
 * Through the window, from one corner region to the opposite one. The grid's lines of this kind all graze a corner.
 * The last two need all four cuts: one where the top and bottom are tried first, and one where the sides are.
 */
const DIAGONALS: readonly Clipped[] = [
  { x0: 0, y0: 0, x1: 60, y1: 33, ...PLAIN_WINDOW },
  { x0: 0, y0: 40, x1: 60, y1: 7, ...PLAIN_WINDOW },
  { x0: 0, y0: 25, x1: 150, y1: 75, xMin: 55, yMin: 30, xMax: 95, yMax: 70 },
  { x0: 25, y0: 0, x1: 75, y1: 150, xMin: 30, yMin: 55, xMax: 70, yMax: 95 },
];

/**
 * Lines across the whole range, cut far from their ends, where a coarse slope or a coarse parameter shows. Those that
 * are all but level or upright are fair here, since they run along none of the sides that cut them.
 */
function longLines(settings: Settings): Clipped[] {
  const [[left, right], [bottom, top]] = [rangeOf(settings, "x"), rangeOf(settings, "y")];
  return [0.13, 0.52, 0.86].flatMap((share) => {
    const [x, y] = rounded([left + share * (right - left), bottom + share * (top - bottom)]);
    const window = { xMin: x - 33, yMin: y - 21, xMax: x + 29, yMax: y + 24 };
    const nearlyParallel = [0, 1, 17].flatMap((drift) => [
      { x0: x, y0: bottom, x1: x + drift, y1: top, ...window },
      { x0: left, y0: y, x1: right, y1: y - drift, ...window },
    ]);
    // The second window has only a short piece of the line, across its corner.
    const slanting = [window, { xMin: x - 7, yMin: y - 40, xMax: x + 50, yMax: y + 7 }]
      .map((some) => ({ x0: left, y0: bottom, x1: right, y1: top, ...some }))
      .filter(isClear);
    return [...nearlyParallel, ...slanting];
  });
}

/** A side at 0 must not be taken for one that was left out. */
const AT_THE_ORIGIN: Clipped = { x0: 10, y0: 8, x1: 70, y1: 38, xMin: 0, yMin: 0, xMax: 40, yMax: 30 };

const [FIRST_WINDOW, SECOND_WINDOW] = [
  [60, 50, 160, 130],
  [80, 110, 200, 210],
];

const stage: Stage = {
  names: WINDOW_NAMES,
  questions: [WINDOW_QUESTION],
  vertices: 2,
  // They lose different shares of their length, so that no one scale makes their answers look like the originals.
  acting: () => [
    [30, 60, 190, 120, ...FIRST_WINDOW],
    [110, 80, 176, 256, ...SECOND_WINDOW],
  ],
  still: () => [
    [75, 62, 141, 113, ...FIRST_WINDOW],
    [97, 188, 176, 131, ...SECOND_WINDOW],
  ],
  gone: () => [10, 20, 40, 90, ...FIRST_WINDOW],
  decoy(args) {
    const [xMin = 0, yMin = 0] = args.slice(4);
    return [xMin + 1, yMin + 2, xMin + 2, yMin + 4, ...args.slice(4)];
  },
  answer(args: Args) {
    const input = inputFrom(signature, args) as Clipped;
    return partWithin(segmentOf(input), input).flat();
  },
  window: ([, , , , xMin = 0, yMin = 0, xMax = 0, yMax = 0]) => ({ low: [xMin, yMin], high: [xMax, yMax] }),
};

export const clippedLine: Shape<Clipped> = {
  signature,
  habits: staged([/^(?!.*(poly|hodg)).*(clip|cohen|liang|barsk)/], stage),
  meaning: "Draw the part of the line from (x0, y0) to (x1, y1) that is in the window, and nothing if no part is.",
  ranges: { x: [0, 400], y: [0, 400] },
  counts: { small: 200, random: 60 },
  small: gridLines,
  special: (settings) => [...linesToCorners(), ...DIAGONALS, AT_THE_ORIGIN, ...longLines(settings)],
  random: (pick, settings) =>
    firstThat(isClear, () => {
      const window = randomWindow(pick, settings);
      const [x0, x1] = [0, 1].map(() => pick(window.xMin - 50, window.xMax + 50)) as [number, number];
      const [y0, y1] = [0, 1].map(() => pick(window.yMin - 50, window.yMax + 50)) as [number, number];
      const kind = pick(1, 10);
      return { x0, y0, x1: kind === 1 ? x0 : x1, y1: kind === 2 ? y0 : y1, ...window };
    }),
  proportions: { sizes: [], at: () => [{ x0: 0, y0: 0, x1: 60, y1: 30, ...PLAIN_WINDOW }] },
  size: (input) => spanOf([...segmentOf(input), ...cornersOfWindow(input)]),
  classOf,
  fault: windowFault,
  reverse: (input) => ({ ...input, x0: input.x1, y0: input.y1, x1: input.x0, y1: input.y0 }),
  shrink: (input) => simplerInputs(signature, input).filter(isClear),
  nudge: (input, pick) => nudgedFairly(clippedLine, input, pick, isClear),
};
