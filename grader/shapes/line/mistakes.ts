import type { Line } from "../../../reference/types.ts";
import { NEGATIVE_ROUNDING } from "../common-mistakes.ts";
import { type Mistake, most, rightDrawing, stopped, unexplained } from "../mistake.ts";
import { COURSE_MISTAKES } from "./course-mistakes.ts";
import { areSound, brokenLines, DIRECTION_MISTAKES } from "./direction-mistakes.ts";
import { END_MISTAKES } from "./end-mistakes.ts";
import { lengthOf } from "./octants.ts";
import { frameOf, homeOctant } from "./walk.ts";

const EDGE_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "zero-length",
    message: "A line whose endpoints are equal goes wrong.",
    hint: "Such a line is one pixel. With no steps to take, does your code still plot it, step past it, or divide by zero?",
    applies: ({ settings }) => settings.edgeCases.includes("zero-length"),
    model: (input, context) => (lengthOf(input) === 0 ? stopped("exception") : rightDrawing(input, context)),
    find(evidence) {
      const points = evidence.all.filter(({ edge }) => edge === "zero-length");
      const fails = most(points, 1, ({ fault }) => fault !== undefined);
      return fails && areSound(evidence, homeOctant(evidence)) ? unexplained(evidence, points) : [];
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
        areSound(
          evidence,
          evidence.ordinary.filter(({ group }) => group.name === name),
        );
      const below = [...brokenLines(evidence)].filter(
        ({ edge, group }) => edge === "negative-rounding" && soundGroups(group.name),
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
      return nudged && !evidence.found.has("truncation") ? below : [];
    },
  },
];

/** Ends and course come first, since the later ones look at what those leave unexplained. */
export const LINE_MISTAKES: readonly Mistake<Line>[] = [
  ...END_MISTAKES,
  ...COURSE_MISTAKES,
  ...DIRECTION_MISTAKES,
  ...EDGE_MISTAKES,
];
