/** Whether what is left of a program's easy runs can only be its answer. This never asks whether the answer is right. */
import type { Point } from "../../../../reference/types.ts";
import type { Args } from "../../../model/habits.ts";
import { distanceBetween } from "../../../model/rough-figure.ts";
import { chain, type Segment, sidesOf, verticesIn } from "../../../model/stage.ts";
import type { SceneRequest } from "../way.ts";
import { isBeside } from "./pieces.ts";

export interface Left {
  readonly args: Args;
  readonly segments: readonly Segment[];
  readonly hasFailed: boolean;
}

const NEAR = 2.5;
/** Dots and chords stand this far off a curve of the probes' size. */
const NEAR_CURVE = 8;

/** For an input that changes nothing, what is left must be the original figure. */
export function isOriginal({ args, segments, hasFailed }: Left, { signature }: SceneRequest): boolean {
  const [corners, ends] = [verticesIn(signature, args), segments.flat()];
  const isAmong =
    (others: readonly Point[]) =>
    (point: Point): boolean =>
      others.some((other) => distanceBetween(point, other) <= NEAR);
  return !hasFailed && corners.every(isAmong(ends)) && ends.every(isAmong(corners));
}

/** It is one figure, with at least half its corners where the original's are. A slip in one corner's formula does that. */
export function isMostlyOriginal({ args, segments, hasFailed }: Left, { signature }: SceneRequest): boolean {
  const [corners, ends] = [verticesIn(signature, args), segments.flat()];
  const kept = corners.filter((corner) => ends.some((end) => distanceBetween(corner, end) <= NEAR));
  return !hasFailed && 2 * kept.length >= corners.length && segments.length === sidesOf(corners).length;
}

/** There is more than one answer's worth: the whole of the right one and something else, or far too many pieces. */
export function isCrowded({ args, segments }: Left, { stage, signature }: SceneRequest): boolean {
  const isCurve = signature.draws === "curve";
  const right = stage.answer(args);
  const [sides, reach] = isCurve ? [chain(right), NEAR_CURVE] : [sidesOf(right), NEAR];
  const hasAll = (isCurve ? right.slice(0, -11) : right).every((point) => isBeside(point, segments, reach));
  const hasMore = segments.some((segment) => segment.some((end) => !isBeside(end, sides, reach)));
  const most = isCurve
    ? Infinity
    : stage.window && signature.takesPoints
      ? 2 * sides.length
      : Math.max(sides.length, 2 * right.length - 3);
  return (hasAll && hasMore) || segments.length > most;
}

/** Further than rounding can take a corner that is clear of the window's own. */
const FAR = 6;

/** A long side of the right answer is missing, or one is drawn well away from it. */
export function isFarFromAnswer(strokes: readonly (readonly Point[])[], answer: readonly Point[]): boolean {
  const [drawn, right] = [strokes.flatMap(sidesOf), sidesOf(answer)];
  const strays = (some: readonly Segment[], others: readonly Segment[]): boolean =>
    some.some(
      ([from, to]) =>
        distanceBetween(from, to) > 2 * FAR && !isBeside([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], others, FAR),
    );
  return strays(drawn, right) || strays(right, drawn);
}

/** Where no input leaves the figure as it is, what is left must at least be the same figure, moved or turned over. */
export function isCongruent({ args, segments }: Left, { signature }: SceneRequest): boolean {
  const gapsAmong = (points: readonly Point[]): number[] =>
    points.flatMap((one) => points.map((other) => distanceBetween(one, other)));
  const [wanted, drawn] = [gapsAmong(verticesIn(signature, args)), gapsAmong(segments.flat().slice(0, 60))];
  const isAmong =
    (others: readonly number[]) =>
    (gap: number): boolean =>
      others.some((other) => Math.abs(gap - other) <= NEAR);
  return wanted.every(isAmong(drawn)) && drawn.every(isAmong(wanted));
}
