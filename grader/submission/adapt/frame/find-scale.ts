/** Habits: drawing each pixel as a cell, dividing to fit OpenGL's window of -1 to 1, and flipping y. */
import type { Point } from "../../../../reference/types.ts";
import { boxOf, sizeOf } from "../../../model/rough-figure.ts";
import { perAxis, X, Y } from "../points.ts";
import { MOVE } from "../probe-set.ts";
import type { Evidence } from "./frame.ts";

/** The relative error that 32-bit arithmetic can leave in a measured scale. */
const FLOAT_NOISE = 2e-4;

/** A drawing may move sideways by one part in this many of the way that it was asked to go. */
const SKEW_PARTS = 100;

/** Growth between these is no scale: half or twice the size is a radius taken for a diameter. */
const MISTAKEN_GROWTH = { from: 0.2, to: 2.5 };

/** How far the drawing moves when its input does. A position that is ignored or swapped gives no scale. */
export function scaleByMoving({ drawings }: Evidence): Point | undefined {
  const perStepRight = shiftPerStep(drawings.first, drawings.right, MOVE.right);
  const perStepUp = shiftPerStep(drawings.first, drawings.up, MOVE.up);
  const scale: Point = [withoutNoise(perStepRight[X]), withoutNoise(perStepUp[Y])];
  const followsInput = scale[X] > 0 && Math.abs(scale[Y]) > 0;
  const sideways = Math.abs(perStepRight[Y]) + Math.abs(perStepUp[X]);
  const isSkewed = sideways > Math.abs(scale[X]) / SKEW_PARTS;
  return followsInput && !isSkewed ? scale : undefined;
}

/** For a program that takes no position: how much the drawing grows with its input. */
export function scaleByGrowing({ drawings, figures }: Evidence): Point | undefined {
  const drawn = growth(sizeOf(boxOf(drawings.first)), sizeOf(boxOf(drawings.larger)));
  const asked = growth(sizeOf(figures.first), sizeOf(figures.larger));
  const scale = perAxis((axis) => withoutNoise(drawn[axis] / asked[axis]));
  return scale.every(isDeliberate) ? scale : undefined;
}

function growth(from: Point, to: Point): Point {
  return perAxis((axis) => to[axis] - from[axis]);
}

function isDeliberate(scale: number): boolean {
  return scale > 0 && (scale < MISTAKEN_GROWTH.from || scale > MISTAKEN_GROWTH.to);
}

/** How far the typical point went for each of the steps that the input was moved. A set plots in any order, so they are sorted. */
function shiftPerStep(before: readonly Point[], after: readonly Point[], steps: number): Point {
  return perAxis((axis) => {
    const [from = [], to = []] = [before, after].map((points) =>
      points.map((point) => point[axis]).sort((a, b) => a - b),
    );
    return median(from.map((value, at) => (to[at] ?? value) - value)) / steps;
  });
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  return sorted[Math.floor(sorted.length / 2)] ?? 0;
}

/** Students multiply or divide by a round number, so 0.0039999 is 1/250. */
function withoutNoise(scale: number): number {
  return Math.abs(scale) < 1 ? 1 / snapToHalves(1 / scale) : snapToHalves(scale);
}

function snapToHalves(value: number): number {
  const nearestHalf = Math.round(value * 2) / 2;
  return Math.abs(nearestHalf / value - 1) < FLOAT_NOISE ? nearestHalf : value;
}
