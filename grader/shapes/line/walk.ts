/** Reads a drawing as a walk along the line's longer axis, so that its ends and its course can be judged apart. */
import type { Line, Point } from "../../../reference/types.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { type Evidence, memo, type Observation } from "../mistake.ts";
import { octantsOf, runOf } from "./octants.ts";

export interface Frame {
  readonly major: number;
  readonly minor: number;
  /** -1 where the minor coordinate falls along the walk. */
  readonly sign: 1 | -1;
  /** The pixel at a column, `offset` rows towards the end. */
  at(column: number, offset: number): Point;
  /** The column and offset of a pixel. */
  of(pixel: Point): Point;
}

/** One pixel in each column from `first` to `last`, where the line runs from 0 to `major`. */
export interface Walk extends Frame {
  readonly first: number;
  readonly last: number;
  readonly offsets: readonly number[];
}

export function frameOf(line: Line): Frame {
  const { dx, dy } = runOf(line);
  const [sx, sy] = [dx < 0 ? -1 : 1, dy < 0 ? -1 : 1] as const;
  const { x0, y0 } = line;
  const [across, up] = [Math.abs(dx), Math.abs(dy)];
  return across >= up
    ? {
        major: across,
        minor: up,
        sign: sy,
        at: (i, j) => [x0 + sx * i, y0 + sy * j],
        of: ([x, y]) => [sx * (x - x0), sy * (y - y0)],
      }
    : {
        major: up,
        minor: across,
        sign: sx,
        at: (i, j) => [x0 + sx * j, y0 + sy * i],
        of: ([x, y]) => [sy * (y - y0), sx * (x - x0)],
      };
}

/** A program that swaps its endpoints shows it by the order of its pixels, and is read from the end that it starts at. */
export const walkOf = memo(({ input, drawing }: Observation<Line>): Walk | undefined => {
  const { pixels } = setOf(drawing.pixels);
  const [start, end] = [pixels[0], pixels.at(-1)];
  if (drawing.failure || !start || !end) return undefined;
  const given = frameOf(input);
  const backwards = given.of(end)[0] < given.of(start)[0];
  const frame = backwards ? frameOf({ x0: input.x1, y0: input.y1, x1: input.x0, y1: input.y0 }) : given;
  const cells = pixels.map(frame.of).sort((a, b) => a[0] - b[0]);
  const first = cells[0]?.[0] ?? 0;
  if (Math.abs(first) > 1 || cells.some(([column], at) => column !== first + at)) return undefined;
  return { ...frame, first, last: first + cells.length - 1, offsets: cells.map(([, offset]) => offset) };
});

export function isStraight({ major, minor, first, offsets }: Walk): boolean {
  return offsets.every((offset, at) => Math.abs(2 * (offset * major - minor * (first + at))) <= major * 1.02);
}

/** The ordinary lines strictly inside each octant. */
export const byOctant = memo(({ ordinary }: Evidence<Line>): Observation<Line>[][] => {
  const octants = Array.from({ length: 8 }, (): Observation<Line>[] => []);
  for (const observation of ordinary) {
    const [octant = 0, ...others] = octantsOf(observation.input);
    if (others.length === 0) octants[octant]?.push(observation);
  }
  return octants;
});

/** The octant that programs are first written for. What goes wrong here is not a matter of direction. */
export function homeOctant(evidence: Evidence<Line>): Observation<Line>[] {
  return byOctant(evidence).find(({ length }) => length > 0) ?? [];
}
