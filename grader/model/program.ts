/** What the judge sees of a submission: calls go in, drawings come out. */

import type { Point } from "../../reference/types.ts";
import type { Place } from "./errors.ts";
import type { Briefing } from "./habits.ts";
import type { Limit } from "./settings.ts";
import type { LanguageId } from "./source-files.ts";

/** The picture that a fill starts from. Colours are numbers from 0 to 15. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  /** The colour of (x, y) is at `y * width + x`. */
  readonly colours: readonly number[];
  /** What `getPixel` gives beyond the edges, whatever is set there. */
  readonly outside: number;
}

export interface Call {
  /** In the order of the signature's parameters, and then the x and y of each point in its list. */
  readonly args: readonly number[];
  readonly screen?: Screen;
  /** CPU time after which the call counts as a hang. A runner may scale it for its language, or count work instead. */
  readonly cpuMs: number;
  /** Pixels, shapes and returned points after which the call counts as a flood. */
  readonly maxMarks: number;
  /** For a program that was built with many edits in it: the one to switch on, and the passes that its loops may make. */
  readonly trial?: readonly [edit: number, passes: number];
  /** For a whole program whose questions were learnt by running it: what to type, and how many reads that answers. */
  readonly typed?: { readonly text: string; readonly reads: number };
}

export interface Failure {
  readonly kind: "exception" | "hang" | "recursion" | "memory" | "pixel-flood" | "print-flood" | "bad-value";
  /** Plain words for the student, such as "ZeroDivisionError: division by zero". No paths or harness frames. */
  readonly message: string;
  readonly place?: Place;
  /** It took its process with it, so each further one costs a new start. */
  readonly fatal?: boolean;
}

/** What one call drew, in the exercise's own coordinates, with axes and captions left out. */
export interface Drawing {
  /** Whole numbers, in plotting order. Repeats may be dropped from a drawing of more than 5,000. */
  readonly pixels: readonly Point[];
  /** For `paint`: the colour of each pixel. */
  readonly colours?: readonly number[];
  /** For `shades`: the intensity of each pixel, which should be from 0 to 1. */
  readonly intensities?: readonly number[];
  /** Two points for a segment and three for a triangle. A dot of an outline or a curve is a segment of no length. */
  readonly strokes?: readonly (readonly Point[])[];
  /** The program gave every corner of those in whole numbers. */
  readonly wholeCorners?: boolean;
  /** Some coordinate had a fraction and was rounded. */
  readonly fractional?: boolean;
  /** A library call, such as "line", that drew the figure asked for. Its pixels are not in `pixels`. */
  readonly libraryCall?: string;
  /** The start of what it printed. */
  readonly prints?: string;
  /** Why it did not finish. `pixels` then holds the start of what it drew. */
  readonly failure?: Failure;
}

export interface RunOptions {
  /** Each call starts from the program's first state, with nothing left from another call. */
  readonly fresh: boolean;
}

/** Something that answers calls in order. */
export interface Runs<Answer> {
  /**
   * Answers the first call at least. It stops after a call that fails other than by `exception` or `bad-value`, and may
   * stop after any other, so the caller asks again for the rest.
   */
  run(calls: readonly Call[], options: RunOptions): Promise<Answer[]>;
  /** Ends the process or engine and discards all that it stored. The next `run` starts another. */
  restart(): Promise<void>;
  close(): Promise<void>;
}

export const SANDBOX_MODES = ["auto", "require", "off"] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** What kept the program from the machine. */
export type Isolation = "quickjs" | "bubblewrap" | "unprivileged" | "none";

export type { LanguageId };

export interface Source {
  /** Relative to the submission, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** It came with the exercise, and is not the student's work. */
  readonly isCourse?: boolean;
  /** It is part of a library that was bundled with the work, such as glm. It is built, and never looked into. */
  readonly isLibrary?: boolean;
}

/** How a program is being run. Read it after the runs, as they can add to it. */
export interface About {
  readonly language: LanguageId;
  readonly isolation: Isolation;
  /** The file that holds the graded code comes first. */
  readonly sources: readonly Source[];
  /** Absent when the whole program is fed on standard input. */
  readonly functionName?: string;
  /** It is not the function that the statement describes, so what its parameters mean is our guess. */
  readonly isGuessed?: boolean;
  /** Other functions that could be the one to grade, the likeliest first. */
  readonly rivals?: readonly string[];
  /** It draws with a library whose y axis points down. */
  readonly yDown: boolean;
  /** It takes no angle, so its curve was pointed the right way for it, and y pointing down changes only the side. */
  readonly aimed?: boolean;
  /** Its figure always has this many corners, so it is tried on no others. */
  readonly vertices?: number;
  /** It is tried only on the inputs that are within these. */
  readonly limits?: readonly Limit[];
  /** It set several pixels of an array at a time, so their order is unknown. */
  readonly isUnordered?: boolean;
  /** Why anything short of full marks may be our fault, and how to mend that. Such a result goes to a person. */
  readonly doubt?: string;
  /** How it was called and what was assumed, as sentences for the report. */
  readonly notes: readonly string[];
}

/** A program that can be built again with changes, and is then called and read in just the same way. */
export interface Editable {
  /** What was built, which may be a rewriting of the student's files. Its lines have the same numbers. */
  readonly sources: readonly Source[];
  rebuild(sources: readonly Source[]): Promise<Runs<Drawing>>;
}

export interface Program extends Runs<Drawing> {
  about(): About;
  readonly editable?: Editable;
}

/** What an exercise or the command line says in place of the grader's own reading of a program. */
export interface Calling {
  readonly function?: string;
  /** The signature's parameter names, in the order that the function or standard input takes them. */
  readonly parameters?: readonly string[];
  /** The function or method whose calls are the pixels: `plot`, or `plot(_, _, x, y)` to say where the point is. */
  readonly pixel?: string;
  /** Where the program draws the point (0, 0). */
  readonly origin?: Point;
  /** `false` turns off the recognition of axes, a moved origin, a flip and a scale. */
  readonly adapt?: boolean;
  /** `false` stops a program with no other way in from getting its input in place of the numbers written in it. */
  readonly constants?: boolean;
}

export type RuleId = "integer-only" | "no-roots-or-trig" | "recursion";

export interface Request extends Briefing {
  /** The exercise's id, which helps to choose among several files. */
  readonly exercise: string;
  readonly calling: Calling;
  /** The exercise's rules of method, which help to choose between two versions of the algorithm. */
  readonly rules?: readonly RuleId[];
  /** Why the program could not be graded as it stands, if that only showed once it was being judged. */
  readonly refusal?: Error;
  readonly sandbox: SandboxMode;
  /** Is called as each build begins, for work that can be done while a compiler or an engine is busy. */
  onBuild?(): void;
}
