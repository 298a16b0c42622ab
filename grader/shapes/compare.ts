/** Comparisons that every shape made of pixels uses. */
import type { Point } from "../../reference/types.ts";
import { describeDifference, showPoint } from "../text/words.ts";
import { type PixelSet, setOf } from "./geometry/pixel-set.ts";
import { samePoint, sameSequence } from "./geometry/points.ts";
import type { Fault } from "./shape.ts";

export function difference(expected: readonly Point[], drawn: readonly Point[]): Fault | undefined {
  const missing = setOf(expected).without(setOf(drawn));
  const extra = setOf(drawn).without(setOf(expected));
  if (missing.length + extra.length === 0) return undefined;
  const explanation = drawn.length === 0 ? "Nothing was drawn." : describeDifference(missing, extra);
  return { missing, extra, expected, explanation };
}

/** For `match: trace`, once the pixels are known to be right. */
export function orderFault(expected: readonly Point[], drawn: readonly Point[]): Fault | undefined {
  const at = drawn.findIndex((pixel, index) => !samePoint(pixel, expected[index]));
  const [got, wanted] = [drawn[at], expected[at]];
  if (!got) return undefined;
  const detail = wanted
    ? `Pixel ${at + 1} should be ${showPoint(wanted)}, and yours is ${showPoint(got)}.`
    : `It should stop after ${expected.length}, and yours goes on to plot ${showPoint(got)} again.`;
  return {
    expected,
    outOfOrder: true,
    explanation: `The pixels are right, but this exercise wants each once and in order. ${detail}`,
  };
}

/** Most of the figure has a pixel beside it, and most of the drawing is beside the figure. */
export function resembles(expected: readonly Point[], drawn: readonly Point[]): boolean {
  const mostlyNear = (from: PixelSet, to: PixelSet): boolean =>
    2 * from.pixels.filter((pixel) => to.has(pixel) || to.hasNear(pixel, 1)).length >= from.size;
  return drawn.length > 0 && mostlyNear(setOf(expected), setOf(drawn)) && mostlyNear(setOf(drawn), setOf(expected));
}

/** A pixel that only one of two drawings has. `excused` is asked about each, with the drawing that lacks it. */
export function firstUnmatched(
  first: readonly Point[],
  second: readonly Point[],
  excused: (pixel: Point, lacking: PixelSet) => boolean,
): Point | undefined {
  if (sameSequence(first, second)) return undefined;
  const only = (from: PixelSet, lacking: PixelSet): Point | undefined =>
    from.pixels.find((pixel) => !lacking.has(pixel) && !excused(pixel, lacking));
  return only(setOf(first), setOf(second)) ?? only(setOf(second), setOf(first));
}

export function translationFault(pixel: Point | undefined, call: string): Fault | undefined {
  return (
    pixel && { explanation: `${call} is the same figure moved, but it is drawn differently at ${showPoint(pixel)}.` }
  );
}

export const REPEATS = "Some pixels are plotted more than once, which is accepted.";
