import type { Drawing } from "../../model/program.ts";
import { memo } from "../lazy.ts";
import type { Comparison, Expectation } from "../shape.ts";

const LEFT = "The peaks are on the left, looking along the curve. The exercise names no side, so that is accepted.";

const missingCount = ({ fault }: Comparison): number => fault?.strokes?.missing.length ?? 0;

/** Holds each drawing to the side that it is nearer to. */
export function eitherPeak(right: Expectation, left: () => Expectation): Expectation {
  const isOnLeft = memo((drawing: Drawing): boolean => {
    const missing = missingCount(right.compare(drawing));
    return missing > 0 && missingCount(left().compare(drawing)) < missing;
  });
  return {
    ...right,
    compare(drawing) {
      if (!isOnLeft(drawing)) return right.compare(drawing);
      const comparison = left().compare(drawing);
      return { ...comparison, variations: [LEFT, ...(comparison.variations ?? [])] };
    },
    test: (property, drawing, partner) => (isOnLeft(drawing) ? left() : right).test(property, drawing, partner),
  };
}
