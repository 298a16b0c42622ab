/** Faulty incremental circles, and which of them a program's octant follows. */
import type { Point } from "../../../reference/types.ts";
import { type Relative, relatives } from "../curve/mistakes.ts";
import { PixelSet } from "../geometry/pixel-set.ts";
import { memo } from "../lazy.ts";
import { type Evidence, most } from "../mistake.ts";
import type { Circle } from "./shape.ts";

/** The first decision value, and what is added to it, in terms of the x and y before the step. */
export interface Recurrence {
  start(r: number): number;
  keep(x: number): number;
  drop(x: number, y: number): number;
}

/** A midpoint circle whose two updates end in these constants. The right ones are 3 and 5. */
export function withConstants(keep: number, drop: number, start: (r: number) => number = (r) => 1 - r): Recurrence {
  return { start, keep: (x) => 2 * x + keep, drop: (x, y) => 2 * (x - y) + drop };
}

const TERMS = [2, 4].flatMap((factor) => [0, 1, 2, 3, 4, 5, 6, 10].map((constant) => ({ factor, constant })));

/** Every way to put a recurrence together from the parts of Bresenham's and the midpoint one, before or after the step. */
export function mixedRecurrences(): Recurrence[] {
  return [(r: number): number => 3 - 2 * r, (r: number): number => 1 - r].flatMap((start) =>
    [0, 1].flatMap((late) =>
      TERMS.flatMap((keep) =>
        TERMS.map((drop) => ({
          start,
          keep: (x: number) => keep.factor * (x + late) + keep.constant,
          drop: (x: number, y: number) => drop.factor * (x - y + 2 * late) + drop.constant,
        })),
      ),
    ),
  );
}

/** Which branch takes a decision value of 0. If neither does, the value stays 0 and y never drops again. */
type Tie = "drop" | "keep" | "neither";

export function octantBy({ start, keep, drop }: Recurrence, r: number, tie: Tie = "drop"): Point[] {
  const walk: Point[] = [];
  for (let [x, y, p] = [0, r, start(r)]; x <= y; x++) {
    walk.push([x, y]);
    if (p === 0 && tie === "neither") continue;
    const keeps = p < 0 || (p === 0 && tie === "keep");
    p += keeps ? keep(x) : drop(x, y);
    if (!keeps) y--;
  }
  return walk;
}

/** The walk from (0, r) to the diagonal. */
export type Octant = (r: number) => Point[];

/** Each recurrence under each tie rule. */
export function octantsBy(recurrences: readonly Recurrence[], ties: readonly Tie[] = ["drop", "keep"]): Octant[] {
  return recurrences.flatMap((one) =>
    ties.map(
      (tie): Octant =>
        (r) =>
          octantBy(one, r, tie),
    ),
  );
}

/** A drawing's pixels, all reflected into the octant that runs from (0, r) to the diagonal. */
export const folded = memo(
  ({ pixels }: Relative<Circle>): PixelSet =>
    new PixelSet(pixels.map(([x, y]) => [Math.min(Math.abs(x), Math.abs(y)), Math.max(Math.abs(x), Math.abs(y))])),
);

export const circles = memo((evidence: Evidence<Circle>) => relatives(evidence).toReversed());

/** The ends of the octant are left out, so that holes there do not hide the course between them. */
export function follows(drawing: Relative<Circle>, walk: readonly Point[]): boolean {
  const inner = walk.slice(1, -1);
  return inner.every((pixel) => folded(drawing).has(pixel)) && folded(drawing).size <= walk.length + 1;
}

/** Larger circles tell the walks apart no better, and may have a fault of their own. */
const LARGEST_FITTED = 64;

/** The first of the octants that gives every drawing up to that size. */
export function fittingOctant(evidence: Evidence<Circle>, octants: readonly Octant[]): Octant | undefined {
  const smaller = circles(evidence).filter(({ source }) => source.input.r <= LARGEST_FITTED);
  const drawings = smaller.length > 0 ? smaller : circles(evidence);
  if (!drawings.some(({ source }) => source.input.r >= 8)) return undefined;
  return octants.find((octant) => most(drawings, 1, (drawing) => follows(drawing, octant(drawing.source.input.r))));
}
