import type { Line } from "./types.ts";

/** A line seen along its longer (major) axis, so that one loop serves all eight octants. */
export interface Axes {
  /** How far the line goes along each axis. Never negative. */
  readonly major: number;
  readonly minor: number;
  /** The pixel `i` steps along the major axis and `j` along the minor one, from the start. */
  at(i: number, j: number): { x: number; y: number };
}

export function axesOf({ x0, y0, x1, y1 }: Line): Axes {
  const [dx, dy] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  const [sx, sy] = [x1 < x0 ? -1 : 1, y1 < y0 ? -1 : 1];
  return dx >= dy
    ? { major: dx, minor: dy, at: (i, j) => ({ x: x0 + sx * i, y: y0 + sy * j }) }
    : { major: dy, minor: dx, at: (i, j) => ({ x: x0 + sx * j, y: y0 + sy * i }) };
}

/** The same line, running the way in which its major coordinate grows. */
export function forwards(line: Line): Line {
  const { x0, y0, x1, y1 } = line;
  const backwards = Math.abs(y1 - y0) < Math.abs(x1 - x0) ? x0 > x1 : y0 > y1;
  return backwards ? { x0: x1, y0: y1, x1: x0, y1: y0 } : line;
}
