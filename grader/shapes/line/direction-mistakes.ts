/** Mistakes that spoil the lines of some directions and leave the others right. */
import type { Line, Point } from "../../../reference/types.ts";
import { memo } from "../lazy.ts";
import { type Evidence, type Mistake, most, neverEnds, type Observation, rightDrawing, stopped } from "../mistake.ts";
import { wrongCourses } from "./course-mistakes.ts";
import { END_MISTAKES } from "./end-mistakes.ts";
import { runOf } from "./octants.ts";
import { byOctant, homeOctant, isStraight, walkOf } from "./walk.ts";

const STEEP = [1, 2, 5, 6];
const SHALLOW = [0, 3, 4, 7];

/** The drawings that are wrong in some way beyond the mistakes already found in their ends and their course. */
export const brokenLines = memo((evidence: Evidence<Line>): Set<Observation<Line>> => {
  const ends = new Set(END_MISTAKES.flatMap(({ id }) => evidence.found.get(id) ?? []));
  const courses = wrongCourses(evidence);
  const accounted = (observation: Observation<Line>): boolean => {
    const walk = walkOf(observation);
    if (!walk) return ends.has(observation);
    const whole = walk.first === 0 && walk.last === walk.major;
    return (whole || ends.has(observation)) && (isStraight(walk) || courses.has(observation));
  };
  return new Set(evidence.all.filter((observation) => observation.fault && !accounted(observation)));
});

export function areSound(evidence: Evidence<Line>, lines: readonly Observation<Line>[]): boolean {
  return most(lines, 0.9, (one) => !brokenLines(evidence).has(one));
}

function areBroken(evidence: Evidence<Line>, lines: readonly Observation<Line>[]): boolean {
  return most(lines, 0.6, (one) => brokenLines(evidence).has(one));
}

function brokenAmong(evidence: Evidence<Line>, octants: readonly number[]): number[] {
  return octants.filter((octant) => areBroken(evidence, byOctant(evidence)[octant] ?? []));
}

/** The broken lines for which `spoils` holds, in a program that is sound where programs are first written. */
function brokenWhere(evidence: Evidence<Line>, spoils: (dx: number, dy: number) => boolean): Observation<Line>[] {
  if (!areSound(evidence, homeOctant(evidence))) return [];
  return [...brokenLines(evidence)].filter(({ input }) => spoils(runOf(input).dx, runOf(input).dy));
}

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

export const DIRECTION_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "first-octant-only",
    message: "Only shallow lines that rise are handled.",
    hint: "The loop assumes that x always steps and that y can only grow. What must change when the line is steep, runs left or falls?",
    applies: ({ settings }) => !settings.naive && [0, 1, 7].every((octant) => settings.octants.includes(octant)),
    model: (input) => ({ pixels: byColumns(input, true, (slope) => Math.max(0, Math.min(1, slope))) }),
    find: (evidence) =>
      brokenAmong(evidence, [...STEEP, 7]).length >=
      1 + STEEP.filter((one) => evidence.settings.octants.includes(one)).length
        ? brokenWhere(evidence, (dx, dy) => dy < 0 || dy > dx)
        : [],
  },
  {
    id: "steep-lines",
    message: "Steep lines are drawn as if they were shallow.",
    hint: "A steep line needs a pixel in every row, so y must be the one that always steps. If you swap x and y for that, swap them back to plot.",
    applies: ({ settings }) => !settings.naive && STEEP.some((octant) => settings.octants.includes(octant)),
    model: (input, context) =>
      Math.abs(runOf(input).dy) > Math.abs(runOf(input).dx)
        ? { pixels: byColumns(input, false, (slope) => slope) }
        : rightDrawing(input, context),
    find(evidence) {
      const asked = STEEP.filter((octant) => evidence.settings.octants.includes(octant));
      const lines = asked.flatMap((octant) => byOctant(evidence)[octant] ?? []);
      const short = most(
        lines,
        0.6,
        (one) =>
          !one.drawing.failure && one.drawing.pixels.length > 0 && walkOf(one)?.last !== Math.abs(runOf(one.input).dy),
      );
      if (evidence.found.has("first-octant-only") || brokenAmong(evidence, asked).length < asked.length) return [];
      const isSteep = (dx: number, dy: number): boolean => Math.abs(dy) > Math.abs(dx);
      const allSteep = homeOctant(evidence) === byOctant(evidence)[asked[0] ?? 0];
      if (allSteep) return short ? [...brokenLines(evidence)] : [];
      return short || most(lines, 0.6, (one) => !walkOf(one) && !one.drawing.failure)
        ? brokenWhere(evidence, isSteep)
        : [];
    },
  },
  {
    id: "sign-lost",
    message: "The sign of dx or dy is lost.",
    hint: "The sizes of dx and dy decide how many steps there are, and their signs decide which way each goes. Check that both are used.",
    applies: ({ settings }) => settings.octants.some((octant) => octant > 1),
    model: ({ x0, y0, x1, y1 }, context) =>
      rightDrawing({ x0, y0, x1: x0 + Math.abs(x1 - x0), y1: y0 + Math.abs(y1 - y0) }, context),
    find(evidence) {
      if (evidence.found.has("first-octant-only")) return [];
      const steepKnown = evidence.found.has("steep-lines");
      const broken = brokenAmong(evidence, steepKnown ? SHALLOW : [...SHALLOW, ...STEEP]);
      const lines = broken.flatMap((octant) => byOctant(evidence)[octant] ?? []);
      if (broken.includes(1) || !most(lines, 0.7, headsAway)) return [];
      const lost = brokenWhere(
        evidence,
        (dx, dy) => (dx < 0 || dy < 0) && !(steepKnown && Math.abs(dy) > Math.abs(dx)),
      );
      // A loop that runs off the wrong way for ever is first of all an endless loop.
      return lost.filter((one) => !neverEnds(one));
    },
  },
  {
    id: "vertical-line",
    message: "Vertical lines are not handled.",
    hint: "When both endpoints have the same x, dx is 0. What does your code divide by it?",
    applies: ({ settings }) => !settings.naive && STEEP.some((octant) => settings.octants.includes(octant)),
    model: (input, context) => (input.x0 === input.x1 ? stopped("exception") : rightDrawing(input, context)),
    find(evidence) {
      const vertical = evidence.ordinary.filter(({ input }) => input.x0 === input.x1);
      const upwards = vertical.filter(({ input }) => input.y1 > input.y0);
      const lines = upwards.length > 0 ? upwards : vertical;
      const steep = STEEP.map((octant) => byOctant(evidence)[octant] ?? []).find(({ length }) => length > 0) ?? [];
      // A crash that the steep lines share has some other cause.
      const crashes = (some: readonly Observation<Line>[]): boolean =>
        most(some, 0.9, ({ drawing: { failure } }) => failure?.kind === "exception" || failure?.kind === "bad-value");
      return (crashes(lines) && !crashes(steep)) || (areBroken(evidence, lines) && areSound(evidence, steep))
        ? brokenWhere(evidence, (dx) => dx === 0)
        : [];
    },
  },
];
