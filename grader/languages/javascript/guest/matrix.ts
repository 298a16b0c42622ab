import type { Matrix } from "../../recording.ts";

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const NOISE = 1e-9;

/** Keeps whole numbers whole through a quarter turn. */
export function snapped(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < NOISE ? whole + 0 : value;
}

export function apply(matrix: Matrix, x: number, y: number): [number, number] {
  if (matrix === IDENTITY) return [Number(x), Number(y)];
  return [snapped(matrix[0] * x + matrix[2] * y + matrix[4]), snapped(matrix[1] * x + matrix[3] * y + matrix[5])];
}

/** The transform that does `inner`, and then `outer`. */
export function compose(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...apply(linear, a, b), ...apply(linear, c, d), ...apply(outer, e, f)];
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export function rotation(radians: number): Matrix {
  return [Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0];
}

/** It takes an upright box to an upright box. */
export const keepsUpright = ([a, b, c, d]: Matrix): boolean => (b === 0 && c === 0) || (a === 0 && d === 0);
