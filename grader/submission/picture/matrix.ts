import type { Point } from "../../../reference/types.ts";
import type { Matrix } from "../../languages/recording.ts";
import type { Mark } from "./mark.ts";
import { isDot } from "./mark.ts";

/** The transform that takes (0, 0), (1, 0) and (0, 1) to these points. */
export function matrixThrough([origin = [0, 0], right = [1, 0], up = [0, 1]]: readonly Point[]): Matrix {
  const [e, f] = origin;
  return [right[0] - e, right[1] - f, up[0] - e, up[1] - f, e, f];
}

/** Undoing a scale of a tenth must give whole numbers back, though it was done in 32 bits. */
function withoutNoise(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-4 ? whole + 0 : value;
}

export function transformPoint([x, y]: Point, [a, b, c, d, e, f]: Matrix): Point {
  return [withoutNoise(a * x + c * y + e), withoutNoise(b * x + d * y + f)];
}

export function transformed(mark: Mark, matrix: Matrix): Mark {
  if (!isDot(mark)) return { ...mark, points: mark.points.map((point) => transformPoint(point, matrix)) };
  const [x, y] = transformPoint([mark.x, mark.y], matrix);
  return { x, y, colour: mark.colour };
}
