import type { LibraryShape } from "../../languages/language.ts";
import { type Frame, unframe } from "./frame.ts";
import { apart, boxOf, type Guide } from "./guide.ts";

function isFigure({ kind, points }: LibraryShape, guide: Guide, frame: Frame): boolean {
  const placed = unframe(points, frame);
  if (guide.centre) {
    const { low, high } = boxOf(placed);
    return kind === "oval" && apart(low, guide.low) < 2 && apart(high, guide.high) < 2;
  }
  const isCorner = (point: (typeof placed)[number]): boolean =>
    guide.corners.some((corner) => apart(corner, point) < 1);
  const complete = guide.corners.every((corner) => placed.some((point) => apart(corner, point) < 1));
  return kind !== "box" && kind !== "oval" && kind !== "fill" && complete && placed.every(isCorner);
}

/** The library call, if any, that draws the very figure asked for. */
export function libraryAnswer(shapes: readonly LibraryShape[], guide: Guide, frame: Frame): string | undefined {
  return shapes.find((shape) => isFigure(shape, guide, frame))?.call;
}

/** The shapes of each recording that are not in all of them, as axes and frames are. */
export function movingShapes(drawings: readonly (readonly LibraryShape[])[]): LibraryShape[][] {
  const keys = drawings.map((shapes) => new Set(shapes.map(shapeKey)));
  return drawings.map((shapes) => shapes.filter((shape) => !keys.every((others) => others.has(shapeKey(shape)))));
}

export const shapeKey = ({ kind, points }: LibraryShape): string => `${kind} ${points}`;
