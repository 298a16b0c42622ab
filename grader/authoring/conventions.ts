/** The sentences of a statement that follow from an exercise's settings, so that it always says what is graded. */

import type { Exercise } from "../model/exercise.ts";
import type { Settings } from "../model/settings.ts";
import { type Signature, snakeCase, spell } from "../model/signature.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { rangeKeyOf } from "../shapes/inputs.ts";
import type { Shape } from "../shapes/shape.ts";
import { listOf } from "../text/words.ts";
import { isOneSegment } from "./starter.ts";

const DRAWS: Record<Signature["draws"], string> = {
  pixels: "Call `setPixel(x, y)`, which the grader provides, or return the points.",
  shades:
    "Call `setPixel(x, y, intensity)`, which the grader provides. An intensity runs from 0 for dark to 1 for fully lit.",
  paint:
    "The grader provides `getPixel(x, y)` and `setPixel(x, y, colour)`. Colours are numbers, and a wall closes every region.",
  lines: "Call `line(x0, y0, x1, y1)`, which the grader provides, for each segment.",
  triangles: "Call `triangle(x0, y0, x1, y1, x2, y2)`, which the grader provides, for each triangle.",
  outline:
    "Call `line(x0, y0, x1, y1)`, which the grader provides, for each side of the answer, or return its corners in order.",
  area: "The grader provides `setPixel(x, y)`, and `line(x0, y, x1, y)` for a level span.",
  curve:
    "The grader provides `setPixel(x, y)` to plot the points, and `line(x0, y0, x1, y1)` to join them. Use either, or return the points.",
};

const CLIPPED_LINE = "Call `line(x0, y0, x1, y1)`, which the grader provides, for that part, or return its two ends.";

export function functionSentences({ algorithm, settings }: Exercise): string {
  const { signature, meaning } = algorithmOf(algorithm, settings).shape;
  const { name, parameters, draws } = signature;
  const angles = parameters.some(({ role }) => role === "angle") ? ", and angles are in degrees, anticlockwise" : "";
  const how = isOneSegment(signature) ? CLIPPED_LINE : DRAWS[draws];
  const otherName = snakeCase(name) === name ? "" : ` (\`${snakeCase(name)}\` works too)`;
  return `Write \`${spell(signature)}\`${otherName}. ${meaning} ${how} The y axis points up${angles}.`;
}

function rangesSentence({ signature, measureNames }: Shape, { ranges }: Settings): string {
  const phrases = Object.entries(ranges).map(([key, [min, max]]) => {
    const bound = signature.parameters.filter((one) => key === rangeKeyOf(one));
    const listed = signature.takesPoints && (key === "x" || key === "y") ? [`each point's ${key}`] : [];
    const names = [...listed, ...bound.map((one) => `\`${one.name}\``)];
    const what = names.length > 0 ? listOf(names) : (measureNames?.[key] ?? key);
    return `${what} ${min === max ? `always ${min}` : `from ${min} to ${max}`}`;
  });
  return `Inputs have ${phrases.join("; ")}.`;
}

export function conventionSentences({ algorithm: id, settings }: Exercise): string[] {
  const algorithm = algorithmOf(id, settings);
  return [rangesSentence(algorithm.shape, settings), ...algorithm.conventions(settings)];
}
