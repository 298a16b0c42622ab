import type { Entry } from "../../languages/language.ts";
import type { OtherForm } from "../../model/habits.ts";
import type { Source } from "../../model/program.ts";
import type { Signature } from "../../model/signature.ts";

/** One way of giving a program its input. */
export interface Way {
  readonly entry: Entry;
  /** It is the exercise's own function, so there is no doubt about how to call it. */
  readonly standard: boolean;
  /** Some of its parameters have names that say nothing, and were given the input in the usual order. */
  readonly isOrderGuessed?: boolean;
  /** The exercise's parameters that the program does not take. */
  readonly missing: readonly string[];
  /** The function has the shape's other form, and `entry` refers to that form's parameters. */
  readonly form?: OtherForm;
  /** Likewise, but it draws the very figure that was asked for, so nothing after the call need know. */
  readonly recast?: OtherForm;
  /** It uses globals that the program sets from its own input, which it was not given. */
  readonly leansOnInput?: boolean;
  /** Why a failure may come of calling it in this way. */
  readonly doubt?: string;
  /** The names of other functions that could be the one to grade, the likeliest first. */
  readonly rivals?: readonly string[];
  /** What the program prints to ask for input. */
  readonly prompts?: readonly string[];
  /** The files to run, when they had to be changed. */
  readonly sources?: readonly Source[];
  /** It crashes after it has drawn, so its habits are learnt from what it drew until then. */
  readonly crashesLate?: boolean;
  /** The student's function, where `entry` is one that was written to call it. */
  readonly functionName?: string;
  /** `sources` has only the function and what it needs, lifted out of its files. */
  readonly isExcerpt?: boolean;
  /** Its points may be only a part of the figure, which code that is not run would mirror. */
  readonly mayBePart?: boolean;
  /** Its file has no plainer way in, so if it fails, another file may still be the one that is meant. */
  readonly isLastResort?: boolean;
  /** Much was assumed, so a mark stands only if the easy figures come out where they belong. */
  readonly isTentative?: boolean;
  /** In `sources`, the intensities that the program gave to a function or a list of its own go to the grader. */
  readonly ownPlot?: {
    /** The body of that function, or nothing for a list. */
    readonly code: string;
  };
  /** Further ways to try if this one and all the others are refused, given why this one was. */
  secondTries?(refusal: Error): AsyncIterable<Way>;
  /** How it is called, for the report. */
  readonly notes: readonly string[];
}

/** The program takes no position, so it draws at the origin and its drawing must be moved. */
export function drawsAtOrigin({ missing }: Way, { parameters }: Signature): boolean {
  return parameters.some(({ name, role, optional }) => role === "x" && optional && missing.includes(name));
}
