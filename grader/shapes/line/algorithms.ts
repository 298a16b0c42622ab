import { forwards } from "../../../reference/axes.ts";
import { accumulatorLine } from "../../../reference/line-accumulator.ts";
import { bresenhamLine } from "../../../reference/line-bresenham.ts";
import { ddaLine } from "../../../reference/line-dda.ts";
import { columnLine, equationLine } from "../../../reference/line-equation.ts";
import { midpointLine } from "../../../reference/line-midpoint.ts";
import type { Line, Step } from "../../../reference/types.ts";
import type { Settings, TieRule } from "../../model/settings.ts";
import { pixelOf } from "../geometry/points.ts";
import type { Algorithm } from "../shape.ts";
import { LineExpectation } from "./expectation.ts";
import { line } from "./shape.ts";

interface LineMethod {
  readonly id: string;
  readonly title: string;
  /** It works in floating point, whose error widens a tie. */
  readonly floating: boolean;
  readonly ties: readonly TieRule[];
  readonly options?: Algorithm["options"];
  walk(line: Line, settings: Settings): Iterable<Step>;
}

function lineAlgorithm({ walk: ownWalk, floating, options = [], ...names }: LineMethod): Algorithm<Line> {
  // To settle ties alike from either end, a reversible line is always worked out forwards.
  function walk(input: Line, settings: Settings): Iterable<Step> {
    if (!settings.reversible || forwards(input) === input) return ownWalk(input, settings);
    const steps = [...ownWalk(forwards(input), settings)];
    const [own] = ownWalk(input, settings);
    return own?.x === input.x0 && own.y === input.y0 ? steps.reverse() : steps;
  }
  return {
    ...names,
    topic: "Lines",
    shape: line,
    matches: ["pixels", "shape", "trace"],
    options: ["octants", "reversible", ...options],
    edgeCases: ["zero-length", "negative-rounding"],
    properties: ({ naive, match, reversible, octants }) => ({
      endpoints: "The line starts and ends at its endpoints",
      ...(!naive && { continuity: "The line has no gaps" }),
      symmetry: octants.some((octant) => octants.includes(octant + 4))
        ? `The line is the same from either end${reversible ? ", ties included" : ""}`
        : "The line is symmetric about its midpoint",
      accuracy: match === "shape" ? "Each pixel is near the line" : "Each pixel is the one nearest the line",
      thinness: "The line is one pixel thick",
      translation: "Moving the line moves its pixels",
    }),
    figure(input, settings) {
      const steps = [...walk(input, settings)];
      const { x0, y0, x1, y1 } = input;
      return {
        expected: steps.map(pixelOf),
        steps,
        curve: [
          [
            [x0, y0],
            [x1, y1],
          ],
        ],
      };
    },
    expect: (input, settings) =>
      new LineExpectation(input, Array.from(walk(input, settings), pixelOf), settings, floating),
  };
}

export const LINES: readonly Algorithm[] = [
  lineAlgorithm({
    id: "line-equation",
    title: "Line from its equation",
    floating: true,
    ties: ["up"],
    options: ["naive"],
    walk: (input, { naive }) => (naive ? columnLine(input) : equationLine(input)),
  }),
  lineAlgorithm({ id: "line-dda", title: "DDA line", floating: true, ties: ["up"], walk: ddaLine }),
  lineAlgorithm({
    id: "line-accumulator",
    title: "Line with an error accumulator",
    floating: true,
    ties: ["step"],
    walk: accumulatorLine,
  }),
  lineAlgorithm({
    id: "line-bresenham",
    title: "Bresenham's line",
    floating: false,
    ties: ["step", "stay"],
    walk: (input, { ties }) => bresenhamLine(input, ties === "stay" ? "stay" : "step"),
  }),
  lineAlgorithm({
    id: "line-midpoint",
    title: "Midpoint line",
    floating: false,
    ties: ["stay", "step"],
    walk: (input, { ties }) => midpointLine(input, ties === "step" ? "step" : "stay"),
  }),
];
