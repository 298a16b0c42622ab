import type { Line } from "../../../reference/types.ts";

export interface Run {
  readonly dx: number;
  readonly dy: number;
}

export function runOf({ x0, y0, x1, y1 }: Line): Run {
  return { dx: x1 - x0, dy: y1 - y0 };
}

export function lengthOf(line: Line): number {
  return Math.max(Math.abs(line.x1 - line.x0), Math.abs(line.y1 - line.y0));
}

/** For each octant, anticlockwise from the x axis: the signs of dx and dy, and whether y is the major axis. */
const OCTANTS = [
  { sx: 1, sy: 1, steep: false },
  { sx: 1, sy: 1, steep: true },
  { sx: -1, sy: 1, steep: true },
  { sx: -1, sy: 1, steep: false },
  { sx: -1, sy: -1, steep: false },
  { sx: -1, sy: -1, steep: true },
  { sx: 1, sy: -1, steep: true },
  { sx: 1, sy: -1, steep: false },
] as const;

/** One octant for most lines, two for a line along an axis or a diagonal, and all eight for a line of no length. */
export function octantsOf(line: Line): number[] {
  const { dx, dy } = runOf(line);
  const octants: number[] = [];
  OCTANTS.forEach(({ sx, sy, steep }, octant) => {
    const minor = steep ? sx * dx : sy * dy;
    if (minor >= 0 && (steep ? sy * dy : sx * dx) >= minor) octants.push(octant);
  });
  return octants;
}

export function lineInOctant(x0: number, y0: number, octant: number, major: number, minor: number): Line {
  const { sx, sy, steep } = OCTANTS[octant] ?? OCTANTS[0];
  return { x0, y0, x1: x0 + sx * (steep ? minor : major), y1: y0 + sy * (steep ? major : minor) };
}
