/** Habit: aiming at some place inside each pixel or cell, such as its middle. The phase is that fraction of a pixel. */
import type { Point } from "../../../../reference/types.ts";
import { type Box, boxOf } from "../../../model/rough-figure.ts";
import { type Axis, perAxis, X, Y } from "../points.ts";

/** A phase is kept to this many parts of a pixel. */
const PHASE_PARTS = 1000;
/** A value this close below a whole number is that number. */
const NOISE = 1e-3;
/** Points that differ in phase by less than this share one. */
const PHASE_TOLERANCE = 2e-3;

/** Habit: adding a half to hit the middle of a window's pixel. No other fraction is taken to be meant. */
export function phaseInPixels(points: readonly Point[]): Point {
  const shared = perAxis((axis) => sharedPhase(points, axis));
  // One axis may hold unrounded values, and the other then speaks for both.
  const phases = [shared[X] ?? shared[Y], shared[Y] ?? shared[X]];
  return perAxis((axis) => (phases[axis] === 0.5 ? 0.5 : 0));
}

/** `points` are measured in cells. A cell that is filled pixel by pixel has no one phase, so its middle is taken. */
export function phaseInCells(points: readonly Point[], figure: Box): Point {
  const { low, high } = boxOf(points);
  return perAxis((axis) => {
    const betweenMiddles = (low[axis] + high[axis] - figure.low[axis] - figure.high[axis]) / 2;
    return sharedPhase(points, axis) ?? betweenMiddles - Math.floor(betweenMiddles);
  });
}

/** The fraction that all the points have along an axis, if there is one. */
function sharedPhase(points: readonly Point[], axis: Axis): number | undefined {
  const first = points[0]?.[axis] ?? 0;
  const phase = first - Math.floor(first + NOISE);
  if (!points.every((point) => isNearlyWhole(point[axis] - phase))) return undefined;
  return Math.round(phase * PHASE_PARTS) / PHASE_PARTS + 0; // Adding 0 turns -0 into 0.
}

function isNearlyWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < PHASE_TOLERANCE;
}
