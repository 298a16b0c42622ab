/**
 * Pairs what the student drew with the rows of the algorithm's table. The pairing goes by position, unless the order
 * is itself the fault: a right program may draw backwards, or take the mirror images of a pixel in any order.
 */
import type { Point } from "../../../reference/types.ts";
import type { Figure } from "../../model/figure.ts";
import type { Counterexample } from "../../model/result.ts";
import { type Box, holds, without } from "./view.ts";

/** A pixel is one point, a segment two and a triangle three. */
export type Item = readonly Point[];

export interface Frame {
  /** Counted from 1. */
  readonly number: number;
  readonly values: Readonly<Record<string, number>>;
  readonly expected: Item[];
  readonly drawn: Item[];
  readonly missing: Item[];
  readonly extra: Item[];
  /** Its missing pixels are drawn, but at another step. */
  outOfOrder?: boolean;
}

type Drawing = Pick<Counterexample, "drawn" | "missing" | "extra" | "strokes" | "outOfOrder">;

type Fold = (x: number, y: number) => Point;

/** No symmetry, four ways and eight ways. Each takes all the mirror images of a point to the same one. */
const FOLDS: readonly [Fold, ...Fold[]] = [
  (x, y) => [x, y],
  (x, y) => [Math.abs(x), Math.abs(y)],
  (x, y) => [Math.min(Math.abs(x), Math.abs(y)), Math.max(Math.abs(x), Math.abs(y))],
];

/** A fractal of more strokes than this is only shown whole. */
const MOST_STROKES = 1100;

function keyOf([x, y]: Point): number {
  return x * 2 ** 26 + y;
}

function emptyFrame(values: Frame["values"], index: number): Frame {
  return { number: index + 1, values, expected: [], drawn: [], missing: [], extra: [] };
}

/** The fold under which the table accounts for most of the figure. */
function foldOf({ centre, steps, expected }: Figure): Fold {
  if (!centre) return FOLDS[0];
  const covered = FOLDS.map((fold) => {
    const keys = new Set(steps.map(({ x, y }) => keyOf(fold(x, y))));
    return expected.filter(([x, y]) => keys.has(keyOf(fold(x - centre[0], y - centre[1])))).length;
  });
  return FOLDS[covered.indexOf(Math.max(...covered))] ?? FOLDS[0];
}

function nearest<Candidate>(
  candidates: readonly Candidate[],
  cost: (candidate: Candidate) => number,
): Candidate | undefined {
  let best: Candidate | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const value = cost(candidate);
    if (value < least) [best, least] = [candidate, value];
  }
  return best;
}

function distinct(pixels: readonly Point[]): Point[] {
  return [...new Map(pixels.map((pixel) => [keyOf(pixel), pixel])).values()];
}

/** The coordinate that has another value in every row, as x has for a shallow line. */
function leadingAxis(places: readonly Point[]): 0 | 1 | undefined {
  return ([0, 1] as const).find((axis) => new Set(places.map((place) => place[axis])).size === places.length);
}

function pairInOrder(
  expected: readonly Point[],
  drawn: readonly Point[],
  frameOf: (pixel: Point) => Frame | undefined,
): void {
  drawn.forEach((pixel, index) => {
    const wanted = expected[index];
    const frame = frameOf(wanted ?? expected.at(-1) ?? pixel);
    frame?.drawn.push([pixel]);
    if (!frame || (wanted && keyOf(wanted) === keyOf(pixel))) return;
    frame.outOfOrder = true;
    frame.extra.push([pixel]);
    if (wanted) frame.missing.push([wanted]);
  });
}

function pixelFrames(figure: Figure, drawing: Drawing, view: Box): Frame[] {
  const fold = foldOf(figure);
  const [cx, cy] = figure.centre ?? [0, 0];
  const rows = figure.steps.map((step, index) => ({ at: fold(step.x, step.y), frame: emptyFrame(step, index) }));
  const exact = new Map(rows.toReversed().map(({ at, frame }) => [keyOf(at), frame]));
  const axis = leadingAxis(rows.map(({ at }) => at));

  const frameOf = (pixel: Point): Frame | undefined => {
    const [x, y] = fold(pixel[0] - cx, pixel[1] - cy);
    const key = keyOf([x, y]);
    if (exact.has(key) || !holds(view, pixel)) return exact.get(key);
    // A stray pixel belongs to its column, or else to a near step, above all one in line with it that lacks its own.
    const row = nearest(rows, ({ at, frame }) => {
      const [dx, dy] = [Math.abs(at[0] - x), Math.abs(at[1] - y)];
      if (axis !== undefined) return axis === 0 ? dx : dy;
      return frame.missing.length > 0 && dx * dy === 0 ? (dx + dy) / 4 : dx * dx + dy * dy;
    });
    if (row) exact.set(key, row.frame);
    return row?.frame;
  };
  const lists = { expected: figure.expected, ...drawing, ...(drawing.outOfOrder && { drawn: [] }) };
  for (const kind of ["expected", "missing", "drawn", "extra"] as const) {
    for (const pixel of distinct(lists[kind])) frameOf(pixel)?.[kind].push([pixel]);
  }
  if (drawing.outOfOrder) pairInOrder(figure.expected, drawing.drawn, frameOf);
  // A sampled curve may plot one pixel in several rows.
  return rows.map(({ at, frame }) => ({
    ...(exact.get(keyOf(at)) ?? frame),
    number: frame.number,
    values: frame.values,
  }));
}

function middleOf(item: Item): Point {
  const mean = (axis: 0 | 1): number => item.reduce((sum, point) => sum + point[axis], 0) / item.length;
  return [mean(0), mean(1)];
}

function strokeFrames(expected: readonly Item[], strokes: Drawing["strokes"]): Frame[] {
  if (Math.max(expected.length, strokes?.drawn.length ?? 0) > MOST_STROKES) return [];
  const rows = expected.map((item, index) => {
    const values = Object.fromEntries(
      item.flatMap(([x, y], corner) => [
        [`x${corner}`, x],
        [`y${corner}`, y],
      ]),
    );
    return { at: middleOf(item), frame: { ...emptyFrame(values, index), expected: [item] } };
  });
  const frameOf = (item: Item, among: typeof rows): Frame | undefined => {
    const [x, y] = middleOf(item);
    return nearest(among, ({ at }) => (at[0] - x) ** 2 + (at[1] - y) ** 2)?.frame;
  };
  const { drawn = [], missing = [], extra = [] } = strokes ?? {};
  for (const item of missing) frameOf(item, rows)?.missing.push(item);
  for (const item of without(drawn, extra)) frameOf(item, rows)?.drawn.push(item);
  for (const item of extra) {
    const lacking = rows.filter(({ frame }) => frame.missing.length > frame.extra.length);
    const frame = frameOf(item, lacking) ?? frameOf(item, rows);
    frame?.drawn.push(item);
    frame?.extra.push(item);
  }
  return rows.map(({ frame }) => frame);
}

/** A frame for each step that shows in `view`. */
export function framesOf(figure: Figure, view: Box, drawing: Drawing = { drawn: [], missing: [], extra: [] }): Frame[] {
  if (figure.strokes) return strokeFrames(figure.strokes, drawing.strokes);
  const shows = (item: Item): boolean => item.some((point) => holds(view, point));
  const [cx, cy] = figure.centre ?? [0, 0];
  return pixelFrames(figure, drawing, view).filter(
    ({ values: { x = 0, y = 0 }, expected, drawn }) =>
      holds(view, [x + cx, y + cy]) || [...expected, ...drawn].some(shows),
  );
}

export function isWrong({ missing, extra }: Frame): boolean {
  return missing.length + extra.length > 0;
}
