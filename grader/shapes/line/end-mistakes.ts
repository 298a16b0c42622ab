/** Mistakes in where a line starts and stops. */
import type { Line } from "../../../reference/types.ts";
import { type Evidence, type Mistake, most, type Observation, rightDrawing } from "../mistake.ts";
import { lengthOf } from "./octants.ts";
import { frameOf, homeOctant, isStraight, type Walk, walkOf } from "./walk.ts";

function showing(evidence: Evidence<Line>, shows: (walk: Walk) => boolean, orEmpty: boolean): Observation<Line>[] {
  const test = (observation: Observation<Line>): boolean => {
    const walk = walkOf(observation);
    return walk !== undefined && shows(walk);
  };
  const empty = ({ input, drawing }: Observation<Line>): boolean =>
    orEmpty && lengthOf(input) === 0 && drawing.pixels.length === 0 && !drawing.failure;
  return most(homeOctant(evidence), 0.9, test) ? evidence.all.filter((one) => test(one) || empty(one)) : [];
}

/** The walk stops at, or just before, the first pixel that is level with the end. */
function stopsOnArrival(walk: Walk): boolean {
  const { major, minor, last, offsets } = walk;
  const arrivesNext = 2 * minor * (last + 1) >= (2 * minor - 1) * major;
  return isStraight(walk) && arrivesNext && offsets.filter((offset) => offset === minor).length <= 1;
}

export const END_MISTAKES: readonly Mistake<Line>[] = [
  {
    id: "stops-early",
    message: "The loop ends as soon as either coordinate arrives.",
    hint: "The line is finished only when x and y have both reached the end. Try your loop's test on a horizontal line.",
    model(input, context) {
      const { pixels } = rightDrawing(input, context);
      const [endX, endY] = pixels.at(-1) ?? [];
      return { pixels: pixels.slice(0, 1 + pixels.findIndex(([x, y]) => x === endX || y === endY)) };
    },
    find(evidence) {
      const wellShort = homeOctant(evidence).some((one) => (walkOf(one)?.last ?? Infinity) < lengthOf(one.input) - 1);
      const stopped = wellShort ? showing(evidence, stopsOnArrival, true) : [];
      const level = evidence.all.filter(
        ({ input, drawing }) => frameOf(input).minor === 0 && drawing.pixels.length === 0,
      );
      return stopped.length > 0 ? [...stopped, ...level.filter(({ drawing }) => !drawing.failure)] : [];
    },
  },
  {
    id: "last-pixel-missing",
    message: "The last pixel is missing.",
    hint: "A line that goes n pixels along has n + 1 pixels. Count how many times your loop plots.",
    model: (input, context) => ({ pixels: rightDrawing(input, context).pixels.slice(0, -1) }),
    find: (evidence) => showing(evidence, ({ last, major }) => last === major - 1, true),
  },
  {
    id: "first-pixel-missing",
    message: "The first pixel is missing.",
    hint: "The loop moves before it plots, so nothing draws the place where it starts.",
    model: (input, context) => ({ pixels: rightDrawing(input, context).pixels.slice(1) }),
    find: (evidence) => showing(evidence, ({ first }) => first === 1, true),
  },
  {
    id: "overshoot",
    message: "The line runs past its end.",
    hint: "Follow the last pass through your loop. If it steps and then plots, where is it when the test last succeeds?",
    model(input, context) {
      const { major, minor, at } = frameOf(input);
      return {
        pixels: [...rightDrawing(input, context).pixels, at(major + 1, minor + Math.round(minor / (major || 1)))],
      };
    },
    find: (evidence) => showing(evidence, ({ last, major }) => last > major && last <= major + 2, false),
  },
];
