import type { Line, Point } from "../../../reference/types.ts";
import { NEGATIVE_ROUNDING } from "../common-mistakes.ts";
import { apart } from "../geometry/points.ts";
import { type Mistake, most, type Observation, rightDrawing, stopped } from "../mistake.ts";
import { ASTRAY_MISTAKES } from "./astray-mistakes.ts";
import { COURSE_MISTAKES } from "./course-mistakes.ts";
import { areSound, DIRECTION_MISTAKES } from "./direction-mistakes.ts";
import { END_MISTAKES } from "./end-mistakes.ts";
import { lengthOf } from "./octants.ts";
import { THICKNESS_MISTAKES } from "./thickness-mistakes.ts";
import { frameOf, homeOctant } from "./walk.ts";

const turnedAbout = ({ x0, y0 }: Line, pixels: readonly Point[]): Point[] =>
  pixels.map(([x, y]) => [2 * x0 - x, 2 * y0 - y]);

function runsTheOtherWay({ input, drawing: { pixels, failure } }: Observation<Line>): boolean {
  const [first, last] = [pixels[0], turnedAbout(input, pixels).at(-1)];
  return (
    !failure && !!first && !!last && apart(first, [input.x0, input.y0]) <= 1 && apart(last, [input.x1, input.y1]) <= 2
  );
}

const oppositeWay: Mistake<Line> = {
  id: "opposite-way",
  message: "The line leaves its start in the opposite direction.",
  hint: "Look at the order of the two ends in the subtractions that give dx and dy.",
  cost: { marks: 4 },
  model: (input, context) => ({ pixels: turnedAbout(input, rightDrawing(input, context).pixels) }),
  find({ ordinary, all }) {
    const long = ordinary.filter(({ input }) => lengthOf(input) > 12);
    return most(long, 0.95, runsTheOtherWay) ? all.filter(({ input }) => lengthOf(input) > 0) : [];
  },
  setAside: ({ input, drawing }) => ({ ...drawing, pixels: turnedAbout(input, drawing.pixels) }),
};

const EDGE_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "zero-length",
    message: "A line whose endpoints are equal goes wrong.",
    hint: "Such a line is one pixel. With no steps to take, does your code still plot it, step past it, or divide by zero?",
    cost: { marks: 0.5 },
    applies: ({ settings }) => settings.edgeCases.includes("zero-length"),
    model: (input, context) => (lengthOf(input) === 0 ? stopped("exception") : rightDrawing(input, context)),
    find(evidence) {
      const points = evidence.all.filter(({ edge }) => edge === "zero-length");
      const fails = most(points, 1, ({ fault }) => fault !== undefined);
      return fails && areSound(homeOctant(evidence)) ? points : [];
    },
  },
  {
    ...NEGATIVE_ROUNDING,
    applies: ({ settings }) => settings.edgeCases.includes("negative-rounding"),
    model(input) {
      const { major, minor, at } = frameOf(input);
      const exact = Array.from({ length: major + 1 }, (_, column) => at(column, (minor * column) / (major || 1)));
      return { pixels: exact.map(([x, y]) => [Math.trunc(x + 0.5), Math.trunc(y + 0.5)]) };
    },
    find(evidence) {
      const soundGroups = (name: string): boolean =>
        areSound(evidence.ordinary.filter(({ group }) => group.name === name));
      const below = evidence.all.filter(
        ({ input, edge, group, fault }) =>
          fault && (edge === "zero-length" ? Math.min(input.x0, input.y0) < 0 : edge && soundGroups(group.name)),
      );
      const nudged = most(
        below,
        0.9,
        ({ fault, drawing }) =>
          !drawing.failure &&
          (fault?.missing ?? []).some(([x, y]) => x < 0 || y < 0) &&
          (fault?.extra ?? []).every(([x, y]) => x <= 0 || y <= 0) &&
          drawing.pixels.length > 0,
      );
      // Rounding is the same in every direction, so a fault in level or upright lines alone is some other.
      const isSlanting = ({ input }: Observation<Line>): boolean => input.x0 !== input.x1 && input.y0 !== input.y1;
      if (!below.some(isSlanting) && evidence.all.some((one) => one.edge && !one.fault && isSlanting(one))) return [];
      // Any mistake in the course goes another way below zero, and is not a second mistake there.
      return nudged && !COURSE_MISTAKES.some(({ id }) => evidence.found.has(id)) ? below : [];
    },
  },
];

/** The course is put right first, and then the ends. The directions that still fail are then the ones that are lost. */
export const LINE_MISTAKES: readonly Mistake<Line>[] = [
  oppositeWay,
  ...COURSE_MISTAKES,
  ...END_MISTAKES,
  ...THICKNESS_MISTAKES,
  ...DIRECTION_MISTAKES,
  ...ASTRAY_MISTAKES,
  ...EDGE_MISTAKES,
];
