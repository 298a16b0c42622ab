import { constants } from "node:os";
import type { Assignment } from "../../model/exercise.ts";
import { type ClassOptions, gradeClass } from "../grade.ts";
import { showProgress } from "./progress.ts";
import { printSummary } from "./summary.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `gradeClass` with progress, Ctrl-C and a summary. Gives the exit code. */
export async function gradeInTerminal(
  assignment: Assignment,
  submissions: string,
  options: ClassOptions,
): Promise<number> {
  const progress = showProgress(process.stderr);
  const stop = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => stop.abort(signal);
  let saved = "";
  const onProgress = (done: number, total: number): void => {
    saved = ` with ${done} of ${total} results saved`;
    progress.update(done, total);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const grading = gradeClass(assignment, submissions, { ...options, signal: stop.signal, onProgress });
    return printSummary(await grading.finally(progress.clear), options.out);
  } catch (error) {
    if (saved) process.stderr.write(`Stopped${saved}. The same command carries on from there.\n`);
    if (!stop.signal.aborted) throw error;
    return 128 + constants.signals[stop.signal.reason as NodeJS.Signals];
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
