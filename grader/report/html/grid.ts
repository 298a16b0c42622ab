import type { Point } from "../../../reference/types.ts";
import { type Box, holds, spanOf } from "./view.ts";

/** Where a pixel would be smaller than this on the screen, several share a cell. That bounds the size of any picture. */
const SMALLEST_CELL = 1.25;
const LARGEST_CELL = 56;
const MOST_SEGMENTS = 5000;

export function short(value: number): string {
  return String(Number(value.toFixed(3))).replace(/^(-?)0\./, "$1.");
}

/** Turns points of the plane into SVG path data. A cell is one unit, its centre is whole, and rows count downwards. */
export class Grid {
  readonly pixelsPerCell: number;
  readonly columns: number;
  readonly rows: number;
  /** The side of a cell on the screen. */
  readonly scale: number;

  constructor(
    readonly view: Box,
    size: number,
  ) {
    this.pixelsPerCell = Math.ceil((spanOf(view) * SMALLEST_CELL) / size);
    this.columns = Math.ceil((view.right - view.left + 1) / this.pixelsPerCell);
    this.rows = Math.ceil((view.top - view.bottom + 1) / this.pixelsPerCell);
    this.scale = Math.min(LARGEST_CELL, size / Math.max(this.columns, this.rows));
  }

  place([x, y]: Point): Point {
    return [
      (x - this.view.left + 0.5) / this.pixelsPerCell - 0.5,
      (this.view.top - y + 0.5) / this.pixelsPerCell - 0.5,
    ];
  }

  /** The cells that hold these pixels, each once, numbered in reading order. */
  cells(pixels: readonly Point[]): number[] {
    const cells = new Set<number>();
    for (const pixel of pixels) {
      if (!holds(this.view, pixel)) continue;
      const [column, row] = this.place(pixel);
      cells.add(Math.round(row) * this.columns + Math.round(column));
    }
    return [...cells].sort((a, b) => a - b);
  }

  /** Fills the cells when stroked one unit wide. */
  squares(cells: readonly number[]): string {
    let path = "";
    let run = 0;
    cells.forEach((cell, index) => {
      if (run++ === 0) path += `M${short((cell % this.columns) - 0.5)} ${Math.floor(cell / this.columns)}`;
      if (cells[index + 1] === cell + 1 && (cell + 1) % this.columns !== 0) return;
      path += `h${run}`;
      run = 0;
    });
    return path;
  }

  /** `symbol` is relative path data that starts from a cell's centre. */
  symbols(cells: readonly number[], symbol: string): string {
    return cells.map((cell) => `M${cell % this.columns} ${Math.floor(cell / this.columns)}${symbol}`).join("");
  }

  /** Leaves out what is off the picture or too fine to see, and gets coarser until the path is short enough. */
  lines(paths: readonly (readonly Point[])[], grain: number = 0.25): string {
    const snap = (value: number): string => {
      const snapped = (Math.round((value * this.scale) / grain) * grain) / this.scale;
      return short(Number(snapped.toFixed(this.scale > 8 ? 2 : 1)));
    };
    const seen = new Set<string>();
    let data = "";
    let pen = "";
    for (const path of paths) {
      const points = path.map((point) => this.place(point));
      for (let index = 1; index < points.length; index++) {
        const [a, b] = [points[index - 1], points[index]];
        if (!a || !b || !this.mayShow(a, b)) continue;
        const [from, to] = [a.map(snap).join(" "), b.map(snap).join(" ")];
        if ((from === to && from === pen) || seen.has(`${from},${to}`)) continue;
        seen.add(`${from},${to}`);
        if (seen.size > MOST_SEGMENTS) return grain < 16 ? this.lines(paths, grain * 4) : data;
        // A dashed path of no length is not drawn at all, so a dot is given a little.
        if (from === to) data += `M${from}h.01`;
        else data += from === pen ? ` ${to}` : `M${from} ${to}`;
        pen = from === to ? "" : to;
      }
    }
    return data;
  }

  private mayShow([ax, ay]: Point, [bx, by]: Point): boolean {
    const overlaps = (a: number, b: number, count: number): boolean => Math.max(a, b) >= -1 && Math.min(a, b) <= count;
    return Number.isFinite(ax + ay + bx + by) && overlaps(ax, bx, this.columns) && overlaps(ay, by, this.rows);
  }
}
