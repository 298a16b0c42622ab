import { cellAndLine } from "./notebook-lines.ts";
import { formOf } from "./source-files.ts";

/** Wrong usage, or a file from the instructor that cannot be used. Exit code 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** The machine or the grader is at fault. Exit code 3, and never a student's zero. */
export class GraderError extends Error {
  override readonly name = "GraderError";
}

/** The program uses something that has no stand-in. `lacked` names it, as in "glGenBuffers" or "the module cv2". */
export class Unsupported extends GraderError {
  constructor(readonly lacked: string) {
    super(
      `The program uses ${lacked}, which rastergrade has no stand-in for. That is a limit of the grader, not a mistake in the program.`,
    );
  }
}

/** The program cannot be built without a library, or a part of one, that we lack. */
export class MissingLibrary extends Unsupported {}

/** A place in a student's file. */
export interface Place {
  /** Relative to the submission. */
  readonly file: string;
  readonly line?: number;
}

/** The program does not build, for want of a part of a stand-in that it uses at this place. */
export class MissingPart extends GraderError {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** "line 5", or in a notebook "line 5 of cell 3". */
export function lineText(file: string, line: number): string {
  if (formOf(file) !== "notebook") return `line ${line}`;
  const inCell = cellAndLine(line);
  return `line ${inCell.line} of cell ${inCell.cell}`;
}

export function placeText({ file, line }: Place): string {
  if (line === undefined) return file;
  return formOf(file) === "notebook" ? `${file}, ${lineText(file, line)}` : `${file}:${line}`;
}

/** The submission does not build, offers no way in, or cannot be read without guessing. A person decides. */
export class Ungradable extends Error {
  override readonly name = "Ungradable";

  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** The message holds the compiler's own words. */
export class DoesNotCompile extends Ungradable {}

/** The call that we wrote to the student's function does not compile. */
export class CannotCall extends Ungradable {}

/** A figure that leaves the program's array of pixels by one side comes back at the other. */
export class WrapsRound extends Ungradable {}

/** Any one of some functions could be the one to grade. */
export class SeveralVersions extends Ungradable {
  constructor(
    message: string,
    place: Place,
    readonly names: readonly string[],
  ) {
    super(message, place);
  }
}

/** A program that could not be run or read while there is a doubt of ours goes to a person, who is told of the doubt. */
export function withDoubt(error: unknown, doubt: string | undefined): unknown {
  const isRefusal = error instanceof Ungradable || error instanceof GraderError;
  if (!doubt || !isRefusal || error.message.includes(doubt)) return error;
  const doubted = new Ungradable(`${error.message}\n${doubt}`, error instanceof Ungradable ? error.place : undefined);
  return Object.assign(doubted, { cause: error });
}

/** The error as it was before any doubt was added to it. */
export function withoutDoubt(error: Error): Error {
  return error instanceof Ungradable && error.cause instanceof Error ? withoutDoubt(error.cause) : error;
}

/** The name of the Python module that has no stand-in, if that is what the error is about. */
export function lackedModule(error: Error): string | undefined {
  return error instanceof Unsupported ? /^the module ([\w.]+)/.exec(error.lacked)?.[1] : undefined;
}
