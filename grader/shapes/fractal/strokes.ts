import type { Point } from "../../../reference/types.ts";
import { keyOf } from "../geometry/pixel-set.ts";
import { apart } from "../geometry/points.ts";

/** Two points for a segment, or three for a triangle. */
export type Stroke = readonly Point[];

export function edgesOf(stroke: Stroke): Stroke[] {
  return stroke.length < 3 ? [stroke] : stroke.map((corner, at) => [corner, stroke[(at + 1) % stroke.length] as Point]);
}

export function middleOf(stroke: Stroke): Point {
  const mean = (axis: 0 | 1): number => stroke.reduce((sum, point) => sum + point[axis], 0) / stroke.length;
  return [mean(0), mean(1)];
}

/** Finds the stroke that has the same corners as another, in any order, to within a tolerance. */
class StrokeIndex {
  private readonly cells = new Map<number, Stroke[]>();
  private readonly cell: number;

  constructor(
    strokes: readonly Stroke[],
    private readonly tolerance: number,
  ) {
    this.cell = Math.max(1, tolerance);
    for (const stroke of strokes) {
      const key = keyOf(...this.cellOf(stroke));
      const cell = this.cells.get(key);
      if (cell) cell.push(stroke);
      else this.cells.set(key, [stroke]);
    }
  }

  private cellOf(stroke: Stroke): Point {
    const [x, y] = middleOf(stroke);
    return [Math.floor(x / this.cell), Math.floor(y / this.cell)];
  }

  has(stroke: Stroke): boolean {
    const within = (from: Stroke, to: Stroke): boolean =>
      from.every((corner) => to.some((other) => apart(corner, other) <= this.tolerance));
    const same = (other: Stroke): boolean =>
      other.length === stroke.length && within(stroke, other) && within(other, stroke);
    const [cx, cy] = this.cellOf(stroke);
    for (let x = cx - 1; x <= cx + 1; x++) {
      for (let y = cy - 1; y <= cy + 1; y++) if (this.cells.get(keyOf(x, y))?.some(same)) return true;
    }
    return false;
  }
}

/** The strokes of `from` that `others` lacks. */
export function unmatchedStrokes(from: readonly Stroke[], others: readonly Stroke[], tolerance: number): Stroke[] {
  const index = new StrokeIndex(others, tolerance);
  return from.filter((stroke) => !index.has(stroke));
}
