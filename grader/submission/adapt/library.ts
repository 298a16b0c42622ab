import type { LibraryShape } from "../../languages/language.ts";
import { boxOf, distanceBetween, type RoughFigure } from "../../model/rough-figure.ts";
import { type Frame, unframe } from "./frame.ts";

function isFigure({ kind, points }: LibraryShape, guide: RoughFigure, frame: Frame): boolean {
  const placed = unframe(points, frame);
  if (guide.centre) {
    const { low, high } = boxOf(placed);
    return kind === "oval" && distanceBetween(low, guide.low) < 2 && distanceBetween(high, guide.high) < 2;
  }
  const isCorner = (point: (typeof placed)[number]): boolean =>
    guide.corners.some((corner) => distanceBetween(corner, point) < 1);
  const complete = guide.corners.every((corner) => placed.some((point) => distanceBetween(corner, point) < 1));
  return kind !== "box" && kind !== "oval" && kind !== "fill" && complete && placed.every(isCorner);
}

/** The library call, if any, that draws the very figure asked for. */
export function libraryAnswer(shapes: readonly LibraryShape[], guide: RoughFigure, frame: Frame): string | undefined {
  return shapes.find((shape) => isFigure(shape, guide, frame))?.call;
}

/** The shapes of each recording that are not in all of them, as axes and frames are. */
export function movingShapes(drawings: readonly (readonly LibraryShape[])[]): LibraryShape[][] {
  const keys = drawings.map((shapes) => new Set(shapes.map(shapeKey)));
  return drawings.map((shapes) => shapes.filter((shape) => !keys.every((others) => others.has(shapeKey(shape)))));
}

export const shapeKey = ({ kind, points }: LibraryShape): string => `${kind} ${points}`;
