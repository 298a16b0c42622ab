/** A process that grades one student after another. Its argument is a temporary folder of its own. */
import { rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { gradeAssignment, unscoredResult } from "../../check.ts";
import { causeOf } from "../../files/fault.ts";
import { Ungradable, UsageError } from "../../model/errors.ts";
import type { Result } from "../../model/result.ts";
import { basisOf, withCallings } from "../decisions/in-force.ts";
import { stage } from "../intake/stage.ts";
import { computedReport, computedVersion } from "../report.ts";
import { saveResult, toSaved } from "../store/results.ts";
import { saveWork } from "../store/work.ts";
import type { Reply, Setup, Task } from "./messages.ts";

const scratch = process.argv[2];
if (!scratch || !process.send) throw new Error('This file is started by "rastergrade grade".');
const staging = join(scratch, "work");

interface Graded {
  readonly result: Result;
  readonly report: string;
  readonly notes: readonly string[];
}

async function grade(
  setup: Setup,
  { id: student, name, folder, files, variants, fault, callings = {} }: Task,
): Promise<Graded> {
  const { seed, sandbox, locate, out } = setup;
  const assignment = withCallings(setup.assignment, callings);
  saveWork(out, folder);
  const graded = (result: Result, notes: readonly string[] = []): Graded => ({
    result,
    report: computedReport(result, { id: student, name }),
    notes,
  });
  const unscored = (status: "missing" | "ungradable" | "error", reason: string): Graded =>
    graded(unscoredResult(assignment, status, reason, { seed, student }));
  if (fault) return unscored("error", fault);
  if (files.length === 0) return unscored("missing", "Nothing was handed in.");
  try {
    const { path, notes, leftOut } = await stage(files, staging);
    saveWork(out, folder, statSync(path).isDirectory() ? path : dirname(path));
    return graded(
      await gradeAssignment(assignment, path, { seed, student, sandbox, locate, variants, leftOut }),
      notes,
    );
  } catch (error) {
    if (error instanceof Ungradable) return unscored("ungradable", error.message);
    return unscored("error", `The grader failed: ${causeOf(error)}.`);
  }
}

async function answer(setup: Setup, task: Task): Promise<Reply> {
  try {
    const { result, report, notes } = await grade(setup, task);
    saveResult(setup.out, task, toSaved(result, notes, basisOf(task.callings ?? {}), computedVersion(task)), report);
    return { status: result.status, memory: process.memoryUsage.rss() };
  } catch (error) {
    return { unsaved: causeOf(error), usage: error instanceof UsageError };
  }
}

/** The channel closes however `grade` ends. Exiting in the usual way would wait for a thread stuck in a loop. */
function leave(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  process.kill(process.pid, "SIGKILL");
}

if (!process.connected) leave(scratch);
process.on("disconnect", () => leave(scratch));
let setup: Setup | undefined;
process.on("message", async (message) => {
  if (setup) process.send?.(await answer(setup, message as Task), () => {});
  else setup = message as Setup;
});
