import type { Entry } from "../../languages/language.ts";
import type { Source } from "../../model/program.ts";
import type { Signature } from "../../model/signature.ts";

/** One way of giving a program its input. */
export interface Way {
  readonly entry: Entry;
  /** It is the exercise's own function, so there is no doubt about how to call it. */
  readonly standard: boolean;
  /** The exercise's parameters that the program does not take. */
  readonly missing: readonly string[];
  /** A curve's function takes its two ends, and `entry` refers to the parameters of `byEnds(signature)`. */
  readonly takesEnds?: boolean;
  /** What the program prints to ask for input. */
  readonly prompts?: readonly string[];
  /** The files to run, when they had to be changed. */
  readonly sources?: readonly Source[];
  /** How it is called, for the report. */
  readonly notes: readonly string[];
}

export function byEnds(signature: Signature): Signature {
  const ends = (["x", "y", "x", "y"] as const).map((role, at) => ({ name: role + (at >> 1), role, real: true }));
  return { ...signature, parameters: [...ends, ...signature.parameters.filter(({ role }) => role === "depth")] };
}

/** Such as "drawCircle(xc, yc, r)". */
export const spell = ({ name, parameters }: Signature): string =>
  `${name}(${parameters.map((parameter) => parameter.name).join(", ")})`;
