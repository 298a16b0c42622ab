import type { Point } from "../../reference/types.ts";
import { showPoint } from "../text/words.ts";
import { findBreak } from "./geometry/pieces.ts";
import { setOf } from "./geometry/pixel-set.ts";
import { apart } from "./geometry/points.ts";
import type { Fault } from "./shape.ts";

/** The pixels form one piece, joined at sides or corners, with no more than `gap` missing in a row. */
export function continuityFault(pixels: readonly Point[], gap: number): Fault | undefined {
  // Most lines are drawn from end to end, which settles it without a search.
  if (pixels.every((pixel, at) => at === 0 || apart(pixel, pixels[at - 1] as Point) <= 1 + gap)) return undefined;
  const found = findBreak(setOf(pixels), 1 + gap);
  return found && { explanation: `There is a gap between ${showPoint(found[0])} and ${showPoint(found[1])}.` };
}

export function continuityTitle(noun: string, gap: number): string {
  return gap === 0
    ? `The ${noun} has no gaps`
    : `The ${noun} has no gap of more than ${gap} ${gap === 1 ? "pixel" : "pixels"}`;
}
