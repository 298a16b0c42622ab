/** Checks decisions against a grading folder, saves them, and brings the gradebooks and reports up to date. */
import { UsageError } from "../../model/errors.ts";
import type { Result } from "../../model/result.ts";
import { suggest } from "../../text/suggest.ts";
import type { Focus } from "../gradebook/focus.ts";
import type { ClassPlatform } from "../platform.ts";
import { type ClassSummary, publish, Unfinished } from "../publish.ts";
import { inTurn, otherRun } from "../store/locks.ts";
import { type Entry, type Manifest, openManifest, partsOf } from "../store/manifest.ts";
import { loadResult } from "../store/results.ts";
import { clearPartial } from "../store/write.ts";
import { type Decision, isPrice, type StudentDecision } from "./decision.ts";
import { entryFault } from "./entry-fault.ts";
import { addDecisions, readDecisions } from "./file.ts";
import { findStudent } from "./find-student.ts";
import { inForce, rulingsOf } from "./in-force.ts";
import { markOfWork } from "./work-mark.ts";

/** What a part is worth, or with no part, the whole. An older folder has that only in its results. */
function pointsOf(out: string, manifest: Manifest, student: Entry, part: string | undefined): number {
  const parts = partsOf(manifest).filter(({ id }) => part === undefined || id === part);
  const saved = parts.some(({ points }) => points === undefined) ? loadResult(out, student) : undefined;
  const graded = saved ? (JSON.parse(saved.json) as Result).exercises : [];
  return parts.reduce(
    (sum, { id, points }) => sum + (points ?? graded.find((one) => one.id === id)?.maxScore ?? Infinity),
    0,
  );
}

function forStudent(out: string, manifest: Manifest, decision: StudentDecision): StudentDecision {
  const student = findStudent(manifest, decision.student);
  const most = Number(pointsOf(out, manifest, student, decision.exercise).toFixed(6));
  if ((decision.score ?? 0) > most) {
    throw new UsageError(
      `${decision.score} is more than the ${most} that ${decision.exercise ?? "the assignment"} is worth.`,
    );
  }
  const { score, comment, excused, calling } = decision;
  const isAboutWork = [score, comment, excused, calling].some((value) => value !== undefined && value !== null);
  const outOf = typeof score === "number" && Number.isFinite(most) ? most : undefined;
  return { ...decision, student: student.id, outOf, work: isAboutWork ? markOfWork(student, manifest) : undefined };
}

/** The decision as it will be saved. Throws a `UsageError` if it does not suit the folder. */
export function checked(out: string, manifest: Manifest, decision: Decision): Decision {
  const fault = entryFault(decision);
  if (fault) throw new UsageError(fault);
  const ids = partsOf(manifest).map(({ id }) => id);
  // A decision about a part that has gone can still be taken back.
  const isLeftOver =
    !isPrice(decision) &&
    decision.undo &&
    rulingsOf(inForce(readDecisions(out)), findStudent(manifest, decision.student).id).has(decision.exercise ?? "");
  if (decision.exercise !== undefined && !ids.includes(decision.exercise) && !isLeftOver) {
    throw new UsageError(`There is no exercise "${decision.exercise}". ${suggest(decision.exercise, ids)}`);
  }
  if (!isPrice(decision)) return forStudent(out, manifest, decision);
  const { points = Infinity, marking } = partsOf(manifest).find(({ id }) => id === decision.exercise) ?? {};
  if (marking !== "deductions")
    throw new UsageError(`${decision.exercise} is not marked by deductions, so its mistakes have no price.`);
  if ((decision.points ?? 0) > points)
    throw new UsageError(`${decision.points} is more than the ${points} that ${decision.exercise} is worth.`);
  return decision;
}

export interface Outcome {
  readonly saved: readonly Decision[];
  readonly manifest: Manifest;
  /** Those that the summary's warnings are about. */
  readonly students: readonly Entry[];
  /** Absent when the gradebooks could not be written yet. `waiting` then says why. */
  readonly summary?: ClassSummary;
  readonly waiting?: string;
}

/** The caller must hold the folder. A run of `grade` publishes when it ends, and reads the decisions then. */
export function publishIfIdle(
  out: string,
  manifest: Manifest,
  platforms: readonly ClassPlatform[],
  focus?: Focus,
): Pick<Outcome, "summary" | "waiting"> {
  if (otherRun(out))
    return { waiting: "The folder is being graded. The gradebooks and reports will follow when that ends." };
  try {
    return { summary: publish(out, manifest, platforms, { focus }) };
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    return { waiting: 'The folder is unfinished. The gradebooks will follow when its "grade" command is run again.' };
  } finally {
    clearPartial(out);
  }
}

/**
 * Saves all of the decisions or none. `propose` is called while the folder is held, so it sees the latest of everything.
 * The warnings are about the students that were decided on, and any whose ids `alsoAbout` gives.
 */
export async function decide(
  out: string,
  platforms: readonly ClassPlatform[],
  propose: (manifest: Manifest) => readonly Decision[],
  alsoAbout: (manifest: Manifest) => Iterable<string> = () => [],
): Promise<Outcome> {
  openManifest(out);
  return inTurn(out, () => {
    const manifest = openManifest(out);
    const saved = propose(manifest).map((decision) => checked(out, manifest, decision));
    addDecisions(out, saved);
    const decidedOn = saved.flatMap((decision) => (isPrice(decision) ? [] : decision.student));
    const focus = new Set([...decidedOn, ...alsoAbout(manifest)]);
    const students = manifest.students.filter(({ id }) => focus.has(id));
    return { saved, manifest, students, ...publishIfIdle(out, manifest, platforms, focus) };
  });
}
