/** Says whose marks a run has changed and why, and keeps the earlier marks in `history/`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { listOf } from "../../text/words.ts";
import { isSameWork } from "../decisions/work-mark.ts";
import { toCsv } from "../gradebook/csv.ts";
import type { Entry, Manifest } from "../store/manifest.ts";
import { writeWhole } from "../store/write.ts";
import { type Earlier, earlierMarks, forgetEarlierMarks, type Mark } from "./earlier.ts";

export interface Change {
  readonly student: string;
  readonly name?: string;
  readonly from: string;
  readonly to: string;
  readonly why: string;
}

export interface Regrade {
  readonly changes: readonly Change[];
  /** The folder, within the grading folder, that has the changes and the earlier marks. */
  readonly folder: string;
}

/** Of several changes, only the likeliest cause is named. A new build matters only when nothing else has changed. */
function causeOfNewResult(before: Mark, student: Entry, { keys }: Earlier, manifest: Manifest): string {
  if (!isSameWork(before.work, student, manifest)) return "The work changed.";
  const isNew = (key: keyof Manifest["keys"]): boolean => keys[key] !== manifest.keys[key];
  if (isNew("assignment")) return isNew("grader") ? "The exercise or the grader changed." : "The exercise changed.";
  if (isNew("seed")) return "The seed changed.";
  return isNew("grader") ? "The grader changed." : "It was graded again.";
}

function slipDifference(before: Mark, after: Mark): string[] {
  const only = (one: Mark, other: Mark): string[] => one.lines.filter((line) => !other.lines.includes(line));
  const [gone, added] = [only(before, after), only(after, before)];
  return [
    ...(gone.length > 0 ? [`Before: ${listOf(gone)}.`] : []),
    ...(added.length > 0 ? [`Now: ${listOf(added)}.`] : []),
  ];
}

function newlyUnsettled(before: Mark, { unsettled = [] }: Mark): string[] {
  const parts = unsettled.filter((id) => !before.unsettled?.includes(id));
  return parts.length > 0 ? [`It is held back for want of a mark for ${listOf(parts)}.`] : [];
}

function changeBetween(before: Mark, after: Mark, cause: () => string): Change[] {
  const [from, to] = [before.final, after.final];
  const isRegraded = before.computed !== after.computed;
  if (from === to && !(isRegraded && after.isDecided)) return [];
  const reasons = [
    ...(isRegraded ? [cause(), ...slipDifference(before, after)] : []),
    ...(before.penaltyPercent === after.penaltyPercent
      ? []
      : [`The late penalty went from ${before.penaltyPercent}% to ${after.penaltyPercent}%.`]),
    ...(from === to
      ? [`The grader's mark went from ${before.computed} to ${after.computed}, and your decision stands.`]
      : []),
  ];
  const why = [reasons.join(" ") || "A decision or a manual part changed.", ...newlyUnsettled(before, after)];
  return [{ student: after.student, from, to, why: why.join(" ") }];
}

function changesSince(earlier: Earlier, marks: readonly Mark[], manifest: Manifest): Change[] {
  const before = new Map(earlier.marks.map((mark) => [mark.student, mark]));
  const changes = marks.flatMap((after, at) => {
    const old = before.get(after.student);
    before.delete(after.student);
    if (!old) return [];
    const student = manifest.students[at] as Entry;
    const cause = (): string => causeOfNewResult(old, student, earlier, manifest);
    return changeBetween(old, after, cause).map((change) => ({ ...change, name: student.name }));
  });
  const left = [...before.values()].map(({ student, name, final }) => ({
    student,
    name,
    from: final,
    to: "",
    why: "They have left the class.",
  }));
  return [...changes, ...left];
}

/** `marks` are in the order of the manifest's students. Gives nothing on a first run, or if no mark has changed. */
export function recordChanges(out: string, manifest: Manifest, marks: readonly Mark[]): Regrade | undefined {
  const earlier = earlierMarks(out);
  const changes = earlier ? changesSince(earlier, marks, manifest) : [];
  let number = 1;
  while (existsSync(join(out, "history", String(number)))) number++;
  const folder = join("history", String(number));
  if (earlier && changes.length > 0) {
    writeWhole(out, join(folder, "grades-before.csv"), earlier.grades);
    const rows = changes.map(({ student, from, to, why }) => [student, from, to, why]);
    writeWhole(out, join(folder, "changes.csv"), toCsv([["student", "from", "to", "why"], ...rows]));
  }
  forgetEarlierMarks(out);
  return changes.length > 0 ? { changes, folder } : undefined;
}
