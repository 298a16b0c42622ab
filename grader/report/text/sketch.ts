import { bresenhamLine } from "../../../reference/line-bresenham.ts";
import type { Point } from "../../../reference/types.ts";
import { rounded } from "../../shapes/geometry/points.ts";
import { boundsOf } from "./grid.ts";

type Strokes = readonly (readonly Point[])[];

/** The bit of each dot in a Braille cell, by row from the top and then column. */
const DOTS = [
  [1, 8],
  [2, 16],
  [4, 32],
  [64, 128],
];

/** Sets of strokes drawn to one scale in Braille dots, each as lines of the same width. */
export function sketches(sets: readonly Strokes[], columns: number, rows: number): string[][] {
  const box = boundsOf(sets.flat(2));
  const scale = Math.min((2 * columns - 1) / Math.max(1, box.width - 1), (4 * rows - 1) / Math.max(1, box.height - 1));
  const place = ([x, y]: Point): Point => rounded([(x - box.left) * scale, (box.bottom + box.height - 1 - y) * scale]);
  const [right, bottom] = place([box.left + box.width - 1, box.bottom]);
  return sets.map((strokes) => {
    const cells = Array.from({ length: (bottom >> 2) + 1 }, () => Array<number>((right >> 1) + 1).fill(0));
    for (const stroke of strokes) {
      stroke.forEach((corner, at) => {
        const [[x0, y0], [x1, y1]] = [place(corner), place(stroke[(at + 1) % stroke.length] as Point)];
        if (stroke.length === 2 && at === 1) return;
        for (const { x, y } of bresenhamLine({ x0, y0, x1, y1 })) {
          const row = cells[y >> 2];
          if (row) row[x >> 1] = (row[x >> 1] ?? 0) | (DOTS[y & 3]?.[x & 1] ?? 0);
        }
      });
    }
    return cells.map((row) => row.map((bits) => (bits ? String.fromCharCode(0x2800 + bits) : " ")).join(""));
  });
}
