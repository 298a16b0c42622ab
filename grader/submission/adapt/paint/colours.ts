/** The two colours of a call that paints. */
import type { Args } from "../../../model/habits.ts";
import type { Parameter, Signature } from "../../../model/signature.ts";

/** Every colour that a screen can have. */
export const COLOURS: readonly number[] = Array.from({ length: 16 }, (_, colour) => colour);

/** Something about each of a signature's colours, which come in this order. */
export interface ColourPair<Each> {
  /** The colour to paint with. */
  readonly paint: Each;
  /** The colour that marks out the region: the one to paint over if `Habits.replacesColour`, or else to stop at. */
  readonly region: Each;
}

/** The colours that a program has written in. */
export type Palette = Partial<ColourPair<number>>;

function isColour({ role }: Parameter): boolean {
  return role === "colour";
}

/** Which colours the program does not take. */
export function missingColours({ parameters }: Signature, missing: readonly string[]): ColourPair<boolean> {
  const [paint = false, region = false] = parameters.filter(isColour).map(({ name }) => missing.includes(name));
  return { paint, region };
}

export function coloursOf({ parameters }: Signature, args: Args): ColourPair<number> {
  const [paint = 0, region = 0] = args.filter((_, at) => parameters[at]?.role === "colour");
  return { paint, region };
}

/** The same call in other colours. */
export function withColours({ parameters }: Signature, args: Args, { paint, region }: ColourPair<number>): Args {
  const paintAt = parameters.findIndex(isColour);
  const regionAt = parameters.findLastIndex(isColour);
  return args.with(paintAt, paint).with(regionAt, region);
}
