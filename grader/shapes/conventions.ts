/** Sentences of the statement that several shapes share. */
import type { Settings } from "../model/settings.ts";

/** What the exercise's `match` asks of a shape that is made of pixels. `step` is a sentence on how finely to walk it. */
export function matchSentence(id: string, { match, tolerance, gap }: Settings, step: string = ""): string {
  if (match === "pixels") return "The pixels may come in any order, and may be plotted more than once.";
  if (match === "trace") return `The pixels must come once each, in the order that \`rastergrade trace ${id}\` shows.`;
  const gaps = gap > 0 ? ` Up to ${gap} in a row may be missing.` : "";
  return `Each pixel must be within ${tolerance} of the true figure, so round to the nearest.${gaps} ${step}`.trim();
}

/** For `naive: true`. `where` says more of which pixels a column has. */
export function naiveSentence(where: string = ""): string {
  return `Plot one pixel for each column${where}, however steep the figure is there. The gaps are expected.`;
}
