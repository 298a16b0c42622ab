/** Grades one student again from the folder's copy of their work, with the instructor's choice of how to call it. */
import { join } from "node:path";
import { type CheckOptions, gradeAssignment } from "../../check.ts";
import { loadAssignment } from "../../exercise/load.ts";
import { UsageError } from "../../model/errors.ts";
import type { Assignment } from "../../model/exercise.ts";
import type { Result } from "../../model/result.ts";
import { leftOutIn } from "../intake/stage.ts";
import { assignmentKey } from "../keys.ts";
import type { ClassPlatform } from "../platform.ts";
import { computedReport, computedVersion } from "../report.ts";
import { keepSchemes } from "../scheme.ts";
import { decisionsIn } from "../standing.ts";
import { inTurn, otherRun } from "../store/locks.ts";
import { type Entry, type Manifest, openManifest } from "../store/manifest.ts";
import { loadResult, saveResult, toSaved } from "../store/results.ts";
import { workFiles, workPath } from "../store/work.ts";
import { publishIfIdle } from "./decide.ts";
import { basisOf, type Callings, callingsOf, rulingsOf, withCallings } from "./in-force.ts";

export interface Folder {
  /** The grading folder. */
  readonly out: string;
  readonly platforms: readonly ClassPlatform[];
  /** The exercise file, if it is no longer where `grade` found it. */
  readonly exercise?: string;
}

const GRADE_AGAIN = 'This folder has no copy of the work. Run its "grade" command again.';

/** The folder holds no exercise, since that may have secrets. It must still be the one that the others were graded on. */
async function assignmentOf({ exercise }: Folder, manifest: Manifest): Promise<Assignment> {
  const reference = exercise ?? manifest.command?.exercise;
  if (reference === undefined) throw new UsageError(GRADE_AGAIN);
  const loaded = await loadAssignment(reference).catch((error: unknown) => {
    throw error instanceof UsageError
      ? new UsageError(`${error.message}\nIf the file has moved, start "review" with --exercise FILE.`)
      : error;
  });
  const { assignment } = keepSchemes(loaded, manifest);
  if (assignmentKey(assignment) === manifest.keys.assignment) return { ...assignment, manual: undefined };
  throw new UsageError(
    `${reference}, or its seed or secret, has changed since the class was graded. Run the "grade" command again.`,
  );
}

/** Saves nothing. */
export async function gradeAgain(
  folder: Folder,
  manifest: Manifest,
  student: Entry,
  callings: Callings,
  options: Pick<CheckOptions, "locate" | "reveal"> = {},
): Promise<Result> {
  const [first, second] = workFiles(folder.out, student.folder);
  if (first === undefined) throw new UsageError(GRADE_AGAIN);
  const root = workPath(folder.out, student.folder);
  const { seed, sandbox = "require", locate } = manifest.command ?? {};
  const assignment = withCallings(await assignmentOf(folder, manifest), callings);
  return gradeAssignment(assignment, second === undefined ? join(root, first) : root, {
    seed,
    sandbox,
    locate,
    ...options,
    student: student.id,
    variants: student.variants,
    leftOut: leftOutIn(loadResult(folder.out, student)?.notes ?? []),
  });
}

/** Grades each student whose saved result does not follow the choices that stand. A run of `grade` is left to finish first. */
export async function catchUp(folder: Folder): Promise<void> {
  const { out, platforms } = folder;
  const [manifest, decided] = [openManifest(out), decisionsIn(out)];
  for (const student of manifest.students.filter(({ id }) => decided.students.has(id))) {
    const callings = callingsOf(rulingsOf(decided, student.id));
    const [basis, saved] = [basisOf(callings), loadResult(out, student)];
    if (saved?.basis === basis || otherRun(out)) continue;
    const result = await gradeAgain(folder, manifest, student, callings);
    await inTurn(out, () => {
      const latest = openManifest(out);
      if (otherRun(out) || !latest.students.some(({ key }) => key === student.key)) return;
      const regraded = toSaved(result, saved?.notes ?? [], basis, computedVersion(student));
      saveResult(out, student, regraded, computedReport(result, student));
      publishIfIdle(out, latest, platforms);
    });
  }
}
