/** Where each student stands: their saved result, with lateness and the instructor's decisions laid over it. */
import { UsageError } from "../model/errors.ts";
import type { Result } from "../model/result.ts";
import { withExtension } from "./decisions/extension.ts";
import { readDecisions } from "./decisions/file.ts";
import { basisOf, callingsOf, type InForce, inForce, type Rulings, rulingsOf, WHOLE } from "./decisions/in-force.ts";
import { misfitsIn } from "./decisions/misfits.ts";
import { settle } from "./decisions/settle.ts";
import { isSameWork } from "./decisions/work-mark.ts";
import { partLabel } from "./part-label.ts";
import { type Row, toRow } from "./row.ts";
import { type Entry, type Manifest, openManifest } from "./store/manifest.ts";
import { loadResult, type Saved } from "./store/results.ts";

export interface Standing {
  readonly saved: Saved;
  /** As it was graded. */
  readonly computed: Result;
  /** The same, at the instructor's prices. */
  readonly priced: Result;
  /** With the decisions. */
  readonly result: Result;
  readonly rulings: Rulings;
  readonly row: Row;
}

export const WORK_CHANGED = "The work has changed since your decision, which still stands.";
const NOT_REGRADED = 'Your choice of how to call the program has not been applied yet. Run "grade" or "review".';

function hasChanged(student: Entry, rulings: Rulings, manifest: Manifest): boolean {
  return [...rulings.values()].some(({ work }) => work !== undefined && !isSameWork(work, student, manifest));
}

function lateness(student: Entry, rulings: Rulings, { late }: Manifest): Entry {
  const { due, score, excused } = rulings.get(WHOLE) ?? {};
  const extended = due ? withExtension(student, due, late) : student;
  return score !== undefined || excused ? { ...extended, penaltyPercent: 0 } : extended;
}

function commentIn(rulings: Rulings, result: Result): string | undefined {
  const parts = [...result.exercises, ...(result.manual ?? [])];
  const onParts = parts.map((part) => {
    const comment = rulings.get(part.id)?.comment;
    return comment && parts.length > 1 ? `${partLabel(part, result)}: ${comment}` : comment;
  });
  return [rulings.get(WHOLE)?.comment, ...onParts].filter(Boolean).join("\n") || undefined;
}

/** Gives nothing for a student whose result is not there. */
export function standingOf(out: string, manifest: Manifest, student: Entry, decided: InForce): Standing | undefined {
  const saved = loadResult(out, student);
  if (!saved) return undefined;
  const computed = JSON.parse(saved.json) as Result;
  const rulings = rulingsOf(decided, student.id);
  const { result, exactScore, unsettled, priced, graded } = settle(
    computed,
    manifest.assignment.manual ?? [],
    rulings,
    decided.prices,
  );
  const isRuledOn = (id: string): boolean => rulings.get(id)?.score !== undefined || rulings.get(id)?.excused === true;
  const callings = callingsOf(rulings);
  const isStale = saved.basis !== basisOf(callings) && !isRuledOn(WHOLE);
  // A choice that was taken back names no part, so any of them may be out of date.
  const recalled = basisOf(callings) ? Object.keys(callings) : computed.exercises.map(({ id }) => id);
  const misfits = misfitsIn(rulings, result);
  const row = toRow(lateness(student, rulings, manifest), result, saved.notes, {
    ruledOn: new Set([...rulings.keys()].filter(isRuledOn)),
    isExcused: rulings.get(WHOLE)?.excused === true,
    unsettled: [...new Set([...unsettled, ...(isStale ? recalled : []), ...misfits.map(({ part }) => part)])],
    exactScore,
    graded,
    hasVariants: manifest.assignment.variants === true,
    comment: commentIn(rulings, result),
    flags: [
      ...(hasChanged(student, rulings, manifest) ? [WORK_CHANGED] : []),
      ...misfits.map(({ why }) => why),
      ...(isStale ? [NOT_REGRADED] : []),
    ],
  });
  return { saved, computed, priced, result, rulings, row };
}

export function decisionsIn(out: string): InForce {
  return inForce(readDecisions(out));
}

/** Every student's row, from a grading folder that is finished. It writes nothing. */
export function readRows(folder: string): { manifest: Manifest; rows: Row[] } {
  const manifest = openManifest(folder);
  const decided = decisionsIn(folder);
  const rows = manifest.students.map((student) => {
    const standing = standingOf(folder, manifest, student, decided);
    if (standing) return standing.row;
    throw new UsageError(`${folder} is unfinished: it has no result for ${student.id}. Run its "grade" command again.`);
  });
  return { manifest, rows };
}
