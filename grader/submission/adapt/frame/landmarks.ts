/** Habit: putting the origin at the edge or the middle of the window, by a number that is written in the source. */
import type { View } from "../../../languages/recording.ts";

/** Two to four digits that are no part of a name or a fraction. */
const WRITTEN_SIZE = /(?<![\w.])\d{2,4}\b/g;

/** BGI's `getmaxx()` and `getmaxy()` give one less than the window's size. */
const ASKS_FOR_LAST_PIXEL = /getmax/;

/** The offsets that the program could have meant along one axis. */
export interface Landmarks {
  /** The numbers that are written in the source, as in `320 + x`. */
  readonly stated: readonly number[];
  /** Those, other sizes and their halves. Of two that fit as well, the earlier is taken. */
  readonly likely: readonly number[];
}

export function landmarks(code: string, view: View | undefined, isFlipped: boolean): Landmarks {
  const sizes = [...writtenSizes(code), ...windowSizes(code, view)];
  const edgesAndMiddles = sizes.flatMap((size) => [size, Math.floor(size / 2), Math.ceil(size / 2)]);
  // A flip is written both as `height - y` and as `height - 1 - y`.
  const origins = isFlipped ? edgesAndMiddles.flatMap((origin) => [origin, origin - 1]) : edgesAndMiddles;
  const eitherWay = (values: readonly number[]): number[] => [...new Set(values.flatMap((value) => [value, -value]))];
  return { stated: eitherWay(writtenSizes(code)), likely: eitherWay(origins) };
}

function writtenSizes(code: string): number[] {
  return (code.match(WRITTEN_SIZE) ?? []).map(Number);
}

function windowSizes(code: string, view: View | undefined): number[] {
  if (!view) return [];
  const sizes = [view.width, view.height];
  return ASKS_FOR_LAST_PIXEL.test(code) ? sizes.flatMap((size) => [size, size - 1]) : sizes;
}
