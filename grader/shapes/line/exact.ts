import type { Line, Point } from "../../../reference/types.ts";
import { floatStep } from "../geometry/points.ts";
import { runOf } from "./octants.ts";

/** A slope in 16.16 fixed point is out by less than this, and each step adds the error again. */
const FIXED_POINT_STEP = 2 ** -16;

/** A line in whole-number arithmetic, written apart from the references. A "column" is a row when the line is steep. */
export class ExactLine {
  /** 0 when there is a pixel for each x, and 1 when there is one for each y. */
  readonly axis: 0 | 1;
  readonly columns: number;
  private readonly start: Point;
  private readonly direction: number;
  private readonly rise: number;
  /** How near to a tie counts as one, in units of 1 / (2 × columns) pixels. */
  private readonly slack: number;

  constructor(line: Line, { floating, naive }: { readonly floating: boolean; readonly naive: boolean }) {
    const { dx, dy } = runOf(line);
    this.axis = naive || Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
    const along = this.axis === 0 ? dx : dy;
    this.start = this.axis === 0 ? [line.x0, line.y0] : [line.y0, line.x0];
    this.columns = Math.abs(along);
    this.direction = along < 0 ? -1 : 1;
    this.rise = this.axis === 0 ? dy : dx;
    // Each addition in 32 bits can be out by half a float, and mx + b by a few.
    const largest = Math.max(Math.abs(line.x0), Math.abs(line.y0), Math.abs(line.x1), Math.abs(line.y1));
    const scale = Math.max(1, Math.abs(this.rise) / Math.max(1, this.columns));
    const inFloats = (this.columns + 8) * floatStep(largest * scale) * this.columns;
    const inFixedPoint = 2 * this.columns * FIXED_POINT_STEP * this.columns;
    this.slack = floating ? Math.max(inFloats, inFixedPoint) : 0;
  }

  /** 0 at the start and `columns` at the end. */
  columnOf(pixel: Point): number {
    return (pixel[this.axis] - this.start[0]) * this.direction;
  }

  /** Where the true line crosses a column. */
  height(column: number): number {
    return this.start[1] + (this.columns === 0 ? 0 : (this.rise * column) / this.columns);
  }

  /** No other pixel of its column is nearer the line, which is taken to go on past its ends. */
  isNearest(pixel: Point): boolean {
    const up = pixel[this.axis === 0 ? 1 : 0] - this.start[1];
    if (this.columns === 0) return up === 0;
    return Math.abs(2 * (up * this.columns - this.rise * this.columnOf(pixel))) <= this.columns + this.slack;
  }

  /** The nearest pixel of a column, or both at a tie. */
  nearest(column: number): Point[] {
    const along = this.start[0] + this.direction * column;
    const below = Math.floor(this.height(column));
    const lower: Point = this.axis === 0 ? [along, below] : [below, along];
    const upper: Point = this.axis === 0 ? [along, below + 1] : [below + 1, along];
    return !this.isNearest(lower) ? [upper] : this.isNearest(upper) ? [lower, upper] : [lower];
  }

  /** The slope and its inverse are both exact in binary, so floating point meets every tie exactly. */
  get exactInBinary(): boolean {
    return Number.isInteger(Math.log2(Math.abs(this.rise) / this.columns));
  }
}
