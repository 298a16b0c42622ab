import type { Point } from "../../../reference/types.ts";
import { memo } from "../lazy.ts";

const HALF = 1 << 14;

/** A small integer for any pixel near the screen, which keeps sets fast, and a negative number for the rest. */
export function keyOf(x: number, y: number): number {
  const near = x >= -HALF && x < HALF && y >= -HALF && y < HALF;
  return near ? ((x + HALF) << 15) | (y + HALF) : -((x + 2 ** 25) * 2 ** 26 + y + 2 ** 25) - 1;
}

/**
 * Distinct pixels, in the order first seen. A check is over before V8 optimises anything, and until then taking a pair
 * apart or iterating with `of` allocates, so the code that runs for every pixel indexes instead.
 */
export class PixelSet {
  readonly pixels: Point[] = [];
  private readonly keys = new Set<number>();

  constructor(pixels: readonly Point[] = []) {
    for (let at = 0; at < pixels.length; at++) this.add(pixels[at] as Point);
  }

  get size(): number {
    return this.pixels.length;
  }

  add(pixel: Point): void {
    if (this.keys.add(keyOf(pixel[0], pixel[1])).size > this.pixels.length) this.pixels.push(pixel);
  }

  has(pixel: Point): boolean {
    return this.keys.has(keyOf(pixel[0], pixel[1]));
  }

  /** Some pixel lies within `reach` of the point in both x and y. */
  hasNear(point: Point, reach: number): boolean {
    for (let x = Math.ceil(point[0] - reach); x <= point[0] + reach; x++) {
      for (let y = Math.ceil(point[1] - reach); y <= point[1] + reach; y++) if (this.keys.has(keyOf(x, y))) return true;
    }
    return false;
  }

  without(other: PixelSet): Point[] {
    return this.pixels.filter((pixel) => !other.has(pixel));
  }

  equals(other: PixelSet): boolean {
    return this.size === other.size && this.pixels.every((pixel) => other.has(pixel));
  }
}

/** Every check looks at the same drawings, so each list becomes a set once. */
export const setOf = memo((pixels: readonly Point[]): PixelSet => new PixelSet(pixels));
