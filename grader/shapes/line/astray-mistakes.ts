/** Programs that draw a straight line in every direction, and never the one that was asked for. */
import type { Line, Point } from "../../../reference/types.ts";
import { apart, distanceToSegment } from "../geometry/points.ts";
import { type Mistake, most, type Observation, rightDrawing } from "../mistake.ts";
import { areSound } from "./direction-mistakes.ts";
import { lengthOf, runOf } from "./octants.ts";
import { byOctant, homeOctant } from "./walk.ts";

/** The line that was drawn, if the drawing is straight and is some other line than the input. */
function otherLineOf({ input: { x0, y0, x1, y1 }, drawing: { pixels, failure } }: Observation<Line>): Line | undefined {
  const [from, to] = [pixels[0], pixels.at(-1)];
  if (failure || !from || !to || pixels.some((pixel) => distanceToSegment(pixel, from, to) > 1.5)) return undefined;
  const isMissed = (end: Point): boolean => apart(end, from) > 1 && apart(end, to) > 1;
  const isOther = apart(from, to) > 2 && (isMissed([x0, y0]) || isMissed([x1, y1]));
  return isOther ? { x0: from[0], y0: from[1], x1: to[0], y1: to[1] } : undefined;
}

interface Astray extends Pick<Mistake, "message" | "hint"> {
  /** What such a program draws for a line. */
  example(asked: Line): Line;
  fits(drawn: Line, asked: Line): boolean;
}

function astray({ message, hint, example, fits }: Astray): Mistake<Line> {
  return {
    id: "misses-endpoints",
    message,
    hint,
    cost: { marks: 8, least: 2, by: "nearness" },
    isPlainCase: (input) => runOf(input).dy > 1 && runOf(input).dx > runOf(input).dy + 1,
    model: (input, context) => rightDrawing(example(input), context),
    find(evidence) {
      const long = homeOctant(evidence).filter(({ input }) => lengthOf(input) > 12);
      const others = long.flatMap((line) => {
        const drawn = otherLineOf(line);
        return drawn ? { drawn, asked: line.input } : [];
      });
      const isThroughout = others.length >= 0.7 * long.length && !byOctant(evidence).some(areSound);
      return isThroughout && most(others, 0.95, ({ drawn, asked }) => fits(drawn, asked)) ? evidence.all : [];
    },
  };
}

/** How far the end of one line is to the side of the other, when both start at one point. */
function strayingOf(drawn: Line, asked: Line): number {
  const [one, other] = [runOf(drawn), runOf(asked)];
  return Math.abs(one.dx * other.dy - one.dy * other.dx) / lengthOf(asked);
}

const startsRight = (drawn: Line, asked: Line): boolean => apart([drawn.x0, drawn.y0], [asked.x0, asked.y0]) <= 1;

/** The particular ways come first, and the last takes any other. */
export const ASTRAY_MISTAKES: readonly Mistake<Line>[] = [
  astray({
    message: "Lines come out at 45 degrees, whatever their slope.",
    hint: "x and y move by the same amount at every step. Print what you add to each, and see which delta it is made from and whether it keeps its fraction.",
    example: (asked) => ({ ...asked, y1: asked.y0 + runOf(asked).dx }),
    fits: (drawn) => Math.abs(Math.abs(runOf(drawn).dx) - Math.abs(runOf(drawn).dy)) <= 1,
  }),
  astray({
    message: "Lines come out level or upright, whatever their slope.",
    hint: "One coordinate never changes. Print what you add to it, and check that the sum is kept for the next step.",
    example: (asked) => ({ ...asked, y1: asked.y0 }),
    fits: (drawn) => runOf(drawn).dx === 0 || runOf(drawn).dy === 0,
  }),
  astray({
    message: "The line sets off the right way, but stops well short of its end or well past it.",
    hint: "Look at the test that ends your loop, and at what it counts. There is one step for each pixel along the longer axis.",
    example: (asked) => ({ ...asked, x1: asked.x1 + runOf(asked).dx, y1: asked.y1 + runOf(asked).dy }),
    fits: (drawn, asked) => startsRight(drawn, asked) && strayingOf(drawn, asked) <= 2,
  }),
  astray({
    message: "The line has the right slope, but does not start at its first endpoint.",
    hint: "Print x and y before the first step. Are they the first endpoint, and is anything added to them as you plot?",
    example: ({ x0, y0, x1, y1 }) => ({ x0, y0: y0 + 5, x1, y1: y1 + 5 }),
    fits: (drawn, asked) => apart([runOf(drawn).dx, runOf(drawn).dy], [runOf(asked).dx, runOf(asked).dy]) <= 2,
  }),
  astray({
    message: "The line is straight, but it does not run between the two endpoints.",
    hint: "Print where you start, dx, dy, what you add at each step and where the loop stops, and check them by hand against the input.",
    example: (asked) => ({ ...asked, y1: 2 * asked.y1 - asked.y0 }),
    fits: () => true,
  }),
];
