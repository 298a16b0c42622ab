import type { Syntax } from "../parse.ts";

/** A piece of code that goes against a rule. */
export interface Offence {
  readonly node: Syntax;
  /** Completes "This line …". */
  readonly deed: string;
}
