import { whole } from "../../model/signature.ts";
import { CENTRE, CENTRE_RANGES, type Centred, centreClass, ORIGIN, randomCentre } from "../curve/centres.ts";
import { pickSize, rangeOf } from "../inputs.ts";
import type { Shape } from "../shape.ts";
import { CIRCLE_HABITS } from "./habits.ts";

export type Circle = Centred & Readonly<Record<"r", number>>;

export const circle: Shape<Circle> = {
  signature: { name: "drawCircle", draws: "pixels", parameters: [...CENTRE, ...whole({ r: "length" })] },
  habits: CIRCLE_HABITS,
  meaning: "`(xc, yc)` is the centre. Draw the whole circle.",
  ranges: { ...CENTRE_RANGES, r: [1, 200] },
  defaults: ORIGIN,
  counts: { small: 32, random: 24 },
  *small(settings) {
    const [min, max] = rangeOf(settings, "r");
    for (let r = min; r <= max; r++) yield { ...ORIGIN, r };
  },
  random: (pick, settings) => ({ ...randomCentre(pick, settings), r: pickSize(pick, settings, "r", 50) }),
  proportions: { sizes: ["r"], at: (r) => [{ xc: 230, yc: 210, r }] },
  size: ({ r }) => r,
  classOf: (input) => centreClass("circles", input),
  fault: ({ r }) => (r < 1 ? "the radius must be at least 1" : undefined),
  corner: ({ xc, yc, r }) => [xc - r, yc - r],
  // A table is measured from the centre, so the centre of one set at the origin stays there.
  nudge({ xc, yc, r }, pick) {
    const centre = xc === 0 && yc === 0 ? ORIGIN : { xc: xc + pick(-3, 12), yc: yc + pick(-3, 12) };
    return { ...centre, r: r + pick(-Math.max(3, r >> 1), Math.min(60, Math.ceil(3 * r))) };
  },
};
