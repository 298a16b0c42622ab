import type { Point } from "./types.ts";

function middle([ax, ay]: Point, [bx, by]: Point): Point {
  return [(ax + bx) / 2, (ay + by) / 2];
}

/** Each level keeps the three half-size triangles at the corners, and leaves out the one between them. */
export function* sierpinskiGasket(a: Point, b: Point, c: Point, depth: number): Generator<Point[]> {
  if (depth === 0) {
    yield [a, b, c];
    return;
  }
  const [ab, ac, bc] = [middle(a, b), middle(a, c), middle(b, c)];
  yield* sierpinskiGasket(a, ab, ac, depth - 1);
  yield* sierpinskiGasket(ab, b, bc, depth - 1);
  yield* sierpinskiGasket(ac, bc, c, depth - 1);
}
