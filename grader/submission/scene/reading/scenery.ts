/** Takes out of a drawing what is not the answer: first what any figure would have, and then what comes of this figure. */
import type { Point } from "../../../../reference/types.ts";
import { distanceBetween } from "../../../model/rough-figure.ts";
import type { Segment } from "../../../model/stage.ts";
import { areAlike, countsOf, keyOf, type Piece } from "./pieces.ts";

/** The pieces that two drawings both have, as often as both have them. */
export function common(one: readonly Piece[], other: readonly Piece[]): Piece[] {
  const left = countsOf(other);
  return one.filter((piece) => {
    const count = left.get(keyOf(piece)) ?? 0;
    left.set(keyOf(piece), count - 1);
    return count > 0;
  });
}

/** With `mayCoincide`, the answer can lie on the scenery, so only as many copies go as the scenery has. */
export function withoutScenery(pieces: readonly Piece[], scenery: readonly Piece[], mayCoincide: boolean): Piece[] {
  if (scenery.length === 0) return [...pieces];
  const left = countsOf(scenery);
  return pieces.filter((piece) => {
    const key = keyOf(piece);
    const count = left.get(key) ?? 0;
    if (mayCoincide) left.set(key, count - 1);
    return count <= 0;
  });
}

/** An end of a piece, as a corner of one of the figures that an input gives, and a step from there. */
type Anchor = readonly [figure: number, corner: number, dx: number, dy: number];

/** A piece that is drawn for every input, in the same way: a side of the original figure, or a marker at a corner. */
export interface Copy {
  readonly ends: readonly [Anchor, Anchor];
  readonly count: number;
}

type Figures = readonly (readonly Point[])[];

/** How far a copy's end may be from where it is expected, since a program may cut it to whole numbers. */
const ROUNDING = 1.01;

function anchorOf(point: Point, corners: readonly Point[], figure: number, markerSize: number): Anchor | undefined {
  const gaps = corners.map((corner) => distanceBetween(point, corner));
  const at = gaps.indexOf(Math.min(...gaps));
  const [dx, dy] = [0, 1].map((axis) => (point[axis] ?? 0) - (corners[at]?.[axis] ?? Infinity)) as [number, number];
  if (Math.max(Math.abs(dx), Math.abs(dy)) > Math.max(markerSize, ROUNDING)) return undefined;
  return markerSize > 0 ? [figure, at, Math.round(dx) + 0, Math.round(dy) + 0] : [figure, at, 0, 0];
}

function copiesIn(pieces: readonly Piece[], figures: Figures, markerSize: number): Map<string, Copy> {
  const copies = new Map<string, Copy>();
  for (const piece of pieces) {
    const anchored = figures.map((corners, figure) =>
      piece.ends.map((end) => anchorOf(end, corners, figure, markerSize)),
    );
    const ends = anchored.find(([from, to]) => from && to)?.sort() as [Anchor, Anchor] | undefined;
    if (ends) copies.set(ends.join(), { ends, count: 1 + (copies.get(ends.join())?.count ?? 0) });
  }
  return copies;
}

/** What every one of the drawings has at its own figures, which are given as they would be drawn. */
export function learnCopies(
  drawings: readonly { pieces: readonly Piece[]; figures: Figures }[],
  markerSize: number,
): Copy[] {
  const [first = new Map<string, Copy>(), ...others] = drawings.map(({ pieces, figures }) =>
    copiesIn(pieces, figures, markerSize),
  );
  return [...first]
    .map(([key, { ends, count }]) => ({
      ends,
      count: Math.min(count, ...others.map((other) => other.get(key)?.count ?? 0)),
    }))
    .filter(({ count }) => count > 0);
}

/**
 * A curve that is drawn as dots has one on its first control point, and often on its last, whatever the input. Only as
 * many of those are markers as the inner control points have too.
 */
export function withoutCurveEnds(copies: readonly Copy[], controlPoints: number): Copy[] {
  const isDotOn = ({ ends }: Copy, corner: number): boolean =>
    ends.every(([, at, dx, dy]) => at === corner && dx === 0 && dy === 0);
  const markers = copies.find((copy) => isDotOn(copy, 1))?.count ?? 0;
  const isAtEnd = (copy: Copy): boolean => isDotOn(copy, 0) || isDotOn(copy, controlPoints - 1);
  return copies.map((copy) => (isAtEnd(copy) ? { ...copy, count: Math.min(copy.count, markers) } : copy));
}

/** Exactly as many go as were learnt, since an answer can be the same as the original figure. The nearest go first. */
export function withoutCopies(
  pieces: readonly Piece[],
  copies: readonly Copy[],
  figures: Figures,
  markerSize: number,
): Piece[] {
  const gone = new Set<Piece>();
  for (const { ends, count } of copies) {
    const wanted = ends.map(([figure, at, dx, dy]): Point => {
      const [x, y] = figures[figure]?.[at] ?? [Number.NaN, Number.NaN];
      return [x + dx, y + dy];
    }) as unknown as Segment;
    const near = pieces.filter(
      (piece) => !gone.has(piece) && areAlike(piece.ends, wanted, markerSize > 0 ? 0.51 : ROUNDING),
    );
    const exact = near.filter((piece) => areAlike(piece.ends, wanted, 0.01));
    for (const piece of [...new Set([...exact, ...near])].slice(0, count)) gone.add(piece);
  }
  return pieces.filter((piece) => !gone.has(piece));
}
