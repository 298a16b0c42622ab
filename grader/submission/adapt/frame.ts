/** Finds where a program puts the origin, which way up it draws and at what scale. */

import type { Point } from "../../../reference/types.ts";
import type { View } from "../../languages/language.ts";
import { boxOf, nearness, type RoughFigure } from "../../model/rough-figure.ts";
import { drawsAtOrigin } from "../entry/way.ts";
import type { Subject } from "./adapter.ts";
import { MOVE } from "./probes.ts";

/** The program draws the point p at `(p + offset) * scale`. A flip is a negative y scale. */
export interface Frame {
  readonly scale: Point;
  readonly offset: Point;
}

export const PLAIN: Frame = { scale: [1, 1], offset: [0, 0] };

const isPlain = ({ scale, offset }: Frame): boolean => `${scale},${offset}` === "1,1,0,0";

export function unframe(points: readonly Point[], frame: Frame): readonly Point[] {
  if (frame === PLAIN) return points;
  const { scale, offset } = frame;
  return points.map(([x, y]) => [x / scale[0] - offset[0], y / scale[1] - offset[1]]);
}

/** What the four inputs of a probe set drew, and the figures that they asked for. */
export interface Evidence {
  readonly drawings: readonly (readonly Point[])[];
  readonly guides: readonly RoughFigure[];
  readonly view?: View;
}

type Axis = 0 | 1;

const both = (value: (axis: Axis) => number): Point => [value(0), value(1)];

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** Clears the noise of 32-bit arithmetic from a scale such as 1/250. */
function tidy(scale: number): number {
  const near = (value: number): number =>
    Math.abs(Math.round(value * 2) / 2 / value - 1) < 2e-4 ? Math.round(value * 2) / 2 : value;
  return Math.abs(scale) < 1 ? 1 / near(1 / scale) : near(scale);
}

/** How far the drawing moves when its input does. A centre that is ignored or swapped gives no scale. */
function scaleByMoving({ drawings: [first = [], ...moved] }: Evidence): Point | undefined {
  const shift = (to: Axis, axis: Axis): number =>
    median(first.map((point, at) => (moved[to]?.[at]?.[axis] ?? point[axis]) - point[axis])) / MOVE[to];
  const scale = both((axis) => tidy(shift(axis, axis)));
  const askew = Math.abs(shift(0, 1)) + Math.abs(shift(1, 0)) > Math.abs(scale[0]) / 100;
  return scale[0] > 0 && Math.abs(scale[1]) > 0 && !askew ? scale : undefined;
}

/** For a program that takes no position: how much the drawing grows with its input. */
function scaleByGrowing({ drawings, guides }: Evidence): Point {
  const [small, large] = [boxOf(drawings[0] ?? []), boxOf(drawings[3] ?? [])];
  const scale = both((axis) => {
    const span = (box = small): number => box.high[axis] - box.low[axis];
    return tidy((span(large) - span(small)) / (span(guides[3]) - span(guides[0])));
  });
  // Half or twice the size is a radius taken for a diameter, and no scale.
  return scale.every((value) => value > 0 && (value < 0.2 || value > 2.5)) ? scale : [1, 1];
}

/** The part of a pixel that all the points share, such as the half that aims at its middle. */
function phaseOf(values: readonly number[]): number | undefined {
  const phase = (values[0] ?? 0) - Math.floor((values[0] ?? 0) + 1e-3);
  const shared = values.every((value) => Math.abs(value - phase - Math.round(value - phase)) < 2e-3);
  return shared ? Math.round(phase * 1000) / 1000 + 0 : undefined;
}

/** The origins that the program could have meant: the numbers in its source and its window's size, and their halves. */
function landmarks(code: string, view: View | undefined, flipped: boolean): number[] {
  const written = [...code.matchAll(/(?<![\w.])\d{2,4}\b/g)].map(([digits]) => Number(digits));
  const less = /getmax/.test(code) ? [0, 1] : [0];
  const window = view ? [view.width, view.height].flatMap((size) => less.map((one) => size - one)) : [];
  const marks = [...written, ...window].flatMap((size) => [size, Math.floor(size / 2), Math.ceil(size / 2)]);
  const seen = flipped ? marks.flatMap((mark) => [mark, mark - 1]) : marks;
  return [...new Set(seen.flatMap((mark) => [mark, -mark]))];
}

/** A shift smaller than this is a bug in the figure, and no origin. */
const MIN_ORIGIN = 10;

/** Whole offsets along one axis that are worth trying, and whether the source vouches for them. */
function offsetsAlong(
  axis: Axis,
  points: readonly Point[],
  guide: RoughFigure,
  marks: readonly number[],
  cell: boolean,
): number[] {
  const { low, high } = boxOf(points);
  const estimates = [low[axis] - guide.low[axis], high[axis] - guide.high[axis]];
  const middle = ((estimates[0] ?? 0) + (estimates[1] ?? 0)) / 2;
  if (Math.abs(middle) < (cell ? 2 : MIN_ORIGIN)) return cell && middle < -0.5 && middle > -1.5 ? [0, -1] : [0];
  const vouched = marks.filter((mark) => [middle, ...estimates].some((estimate) => Math.abs(mark - estimate) <= 3));
  return vouched.length > 0 && !cell ? vouched : [-1, 0, 1].map((step) => Math.round(middle) + step);
}

function offsetFor(scale: Point, { drawings, guides, view }: Evidence, code: string): Point | undefined {
  const [drawing = [], guide] = [drawings[3], guides[3]];
  if (!guide) return undefined;
  const scaled = unframe(drawing, { scale, offset: [0, 0] });
  const cell = scale[0] > 1;
  const shared = [0, 1].map((axis) => phaseOf(scaled.map((point) => point[axis] ?? 0)));
  const { low, high } = boxOf(scaled);
  const phase = both((axis) => {
    if (!cell) return view && (shared[axis] ?? shared[1 - axis]) === 0.5 ? 0.5 : 0;
    // A cell that is filled pixel by pixel has no one phase, so its middle is taken.
    const middle = (low[axis] + high[axis] - guide.low[axis] - guide.high[axis]) / 2;
    return shared[axis] ?? middle - Math.floor(middle);
  });
  const points = unframe(scaled, { scale: [1, 1], offset: phase });
  const [xs = [], ys = []] = ([0, 1] as const).map((axis) =>
    offsetsAlong(axis, points, guide, landmarks(code, view, scale[axis] < 0), cell).filter(
      (offset) => offset !== -1 || phase[axis] > 0,
    ),
  );
  // The ends weigh most, or a line that is biased to one side would be slid along until it looked better.
  const error = (offset: Point): number => {
    const placed = unframe(points, { scale: [1, 1], offset });
    const box = boxOf(placed);
    const ends = [0, 1].flatMap((axis) => [
      (box.low[axis] ?? 0) - (guide.low[axis] ?? 0),
      (box.high[axis] ?? 0) - (guide.high[axis] ?? 0),
    ]);
    const strays = [
      ...placed.map((point) => Math.min(3, guide.distance(point)) ** 2),
      ...ends.map((end) => 4 * Math.min(2, Math.abs(end))),
    ];
    return strays.reduce((sum, stray) => sum + stray, 0);
  };
  const tried = xs.flatMap((x) => ys.map((y) => ({ offset: [x, y] as const, error: error([x, y]) })));
  const best = tried.sort((one, other) => one.error - other.error)[0]?.offset;
  return best && both((axis) => best[axis] + phase[axis]);
}

/** The frame in which the program draws the figures asked of it, if there is one. */
export function findFrame(evidence: Evidence, { request, way, code }: Subject): Frame | undefined {
  const { drawings, guides, view } = evidence;
  const moves = !drawsAtOrigin(way, request.signature);
  const scale = (moves ? scaleByMoving(evidence) : scaleByGrowing(evidence)) ?? PLAIN.scale;
  const stated = request.calling.origin;
  const offset = stated ? both((axis) => stated[axis] / scale[axis]) : offsetFor(scale, evidence, code);
  if (!offset) return undefined;
  const frame = isPlain({ scale, offset }) ? PLAIN : { scale, offset };
  if (stated) return frame;
  // With no window to fit, a scale is a bug. So is a flip that would put the figure off the screen.
  if (!view && way.standard && (scale[0] !== 1 || Math.abs(scale[1]) !== 1)) return undefined;
  if (scale[1] < 0 && Math.abs(offset[1]) < 1 && !(view && /translate|setCoords|origin|height/i.test(code)))
    return undefined;
  const fits = guides.every((guide, at) => nearness(unframe(drawings[at] ?? [], frame), guide) >= 0.5);
  return fits ? frame : undefined;
}

export function describeFrame({ scale, offset }: Frame): string[] {
  const show = (value: number): string => `${Number(value.toPrecision(5)) + 0}`;
  const size = (value: number): string => (value < 1 ? `1/${show(1 / value)}` : show(value));
  const [width, height] = [size(scale[0]), size(Math.abs(scale[1]))];
  const habits = [
    offset.some(Boolean) && `puts the origin at (${show(offset[0] * scale[0])}, ${show(offset[1] * scale[1])})`,
    scale[1] < 0 && "flips the y axis",
    `${width} ${height}` !== "1 1" && `draws at a scale of ${width === height ? width : `${width} by ${height}`}`,
  ].filter(Boolean);
  return habits.length > 0 ? [`The program ${habits.join(" and ")}. Its drawings were read that way.`] : [];
}
