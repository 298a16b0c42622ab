/** The things that a picture is made of. */
import type { LibraryShape, Recording } from "../../languages/recording.ts";
import { INK } from "../../languages/recording.ts";

/** One plotted pixel. */
export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly colour: number;
}

export type Mark = Dot | LibraryShape;

export const isDot = (mark: Mark): mark is Dot => "x" in mark;

/** Pixels and shapes together, in the order in which they were made. */
export function* marksOf({ pixels, shapes }: Recording): Generator<Mark> {
  let at = 0;
  function* dotsUpTo(end: number): Generator<Dot> {
    for (; at < Math.min(end, pixels.length); at += 3) {
      yield { x: pixels[at] ?? 0, y: pixels[at + 1] ?? 0, colour: pixels[at + 2] ?? INK };
    }
  }
  for (const shape of shapes) {
    yield* dotsUpTo(3 * (shape.after ?? 0));
    yield shape;
  }
  yield* dotsUpTo(pixels.length);
}
