import type { Oval } from "../geometry/oval.ts";
import { ovalPoint, pixelOfArc } from "../geometry/oval.ts";
import { rounded } from "../geometry/points.ts";
import type { Variation } from "../variations.ts";
import { isUnordered } from "../variations.ts";
import type { Centred } from "./centres.ts";
import type { Curve, Variant } from "./curve.ts";
import { spread } from "./curve.ts";

/** Takes the walk whose note has these words, for each input that has one. */
export function otherWalk<I extends Centred>(
  name: string,
  words: string,
  variantsOf: (input: I) => Variant[],
  mirror: Curve["mirror"],
): Variation<I> {
  return {
    name,
    applies: isUnordered,
    draw(input) {
      const variants = variantsOf(input);
      const { walk } =
        variants.find(({ notes }) => notes.some((note) => note.includes(words))) ?? (variants[0] as Variant);
      return { pixels: spread({ oval: input, mirror }, walk) };
    },
  };
}

function stepped(name: string, pixelsOfArc: number): Variation<Oval & { readonly r: number }> {
  return {
    name,
    applies: isUnordered,
    draw({ r, a = r, b = r, angle = 0, start = 0, end = 360, xc, yc }) {
      const oval = { xc, yc, a, b, angle, start, end };
      const step = pixelOfArc(oval) * pixelsOfArc;
      const angles = Array.from({ length: 1 + Math.floor((end - start) / step) }, (_, at) => start + at * step);
      return { pixels: angles.map((t) => rounded(ovalPoint(oval, t))) };
    },
  };
}

export const STEPS_IN_ANGLE: readonly Variation[] = [
  stepped("the largest step allowed", 1),
  stepped("a finer step", 0.3),
];
