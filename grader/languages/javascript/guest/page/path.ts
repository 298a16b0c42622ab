/** A canvas's current path. Its points are transformed as they are added. */
import type { Matrix } from "../../../recording.ts";
import { borrowKit } from "../kit.ts";
import { apply } from "../matrix.ts";
import { NO_PAINT } from "./colours.ts";
import { type Figure, stubFigure } from "./figures.ts";
import type { Mode, Pen } from "./pen.ts";

const { extras } = borrowKit();

/** A run of `lineTo`s that is still growing. */
interface Run {
  /** On the canvas, and as the program gave them. */
  readonly points: number[];
  readonly given: number[];
  readonly matrix: Matrix;
  /** Where `closePath` goes back to. */
  readonly start: readonly number[];
}

/** The figure for points that are joined in turn. A fractal's segments stay segments, however short. */
export function joinedFigure(call: string, run: Omit<Run, "start">, isClosed: boolean): Figure {
  const { points, given, matrix } = run;
  const stub = given.length === 4 && !extras.strokes ? stubFigure(call, matrix, given) : undefined;
  return stub ?? { call, kind: isClosed && points.length > 4 ? "polygon" : "path", points, placement: matrix };
}

export class Path {
  private readonly figures: Figure[] = [];
  private run: Run | undefined;
  /** Those that came of `lineTo`, have no area, and so cannot be filled. Each is true if it has no length either. */
  private readonly segments = new Map<Figure, boolean>();
  /** A path that is painted again as it grows has only its new part recorded, unless the rest would change. */
  private readonly painted = { fill: { count: 0, look: "" }, stroke: { count: 0, look: "" } };

  moveTo(matrix: Matrix, x: number, y: number): void {
    this.endRun(false);
    const start = apply(matrix, x, y);
    this.run = { points: [...start], given: [x, y], matrix, start };
  }

  lineTo(matrix: Matrix, x: number, y: number): void {
    if (!this.run) return void this.moveTo(matrix, x, y);
    this.run.points.push(...apply(matrix, x, y));
    this.run.given.push(x, y);
    // The numbers that were given under two transforms say nothing of the segment's length.
    if (matrix !== this.run.matrix) this.run.given.push(x, y);
  }

  close(): void {
    const { run } = this;
    if (!run) return;
    const [x, y] = run.start as [number, number];
    const isWhole = run.points[0] === x && run.points[1] === y;
    const isBack = run.points.at(-2) === x && run.points.at(-1) === y;
    if (isWhole && isBack && run.points.length > 6) run.points.splice(-2);
    if (!isWhole && !isBack) run.points.push(x, y);
    this.endRun(isWhole);
    this.run = { ...run, points: [x, y], given: run.given.slice(0, 2) };
  }

  add(figure: Figure): void {
    this.endRun(false);
    this.run = undefined;
    this.figures.push(figure);
  }

  outlines(): readonly Figure[] {
    this.endRun(true);
    return this.figures;
  }

  /** Under the even-odd rule, a figure that is in the path twice is not filled. */
  withoutPairs(): Path {
    const unpaired = new Map<string, Figure>();
    for (const figure of this.outlines()) {
      const key = `${figure.kind} ${figure.points}`;
      if (!this.segments.has(figure) && !unpaired.delete(key)) unpaired.set(key, figure);
    }
    if (unpaired.size + this.segments.size === this.figures.length) return this;
    const rest = new Path();
    for (const figure of unpaired.values()) rest.add(figure);
    return rest;
  }

  draw(pen: Pen, mode: Mode): void {
    this.endRun(mode === "fill");
    const { surface, state } = pen;
    const look = `${surface.clears} ${surface.isBlank(pen.blended(state[mode].paint).colour)}`;
    const from = this.painted[mode].look === look ? this.painted[mode].count : 0;
    for (const figure of this.figures.slice(from)) {
      const hasNoLength = this.segments.get(figure);
      if (hasNoLength === undefined) pen.draw(figure, mode);
      else if (mode === "stroke")
        pen.draw(figure, mode, hasNoLength && state.lineCap === "butt" ? NO_PAINT : undefined);
    }
    this.painted[mode] = { count: this.figures.length, look };
  }

  /** Makes a figure of the run so far. The run goes on from its last point. */
  private endRun(isClosed: boolean): void {
    const { run } = this;
    if (!run || run.points.length < 4) return;
    const figure = joinedFigure("lineTo", run, isClosed);
    const [x0, y0, x1, y1] = run.points;
    if (run.points.length === 4) this.segments.set(figure, x0 === x1 && y0 === y1 && !extras.strokes);
    this.figures.push(figure);
    this.run = { ...run, points: run.points.slice(-2), given: run.given.slice(-2) };
  }
}
