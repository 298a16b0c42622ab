import type { Point } from "../../../reference/types.ts";
import { setOf } from "../geometry/pixel-set.ts";
import type { OtherReading } from "../other-reading.ts";
import type { Centred } from "./centres.ts";

type Sized = Centred & Readonly<Partial<Record<"r" | "a" | "b", number>>>;

/** Lab files often have a function that fills the shape, beside the one that draws its outline. */
export const filled: OtherReading<Centred> = {
  deed: "fills the shape, where the exercise asks for its outline",
  fits(input, { pixels }) {
    const { xc, yc, r = 0, a = r, b = r } = input as Sized;
    const drawn = setOf(pixels);
    const isNear = ([x, y]: Point): boolean => Math.hypot((x - xc) / (a + 1.5), (y - yc) / (b + 1.5)) <= 1;
    const innerArea = Math.PI * Math.max(0, a - 1.5) * Math.max(0, b - 1.5);
    return drawn.has([xc, yc]) && drawn.size >= innerArea && drawn.pixels.every(isNear);
  },
};
