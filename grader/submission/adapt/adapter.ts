/**
 * Students' programs draw in many ways: about a moved origin, upside down, in cells, among axes, or by printing. Before
 * grading, a program is run on a few easy inputs, the probes, and what they show of its habits is kept in an adapter.
 *
 * `pixels/`, `shades/`, `paint/` and `strokes/` each make the adapter for one kind of answer. `frame/` finds origin, flip and
 * scale, `channels/` and `printed/` find where the points come out, and `window/` serves programs that clip.
 */

import type { Recording } from "../../languages/recording.ts";
import type { Call, Drawing, Request } from "../../model/program.ts";
import type { Box } from "../../model/rough-figure.ts";
import type { Way } from "../entry/way.ts";
import type { Picture } from "../picture/finished-picture.ts";

/** Turns the exercise's calls into the program's, and what the program did into drawings. One serves a whole submission. */
export interface Adapter {
  call(call: Call): Call;
  /** `call` is the exercise's own. */
  drawing(recording: Recording, call: Call): Drawing;
  /** Where the program can draw, if it skips the pixels outside. */
  readonly window?: Box;
  readonly yDown: boolean;
  /** Each habit that was allowed for, as a sentence for the report. */
  readonly notes: readonly string[];
  /** Why a failure may come of how the program was read. With one, it goes to a person. */
  readonly doubt?: string;
}

/** A program that is open, and about which nothing is known yet. */
export interface Subject {
  readonly request: Request;
  readonly way: Way;
  /** All its source, without comments and strings. */
  readonly code: string;
  /** The way in is the course's own adapter. */
  readonly isAdapted?: boolean;
  /** Runs one call from a fresh start. Its limits are `PROBE_LIMITS`, unless it has its own. */
  probe(call: Pick<Call, "args"> & Partial<Call>): Promise<Picture>;
}

export const PROBE_LIMITS = { cpuMs: 250, maxMarks: 300_000 };

/** An exercise can turn off the guessing of scenery, origin, flip, scale and window. */
export function mayGuess({ request }: Pick<Subject, "request">): boolean {
  return request.calling.adapt !== false;
}
