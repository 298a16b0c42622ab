/** Mistakes in which pixel of each column a line takes. */
import type { Line } from "../../../reference/types.ts";
import { DECISION_INITIAL, TRUNCATION } from "../common-mistakes.ts";
import { type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import { byOctant, type Frame, frameOf, homeOctant, isStraight, walkOf } from "./walk.ts";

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

const COURSE_IDS = ["integer-slope", "rounded-accumulator", "truncation", "decision-order", "decision-initial"];

export function wrongCourses({ found }: Evidence<Line>): Set<Observation<Line>> {
  return new Set(COURSE_IDS.flatMap((id) => found.get(id) ?? []));
}

function follows(observation: Observation<Line>, course: Course): boolean {
  const walk = walkOf(observation);
  const allowed = walk && course(walk);
  return walk?.offsets.every((offset, at) => allowed?.[walk.first + at]?.includes(offset)) ?? false;
}

function isBent(observation: Observation<Line>): boolean {
  const walk = walkOf(observation);
  return walk !== undefined && !isStraight(walk);
}

/** One of the courses must give all but a few of the home octant's drawings, right and wrong. */
function taking(courses: readonly Course[]): Pick<Mistake<Line>, "model" | "find"> {
  return {
    model(input) {
      const frame = frameOf(input);
      return {
        pixels: (courses[0]?.(frame) ?? []).slice(0, -2).map(([offset = 0], column) => frame.at(column, offset)),
      };
    },
    find(evidence) {
      const home = homeOctant(evidence);
      if (wrongCourses(evidence).size > 0 || home.filter(isBent).length < 2) return [];
      const fitting = courses.filter((course) => most(home, 0.97, (one) => follows(one, course)));
      return evidence.all.filter((one) => isBent(one) && fitting.some((course) => follows(one, course)));
    },
  };
}

const truncating = taking([cutOff(true), cutOff(false)]);
const usesReals = ({ id }: { id: string }): boolean => id !== "line-bresenham" && id !== "line-midpoint";

export const COURSE_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "integer-slope",
    message: "The slope comes from an integer division.",
    hint: "Dividing one integer by another drops the fraction before the result is stored. Print your slope for dx = 2, dy = 1.",
    ...taking([
      each((column, { major, minor }) => (minor === major ? column : 0)),
      each((column, { sign, major, minor }) => (minor > 0 && (sign < 0 || minor === major) ? column : 0)),
    ]),
  },
  {
    id: "rounded-accumulator",
    message: "The rounded value is written back, so the fraction never builds up.",
    hint: "The running coordinate must keep its fraction from step to step. Round a copy, for plotting only.",
    ...taking([
      (frame) =>
        columns(frame).map((column) => {
          const excess = 2 * frame.minor - frame.major;
          return excess === 0 ? [column, 0, 1] : [excess > 0 ? column : 0];
        }),
    ]),
  },
  {
    ...TRUNCATION,
    model: truncating.model,
    // In a line that rises, a decision value that starts too low gives the same pixels. A line that falls tells them apart.
    find: (evidence) =>
      usesReals(evidence.algorithm) ||
      most(byOctant(evidence)[7] ?? [], 0.9, (one) => follows(one, cutOff(true)) && walkOf(one)?.sign === -1)
        ? truncating.find(evidence)
        : [],
  },
  {
    id: "decision-order",
    message: "The decision value is updated before it is used.",
    hint: "Each value decides one step. Plot, let the value choose the next pixel, and only then work out the next value.",
    ...taking(
      [{ order: "update first" } as const, { start: [4, -1] } as const, { order: "plot late" } as const].flatMap(
        deciding,
      ),
    ),
  },
  { ...DECISION_INITIAL, ...taking(WRONG_SCALES.flatMap(deciding)) },
];
