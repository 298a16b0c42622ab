/** The sentences of a statement that follow from an exercise's settings, so that it always says what is graded. */

import type { Exercise } from "../model/exercise.ts";
import type { Settings, TieRule } from "../model/settings.ts";
import { type FunctionName, type Signature, snakeCase } from "../model/signature.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { DRIFT } from "../shapes/fractal/expectation.ts";
import { rangeKeyOf } from "../shapes/inputs.ts";
import type { Algorithm } from "../shapes/shape.ts";
import { listOf } from "../text/words.ts";

const HALF_AXES = "`a` is the half-axis along x, and `b` the half-axis along y.";
const FROM = "The curve starts at `(x, y)` and ends `length` away in the direction `angle`. Depth 0 is one segment.";

const MEANINGS: Record<FunctionName, string> = {
  drawPoint: "`x` and `y` are real numbers. Plot one pixel, with whole coordinates.",
  drawLine: "Both endpoints are pixels of the line.",
  drawCircle: "`(xc, yc)` is the centre. Draw the whole circle.",
  drawEllipse: `${HALF_AXES} Draw the whole ellipse about \`(xc, yc)\`.`,
  drawRotatedEllipse: `${HALF_AXES} The ellipse is then turned by \`angle\` about its centre.`,
  drawArc:
    "The arc is `(xc + a cos t, yc + b sin t)` for t from `start` to `end`, which is after `start` by 360 at most.",
  drawUpperArc:
    "The arc is on the upper half of the circle. `xStart` and `xEnd` are measured from the centre, and -r ≤ `xStart` < `xEnd` ≤ r.",
  boundaryFill: "Paint outwards from `(x, y)` until the boundary colour, over any other colour.",
  floodFill: "Repaint the pixels of colour `old` that are joined to `(x, y)`.",
  fillTriangle:
    "Plot each pixel whose centre, the point (x, y), is inside. One exactly on an edge may be plotted or not.",
  kochCurve: FROM,
  cCurve: `${FROM} Each level turns by +45 degrees and then by -45.`,
  sierpinskiGasket: "Depth 0 is the one triangle with these corners.",
};

const DRAWS: Record<Signature["draws"], string> = {
  pixels: "Call `setPixel(x, y)`, which the grader provides, or return the points.",
  paint:
    "The grader provides `getPixel(x, y)` and `setPixel(x, y, colour)`. Colours are numbers, and a wall closes every region.",
  lines: "Call `line(x0, y0, x1, y1)`, which the grader provides, for each segment.",
  triangles: "Call `triangle(x0, y0, x1, y1, x2, y2)`, which the grader provides, for each triangle.",
};

/** The ranges that are not of a parameter. */
const MEASURES: Partial<Record<FunctionName, string>> = {
  drawLine: "a length, along the longer axis,",
  boundaryFill: "a region whose longer side, inside its outer wall, is",
  floodFill: "a region whose longer side, inside its outer wall, is",
  fillTriangle: "a width or height, whichever is greater,",
};

const LEGENDS: Partial<Record<FunctionName, string>> = {
  boundaryFill:
    "In a picture of a region, `#` has the colour `boundary`, `.` is the background, and `o` has some third colour, which is painted over too.",
  floodFill:
    "In a picture of a region, `.` has the colour `old`. `#` is a wall and `o` has some third colour, and both stop the fill.",
};

const TIES: Record<TieRule, string> = {
  either: "either is right",
  step: "take the diagonal step",
  stay: "do not take the diagonal step",
  up: "take the one with the larger coordinate",
};

export function functionSentences({ algorithm }: Exercise): string {
  const { name, parameters, draws } = algorithmOf(algorithm).shape.signature;
  const angles = parameters.some(({ role }) => role === "angle") ? ", and angles are in degrees, anticlockwise" : "";
  const call = `${name}(${parameters.map((parameter) => parameter.name).join(", ")})`;
  return `Write \`${call}\` (\`${snakeCase(name)}\` works too). ${MEANINGS[name]} ${DRAWS[draws]} The y axis points up${angles}.`;
}

function rangesSentence({ name, parameters }: Signature, { ranges }: Settings): string {
  const phrases = Object.entries(ranges).map(([key, [min, max]]) => {
    const bound = parameters.filter((one) => key === rangeKeyOf(one));
    const what = bound.length > 0 ? listOf(bound.map((one) => `\`${one.name}\``)) : (MEASURES[name] ?? key);
    return `${what} ${min === max ? `always ${min}` : `from ${min} to ${max}`}`;
  });
  return `Inputs have ${phrases.join("; ")}.`;
}

function stepSentence({ id, topic }: Algorithm): string {
  if (id.endsWith("polynomial")) return "Step by one column at most.";
  if (!/trig|rotated/.test(id)) return "";
  return `A step in t should be one pixel of arc at most: 1 / ${topic === "Circles" ? "r" : "max(a, b)"} radians.`;
}

function matchSentence(algorithm: Algorithm, { match, tolerance, gap }: Settings): string | undefined {
  const { topic, id } = algorithm;
  if (topic === "Points") return undefined;
  if (topic === "Fractals") {
    const drift = tolerance >= 1 ? `, and ${DRIFT} more for each level if you work in whole numbers` : "";
    return `Each corner must be within ${tolerance} of its true place${drift}. The pieces may come in any order and direction.`;
  }
  if (match === "pixels") return "The pixels may come in any order, and may be plotted more than once.";
  if (match === "trace" && topic === "Fills") {
    return "Paint each pixel once, in the order of the recursive fill that tries right, up, left and down, and then any diagonals anticlockwise from upper right.";
  }
  if (match === "trace") return `The pixels must come once each, in the order that \`rastergrade trace ${id}\` shows.`;
  const gaps = gap > 0 ? ` Up to ${gap} in a row may be missing.` : "";
  return `Each pixel must be within ${tolerance} of the true figure, so round to the nearest.${gaps} ${stepSentence(algorithm)}`.trim();
}

export function conventionSentences({ algorithm: id, settings }: Exercise): string[] {
  const algorithm = algorithmOf(id);
  const takes = (option: NonNullable<Algorithm["options"]>[number]): boolean =>
    algorithm.options?.includes(option) ?? false;
  const { signature } = algorithm.shape;
  const { octants, ties, reversible, naive, connectivity, peak } = settings;
  const walk =
    ties === "step" || ties === "stay"
      ? id === "line-midpoint"
        ? ", walking a shallow line rightwards and a steep one upwards"
        : ", walking from (x0, y0)"
      : "";
  return [
    rangesSentence(signature, settings),
    LEGENDS[signature.name],
    takes("octants") &&
      (octants.length === 8
        ? "Lines run in every direction."
        : `Lines lie in ${octants.length === 1 ? "octant" : "octants"} ${listOf(octants)}, edges included. Octants count anticlockwise from the x axis: 0 is shallow, rightwards and up.`),
    algorithm.ties && `Where the line passes midway between two pixels, ${TIES[ties]}${walk}.`,
    reversible && "A line and its reverse must have the very same pixels, ties included.",
    naive &&
      `Plot one pixel for each column${algorithm.topic === "Circles" ? " in the upper half and one in the lower" : ""}, however steep the figure is there. The gaps are expected.`,
    takes("connectivity") &&
      `Pixels are ${connectivity}-connected: those that meet only at a corner are ${connectivity === 4 ? "not " : ""}joined.`,
    takes("peak") &&
      `The peak is on the ${peak}, looking along the curve: the first turn is ${peak === "left" ? "+" : "-"}60 degrees.`,
    matchSentence(algorithm, settings),
  ].filter((sentence) => typeof sentence === "string");
}
