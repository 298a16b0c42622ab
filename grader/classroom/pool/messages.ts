/** What passes between `grade` and its workers. A result never does: the worker saves it. */
import type { Assignment } from "../../model/exercise.ts";
import type { SandboxMode } from "../../model/program.ts";
import type { Status } from "../../model/result.ts";
import type { Callings } from "../decisions/in-force.ts";
import type { HandedFile } from "../intake/file.ts";

/** The first message to a worker. */
export interface Setup {
  readonly assignment: Assignment;
  readonly seed?: string;
  readonly sandbox: SandboxMode;
  readonly locate?: boolean;
  readonly out: string;
}

export interface Task {
  readonly id: string;
  /** Heads their report. */
  readonly name?: string;
  readonly folder: string;
  readonly key: string;
  readonly files: readonly HandedFile[];
  readonly callings?: Callings;
  /** As `Member` has them. */
  readonly variants?: readonly string[];
  /** Save this as the reason for an `error`, and do not grade. */
  readonly fault?: string;
}

export type Reply =
  | { readonly status: Status /** The worker's memory, in bytes. */; readonly memory: number }
  /** The result could not be saved, which stops the run. */
  | { readonly unsaved: string; readonly usage: boolean };
