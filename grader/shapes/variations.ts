/** Right programs that differ from the reference. `validate` proves that an exercise gives each full marks. */
import { forwards } from "../../reference/axes.ts";
import { eightWays, fourWays } from "../../reference/symmetry.ts";
import type { Line, Point, Triangle } from "../../reference/types.ts";
import type { Input } from "../model/figure.ts";
import type { Drawing } from "../model/program.ts";
import type { Circle } from "./circle/shape.ts";
import { circleVariants } from "./circle/variants.ts";
import { spread, type Variant } from "./curve/curve.ts";
import type { Ellipse } from "./ellipse/shape.ts";
import { ellipseVariants } from "./ellipse/variants.ts";
import { type Oval, ovalPoint, pixelOfArc, wholeOval } from "./geometry/oval.ts";
import { rounded } from "./geometry/points.ts";
import { ExactLine } from "./line/exact.ts";
import { lengthOf } from "./line/octants.ts";
import { type Context, rightDrawing } from "./mistake.ts";
import { placeOf } from "./triangle/exact.ts";

export interface Variation<I extends Input = Input> {
  readonly name: string;
  applies(context: Context): boolean;
  draw(input: I, context: Context<I>): Drawing;
}

const unordered = ({ settings }: Context): boolean => settings.match !== "trace";
const freeTies = (context: Context): boolean =>
  context.algorithm.topic === "Lines" && context.settings.ties === "either";
const among =
  (pattern: RegExp) =>
  (context: Context): boolean =>
    unordered(context) && pattern.test(context.algorithm.id);

function tiesTaken(name: string, choice: 0 | -1): Variation<Line> {
  return {
    name,
    applies: freeTies,
    draw(input, context) {
      const exact = new ExactLine(input, { floating: false, naive: context.settings.naive });
      return {
        pixels: rightDrawing(input, context).pixels.map(
          (pixel) => exact.nearest(exact.columnOf(pixel)).at(choice) ?? pixel,
        ),
      };
    },
  };
}

const inFloats: Variation<Line> = {
  name: "32-bit floating point",
  applies: (context) => freeTies(context) && context.algorithm.id === "line-dda",
  draw(given, { settings }) {
    const input = settings.reversible ? forwards(given) : given;
    const steps = lengthOf(input);
    const [dx, dy] = [Math.fround((input.x1 - input.x0) / steps), Math.fround((input.y1 - input.y0) / steps)];
    const points: Point[] = [[input.x0, input.y0]];
    for (let [x, y] = [input.x0, input.y0]; points.length <= steps; points.push([x, y]))
      [x, y] = [Math.fround(x + dx), Math.fround(y + dy)];
    return { pixels: (input === given ? points : points.reverse()).map(rounded) };
  },
};

/** Takes the variant whose note has these words, for each input that has one. */
function listed(name: string, words: string, shape: "circle" | "ellipse"): Variation<Circle & Ellipse> {
  return {
    name,
    applies: among(new RegExp(`^${shape}-(midpoint|bresenham)`)),
    draw({ xc, yc, r, a, b }) {
      const variants = shape === "circle" ? circleVariants(r) : ellipseVariants(a, b);
      const { walk } =
        variants.find(({ notes }) => notes.some((note) => note.includes(words))) ?? (variants[0] as Variant);
      return {
        pixels: spread({ oval: wholeOval(xc, yc, a, b), mirror: shape === "circle" ? eightWays : fourWays }, walk),
      };
    },
  };
}

function stepped(name: string, pixelsOfArc: number): Variation<Circle & Oval> {
  return {
    name,
    applies: among(/trig|rotated/),
    draw({ r, a = r, b = r, angle = 0, start = 0, end = 360, xc, yc }) {
      const oval = { xc, yc, a, b, angle, start, end };
      const step = pixelOfArc(oval) * pixelsOfArc;
      const angles = Array.from({ length: 1 + Math.floor((end - start) / step) }, (_, at) => start + at * step);
      return { pixels: angles.map((t) => rounded(ovalPoint(oval, t))) };
    },
  };
}

const edgesLeftOut: Variation<Triangle> = {
  name: "edge pixels left out",
  applies: among(/^fill-triangle/),
  draw: (input, context) => ({
    pixels: rightDrawing(input, context).pixels.filter((pixel) => placeOf(input, pixel) === "inside"),
  }),
};

const VARIATIONS: readonly Variation[] = [
  {
    name: "drawn backwards, and twice over",
    applies: unordered,
    draw(input, context) {
      const { pixels, strokes } = rightDrawing(input, context);
      return {
        pixels: [...pixels, ...pixels].reverse(),
        strokes: strokes?.map((stroke) => stroke.toReversed()).reverse(),
      };
    },
  },
  {
    name: "corners cut to whole numbers",
    applies: ({ algorithm, settings }) => algorithm.topic === "Fractals" && settings.tolerance >= 1,
    draw: (input, context) => ({
      pixels: [],
      strokes: rightDrawing(input, context).strokes?.map((stroke) =>
        stroke.map(([x, y]) => [Math.trunc(x), Math.trunc(y)]),
      ),
    }),
  },
  tiesTaken("the lower pixel at ties", 0),
  tiesTaken("the upper pixel at ties", -1),
  inFloats,
  listed("y kept at p = 0", "near tie", "circle"),
  listed("no spare corner pixel", "leaves out", "circle"),
  listed("a step past the diagonal", "one step past", "circle"),
  listed("a rounded first value", "within rounding", "ellipse"),
  listed("another region test", "changes region", "ellipse"),
  listed("the textbook's short tip", "stops short", "ellipse"),
  stepped("the largest step allowed", 1),
  stepped("a finer step", 0.3),
  edgesLeftOut,
];

export function variationsOf(context: Context): Variation[] {
  return VARIATIONS.filter((variation) => variation.applies(context));
}
