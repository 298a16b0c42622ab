/** The ways in which students print a point on one line. */
import type { Point } from "../../../../reference/types.ts";

const DECIMAL = String.raw`\d{1,20}(?:\.\d{0,20})?(?:e[-+]?\d{1,3})?`;

/** The source of a pattern for a number, as any of the languages prints it. */
export const NUMBER = `[-+]?(?:${DECIMAL}|nan|inf(?:inity)?)`;

/** The source of a pattern for what may follow x or y in a label, as in `x_new` or `X(k+1)`. */
export const LABEL_ENDING = String.raw`[\w+()[\] -]{0,12}`;

/** Such as `x = 3`, `"x": 3`, `x1 is 3` or `X -> 3`. */
function labelledNumber(axis: "x" | "y"): string {
  const label = `(?<![a-z])["']?${axis}${LABEL_ENDING}?["']?`;
  return String.raw`${label}\s*(?:[=:]|is|->)\s*(${NUMBER})`;
}

/** Words before the numbers, such as `Next pixel:`, `3rd point:` or `plot `. */
const CAPTION = String.raw`(?:[^\d]*[:=>]|[a-z #]{0,20}\d+[a-z. ]{0,20}:|[a-z ]+ )`;

const BRACKETED = new RegExp(String.raw`[([{]\s*(${NUMBER})\s*[,;\s]\s*(${NUMBER})\s*[)\]}]`, "gi");
const LABELLED = new RegExp(String.raw`${labelledNumber("x")}[\s,;|&]*(?:and\s*)?${labelledNumber("y")}`, "gi");
const SPACED = new RegExp(String.raw`\bx([a-z_]{0,6})\s+(${NUMBER})[\s,;|]+y\1\s+(${NUMBER})`, "gi");
const BARE = new RegExp(String.raw`^${CAPTION}?[\s|]*(${NUMBER})[\s,;|]+(${NUMBER})[\s,;|]*$`, "gi");

function pairsIn(line: string, pattern: RegExp): Point[] {
  return [...line.matchAll(pattern)].map((found) => [Number(found.at(-2)), Number(found.at(-1))]);
}

/** Habit: `(3, 4)`, `[3 4]` or `{3; 4}`, any number to a line. */
export function bracketedPairs(line: string): Point[] {
  return pairsIn(line, BRACKETED);
}

/** Habit: `x = 3, y = 4`, or `xnext 3 ynext 4`. */
export function labelledPairs(line: string): Point[] {
  const labelled = pairsIn(line, LABELLED);
  return labelled.length > 0 ? labelled : pairsIn(line, SPACED);
}

/** Habit: `3 4`, with no other number on the line. */
export function barePair(line: string): Point[] {
  return pairsIn(line, BARE);
}
