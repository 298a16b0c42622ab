/** What passes between the grader, the worker thread and the script that runs beside the student's in QuickJS. */
import type { Place } from "../../model/errors.ts";
import type { Call } from "../../model/program.ts";
import type { Job } from "../language.ts";
import type { Recording } from "../recording.ts";

export interface Start {
  /** Holds the index of the current call, or `LOADING`. */
  readonly progress: Int32Array;
  /** The process will not run long enough for optimised code to pay. */
  readonly brief: boolean;
}

/** Sent as JSON, which crosses between threads several times faster than many small objects do. */
export interface Request {
  /** Sent with a runner's first request to a worker. */
  readonly job?: Job;
  readonly calls: readonly Call[];
  /** Discard the loaded program first. */
  readonly reload: boolean;
  readonly fresh: boolean;
}

/** Why no call can be graded: the submission's fault (`ungradable`, or `wraps` for a `WrapsRound`), or something that we lack. */
export interface Refusal {
  readonly kind: "ungradable" | "wraps" | "lack";
  readonly message: string;
  readonly place?: Place | undefined;
}

/** One call's share of `Batch.numbers`, which holds its pixels as triples and then its returned points as pairs. */
export interface Part extends Partial<Omit<Recording, "pixels" | "returned">> {
  readonly pixels: number;
  readonly returned: number;
}

export interface Batch {
  readonly numbers: Float64Array<ArrayBuffer>;
  /** A `Part` for each call, as JSON. */
  readonly parts: string;
}

/** The engine did not survive the call that the worker's progress counter names. */
export type Crash = "hang" | "memory" | "recursion" | "exception";

export type Reply =
  | { readonly batches: readonly Batch[]; readonly notes: readonly string[] }
  | { readonly refusal: Refusal }
  | { readonly crash: Crash };

/** The progress counter's value while the top-level code runs. Otherwise it is the index of the current call. */
export const LOADING = -1;

/** What the guest answers each time that it is given a turn. */
export const DONE = 0;
export const WAITING = 1;
export const STOPPED = 2;
/** It has just turned out to be an animation that draws its picture over again, and wants another turn. */
export const REDRAWING = 3;

export const TOO_MANY_FRAMES = "The animation redraws its picture too many times to follow. Draw the figure once.";

/** Student files have these names in stack traces, followed by their index in `Job.sources`. */
export const SOURCE_NAME = "source#";

export const FAILURE_MESSAGES = {
  hang: "It was still running when its time ran out.",
  memory: "It ran out of memory.",
  recursion: "The recursion never ends, or goes too deep: the stack overflowed.",
  exception: "It changed JavaScript's built-in objects so much that its drawing could not be read.",
} as const satisfies Record<Crash, string>;
