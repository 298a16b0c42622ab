/** A tie between two pixels can fall one way when a figure is drawn for one tile, and the other way for the next. */
import type { Point } from "../../../../reference/types.ts";
import { type Axis, perAxis, X, Y } from "../points.ts";

/** What one call drew, moved back into place. */
export interface Tile {
  /** They reach a little beyond its own part of the plane. */
  readonly pixels: readonly Point[];
  owns(pixel: Point): boolean;
}

const AXES: readonly Axis[] = [X, Y];

/** Each tile's own pixels. Where a tie lies across a seam, the earlier tile decides, so it gives exactly one pixel. */
export function joinTiles(tiles: readonly Tile[]): Point[] {
  if (tiles.length === 1) return [...(tiles[0]?.pixels ?? [])];
  const drawn = tiles.map(({ pixels }) => new Set(pixels.map(String)));
  const has = (tile: number, pixel: Point): boolean => drawn[tile]?.has(String(pixel)) === true;
  const ownerOf = (pixel: Point): number => tiles.findIndex(({ owns }) => owns(pixel));

  /** Whether `later` drew `theirs` where `earlier` drew `ours`, and neither drew both. */
  function disagree(earlier: number, ours: Point, later: number, theirs: Point): boolean {
    return later > earlier && has(earlier, ours) && has(later, theirs) && !has(earlier, theirs) && !has(later, ours);
  }

  return tiles.flatMap(({ pixels, owns }, tile) =>
    pixels.filter((pixel) => {
      const before = AXES.map((axis) => perAxis((each) => pixel[each] - Number(each === axis)));
      if (owns(pixel)) return !before.some((other) => !owns(other) && disagree(ownerOf(other), other, tile, pixel));
      return before.some((other) => owns(other) && disagree(tile, pixel, ownerOf(pixel), other));
    }),
  );
}
