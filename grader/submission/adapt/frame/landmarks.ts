/** Habit: putting the origin at the edge or the middle of the window, by a number that is written in the source. */
import type { View } from "../../../languages/recording.ts";

/** Two to four digits that are no part of a name or a fraction. */
const WRITTEN_SIZE = /(?<![\w.])\d{2,4}\b/g;

/** BGI's `getmaxx()` and `getmaxy()` give one less than the window's size. */
const ASKS_FOR_LAST_PIXEL = /getmax/;

/** The offsets that the program could have meant along one axis. Of two that fit as well, the earlier is taken. */
export function landmarks(code: string, view: View | undefined, isFlipped: boolean): number[] {
  const sizes = [...writtenSizes(code), ...windowSizes(code, view)];
  const edgesAndMiddles = sizes.flatMap((size) => [size, Math.floor(size / 2), Math.ceil(size / 2)]);
  // A flip is written both as `height - y` and as `height - 1 - y`.
  const origins = isFlipped ? edgesAndMiddles.flatMap((origin) => [origin, origin - 1]) : edgesAndMiddles;
  return [...new Set(origins.flatMap((origin) => [origin, -origin]))];
}

function writtenSizes(code: string): number[] {
  return (code.match(WRITTEN_SIZE) ?? []).map(Number);
}

function windowSizes(code: string, view: View | undefined): number[] {
  if (!view) return [];
  const sizes = [view.width, view.height];
  return ASKS_FOR_LAST_PIXEL.test(code) ? sizes.flatMap((size) => [size, size - 1]) : sizes;
}
