/** What a program may draw that answers another question than the exercise's. It is not marked: a person decides. */
import type { Input } from "../model/figure.ts";
import type { Drawing } from "../model/program.ts";
import type { Context } from "./mistake.ts";
import { isRightFor } from "./mistake.ts";

export interface OtherReading<I extends Input = Input> {
  /** Completes "The program ...". */
  readonly deed: string;
  /** It is a fair reading even for the function that the statement describes, and not only for a student's own. */
  readonly suitsAnyFunction?: boolean;
  fits(input: I, drawing: Drawing, context: Context<I>): boolean;
}

/** A reading in which the program draws the right figure for other numbers. */
export function otherNumbers<I extends Input>(deed: string, read: (input: I) => I): OtherReading<I> {
  return { deed, fits: (input, drawing, context) => isRightFor(read(input), drawing, context) };
}
