/** Mistakes that keep to the line, but with more or fewer pixels than one a column. */
import type { Line, Point } from "../../../reference/types.ts";
import { NEAR_VARIANT } from "../common-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { distanceToSegment, rounded } from "../geometry/points.ts";
import { type Evidence, ifAll, type Mistake, most, type Observation, rightDrawing } from "../mistake.ts";
import { lengthOf, runOf } from "./octants.ts";
import { frameOf, homeOctant } from "./walk.ts";

/** The line sampled at this many even steps. */
function sampled({ x0, y0, x1, y1 }: Line, steps: number): Point[] {
  const at = (share: number): Point => rounded([x0 + (x1 - x0) * share, y0 + (y1 - y0) * share]);
  return Array.from({ length: steps + 1 }, (_, step) => at(step / (steps || 1)));
}

/** How many more pixels than columns a drawing has, if it keeps to the line and spans most of it. */
function surplus({ input, drawing }: Observation<Line>): number | undefined {
  const { pixels } = setOf(drawing.pixels);
  const isOnLine = (pixel: Point): boolean =>
    distanceToSegment(pixel, [input.x0, input.y0], [input.x1, input.y1]) < 1.5;
  if (drawing.failure || pixels.length === 0 || !pixels.every(isOnLine)) return undefined;
  const columns = pixels.map((pixel) => frameOf(input).of(pixel)[0]);
  const span = Math.max(...columns) - Math.min(...columns) + 1;
  return span >= lengthOf(input) / 2 ? pixels.length - span : undefined;
}

/** The lines with too many pixels, or too few, if many of the longer ones in the home octant are like that. */
function withSurplus(evidence: Evidence<Line>, sign: 1 | -1): Observation<Line>[] {
  const long = homeOctant(evidence).filter(({ input }) => lengthOf(input) > 4);
  // A single gap is a loop that ends a pass early, with the far end plotted by itself.
  const shows = (line: Observation<Line>): boolean => sign * (surplus(line) ?? 0) >= (sign > 0 ? 1 : 2);
  const isHabit = most(long, 0.9, (line) => surplus(line) !== undefined) && most(long, 0.25, shows);
  return isHabit ? evidence.all.filter((line) => line.fault && surplus(line) !== undefined) : [];
}

/** Both pixels of the middle column, where the line passes midway between them. */
function middleTie(input: Line): Point[] {
  const { major, minor, at } = frameOf(input);
  return major % 2 === 0 && minor % 2 === 1 ? [at(major / 2, (minor - 1) / 2), at(major / 2, (minor + 1) / 2)] : [];
}

export const THICKNESS_MISTAKES: readonly Mistake<Line>[] = [
  {
    ...NEAR_VARIANT,
    message: "This is the line that is walked from both ends, which can plot two pixels in the middle column.",
    hint: "When the two halves meet in one column, only one of them should plot there.",
    model: (input, context) => ({ pixels: [...rightDrawing(input, context).pixels, ...middleTie(input)] }),
    find: ({ all }) =>
      ifAll(all, ({ input, fault }) => {
        const [extra, ...more] = fault?.extra ?? [];
        return (
          !fault ||
          (extra !== undefined &&
            setOf(middleTie(input)).has(extra) &&
            more.length + (fault.missing?.length ?? 0) === 0)
        );
      }),
  },
  {
    id: "thick-line",
    message: "The line has spare pixels, so it is thick in places.",
    hint: "There should be one pixel for each step along the longer axis. When both coordinates change, they change in one step.",
    cost: { marks: 2 },
    applies: ({ settings }) => !settings.naive,
    model: (input) => ({ pixels: sampled(input, Math.abs(runOf(input).dx) + Math.abs(runOf(input).dy)) }),
    find: (evidence) => withSurplus(evidence, 1),
    setAside: ({ input }, context) => rightDrawing(input, context),
  },
  {
    id: "too-few-steps",
    message: "The steps are too long, so the line has gaps.",
    hint: "No step may move more than one pixel along either axis. How do you work out the number of steps?",
    cost: { marks: 3.5 },
    applies: ({ settings }) => !settings.naive,
    model: (input) => ({ pixels: sampled(input, Math.ceil(lengthOf(input) / 2)) }),
    find: (evidence) => withSurplus(evidence, -1),
    setAside: ({ input }, context) => rightDrawing(input, context),
  },
];
