/** The public API. Everything else in the package may change between releases. */
import type { Point, Step } from "../reference/types.ts";
import { type TraceOptions, traceView } from "./authoring/trace.ts";
import type { CheckOptions } from "./check.ts";
import { UsageError } from "./model/errors.ts";
import { SANDBOX_MODES } from "./model/program.ts";
import type { Result } from "./model/result.ts";
import { type Trace, traceData } from "./report/trace-data.ts";

export { UsageError } from "./model/errors.ts";
export type { Check, Counterexample, Diagnosis, ExerciseResult, Status } from "./model/result.ts";
export type { CheckOptions, Point, Result, Step, Trace, TraceOptions };

/**
 * Grades a file, a folder or a zip against a bundled id, or the path of an exercise or assignment file.
 * It rejects with a `UsageError` when either cannot be found or the exercise cannot be used.
 */
export async function check(exercise: string, submission: string, options: CheckOptions = {}): Promise<Result> {
  if (options.sandbox && !SANDBOX_MODES.includes(options.sandbox))
    throw new UsageError(`sandbox must be auto, require or off, not ${JSON.stringify(options.sandbox)}.`);
  const [{ loadAssignment }, { checkOne }, { loadClassPlatforms }] = await Promise.all([
    import("./exercise/load.ts"),
    import("./classroom/check-one.ts"),
    import("./platforms/platforms.ts"),
  ]);
  // A caller in JavaScript may give either as a number, which means what its digits do on the command line.
  const asTyped = { ...options, seed: options.seed?.toString(), student: options.student?.toString() };
  return checkOne(await loadAssignment(exercise), submission, asTyped, loadClassPlatforms);
}

/** Runs a reference on the arguments of its function, such as `trace("line-bresenham", [1, 1, 8, 5])`. */
export function trace(algorithm: string, numbers: readonly number[], options: TraceOptions = {}): Trace {
  return traceData(traceView(algorithm, numbers, options));
}
