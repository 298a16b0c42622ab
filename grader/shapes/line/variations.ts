import { forwards } from "../../../reference/axes.ts";
import type { Line, Point } from "../../../reference/types.ts";
import { rounded } from "../geometry/points.ts";
import type { Context } from "../mistake.ts";
import { rightDrawing } from "../mistake.ts";
import type { Variation } from "../variations.ts";
import { ExactLine } from "./exact.ts";
import { lengthOf } from "./octants.ts";

const freeTies = ({ settings }: Context): boolean => settings.ties === "either";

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

const inFixedPoint: Variation<Line> = {
  name: "16.16 fixed point",
  applies: (context) => inFloats.applies(context) && !context.settings.reversible,
  draw(input) {
    const steps = lengthOf(input);
    const at = (start: number, end: number, step: number): number =>
      (start * 65536 + 32768 + step * Math.trunc(((end - start) * 65536) / (steps || 1))) >> 16;
    const { x0, y0, x1, y1 } = input;
    return { pixels: Array.from({ length: steps + 1 }, (_, step): Point => [at(x0, x1, step), at(y0, y1, step)]) };
  },
};

export const LINE_VARIATIONS: readonly Variation[] = [
  tiesTaken("the lower pixel at ties", 0),
  tiesTaken("the upper pixel at ties", -1),
  inFloats,
  inFixedPoint,
];
