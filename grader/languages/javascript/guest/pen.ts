/** What canvas and p5 have in common. A mark no larger than one pixel is a pixel, and any other is a library shape. */
import type { LibraryShape } from "../../recording.ts";
import { labelOf } from "./colours.ts";
import { borrowKit } from "./kit.ts";

const { recorder, extras } = borrowKit();

type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export interface Size {
  width: number;
  height: number;
}

export class Pen {
  private matrix = IDENTITY;
  private saved: Matrix[] = [];

  constructor(
    private readonly library: string,
    readonly size: Size,
  ) {}

  /** A matrix that was set before the call only places the figure, so each call starts without it. */
  resetEachCall(): this {
    extras.onBegin.push(() => {
      this.matrix = IDENTITY;
      this.saved = [];
    });
    return this;
  }

  save(): void {
    this.saved.push(this.matrix);
  }

  restore(): void {
    this.matrix = this.saved.pop() ?? this.matrix;
  }

  reset(): void {
    this.matrix = IDENTITY;
  }

  transform(...[a, b, c, d, e, f]: Matrix): void {
    const [A, B, C, D] = this.matrix;
    this.matrix = [A * a + C * b, B * a + D * b, A * c + C * d, B * c + D * d, ...this.moved(e, f)];
  }

  rotate(radians: number): void {
    this.transform(Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0);
  }

  /** Only a fractal is built by turning and moving the pen. */
  place(x: number, y: number): [number, number] {
    return extras.strokes ? this.moved(x, y) : [x, y];
  }

  dot(call: string, x: unknown, y: unknown, colour: unknown): void {
    recorder.view(this.library, this.size);
    recorder.pixel(x, y, labelOf(colour), call);
  }

  /** `points` have been through `place`. */
  figure(call: string, kind: LibraryShape["kind"], points: readonly number[], colour: unknown): void {
    const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = points;
    // A canvas draws nothing for a line of no length, so students go one pixel further.
    const short = x1 >= x0 && x1 <= x0 + 1 && y1 >= y0 && y1 <= y0 + 1;
    if (points.length === 4 && kind === "path" && short && !extras.strokes) {
      this.dot(call, x0, y0, colour);
    } else {
      recorder.view(this.library, this.size);
      recorder.shape(call, kind, points);
    }
  }

  area(
    call: string,
    kind: "box" | "oval",
    [x = Number.NaN, y = Number.NaN, width = 0, height = 0]: readonly number[],
    colour: unknown,
  ): void {
    if (Math.abs(width) <= 1 && Math.abs(height) <= 1) this.dot(call, x, y, colour);
    else this.figure(call, kind, [x, y, Number(x) + width, Number(y) + height], colour);
  }

  /** A dot of up to two pixels across is the pixel at its centre. */
  oval(call: string, [x = Number.NaN, y = Number.NaN, rx = 0, ry = 0]: readonly number[], colour: unknown): void {
    if (rx <= 1 && ry <= 1) this.dot(call, x, y, colour);
    else this.figure(call, "oval", [x - rx, y - ry, Number(x) + rx, Number(y) + ry], colour);
  }

  private moved(x: number, y: number): [number, number] {
    const [a, b, c, d, e, f] = this.matrix;
    return [a * x + c * y + e, b * x + d * y + f];
  }
}
