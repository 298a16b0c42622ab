/** Lists of points as inputs: how they are written, made up and simplified. */
import type { Point } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import { boxOf } from "../../model/rough-figure.ts";
import type { Settings } from "../../model/settings.ts";
import type { Signature } from "../../model/signature.ts";
import { rounded } from "../geometry/points.ts";
import { argumentsOf, inputFrom, pointsOf, rangeOf } from "../inputs.ts";
import type { Pick, Shape, Structure } from "../shape.ts";
import { nudge } from "../vary.ts";
import { isConvex, isSimple } from "./geometry.ts";

const MOST_POINTS = 12;

/** The `points` key of a written case. */
export function listOfPoints(least: number, example: readonly Point[]): Record<"points", Structure> {
  const points: Structure = {
    read: (written) => (Array.isArray(written) ? written : undefined),
    fault(value) {
      const { length } = value as readonly Point[];
      return length < least || length > MOST_POINTS
        ? `points must have from ${least} to ${MOST_POINTS} points, but it has ${length}.`
        : undefined;
    },
    describe: () => "",
    example,
  };
  return { points };
}

/** For a shape whose exercise has a range of `vertices`. */
export const COUNTED = {
  measures: (input: Input): Record<string, number> => ({ vertices: pointsOf(input).length }),
  measureNames: { vertices: "a number of corners" },
} satisfies Partial<Shape>;

/** The numbers of corners that an exercise allows, the least first. */
export function countsIn(settings: Settings): number[] {
  const [min, max] = rangeOf(settings, "vertices");
  return Array.from({ length: Math.min(max, MOST_POINTS) - min + 1 }, (_, at) => min + at);
}

export function concavityFault(input: Input, { concave }: Settings): string | undefined {
  return concave || isConvex(pointsOf(input)) ? undefined : "its polygon is not convex, and concave is false";
}

export function concavitySentence({ concave }: Settings): string {
  return `The polygon ${concave ? "may be concave" : "is convex"}. It may run either way round, from any corner.`;
}

function around([x, y]: Point, radius: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return rounded([x + radius * Math.cos(radians), y + radius * Math.sin(radians)]);
}

/** A convex polygon with no symmetry, whose first corner lies in the direction `start`. */
export function plainPolygon(count: number, centre: Point, radius: number, start: number = 200): Point[] {
  return Array.from({ length: count }, (_, at) =>
    around(centre, radius, start + (360 * (at + (0.2 * at * at) / count ** 2 + 0.1 * (at % 2))) / count),
  );
}

/** The figure stretched until it reaches both ends of the ranges of x and y. */
export function filledOut(points: readonly Point[], settings: Settings): Point[] {
  const { low, high } = boxOf(points);
  const stretched = (point: Point, axis: 0 | 1): number => {
    const [min, max] = rangeOf(settings, axis === 0 ? "x" : "y");
    return min + ((max - min) * (point[axis] - low[axis])) / (high[axis] - low[axis] || 1);
  };
  return points.map((point) => rounded([stretched(point, 0), stretched(point, 1)]));
}

/** Its sides never cross, since each corner has a slice of the circle to itself. It runs either way round. */
export function randomPolygon(pick: Pick, count: number, centre: Point, radius: number, isDented: boolean): Point[] {
  const [start, way] = [pick(0, 359), 2 * pick(0, 1) - 1];
  return Array.from({ length: count }, (_, at) => {
    const reach = isDented && at % 2 === 1 ? (radius * pick(20, 60)) / 100 : radius;
    return around(centre, reach, start + (way * 360 * (at + pick(0, 45) / 100)) / count);
  });
}

/** The same polygon from each of its corners, and either way round. */
export function everyListing(corners: readonly Point[]): Point[][] {
  const rolled = corners.map((_, at) => [...corners.slice(at), ...corners.slice(0, at)]);
  return rolled.flatMap((listing) => [listing, listing.toReversed()]);
}

export function backwards<I extends Input>(input: I): I {
  return { ...input, points: pointsOf(input).toReversed() };
}

/** Inputs with a corner fewer, with all positions nearer the origin, or with one number rounder or smaller. */
export function simplerInputs<I extends Input>(signature: Signature, input: I): I[] {
  const points = pointsOf(input);
  const fewer = points.map((_, at) => ({ ...input, points: points.toSpliced(at, 1) }));
  const args = argumentsOf({ signature }, input);
  const isFactor = (at: number): boolean => signature.parameters[at]?.role === "factor";
  const halve = (value: number, at: number): number => (isFactor(at) ? value : Math.round(value / 2));
  const changed = args.flatMap((value, at) =>
    isFactor(at) ? [] : [halve(value, at), 10 * Math.trunc(value / 10)].map((other) => args.with(at, other + 0)),
  );
  return [...fewer, ...[args.map(halve), ...changed].map((numbers) => inputFrom(signature, numbers) as I)];
}

/** The least distance from a corner to a side that is not its own, in a polygon that is made up. */
const LEAST_GAP = 3;

/** A figure whose sides cross or lie on each other makes a poor example, and its drawing is hard to read. */
export function isPlainFigure(input: Input): boolean {
  return isSimple(pointsOf(input), LEAST_GAP);
}

/** An input near this one, for a variant. It is as fair to a program that rounds as the instructor's own was. */
export function nudgedFairly<I extends Input>(shape: Shape<I>, input: I, pick: Pick, isFair: (input: I) => boolean): I {
  const nudged = (): I => nudge(shape as Shape, input, pick) as I;
  return isFair(input) ? firstThat(isFair, nudged) : nudged();
}

/** Tries until `make` gives one that passes. The last try stands if none does, and the planner may then drop it. */
export function firstThat<T>(isGood: (made: T) => boolean, make: () => T): T {
  for (let tries = 200; ; tries--) {
    const made = make();
    if (tries === 0 || isGood(made)) return made;
  }
}
