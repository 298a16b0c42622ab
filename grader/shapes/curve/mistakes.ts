/** Mistakes that circles, ellipses and arcs share. */
import type { Point } from "../../../reference/types.ts";
import { NEGATIVE_ROUNDING, TRUNCATION } from "../common-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { apart, distanceToSegment, moved } from "../geometry/points.ts";
import { memo } from "../lazy.ts";
import {
  type Context,
  type Evidence,
  ifAll,
  type Mistake,
  most,
  type Observation,
  onlyAtEdge,
  rightDrawing,
} from "../mistake.ts";
import type { Centred } from "./centres.ts";

export function isIncremental({ algorithm }: Context): boolean {
  return algorithm.matches[0] === "pixels";
}

function isSampled(context: Context): boolean {
  return !isIncremental(context);
}

export function middleOf(pixels: readonly Point[]): Point {
  const middle = (axis: 0 | 1): number => {
    const values = pixels.map((pixel) => pixel[axis]);
    return (values.reduce((a, b) => Math.min(a, b), Infinity) + values.reduce((a, b) => Math.max(a, b), -Infinity)) / 2;
  };
  return [middle(0), middle(1)];
}

/** A drawing measured from the centre that the program really used. */
export interface Relative<I extends Centred> {
  readonly source: Observation<I>;
  readonly pixels: readonly Point[];
}

/** The drawings that are fit for finding mistakes of shape, once mistakes of place are set aside. */
export function relatives<I extends Centred>({ ordinary, found }: Evidence<I>): Relative<I>[] {
  const ignored = found.has("centre-ignored");
  return ordinary
    .filter(({ input, drawing }) => !drawing.failure && (input.xc === input.yc || !found.has("centre-swapped")))
    .map((source) => ({
      source,
      pixels: moved(setOf(source.drawing.pixels).pixels, ignored ? [0, 0] : [-source.input.xc, -source.input.yc]),
    }));
}

export function sourcesOf<I extends Centred>(drawings: readonly Relative<I>[]): Observation<I>[] {
  return drawings.map(({ source }) => source);
}

/** A mistake that draws the right curve for some other input, whether or not the centre is ignored too. */
export function reshaping<I extends Centred>(
  ...readings: [(input: I) => I, ...((input: I) => I)[]]
): Pick<Mistake<I>, "model" | "find"> {
  return {
    model: (input, context) => rightDrawing(readings[0](input), context),
    find(evidence) {
      const drawings = relatives(evidence);
      const reading = readings.find((read) =>
        most(
          drawings,
          1,
          ({ source, pixels }) =>
            !evidence.algorithm.expect(read({ ...source.input, xc: 0, yc: 0 }), evidence.settings).compare({ pixels })
              .fault,
        ),
      );
      return reading
        ? sourcesOf(drawings).filter(({ input }) => JSON.stringify(reading(input)) !== JSON.stringify(input))
        : [];
    },
  };
}

export const centreIgnored: Mistake<Centred> = {
  id: "centre-ignored",
  message: "The centre is not used.",
  hint: "The algorithm works about the origin. Every pixel has to be moved by the centre when it is plotted.",
  model: (input, context) => rightDrawing({ ...input, xc: 0, yc: 0 }, context),
  find(evidence) {
    const away = evidence.ordinary.filter(({ input }) => input.xc !== 0 || input.yc !== 0);
    const atOrigin = ({ input, drawing }: Observation<Centred>): boolean =>
      drawing.pixels.length > 0 &&
      apart(middleOf(drawing.pixels), middleOf(rightDrawing({ ...input, xc: 0, yc: 0 }, evidence).pixels)) <= 1.5;
    return most(away.toReversed().slice(0, 24), 0.9, atOrigin) ? away : [];
  },
};

const coarsePaths = memo((evidence: Evidence<Centred>) =>
  memo(
    ({ input }: Observation<Centred>): readonly Point[] =>
      evidence.algorithm.figure({ ...input, xc: 0, yc: 0 }, evidence.settings).curve?.[0] ?? [],
  ),
);

/** How far a point, measured from the centre, is from the true curve. Good to a few hundredths on a small curve. */
function offCurve<I extends Centred>(evidence: Evidence<I>, source: Observation<I>, point: Point): number {
  const path = coarsePaths(evidence)(source);
  return path.reduce(
    (least, start, at) => Math.min(least, distanceToSegment(point, start, path[at + 1] ?? start)),
    Infinity,
  );
}

/** Enough drawings, and small enough ones, to hold every pixel to the curve. */
export function someSmall<I extends Centred>(drawings: readonly Relative<I>[]): Relative<I>[] {
  const usable = drawings.filter(({ pixels }) => pixels.length > 0 && pixels.length < 300);
  return usable.filter((_, at) => at % Math.ceil(usable.length / 30) === 0);
}

/** Where the middle of the square of true points that give a pixel lies, under some way of dropping the fraction. */
type Source = (coordinate: number) => number;

/** Half the diagonal of a pixel, and a little for the coarse curve. */
const IN_SQUARE = 0.76;

function convertedBy(evidence: Evidence<Centred>, sources: readonly Source[]): Observation<Centred>[] {
  const drawings = relatives(evidence);
  const sample = someSmall(drawings);
  const strays = sample.filter(({ source, pixels }) =>
    pixels.some((pixel) => offCurve(evidence, source, pixel) > IN_SQUARE),
  );
  const near = (source: Observation<Centred>, [x, y]: Point, from: Source): boolean =>
    // Cutting towards the centre gathers two squares into the axis.
    [from(x), ...(x === 0 ? [-from(x)] : [])].some((u) =>
      [from(y), ...(y === 0 ? [-from(y)] : [])].some((v) => offCurve(evidence, source, [u, v]) <= IN_SQUARE),
    );
  const fits = sources.some((from) =>
    most(sample, 1, ({ source, pixels }) => pixels.every((pixel) => near(source, pixel, from))),
  );
  return fits && strays.length >= 2 ? sourcesOf(drawings) : [];
}

function converted(input: Centred, context: Context<Centred>, convert: (value: number) => number): Point[] {
  const [corners = []] = context.algorithm.figure(input, context.settings).curve ?? [];
  const points = corners.flatMap(([x, y], at): Point[] => {
    const [u, v] = corners[at + 1] ?? [x, y];
    const count = Math.ceil(2 * Math.hypot(u - x, v - y)) || 1;
    return Array.from({ length: count }, (_, step) => [x + ((u - x) * step) / count, y + ((v - y) * step) / count]);
  });
  return points.map(([x, y]) => [convert(x), convert(y)]);
}

export const ROUNDING_MISTAKES: readonly Mistake<Centred>[] = [
  {
    ...TRUNCATION,
    applies: isSampled,
    model: (input, context) => ({ pixels: converted(input, context, Math.floor) }),
    find: (evidence) => convertedBy(evidence, [(value) => value + 0.5, (value) => value + (value < 0 ? -0.5 : 0.5)]),
  },
  {
    ...NEGATIVE_ROUNDING,
    applies: ({ settings }) => settings.edgeCases.includes("negative-rounding"),
    model: (input, context) => ({ pixels: converted(input, context, (value) => Math.trunc(value + 0.5)) }),
    find(evidence) {
      const below = onlyAtEdge(evidence, "negative-rounding");
      if (below.length > 0) return ifAll(below, ({ drawing }) => !drawing.failure && drawing.pixels.length > 0);
      // Rounded before the centre is added, it shows on the left and lower sides of every curve.
      return evidence.found.has("truncation")
        ? []
        : convertedBy(evidence, [(value) => (value < 0 ? value - 1 : value > 0 ? value : 0.5)]);
    },
  },
];
