import { NEGATIVE_ROUNDING, TRUNCATION } from "../common-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { ifAll, type Mistake } from "../mistake.ts";
import type { RealPoint } from "./shape.ts";

type Convert = (value: number) => number;

function converting(...ways: [Convert, ...Convert[]]): Pick<Mistake<RealPoint>, "model" | "find"> {
  return {
    model: ({ x, y }) => ({ pixels: [[ways[0](x), ways[0](y)]] }),
    find: ({ all }) =>
      ways.flatMap((way) =>
        ifAll(
          all,
          ({ input, drawing }) => !drawing.fractional && setOf(drawing.pixels).has([way(input.x), way(input.y)]),
        ),
      ),
  };
}

export const POINT_MISTAKES: readonly Mistake<RealPoint>[] = [
  { ...TRUNCATION, ...converting(Math.trunc, Math.floor), applies: ({ algorithm }) => algorithm.id === "point-round" },
  {
    id: TRUNCATION.id,
    message: "The fraction is cut off, which is not the floor below zero.",
    hint: "A cast to an integer moves towards zero. Which pixel holds -0.2?",
    ...converting(Math.trunc),
    applies: ({ algorithm }) => algorithm.id === "point-floor",
  },
  {
    ...NEGATIVE_ROUNDING,
    ...converting((value) => Math.trunc(value + 0.5)),
    applies: ({ algorithm }) => algorithm.id === "point-round",
  },
];
