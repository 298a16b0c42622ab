/** Mistakes that spoil the lines of some directions and leave the others right. */
import type { Line, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { setOf } from "../geometry/pixel-set.ts";
import {
  type Context,
  type Evidence,
  type Mistake,
  most,
  neverEnds,
  type Observation,
  rightDrawing,
  stopped,
} from "../mistake.ts";
import { lengthOf, runOf } from "./octants.ts";
import { byOctant, walkOf } from "./walk.ts";

const STEEP = [1, 2, 5, 6];
const SHALLOW = [0, 3, 4, 7];

/** Losing all but one octant costs this much, and losing fewer costs less. */
const LOST_DIRECTIONS = { marks: 4.5, by: "inputs" } as const;

type Direction = (dx: number, dy: number) => boolean;

const isSteep: Direction = (dx, dy) => Math.abs(dy) > Math.abs(dx);
const isShallow: Direction = (dx, dy) => isSteep(dy, dx);

const runsForwards = (line: Line): boolean => runOf(line).dx >= 0 && runOf(line).dy >= 0;

/** The shortest lines come right, or nearly so, by luck. */
function longer(lines: readonly Observation<Line>[]): readonly Observation<Line>[] {
  const long = lines.filter(({ input }) => lengthOf(input) > 3);
  return long.length > 0 ? long : lines;
}

export function areSound(lines: readonly Observation<Line>[]): boolean {
  return most(longer(lines), 0.8, ({ fault }) => !fault);
}

function areBroken(lines: readonly Observation<Line>[]): boolean {
  return most(longer(lines), 0.6, ({ fault }) => fault !== undefined);
}

function linesIn(evidence: Evidence<Line>, octants: readonly number[]): Observation<Line>[] {
  return octants.flatMap((octant) => byOctant(evidence)[octant] ?? []);
}

function brokenAmong(evidence: Evidence<Line>, octants: readonly number[]): number[] {
  return octants.filter((octant) => areBroken(linesIn(evidence, [octant])));
}

/** Each of these octants that the exercise asks for is broken, and it asks for one. */
function areAllBroken(evidence: Evidence<Line>, octants: readonly number[]): boolean {
  const asked = octants.filter((octant) => evidence.settings.octants.includes(octant));
  return most(asked, 1, (octant) => areBroken(linesIn(evidence, [octant])));
}

function isAnySound(evidence: Evidence<Line>, octants: readonly number[]): boolean {
  return octants.some((octant) => areSound(linesIn(evidence, [octant])));
}

function failuresWhere({ all }: Evidence<Line>, spoils: Direction): Observation<Line>[] {
  return all.filter(({ input, fault }) => fault && spoils(runOf(input).dx, runOf(input).dy));
}

/** A right program, but for what it does in some directions. */
function failing(spoils: Direction, draw: (input: Line) => Drawing): Mistake<Line>["model"] {
  return (input, context) => (spoils(runOf(input).dx, runOf(input).dy) ? draw(input) : rightDrawing(input, context));
}

const blank = (): Drawing => ({ pixels: [] });

/** A pixel for each x, from the left end to the right, or from the start where `rightwardsOnly`. */
function byColumns({ x0, y0, x1, y1 }: Line, rightwardsOnly: boolean, slopeOf: (slope: number) => number): Point[] {
  const slope = slopeOf((y1 - y0) / (x1 - x0 || 1));
  const left = rightwardsOnly ? x0 : Math.min(x0, x1);
  const count = rightwardsOnly ? x1 - x0 + 1 : Math.abs(x1 - x0) + 1;
  return Array.from({ length: Math.max(0, count) }, (_, at) => [left + at, y0 + Math.round(slope * (left + at - x0))]);
}

/** It goes the wrong way along an axis, or nowhere: the signs of a lost sign, as against a slip in one case's arithmetic. */
function headsAway(observation: Observation<Line>): boolean {
  const walk = walkOf(observation);
  if (!walk) return observation.drawing.failure?.kind !== "exception";
  return walk.offsets.every((offset) => offset <= 0) || walk.offsets.every((offset, at) => offset === walk.first + at);
}

/** It has one pixel for each step along this axis, or it runs along it as far as it should along the other. */
function stepsAlong(axis: 0 | 1, { input, drawing: { pixels, failure } }: Observation<Line>): boolean {
  const steps = new Set(pixels.map((pixel) => pixel[axis])).size;
  const due = Math.abs(axis === 0 ? runOf(input).dx : runOf(input).dy);
  return !failure && steps > 0 && steps === pixels.length && steps >= due - 2;
}

/** In the first of these octants that the exercise asks for, the lines step along their shorter axis. */
function areSteppedAlong(axis: 0 | 1, evidence: Evidence<Line>, octants: readonly number[]): boolean {
  const first = octants.map((octant) => linesIn(evidence, [octant])).find(({ length }) => length > 0) ?? [];
  return most(longer(first), 0.8, (line) => stepsAlong(axis, line));
}

const asksSteep = ({ settings }: Context): boolean =>
  !settings.naive && STEEP.some((octant) => settings.octants.includes(octant));

/** Where an exercise has only steep lines, there are no shallow ones to be right. */
function steepFailures(evidence: Evidence<Line>): Observation<Line>[] {
  const isOnlyFault = isAnySound(evidence, SHALLOW) || linesIn(evidence, SHALLOW).length === 0;
  return isOnlyFault && areAllBroken(evidence, STEEP) ? failuresWhere(evidence, isSteep) : [];
}

/**
 * The failures, if they are drawings that are nothing like their lines. That is worth saying even when the cause is
 * unknown. A hang, a crash and a drawing that is nearly right each have a better account.
 */
function ifGarbled(failures: readonly Observation<Line>[]): Observation<Line>[] {
  const finished = failures.filter(({ drawing }) => !drawing.failure);
  const isGarbled = ({ input, drawing, fault }: Observation<Line>): boolean =>
    (fault?.missing ?? []).filter((pixel) => !setOf(drawing.pixels).hasNear(pixel, 1)).length > lengthOf(input) / 8;
  const long = finished.filter(({ input }) => lengthOf(input) > 12);
  return 2 * finished.length > failures.length && most(long, 0.4, isGarbled) ? finished : [];
}

const STEEP_LINES = {
  id: "steep-lines",
  cost: { marks: 3, by: "inputs" },
  applies: asksSteep,
  isPlainCase: runsForwards,
} as const;

const SHALLOW_LINES = {
  ...STEEP_LINES,
  id: "shallow-lines",
  applies: (context: Context): boolean =>
    asksSteep(context) && SHALLOW.some((octant) => context.settings.octants.includes(octant)),
} as const;

function shallowFailures(evidence: Evidence<Line>): Observation<Line>[] {
  const isOnlyFault = isAnySound(evidence, STEEP) && areAllBroken(evidence, SHALLOW);
  return isOnlyFault ? failuresWhere(evidence, (dx, dy) => !isSteep(dx, dy) && dx !== 0) : [];
}

/** The failures to the left and downwards, in a program that is right when it runs right and up. */
function backwardFailures(evidence: Evidence<Line>): Observation<Line>[] {
  const isRightForwards = isAnySound(evidence, [0, 1]) && brokenAmong(evidence, [0, 1]).length === 0;
  if (!isRightForwards || brokenAmong(evidence, [2, 3, 4, 5, 6, 7]).length === 0) return [];
  // A loop that runs off the wrong way for ever is first of all an endless loop.
  return failuresWhere(evidence, (dx, dy) => dx < 0 || dy < 0).filter((one) => !neverEnds(one));
}

const SIGN_LOST = {
  id: "sign-lost",
  hint: "The sizes of dx and dy decide how many steps there are, and their signs decide which way each goes. Check that both are used, and that the loop's test also holds when going backwards.",
  cost: { marks: 3.5, by: "inputs" },
  applies: ({ settings }: Context): boolean => settings.octants.some((octant) => octant > 1),
} as const;

/** A line that runs backwards may fail for that reason. It speaks for a direction only if no other was asked. */
function tellingLines({ ordinary, asDrawn }: Evidence<Line>, isSpecial: Direction): readonly Observation<Line>[] {
  const isOfKind = ({ input, edge }: Observation<Line>): boolean =>
    !edge && isSpecial(runOf(input).dx, runOf(input).dy);
  const isForwards = (line: Observation<Line>): boolean => isOfKind(line) && runsForwards(line.input);
  return ordinary.filter(asDrawn.some(isForwards) ? isForwards : isOfKind);
}

/** A special direction that fails, although the octants on either side of it do not. */
function special(
  words: Pick<Mistake, "id" | "message" | "hint" | "applies">,
  isSpecial: Direction,
  neighbours: readonly number[],
): Mistake<Line> {
  const crashes = (some: readonly Observation<Line>[]): boolean =>
    most(some, 0.9, ({ drawing: { failure } }) => failure?.kind === "exception" || failure?.kind === "bad-value");
  return {
    ...words,
    cost: { marks: 1, by: "inputs" },
    isPlainCase: runsForwards,
    model: failing(isSpecial, () => stopped("exception")),
    find(evidence) {
      const telling = tellingLines(evidence, isSpecial);
      // A crash that the neighbours share has some other cause.
      const crashesAlone =
        crashes(telling) && !crashes(linesIn(evidence, neighbours)) && isAnySound(evidence, [...SHALLOW, ...STEEP]);
      const forwards = neighbours.filter((octant) => octant < 2 && evidence.settings.octants.includes(octant));
      const failsAlone = areBroken(telling) && isAnySound(evidence, forwards.length > 0 ? forwards : neighbours);
      return crashesAlone || failsAlone ? failuresWhere(evidence, isSpecial) : [];
    },
  };
}

const VERTICAL = special(
  {
    id: "vertical-line",
    message: "Vertical lines go wrong.",
    hint: "When both endpoints have the same x, dx is 0. Follow this input through each test that compares the two x, or looks at dx or the slope. Does it start at the right end, go the right way and stop in time, with no division by 0?",
    applies: asksSteep,
  },
  (dx) => dx === 0,
  STEEP,
);

export const DIRECTION_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "first-octant-only",
    message: "Only shallow lines that rise are handled.",
    hint: "The loop assumes that x always steps and that y can only grow. What must change when the line is steep, runs left or falls?",
    cost: LOST_DIRECTIONS,
    applies: ({ settings }) => !settings.naive && [0, 1, 7].every((octant) => settings.octants.includes(octant)),
    model: (input) => ({ pixels: byColumns(input, true, (slope) => Math.max(0, Math.min(1, slope))) }),
    find: (evidence) =>
      isAnySound(evidence, [0]) && areAllBroken(evidence, [...STEEP, 7])
        ? failuresWhere(evidence, (dx, dy) => dy < 0 || dy > dx)
        : [],
  },
  VERTICAL,
  {
    ...STEEP_LINES,
    message: "Steep lines are drawn as if they were shallow.",
    hint: "A steep line needs a pixel in every row, so y must be the one that always steps. If you swap x and y for that, swap them back to plot.",
    model: failing(isSteep, (input) => ({ pixels: byColumns(input, false, (slope) => slope) })),
    find: (evidence) => (areSteppedAlong(0, evidence, STEEP) ? steepFailures(evidence) : []),
  },
  {
    ...STEEP_LINES,
    message: "Steep lines go wrong.",
    hint: "A steep line is a shallow one with x and y exchanged throughout. Has your code a case for it? If so, follow this input through it, from its start to its loop's test.",
    model: failing(isSteep, blank),
    find: (evidence) => (isAnySound(evidence, SHALLOW) ? ifGarbled(steepFailures(evidence)) : []),
  },
  {
    ...SHALLOW_LINES,
    message: "Shallow lines are drawn as if they were steep.",
    hint: "A shallow line needs a pixel in every column, so x must be the one that always steps. Look at how you choose the axis, and the number of steps.",
    model: failing(isShallow, ({ x0, y0, x1, y1 }) => ({
      pixels: byColumns({ x0: y0, y0: x0, x1: y1, y1: x1 }, false, (slope) => slope).map(([y, x]) => [x, y]),
    })),
    find: (evidence) => (areSteppedAlong(1, evidence, SHALLOW) ? shallowFailures(evidence) : []),
  },
  {
    ...SHALLOW_LINES,
    message: "Shallow lines go wrong.",
    hint: "A shallow line is a steep one with x and y exchanged throughout. See which of your cases takes this input, and follow it from its start to its loop's test.",
    model: failing(isShallow, blank),
    find: (evidence) => ifGarbled(shallowFailures(evidence)),
  },
  {
    ...SIGN_LOST,
    message: "The sign of dx or dy is lost.",
    model: ({ x0, y0, x1, y1 }, context) =>
      rightDrawing({ x0, y0, x1: x0 + Math.abs(x1 - x0), y1: y0 + Math.abs(y1 - y0) }, context),
    find: (evidence) => (most(backwardFailures(evidence), 0.7, headsAway) ? backwardFailures(evidence) : []),
  },
  {
    ...SIGN_LOST,
    id: "backward-lines",
    message: "Some lines go wrong when dx or dy is negative.",
    hint: "Lines that run right and up are right. Follow this input through your code, and see where it is treated differently.",
    model: failing(
      (dx, dy) => dx < 0 && dy > 0,
      (input) => ({ pixels: byColumns(input, false, (slope) => 3 * slope) }),
    ),
    find: (evidence) => ifGarbled(backwardFailures(evidence)),
  },
  special(
    {
      id: "horizontal-line",
      message: "Horizontal lines go wrong.",
      hint: "When both endpoints have the same y, dy is 0. Follow this input through each test that compares the two y, or looks at dy or the slope. Does some case take it, and does its loop run to the end, with no division by 0?",
      applies: ({ settings }) => SHALLOW.some((octant) => settings.octants.includes(octant)),
    },
    (dx, dy) => dy === 0 && dx !== 0,
    SHALLOW,
  ),
  special(
    {
      id: "diagonal-line",
      message: "Lines at 45 degrees go wrong.",
      hint: "When dx and dy are the same size, the line is neither shallow nor steep. Which of your cases takes it?",
    },
    (dx, dy) => Math.abs(dx) === Math.abs(dy) && dx !== 0,
    [...SHALLOW, ...STEEP],
  ),
];
