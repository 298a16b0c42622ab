/** Grades a class into a grading folder, carrying on from whatever is already there. */
import { existsSync, realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { UsageError } from "../model/errors.ts";
import { type Assignment, hasVariants } from "../model/exercise.ts";
import type { SandboxMode } from "../model/program.ts";
import { rosterAdvice } from "./advice.ts";
import { basisOf, callingsOf, rulingsOf } from "./decisions/in-force.ts";
import { digest } from "./digest.ts";
import { enrol } from "./enrol.ts";
import { takeIn } from "./intake/intake.ts";
import { assignmentKey, graderKey, isReusable, resultKey, submissionKey } from "./keys.ts";
import { isOnRoster } from "./match.ts";
import type { ClassPlatform } from "./platform.ts";
import type { Task } from "./pool/messages.ts";
import { gradeAll } from "./pool/pool.ts";
import { type ClassSummary, publishRun } from "./publish.ts";
import type { Roster } from "./roster/student.ts";
import { keepSchemes, type Schemed } from "./scheme.ts";
import { inShard, type Shard, WHOLE_CLASS } from "./shard.ts";
import { decisionsIn } from "./standing.ts";
import { withGradingFolder } from "./store/claim.ts";
import { type Manifest, readManifest } from "./store/manifest.ts";
import { loadResult } from "./store/results.ts";

export interface ClassOptions {
  /** A new or empty folder, or that of an earlier run. */
  readonly out: string;
  /** Those whose downloads and rosters are recognised, and whose gradebooks are written. */
  readonly platforms: readonly ClassPlatform[];
  /** The bundled id or the full path that the assignment was loaded from, for `review` to load it again. */
  readonly reference?: string;
  /** The path of the roster. */
  readonly roster?: string;
  /** How many students to grade at once. The default is one for each core. */
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly seed?: string;
  /** The default is `require`. */
  readonly sandbox?: SandboxMode;
  /** Put our marks over those that a person entered in the roster. */
  readonly replaceMarks?: boolean;
  /** Look for the lines that cause mistakes. */
  readonly locate?: boolean;
  /** Stops the run, which then throws the signal's reason. Finished results are kept. */
  readonly signal?: AbortSignal;
  /** Counts the students whose results are saved, those from an earlier run included. */
  readonly onProgress?: (done: number, total: number) => void;
}

async function plan(
  { assignment, exercises, warnings }: Schemed,
  submissions: string,
  roster: Roster | undefined,
  options: ClassOptions,
): Promise<{ manifest: Manifest; tasks: Task[] }> {
  const skipped = [options.out, options.roster].flatMap((path) => (path && existsSync(path) ? realpathSync(path) : []));
  const intake = await takeIn(submissions, {
    platforms: options.platforms,
    exercises: exercises.map(({ id }) => id),
    skipped,
    roster,
    isStudent: roster && ((name) => isOnRoster(roster, name)),
  });
  if (intake.handins.length === 0 && !roster) throw new UsageError(`${submissions} holds no submissions.`);
  const { enrolled, unmatched } = enrol(intake, roster, assignment.late);

  const run = options.locate ? [options.seed, "locate"] : options.seed;
  const keys = { grader: graderKey(), assignment: assignmentKey(assignment), seed: digest(run) };
  const everyone = enrolled.map(({ member, files }) => ({ member, files, work: submissionKey(files) }));
  const members = enrolled.map(({ member }) => member);
  const fileNames = { download: basename(submissions), roster: options.roster && basename(options.roster) };
  const { manual, late } = assignment;
  const { reference, seed, sandbox = "require" } = options;
  const shard = options.shard ?? WHOLE_CLASS;
  const own = everyone
    .filter(({ member }) => inShard(member.id, shard))
    .map(({ member, files, work }) => ({ entry: { ...member, key: resultKey(keys, member, work), work }, files }));
  const { platform, setAside } = intake;
  const shared = { layout: platform?.id ?? "plain", unmatched, setAside, sheet: roster?.sheet };
  return {
    manifest: {
      format: 1,
      assignment: { id: assignment.id, title: assignment.title, exercises, variants: hasVariants(assignment), manual },
      late,
      command: reference === undefined ? undefined : { exercise: reference, seed, sandbox, locate: options.locate },
      shard,
      keys: { ...keys, class: digest([everyone.map(({ member, work }) => [member, work]), shared, manual]) },
      students: own.map(({ entry }) => entry),
      ...shared,
      replacesMarks: options.replaceMarks,
      warnings: [...warnings, ...rosterAdvice(assignment, roster, intake, members, fileNames)],
    },
    tasks: own.map(({ entry: { id, name, folder, key, variants }, files }) => ({
      id,
      name,
      folder,
      key,
      variants,
      files,
    })),
  };
}

/** `submissions` is a folder or a zip. Faults in a student's work or in its grading are statuses, and do not throw. */
export async function gradeClass(
  assignment: Assignment,
  submissions: string,
  options: ClassOptions,
): Promise<ClassSummary> {
  const { out, platforms, seed, sandbox = "require", jobs, signal, onProgress } = options;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw new UsageError("--jobs takes a whole number from 1.");
  const roster = options.roster ? await (await import("./roster.ts")).loadRoster(options.roster, platforms) : undefined;
  const schemed = keepSchemes(assignment, readManifest(out));
  const { manifest, tasks } = await plan(schemed, submissions, roster, options);
  let reused = 0;
  async function gradeWhatIsDue(): Promise<void> {
    const decided = decisionsIn(out);
    const due = tasks
      .map((task) => ({ ...task, callings: callingsOf(rulingsOf(decided, task.id)) }))
      .filter((task) => !isReusable(loadResult(out, task), basisOf(task.callings)));
    reused = tasks.length - due.length;
    let done = reused;
    onProgress?.(done, tasks.length);
    const onSaved = (): void => {
      done++;
      onProgress?.(done, tasks.length);
    };
    const automatic = { ...schemed.assignment, manual: undefined };
    await gradeAll({ assignment: automatic, seed, sandbox, locate: options.locate, out: resolve(out) }, due, {
      jobs,
      signal,
      onSaved,
    });
  }
  return withGradingFolder(out, manifest, gradeWhatIsDue, () => ({ ...publishRun(out, manifest, platforms), reused }));
}
