import type { Input } from "../model/figure.ts";
import type { Drawing } from "../model/program.ts";
import { type Context, rightDrawing } from "./mistake.ts";

export interface Variation<I extends Input = Input> {
  readonly name: string;
  applies(context: Context): boolean;
  draw(input: I, context: Context<I>): Drawing;
}

/** A variation that plots other pixels, or in another order, is only right where the order is free. */
export const isUnordered = ({ settings }: Context): boolean => settings.match !== "trace";

const backwards: Variation = {
  name: "drawn backwards, and twice over",
  applies: isUnordered,
  draw(input, context) {
    const { pixels, intensities, strokes } = rightDrawing(input, context);
    return {
      pixels: [...pixels, ...pixels].reverse(),
      intensities: intensities && [...intensities, ...intensities].reverse(),
      strokes: strokes?.map((stroke) => stroke.toReversed()).reverse(),
    };
  },
};

export function variationsOf(context: Context): Variation[] {
  return [backwards, ...(context.algorithm.variations ?? [])].filter((variation) => variation.applies(context));
}
