/** A recording as plain pieces: segments and dots, each with its colour, in the scenes that its clears divide it into. */
import type { Point } from "../../../../reference/types.ts";
import { INK, isEvent, type LibraryShape, type Recording } from "../../../languages/recording.ts";
import { boxOf, distanceBetween, roughSegment } from "../../../model/rough-figure.ts";
import { chain, type Segment, sidesOf } from "../../../model/stage.ts";
import { isDot, type Mark, marksOf } from "../../picture/mark.ts";

export interface Piece {
  /** A dot has both at one place. */
  readonly ends: Segment;
  readonly colour: number;
}

/** An oval up to this wide marks a point, and so does a solid box a third as wide. */
const MARKER = 24;

export function isPoint({ ends: [from, to] }: Piece): boolean {
  return from[0] === to[0] && from[1] === to[1];
}

/** The pixels of a solid box that is one row high. Its far corner is past them, unless that is on the same row. */
function spanOf(corners: readonly Point[]): Segment {
  const { low, high } = boxOf(corners);
  return [low, [Math.max(low[0], high[0] - (high[1] - low[1])), low[1]]];
}

/** With `isDiagonal`, a box stands for the two corners that it was given by. */
function segmentsOf({ kind, call, points, filled }: LibraryShape, isDiagonal: boolean): Segment[] {
  const [[x0, y0] = [0, 0], [x1, y1] = [0, 0]] = points;
  const middle: Point = [(x0 + x1) / 2, (y0 + y1) / 2];
  const isSmall = Math.abs(x1 - x0) <= MARKER && Math.abs(y1 - y0) <= MARKER;
  const isTiny = Math.abs(x1 - x0) <= MARKER / 3 && Math.abs(y1 - y0) <= MARKER / 3;
  if (kind === "oval") return isSmall ? [[middle, middle]] : [];
  if (kind === "box" && filled && Math.abs(y1 - y0) <= 1) return [spanOf(points)];
  if (kind === "box" && isDiagonal)
    return [
      [
        [x0, y0],
        [x1, y1],
      ],
    ];
  if (kind === "box")
    return filled && isTiny && !call.startsWith("GL_")
      ? [[middle, middle]]
      : sidesOf([
          [x0, y0],
          [x1, y0],
          [x1, y1],
          [x0, y1],
        ]);
  if (kind === "fill") return [];
  if (call === "scatter" || points.length === 1) return points.map((point) => [point, point]);
  return kind === "polygon" ? sidesOf(points) : chain(points);
}

export function scenesOf(recording: Recording, isDiagonal: boolean): Piece[][] {
  const scenes: Piece[][] = [[]];
  const add = (mark: Mark): void => {
    const scene = scenes.at(-1) as Piece[];
    if (isDot(mark))
      scene.push({
        ends: [
          [mark.x, mark.y],
          [mark.x, mark.y],
        ],
        colour: mark.colour,
      });
    else if (mark.kind === "clear") scenes.push([]);
    else if (!isEvent(mark))
      for (const ends of segmentsOf(mark, isDiagonal)) scene.push({ ends, colour: mark.colour ?? INK });
  };
  for (const mark of marksOf(recording)) add(mark);
  return scenes;
}

/** Equal for two pieces with the same ends, whichever comes first. */
export function keyOf({ ends }: Pick<Piece, "ends">): string {
  const [one, other] = ends.map(([x, y]) => `${Math.round(100 * x)} ${Math.round(100 * y)}`) as [string, string];
  return one < other ? `${one} ${other}` : `${other} ${one}`;
}

export function countsOf(pieces: readonly Piece[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of pieces.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function distinct(pieces: readonly Piece[]): Piece[] {
  return [...new Map(pieces.map((piece) => [keyOf(piece), piece])).values()];
}

/** Habit: rubbing a piece out by drawing it again in the background's colour. */
export function withoutRubbedOut(pieces: readonly Piece[], background: number | undefined): Piece[] {
  const left = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const same = left.get(keyOf(piece)) ?? [];
    left.set(keyOf(piece), piece.colour === background ? same.slice(0, -1) : [...same, piece]);
  }
  return [...left.values()].flat();
}

export const isLevel = ({ ends: [from, to] }: Piece): boolean => from[1] === to[1];

/** Bounds a span that runs off to a value which was never set. */
const LONGEST_SPAN = 700;

/** The pixels of a level segment, from the left. */
export function pixelsAlong([[x0, y], [x1]]: Segment): Point[] {
  const [left, right] = [Math.min(x0, x1), Math.max(x0, x1)].map((x) =>
    Math.round(Math.max(-LONGEST_SPAN, Math.min(LONGEST_SPAN, x))),
  ) as [number, number];
  return Array.from({ length: right - left + 1 }, (_, at) => [left + at, Math.round(y) + 0]);
}

/** Habit: painting too much of a row, and then the background's colour over a part. A span that loses some pixels becomes dots. */
export function withoutPaintedOver(pieces: readonly Piece[], background: number | undefined): Piece[] {
  const blank = new Set<string>();
  const leftOf = (piece: Piece): Piece[] => {
    if (piece.colour === background) for (const pixel of pixelsAlong(piece.ends)) blank.add(pixel.join());
    if (piece.colour === background || blank.size === 0) return [piece];
    const pixels = pixelsAlong(piece.ends);
    const left = pixels.filter((pixel) => !blank.has(pixel.join()));
    return left.length === pixels.length ? [piece] : left.map((pixel) => ({ ...piece, ends: [pixel, pixel] }));
  };
  return pieces
    .toReversed()
    .flatMap((piece) => (isLevel(piece) ? leftOf(piece) : piece))
    .reverse();
}

export function cornersOf(pieces: readonly Piece[]): Point[] {
  return [...new Map(pieces.flatMap(({ ends }) => ends).map((point) => [point.join(), point])).values()];
}

/** Each end of one is within `reach` of an end of the other. */
export function areAlike([a, b]: Segment, [c, d]: Segment, reach: number): boolean {
  const isAt = (one: Point, other: Point): boolean =>
    Math.abs(one[0] - other[0]) <= reach && Math.abs(one[1] - other[1]) <= reach;
  return (isAt(a, c) && isAt(b, d)) || (isAt(a, d) && isAt(b, c));
}

export function isBeside(point: Point, segments: readonly Segment[], reach: number): boolean {
  return segments.some(
    ([from, to]) => distanceBetween(point, from) <= reach || roughSegment(from, to).distance(point) <= reach,
  );
}
