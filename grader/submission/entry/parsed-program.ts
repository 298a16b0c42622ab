import type { Source } from "../../model/program.ts";
import type { Routine } from "../syntax/routine.ts";
import type { Read } from "./stdin/find-reads.ts";

/** What is known of a student's program before a way into it is chosen. */
export interface ParsedProgram {
  /** The path of the file that would be run. */
  readonly file: string;
  /** That file and those that it needs. */
  readonly sources: readonly Source[];
  readonly routines: readonly Routine[];
  /** What it reads from standard input, in order. */
  readonly reads: readonly Read[];
}
