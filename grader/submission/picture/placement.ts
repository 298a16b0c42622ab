/** Habit: one `translate` or `scale` for all that is drawn. That is only the program's origin, however small the move. */

import type { Point } from "../../../reference/types.ts";
import type { Matrix, Recording, View } from "../../languages/recording.ts";
import type { Mark } from "./mark.ts";
import { transformed, transformPoint } from "./matrix.ts";
import { cornersOfView } from "./replay.ts";

/** A turn, or a mirror from left to right, changes the figure, and so is not undone. */
function onlyPlaces([a, b, c, d]: Matrix): boolean {
  return a > 0 && b === 0 && c === 0 && d !== 0;
}

/** The transform that two different inputs were both drawn through, if there is one. */
export function fixedPlacement(one: View | undefined, other: View | undefined): Matrix | undefined {
  const placement = one?.placement;
  const isSame = placement?.every((value, at) => Math.abs(value - (other?.placement?.[at] ?? Infinity)) < 1e-9);
  return placement && isSame && onlyPlaces(placement) ? placement : undefined;
}

/** Gives the marks and the window in the numbers that the program itself uses. */
export function undoPlacement(
  [a, , , d, e, f]: Matrix,
  marks: readonly Mark[],
  view: View,
): { marks: Mark[]; view: View } {
  const inverse: Matrix = [1 / a, 0, 0, 1 / d, -e / a, -f / d];
  const [[left, bottom], [right, top]] = cornersOfView(view).map((corner) => transformPoint(corner, inverse)) as [
    Point,
    Point,
  ];
  return {
    marks: marks.map((mark) => transformed(mark, inverse)),
    view: { ...view, world: [left, right, bottom, top], yDown: view.yDown !== d < 0 },
  };
}

/**
 * Habit: moving the window in place of the figure, as in `gluOrtho2D(-xc, 500 - xc, ...)`. The same figure was asked for
 * in two places, and it has the same numbers in both.
 */
export function movesItsWindow(first: Recording, moved: Recording): boolean {
  const [one, other] = [first.view?.world, moved.view?.world];
  const isSameFigure = first.pixels.length > 0 && Array.from(first.pixels).join() === Array.from(moved.pixels).join();
  return one !== undefined && other !== undefined && one.join() !== other.join() && isSameFigure;
}

/** From the window's own corner to where this call has put it. */
export function windowPlacement(view: View | undefined): Matrix | undefined {
  return view?.world && [1, 0, 0, 1, view.world[0], view.world[2]];
}
