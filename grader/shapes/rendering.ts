/** `match: shape`: any drawing that stays near the true curve and leaves none of it out. */
import type { Point } from "../../reference/types.ts";
import type { Settings } from "../model/settings.ts";
import { describeDifference, showNumber, showPoint } from "../text/words.ts";
import type { Path } from "./geometry/path.ts";
import { PixelSet, setOf } from "./geometry/pixel-set.ts";
import { rounded } from "./geometry/points.ts";
import type { Fault } from "./shape.ts";

/** Gives the pixels that would fill what a drawing leaves out. */
export type Coverage = (drawn: PixelSet) => Point[];

/**
 * Between two pixels that touch, a curve is never more than 0.86 from one of them in x and y. Where a pixel is left
 * out it gets 1 away. A larger tolerance lets the pixels themselves stand further off.
 */
export function reachOf({ tolerance, gap }: Settings): number {
  return Math.max(0.9, tolerance + 0.15) + gap / 2;
}

export function coverPoints(points: readonly Point[], reach: number): Coverage {
  return (drawn) => points.filter((point) => !drawn.hasNear(point, reach)).map(rounded);
}

export function renderingFault(
  drawn: readonly Point[],
  canonical: readonly Point[],
  truth: { readonly path: Path; readonly coverage: Coverage },
  tolerance: number,
): Fault | undefined {
  const extra = setOf(drawn).pixels.filter((pixel) => !truth.path.isWithin(pixel, tolerance));
  const missing = new PixelSet(truth.coverage(setOf(drawn))).pixels;
  if (missing.length + extra.length === 0) return undefined;
  const expected = [...canonical, ...missing.filter((pixel) => !setOf(canonical).has(pixel))];
  return {
    missing,
    extra,
    expected,
    get explanation(): string {
      if (drawn.length === 0) return "Nothing was drawn.";
      const stray = extra[0] ? strayPixel(extra[0], truth.path, tolerance) : "";
      return `${stray} ${describeDifference(missing, [])}`.trim();
    },
  };
}

export function strayPixel(pixel: Point, path: Path, limit: number): string {
  return `${showPoint(pixel)} is ${showNumber(path.distance(pixel), limit)} pixels from the true figure, and the limit is ${limit}.`;
}
