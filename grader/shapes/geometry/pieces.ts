import type { Point } from "../../../reference/types.ts";
import { PixelSet } from "./pixel-set.ts";
import { apart } from "./points.ts";

/** Two pixels that face each other across a gap, or nothing if steps of at most `reach` join them all. */
export function findBreak(set: PixelSet, reach: number): [Point, Point] | undefined {
  const piece = new PixelSet(set.pixels.slice(0, 1));
  // The list grows as it is walked.
  for (const [px, py] of piece.pixels) {
    for (let x = px - reach; x <= px + reach; x++) {
      for (let y = py - reach; y <= py + reach; y++) if (set.has([x, y])) piece.add([x, y]);
    }
  }
  if (piece.size === set.size) return undefined;
  const nearest = (among: readonly Point[], to: Point): Point =>
    among.reduce((best, pixel) => (apart(pixel, to) < apart(best, to) ? pixel : best));
  const rest = set.without(piece);
  const here = nearest(piece.pixels, nearest(rest, piece.pixels.at(-1) as Point));
  return [here, nearest(rest, here)];
}
