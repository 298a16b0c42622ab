/** Students' words and easy inputs that several shapes share. */
import type { Point } from "../../reference/types.ts";
import type { Args, EasyInputs, Words } from "../model/habits.ts";
import { type RoughFigure, roughArea } from "../model/rough-figure.ts";

/** With its usual misspellings, and "BLA" for Bresenham's line algorithm. */
export const BRESENHAM: Words = [/\bbr[eai]+[sz]/, /bres/, /\bbre\b/, /nham/, /\bbla\b/];
export const MIDPOINT: Words = [/mid/, /\bmp/];

export const ANGLE: Words = [/\bang/, /alpha/, /theta/, /\brot/, /phi/, /deg/, /heading/, /^dir/];

/** For a shape whose first two parameters are its place. `first` and `larger` are the rest. */
export function easilyPlaced(first: Args, larger: Args): EasyInputs[] {
  return [
    [
      [31, 27, ...first],
      [35, 42, ...larger],
    ],
  ];
}

/** For a shape whose first parameters are `count` corners. */
export function betweenCorners(count: number): (args: Args) => RoughFigure {
  return (args) =>
    roughArea(Array.from({ length: count }, (_, at): Point => [args[2 * at] ?? 0, args[2 * at + 1] ?? 0]));
}

export type VariablesOf = "line" | "circle" | "ellipse" | "unknown";

/** Which of the three shapes that share their methods' names a file's variables belong to. */
export function variablesOf(code: string): VariablesOf {
  if (/\b(r_?[xy]|[xy]_?rad\w*|radius_?[xy])\b/i.test(code)) return "ellipse";
  if (/\b(d_?x|x_?[2b]|x_?end|end_?x)\b/i.test(code)) return "line";
  return /\b(r|rad|radius)\b/i.test(code) ? "circle" : "unknown";
}
