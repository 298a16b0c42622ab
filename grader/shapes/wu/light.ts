/** A drawing as the light that it leaves in each column of a line. A "column" is a row when the line is steep. */
import type { Line, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { keyOf } from "../geometry/pixel-set.ts";
import { ExactLine } from "../line/exact.ts";

/** How far an intensity may be off. It allows for 8 bits of brightness, and for error that builds up along the line. */
export const TOLERANCE = 0.02;

export interface Lit {
  readonly pixel: Point;
  readonly intensity: number;
}

/** The pixels that are lit in the end. One that is plotted again keeps its last intensity. */
export function litPixels({ pixels, intensities }: Drawing): Lit[] {
  const last = new Map<number, Lit>();
  for (const [at, pixel] of pixels.entries()) last.set(keyOf(...pixel), { pixel, intensity: intensities?.[at] ?? 1 });
  return [...last.values()];
}

export function drawingOf(lit: readonly Lit[]): Drawing {
  return { pixels: lit.map(({ pixel }) => pixel), intensities: lit.map(({ intensity }) => intensity) };
}

/** The exact light of a line, written apart from the reference: it fades to nothing one pixel from the line. */
export class LineLight {
  readonly exact: ExactLine;

  constructor(line: Line) {
    this.exact = new ExactLine(line, { floating: false, naive: false });
  }

  isOnSpan(pixel: Point): boolean {
    const column = this.exact.columnOf(pixel);
    return column >= 0 && column <= this.exact.columns;
  }

  isInEndColumn(pixel: Point): boolean {
    return [0, this.exact.columns].includes(this.exact.columnOf(pixel));
  }

  intensityAt(pixel: Point): number {
    if (!this.isOnSpan(pixel)) return 0;
    const across = pixel[this.exact.axis === 0 ? 1 : 0];
    return Math.max(0, 1 - Math.abs(across - this.exact.height(this.exact.columnOf(pixel))));
  }

  /** The line covers only half of an end pixel, and some books light that at half strength. */
  accepts({ pixel, intensity }: Lit): boolean {
    const due = this.intensityAt(pixel);
    const isNear = (value: number): boolean => Math.abs(intensity - value) <= TOLERANCE;
    return isNear(due) || (this.isInEndColumn(pixel) && isNear(due / 2));
  }
}
