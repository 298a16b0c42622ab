import { UsageError } from "../model/errors.ts";

export type KeyPath = readonly (string | number)[];

/** Something wrong in a file. The message includes the mend. */
export interface FileFault {
  readonly path: KeyPath;
  readonly message: string;
  /** The fault is in the key's name, not its value. */
  readonly inKey?: boolean;
}

export interface PlacedFault {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

const MOST_SHOWN = 50;

/** All the faults of an exercise or assignment, each with its file, line and column. */
export class ExerciseError extends UsageError {
  constructor(faults: readonly PlacedFault[]) {
    const lines = faults
      .toSorted((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column)
      .map(({ file, line, column, message }) => `${file}:${line}:${column}  ${message}`.trimEnd());
    const distinct = [...new Set(lines)];
    const rest = distinct.length > MOST_SHOWN ? [`and ${distinct.length - MOST_SHOWN} more`] : [];
    super([...distinct.slice(0, MOST_SHOWN), ...rest].join("\n"));
  }
}
