/** Mistakes in which pixel of each column a line takes. */
import type { Line, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { DECISION_INITIAL, DECISION_UPDATE, TRUNCATION } from "../common-mistakes.ts";
import { type Context, type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import { octantsOf, runOf } from "./octants.ts";
import {
  byOctant,
  type Frame,
  frameOf,
  homeOctant,
  isStraight,
  rightBetween,
  type Walk,
  walkOf,
  walks,
} from "./walk.ts";

/** A faulty program: for each column from 0, the offsets that it may take there. Rounding error can allow two. */
type Course = (frame: Frame) => (readonly number[])[];

/** Far enough to cover a line that also overshoots. */
const columns = ({ major }: Frame): number[] => Array.from({ length: major + 3 }, (_, column) => column);

function each(offset: (column: number, frame: Frame) => number): Course {
  return (frame) => columns(frame).map((column) => [offset(column, frame)]);
}

function cutOff(absolute: boolean): Course {
  return ({ major, minor, sign, ...rest }) =>
    columns({ major, minor, sign, ...rest }).map((column) => {
      const exact = (minor * column) / (major || 1);
      const [round, slip] = absolute && sign < 0 ? [Math.ceil, 1] : [Math.floor, -1];
      return column > 0 && Number.isInteger(exact) ? [exact, exact + slip] : [round(exact)];
    });
}

/** A multiple of dy and a multiple of dx, and perhaps a constant. */
type Formula = readonly [number, number, number?];

interface Decision {
  readonly start?: Formula;
  readonly stay?: Formula;
  readonly step?: Formula;
  /** The row moves by the sign of the updated value, or before the pixel is plotted. */
  readonly order?: "update first" | "plot late";
}

/** Bresenham's loop with something changed, under either tie rule. */
function deciding({ start = [2, -1], stay = [2, 0], step = [2, -2], order }: Decision): Course[] {
  return [0, 0.25].map((threshold) => (frame) => {
    const value = ([dy, dx, constant = 0]: Formula): number => dy * frame.minor + dx * frame.major + constant;
    let [d, offset] = [value(start), 0];
    return columns(frame).map(() => {
      const [before, steps] = [offset, d >= threshold];
      d += value(steps ? step : stay);
      if (order === "update first" ? d >= threshold : steps) offset++;
      return [order === "plot late" ? offset : before];
    });
  });
}

const WRONG_STARTS = [0, 1, 2, -1, -2].flatMap((dy) =>
  [0, -1, -2, 1, 2, -0.5].flatMap((dx): Formula[] => (dy === 2 && dx === -1 ? [] : [[dy, dx]])),
);

const WRONG_SCALES: readonly Decision[] = [
  ...WRONG_STARTS.map((start) => ({ start })),
  // dy - dx / 2, in whole numbers.
  { start: [2, -1, 1] },
  { start: [2, -1, -1] },
  { start: [4, -2] },
  { start: [4, -4] },
  { step: [2, -1] },
  { step: [1, -1] },
  { step: [1, -2] },
  { stay: [1, 0] },
  { stay: [1, 0], step: [1, -2] },
];

/** A program may plot the far endpoint by itself, after a loop that has strayed. */
function offsetsInLoop({ offsets, last, major, minor }: Walk): readonly number[] {
  return last === major && offsets.at(-1) === minor ? offsets.slice(0, -1) : offsets;
}

function follows(observation: Observation<Line>, course: Course): boolean {
  const walk = walkOf(observation);
  const allowed = walk && course(walk);
  return !!walk && offsetsInLoop(walk).every((offset, at) => allowed?.[walk.first + at]?.includes(offset));
}

function isBent(observation: Observation<Line>): boolean {
  const walk = walkOf(observation);
  return walk !== undefined && !isStraight(walk);
}

/** Keeps the columns, so that mistakes in the ends still show. */
function straightened(line: Observation<Line>, context: Context<Line>): Drawing | undefined {
  const walk = walkOf(line);
  return walk && walk.first >= 0 ? { pixels: rightBetween(line, walk, walk.first, walk.last, context) } : undefined;
}

function drawnBy(course: Course | undefined): Mistake<Line>["model"] {
  return (input) => {
    const frame = frameOf(input);
    return { pixels: (course?.(frame) ?? []).slice(0, -2).map(([offset = 0], column) => frame.at(column, offset)) };
  };
}

type Signature = Pick<Mistake<Line>, "model" | "find" | "setAside">;

/** It gets to within a pixel or two of the last column, and does not head away from the line's end. */
function goesTheDistance({ last, major, offsets }: Walk): boolean {
  return Math.abs(last - major) <= 2 && offsets.every((offset) => offset >= -1) && (offsets.at(-1) ?? 0) >= 0;
}

function risesOf(walk: Walk): number[] {
  const offsets = offsetsInLoop(walk);
  return offsets.slice(1).map((offset, at) => offset - (offsets[at] ?? 0));
}

/** Level or diagonal throughout. Only in the home octant is that sure not to be a direction which is not handled. */
function isRigid(walk: Walk): boolean {
  return Math.abs(walk.last - walk.major) <= 2 && new Set(risesOf(walk)).size <= 1;
}

/** Each step goes to one of the two pixels that a decision value chooses between. */
function choosesEachStep(walk: Walk): boolean {
  return goesTheDistance(walk) && risesOf(walk).every((rise) => rise === 0 || rise === 1);
}

function staysBeside(walk: Walk): boolean {
  const { major, minor, first, offsets } = walk;
  return (
    goesTheDistance(walk) && offsets.every((offset, at) => Math.abs(offset - (minor * (first + at)) / major) <= 1.5)
  );
}

/**
 * One of the courses must give all but a few of an octant's drawings, right and wrong. The same mistake goes a little
 * differently backwards or below zero, so it is then taken to explain every line that is `alike`.
 */
function taking(courses: readonly Course[], alike: (walk: Walk) => boolean = staysBeside): Signature {
  return {
    model: drawnBy(courses[0]),
    find(evidence) {
      const isBentAtAll = (lines: readonly Observation<Line>[]): boolean => lines.filter(isBent).length >= 2;
      // One course in a rising line can be another in a falling one, so the home octant decides if it can.
      const isHomeAlone = alike === isRigid || isBentAtAll(homeOctant(evidence));
      const bent = (isHomeAlone ? [homeOctant(evidence)] : byOctant(evidence)).filter(isBentAtAll);
      const fitting = courses.filter((course) =>
        bent.some((lines) => most(lines, 0.97, (one) => follows(one, course))),
      );
      const shows = (line: Observation<Line>): boolean =>
        walks(line, alike) || fitting.some((one) => follows(line, one));
      if (fitting.length === 0) return [];
      const isShown = byOctant(evidence).map((lines) => most(lines, 0.9, shows));
      return evidence.all.filter(
        (line) => isBent(line) && shows(line) && octantsOf(line.input).some((one) => isShown[one]),
      );
    },
    setAside: straightened,
  };
}

/** The lines that are off course, in each octant where the walks keep to a habit. */
function keeping(habit: (walk: Walk) => boolean, example: Course): Signature {
  const isOffCourse = (line: Observation<Line>): boolean => isBent(line) || walkOf(line)?.first === -1;
  return {
    model: drawnBy(example),
    find(evidence) {
      const everChanges = (lines: readonly Observation<Line>[]): boolean =>
        new Set(lines.flatMap((line) => (walks(line, habit) ? risesOf(walkOf(line) as Walk) : []))).size > 1;
      // A decision that never changes is a sign of a direction that is not handled, unless it never changes at home.
      const isStuckAtHome = !everChanges(homeOctant(evidence));
      const isShown = byOctant(evidence).map((lines) => {
        const isOff = lines.filter(isOffCourse).length >= lines.length / 5;
        return isOff && most(lines, 0.9, (line) => walks(line, habit)) && (isStuckAtHome || everChanges(lines));
      });
      return evidence.all.filter(
        (line) => isOffCourse(line) && walks(line, habit) && octantsOf(line.input).some((octant) => isShown[octant]),
      );
    },
    setAside: straightened,
  };
}

const truncating = taking([cutOff(true), cutOff(false)]);
const wholeSlopes = taking(
  [
    each((column, { major, minor }) => (minor === major ? column : 0)),
    each((column, { sign, major, minor }) => (minor > 0 && (sign < 0 || minor === major) ? column : 0)),
  ],
  isRigid,
);

function isRisingDiagonalDrawnLevel(line: Observation<Line>): boolean {
  const { dx, dy } = runOf(line.input);
  return (
    dx > 3 && dx === dy && walks(line, (walk) => goesTheDistance(walk) && risesOf(walk).every((rise) => rise === 0))
  );
}

/** Each pixel is some step's exact point, cut off. Rounding error can leave even the stepped coordinate just short. */
function isCutThroughout({ input: { x0, y0, x1, y1 }, drawing: { pixels, failure } }: Observation<Line>): boolean {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const isCut = (pixel: number, exact: number): boolean => exact - pixel > -1e-9 && exact - pixel < 1 + 1e-9;
  const isStep = ([x, y]: Point, at: number): boolean =>
    isCut(x, x0 + (at * (x1 - x0)) / steps) && isCut(y, y0 + (at * (y1 - y0)) / steps);
  const reachesEnd = pixels.at(-1)?.[0] === x1 && pixels.at(-1)?.[1] === y1;
  return !failure && reachesEnd && pixels.length === steps + 1 && pixels.every(isStep);
}

function withStumbles(found: readonly Observation<Line>[], { all }: Evidence<Line>): readonly Observation<Line>[] {
  return found.length > 0 ? [...found, ...all.filter((line) => line.fault && isCutThroughout(line))] : found;
}

const decides = ({ algorithm: { id } }: Context): boolean => id !== "line-dda" && id !== "line-equation";
const usesReals = ({ algorithm: { id } }: Context): boolean => id !== "line-bresenham" && id !== "line-midpoint";

/** The exact signatures come first, and then those that only describe the course. */
export const COURSE_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "integer-slope",
    message: "The slope has lost its fraction, as in an integer division.",
    hint: "Dividing one integer by another drops the fraction, and so does storing it in one. Print your slope for dx = 2, dy = 1.",
    cost: { marks: 5.5 },
    applies: usesReals,
    ...wholeSlopes,
    // A slope of 1 has no fraction to lose.
    find: (evidence) => (evidence.ordinary.some(isRisingDiagonalDrawnLevel) ? [] : wholeSlopes.find(evidence)),
  },
  {
    id: "rounded-accumulator",
    message: "The rounded value is written back, so the fraction never builds up.",
    hint: "The running coordinate must keep its fraction from step to step. Round a copy, for plotting only.",
    cost: { marks: 5.5 },
    applies: usesReals,
    ...taking(
      [
        (frame) =>
          columns(frame).map((column) => {
            const excess = 2 * frame.minor - frame.major;
            return excess === 0 ? [column, 0, 1] : [excess > 0 ? column : 0];
          }),
      ],
      isRigid,
    ),
  },
  {
    ...TRUNCATION,
    ...truncating,
    // In a line that rises, a decision value that starts too low gives the same pixels. A line that falls tells them apart.
    find: (evidence) =>
      usesReals(evidence) ||
      most(byOctant(evidence)[7] ?? [], 0.9, (one) => follows(one, cutOff(true)) && walkOf(one)?.sign === -1)
        ? withStumbles(truncating.find(evidence), evidence)
        : [],
  },
  {
    id: "decision-order",
    message: "Each choice of row is made a column too early.",
    hint: "Each value decides the pixel after the one just plotted. Plot, let the value choose, and only then work out the next value. If that is your order, check the first value.",
    cost: { marks: 2 },
    applies: decides,
    ...taking(
      [{ order: "update first" } as const, { start: [4, -1] } as const, { order: "plot late" } as const].flatMap(
        deciding,
      ),
    ),
  },
  { ...DECISION_INITIAL, applies: decides, ...taking(WRONG_SCALES.flatMap(deciding)) },
  {
    ...DECISION_UPDATE,
    applies: decides,
    ...keeping(choosesEachStep, deciding({ step: [2, -3] })[0] as Course),
  },
  {
    id: "wrong-rounding",
    message: "The pixels are beside the line, but often not the nearest.",
    hint: "Print the real coordinate and the pixel at each step. Is the coordinate ahead or behind, has the slope lost digits, or is the pixel not the nearest?",
    cost: { marks: 1.5 },
    applies: usesReals,
    ...keeping(
      staysBeside,
      each((column, { major, minor }) => Math.ceil((minor * column) / (major || 1))),
    ),
  },
];
