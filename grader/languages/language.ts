/** What a language provides: it builds a program and records what that draws, without interpreting it. */
import type { Point } from "../../reference/types.ts";
import type { Failure, Isolation, LanguageId, Runs, SandboxMode, Source } from "../model/program.ts";
import type { Signature } from "../model/signature.ts";

/** The value passed for one parameter of the student's function. An index is a place in `Call.args`. */
export type Argument =
  | { readonly kind: "input"; readonly index: number }
  /** A pair, or an object or struct with `x` and `y`. */
  | { readonly kind: "point"; readonly x: number; readonly y: number }
  /** A colour to draw in, which the exercise does not supply. */
  | { readonly kind: "colour" }
  /** A `Graphics`, canvas context, surface, image or window. */
  | { readonly kind: "surface" }
  /** An empty list. Points added to it count as returned. */
  | { readonly kind: "list" }
  /** An expression in the student's language, such as the constant that their own call passes. */
  | { readonly kind: "literal"; readonly text: string };

export interface FunctionEntry {
  readonly kind: "function";
  readonly file: string;
  readonly name: string;
  /** The class that it is a method of. */
  readonly owner?: string;
  /** `type` is the declared type as written. It is absent when the standard function was found without parsing. */
  readonly parameters: readonly { readonly value: Argument; readonly type?: string }[];
}

export interface ProgramEntry {
  readonly kind: "program";
  readonly file: string;
  /** Standard input, with `{0}` standing for `Call.args[0]`, and so on. */
  readonly stdin: string;
  /** The places in `Call.args` of the arguments on its command line. */
  readonly words?: readonly number[];
}

export type Entry = FunctionEntry | ProgramEntry;

/** A figure that the library, not the student, turns into pixels. */
export interface LibraryShape {
  /** The call as the student knows it, such as "line" or "GL_LINE_STRIP". */
  readonly call: string;
  /**
   * `path` is open and `polygon` closed. `box` (a rectangle) and `oval` (a circle, ellipse or arc) give two opposite
   * corners. `fill` gives its seed. `series` is a list given to a plotting library, whose points are the answer.
   */
  readonly kind: "path" | "polygon" | "box" | "oval" | "fill" | "series";
  readonly points: readonly Point[];
}

/** The window, where the program drew with a library. */
export interface View {
  readonly library: string;
  readonly width: number;
  readonly height: number;
  readonly yDown: boolean;
  /** The coordinates at the window's edges, where a projection sets them. */
  readonly world?: readonly [left: number, right: number, bottom: number, top: number];
}

/** What one call did. Coordinates are as the library received them, less the matrices that fit the window. */
export interface Recording {
  /** x, y and colour of each pixel in turn. With a screen the colour is one of its numbers, and for `shades` the
   * intensity that the grader's `setPixel` was given. Otherwise it is any label. */
  readonly pixels: ArrayLike<number>;
  /** The grader's own `line` and `triangle` are recorded here too. */
  readonly shapes: readonly LibraryShape[];
  readonly returned: readonly Point[];
  readonly prints: string;
  readonly view?: View;
  readonly failure?: Failure;
}

export interface Runner extends Runs<Recording> {
  readonly isolation: Isolation;
  /** What it took to build or load the program, as sentences for the report. */
  readonly notes: readonly string[];
}

export interface Job {
  readonly sources: readonly Source[];
  readonly signature: Signature;
  readonly entry: Entry;
  readonly sandbox: SandboxMode;
}

export interface Language {
  readonly id: LanguageId;
  readonly name: string;
  /** In lower case with the dot, the usual one first. */
  readonly extensions: readonly string[];
  /** A file that builds, has the function and draws nothing. `id` is the exercise's, and `title` goes in a comment. */
  starter(signature: Signature, exercise: { readonly id: string; readonly title: string }): Source;
  /** It and `run` throw `Ungradable` for code that does not build, and `GraderError` for what we or the machine lack. */
  open(job: Job): Promise<Runner>;
}
