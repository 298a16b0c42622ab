import type { EasyInputs, Habits } from "../../model/habits.ts";
import { roughSegment } from "../../model/rough-figure.ts";
import { variablesOf } from "../habits.ts";

function easyLines(dx: number, dy: number): EasyInputs {
  const [x, y] = [dx > 0 ? 12 : 42, dy > 0 ? 9 : 39];
  return [
    [x, y, x + dx, y + dy],
    [x + 2, y + 3, x + 1 + 2 * dx, y + 3 + 2 * dy],
  ];
}

export const LINE_HABITS: Habits = {
  // "Linha" and "reta" are Portuguese, and "garis" Indonesian.
  names: [/(?<!out|in|sp|scan ?|base|poly)lin(e|ea|ha)/, /dda/, /\bbla\b/, /\breta\b/, /garis/],
  parameterNames: {},
  foreignNames: [/cen/, /\b[xy] ?c\b/, /\bc ?[xy]\b/],
  hasVariables: (code) => variablesOf(code) === "line",
  copiesParameters: true,
  // A program may be meant for one octant only, so there is a line in each.
  easyInputs: [1, -1].flatMap((x) => [1, -1].flatMap((y) => [easyLines(13 * x, 5 * y), easyLines(5 * x, 13 * y)])),
  roughly: ([x0 = 0, y0 = 0, x1 = 0, y1 = 0]) => roughSegment([x0, y0], [x1, y1]),
};
