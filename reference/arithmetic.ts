/** Rounding error must not move a value off a tie or a limit that it meets exactly on paper. */
export const SLACK = 1e-9;

/** The nearest whole number, with halves going up. */
export function nearest(v: number): number {
  return Math.floor(v + 0.5 + SLACK);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** From `start` to `end`, both included, in equal steps no larger than `step`. */
export function* sweep(start: number, end: number, step: number): Generator<number> {
  const count = Math.ceil((end - start) / step - SLACK);
  yield start;
  for (let i = 1; i <= count; i++) yield start + ((end - start) * i) / count;
}
