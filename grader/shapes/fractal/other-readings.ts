import { radians } from "../../../reference/arithmetic.ts";
import type { Curve } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { distanceBetween } from "../../model/rough-figure.ts";
import type { OtherReading } from "../other-reading.ts";
import { otherNumbers } from "../other-reading.ts";
import { cornersOf } from "../triangle/exact.ts";
import type { Gasket } from "./shape.ts";
import type { Stroke } from "./strokes.ts";
import { edgesOf, middleOf, unmatchedStrokes } from "./strokes.ts";

const strokesOf = ({ strokes = [] }: Drawing): Stroke[] => strokes.flatMap(edgesOf);

const lengthOf = ([from, to]: Stroke): number => (from && to ? distanceBetween(from, to) : 0);

/** Whether there are `count` segments, all about `length` long. Corners may have been cut to whole numbers. */
function isMadeOf(drawing: Drawing, count: number, length: number): boolean {
  const strokes = strokesOf(drawing);
  return strokes.length === count && strokes.every((stroke) => Math.abs(lengthOf(stroke) - length) < 3);
}

/** Three curves about a triangle, of any size and place. Some count the triangle as depth 1. */
export const snowflake: OtherReading<Curve> = {
  deed: "draws a whole snowflake, where the exercise asks for one side of it",
  suitsAnyFunction: true,
  fits({ depth }, drawing) {
    const side = lengthOf(strokesOf(drawing)[0] ?? []);
    return depth === 0 || [depth, depth - 1].some((levels) => isMadeOf(drawing, 3 * 4 ** levels, side));
  },
};

/** Each level turns a segment into `pieces`. */
export function curveReadings(pieces: number): OtherReading<Curve>[] {
  return [
    {
      deed: "takes the length of one segment, where the exercise gives that of the whole curve",
      fits: ({ length, depth }, drawing) => isMadeOf(drawing, pieces ** depth, length),
    },
    otherNumbers("takes its angle in radians", (input) => ({ ...input, angle: (input.angle * 180) / Math.PI })),
    otherNumbers("leaves it to its caller to turn the pen", (input) => ({ ...input, angle: 0 })),
  ];
}

/** With a turn of t, a Koch curve's second segment leaves its first at t. */
export const angleIsTheTurn: OtherReading<Curve> = {
  deed: "takes the angle of each turn, where the exercise gives the direction of the curve",
  fits({ angle, depth }, drawing) {
    const strokes = strokesOf(drawing);
    if (depth === 0 || strokes.length !== 4 ** depth) return depth === 0;
    const [first = 0, second = 0] = strokes
      .slice(0, 2)
      .map(([[x0, y0] = [0, 0], [x1, y1] = [0, 0]]) => Math.atan2(y1 - y0, x1 - x0));
    return Math.abs(Math.cos(second - first) - Math.cos(radians(angle))) < 0.2;
  },
};

/** Outlining or painting out the middle triangles gives the same picture, but not the triangles that are compared. */
export const holes: OtherReading<Gasket> = {
  deed: "draws the gasket's holes, where the exercise asks for the triangles that are left between them",
  suitsAnyFunction: true,
  fits(input, { strokes = [] }) {
    const middle = edgesOf(cornersOf(input)).map(middleOf);
    const hasNoHoleYet = input.depth === 0 || (input.depth === 1 && strokes.length <= 1);
    return hasNoHoleYet || unmatchedStrokes([middle], strokes, 2).length === 0;
  },
};
