/** The inputs that chance seldom makes: numbers at the ends of their ranges, and corners that coincide with something. */
import type { Point } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import { rounded } from "../geometry/points.ts";
import { rangeOf } from "../inputs.ts";
import { countsIn, filledOut, plainPolygon } from "../polygon/inputs.ts";
import { figureWithin } from "./limits.ts";
import { imageOf, type Numbers, type Placed, type Transform } from "./transform.ts";

/** Its corners share an x or a y. */
const UPRIGHT: readonly Point[] = [
  [40, 20],
  [90, 20],
  [90, 50],
  [40, 50],
];

/** Each number at each end of its range, alone and with all the others there too. */
function endsOfRanges({ ranges, designed: [usual] }: Transform, settings: Settings): Numbers[] {
  return ([0, 1] as const).flatMap((end) => {
    const ends = Object.keys(ranges).map((key): Numbers => ({ [key]: rangeOf(settings, key)[end] }));
    return [...ends, Object.assign({}, ...ends)].map((changed) => ({ ...usual, ...changed }));
  });
}

/** One corner is carried onto another, which a program that looks corners up by their values then moves twice. */
function landingOnItself(transform: Transform, numbers: Numbers, count: number): Placed[] {
  const figure = plainPolygon(count, [60, 50], 30);
  const images = imageOf(transform, { points: figure, ...numbers }).map(rounded);
  return images.slice(0, -1).map((image, at) => ({ points: figure.with(at + 1, image), ...numbers }));
}

/** The pivot is a corner of the figure, or lies on an axis. */
function specialPivots(numbers: Numbers, points: readonly Point[]): Placed[] {
  const pivots: Point[] = "px" in numbers ? [points.at(-1) as Point, [0, 30], [30, 0]] : [];
  return pivots.map(([px, py]) => ({ points, ...numbers, px, py }));
}

export function specialInputs(transform: Transform, settings: Settings): Placed[] {
  const [count = 3, oneMore = count] = countsIn(settings);
  const [usual, other] = transform.designed;
  const plain = plainPolygon(count, [60, 50], 30);
  const uprights = countsIn(settings).flatMap((some) => (some === 3 || some === 4 ? [UPRIGHT.slice(0, some)] : []));
  const inputs: Placed[] = [
    ...endsOfRanges(transform, settings).map((numbers) => ({ points: plain, ...numbers })),
    ...[...uprights, filledOut(plain, settings)].map((points) => ({ points, ...other })),
    // A triangle is the same in any order of its corners.
    ...[usual, other].flatMap((numbers) => landingOnItself(transform, numbers, oneMore)),
    ...specialPivots(other, plain),
  ];
  return inputs.map((input) => ({ ...input, points: figureWithin(transform, input.points) }));
}
