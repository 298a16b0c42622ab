/** Judges a transformed figure by its corners, and then by the sides that join them. */
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { distanceBetween } from "../../model/rough-figure.ts";
import type { Settings } from "../../model/settings.ts";
import { type Segment, sidesOf } from "../../model/stage.ts";
import { showNumber, showPoint } from "../../text/words.ts";
import { apart } from "../geometry/points.ts";
import { lengthOf } from "../polygon/geometry.ts";
import { partnerFault, segmentsOf, showSegment } from "../polygon/outline.ts";
import type { Expectation, Fault } from "../shape.ts";
import { imageOf, type Placed, type Transform } from "./transform.ts";

/** With pi as 3.14, a full turn is out by this share of the radius. */
export const SHORT_PI = 0.0032;

/** How far a corner may be out in x or y. */
export function reachFor(transform: Transform, input: Placed, { tolerance }: Settings): number {
  if (!transform.isTrigonometric) return tolerance + 1e-4;
  // For a mirror, this is a point on it.
  const pivot = transform.given?.paths(input)[0]?.[0] ?? [0, 0];
  // What a program cuts off in x and in y can be turned into either.
  return Math.SQRT2 * tolerance + SHORT_PI * Math.max(...input.points.map((point) => distanceBetween(point, pivot)));
}

/** The sides that lack a match, on either hand. A drawing of dots alone is held only to the corners. */
export function unmatched(
  expected: readonly Segment[],
  drawn: readonly Segment[],
  reach: number,
): Record<"missing" | "extra", Segment[]> {
  const isAt = (one: Point, other: Point): boolean => apart(one, other) <= reach;
  const areOne = ([a, b]: Segment, [c, d]: Segment): boolean =>
    (isAt(a, c) && isAt(b, d)) || (isAt(a, d) && isAt(b, c));
  const corners = expected.flat();
  const isDots = drawn.length > 0 && drawn.every((piece) => lengthOf(piece) === 0);
  // A side may shrink to a dot, which is then not told from the ends of its neighbours.
  const isWanted = ([from, to]: Segment): boolean => drawn.length === 0 || apart(from, to) >= 1;
  const wanted = isDots ? corners.map((corner): Segment => [corner, corner]) : expected.filter(isWanted);
  return {
    missing: wanted.filter((side) => !drawn.some((piece) => areOne(side, piece))),
    // A diagonal joins right corners, and is how a library fills a polygon.
    extra: drawn.filter((piece) => !piece.every((end) => corners.some((corner) => isAt(end, corner)))),
  };
}

function explain(
  { points }: Placed,
  image: readonly Point[],
  drawn: readonly Segment[],
  reach: number,
  missing: readonly Segment[],
): string {
  if (drawn.length === 0) return "Nothing was drawn.";
  const ends = drawn.flat();
  const lost = image.findIndex((corner) => !ends.some((end) => apart(end, corner) <= reach));
  const strays = ends.filter((end) => !image.some((corner) => apart(end, corner) <= reach));
  if (lost < 0 && strays[0]) return `${showPoint(strays[0])} is no corner of the answer.`;
  if (lost < 0) return `The side from ${showSegment(missing[0] as Segment)} is missing.`;
  // Most programs draw the sides in order, so that this is the same corner's image.
  const own = drawn.length === sidesOf(image).length ? (drawn[lost]?.[0] ?? drawn[0]?.[1]) : undefined;
  const yours = own && strays.includes(own) ? `You have ${showPoint(own)}.` : "You have no corner there.";
  return `${showPoint(points[lost] as Point)} should go to ${showPoint(image[lost] as Point)}. ${yours}`;
}

export function expectImage(transform: Transform, input: Placed, settings: Settings): Expectation {
  const image = imageOf(transform, input);
  const sides = sidesOf(image);
  const reach = reachFor(transform, input, settings);

  function lengthFault(drawing: Drawing): Fault | undefined {
    const lengths = segmentsOf(drawing).map(lengthOf);
    const lost = sides.find((side) => !lengths.some((length) => Math.abs(length - lengthOf(side)) <= 3 * reach));
    return (
      lost && { explanation: `The answer has a side of length ${showNumber(lengthOf(lost))}, and yours has none.` }
    );
  }

  return {
    count: 8 * sides.length,
    compare(drawing) {
      const drawn = segmentsOf(drawing);
      const { missing, extra } = unmatched(sides, drawn, reach);
      if (missing.length + extra.length === 0) return {};
      return {
        fault: { strokes: { drawn, missing, extra }, explanation: explain(input, image, drawn, reach, missing) },
      };
    },
    resembles: (drawing) => segmentsOf(drawing).length >= sides.length - 1 && segmentsOf(drawing).length > 0,
    test: (_, drawing, partner) => (partner ? partnerFault(drawing, partner, 3 * reach) : lengthFault(drawing)),
  };
}
