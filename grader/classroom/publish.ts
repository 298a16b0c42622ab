/** Writes the gradebooks and the dashboard from the saved results, reading one at a time. */
import { GraderError } from "../model/errors.ts";
import type { Status } from "../model/result.ts";
import { variantAdvice } from "./advice.ts";
import { renderDashboard } from "./dashboard/dashboard.ts";
import { Tally } from "./dashboard/tally.ts";
import { idleNotices } from "./decisions/idle.ts";
import type { InForce } from "./decisions/in-force.ts";
import type { Focus } from "./gradebook/focus.ts";
import { writeGradebooks } from "./gradebook/gradebooks.ts";
import { groupBy } from "./group-by.ts";
import { type Regrade, recordChanges } from "./history/changes.ts";
import { type Mark, markOf } from "./history/earlier.ts";
import type { Unused } from "./intake/layout.ts";
import { idAndName } from "./names.ts";
import type { ClassPlatform } from "./platform.ts";
import { reportVersion, settledReport } from "./report.ts";
import type { Row } from "./row.ts";
import type { Shard } from "./shard.ts";
import { decisionsIn, type Standing, standingOf } from "./standing.ts";
import type { Manifest } from "./store/manifest.ts";
import { saveReport } from "./store/results.ts";

/** Some result is not there, so no gradebook can be written. */
export class Unfinished extends GraderError {}

export interface ClassSummary {
  readonly title: string;
  /** The name of the platform that the submissions were downloaded from. */
  readonly source?: string;
  readonly shard: Shard;
  readonly counts: Readonly<Record<Status, number>>;
  /** How many of those who have lost no marks have a part that a person is still to mark. */
  readonly passedSoFar: number;
  /** How many results of an earlier run still stood. */
  readonly reused: number;
  /** How many students need a person's look. */
  readonly toReview: number;
  readonly unmatched: readonly Unused[];
  /** Each fault of the grader or the machine once, with the students whose marks it left blank. */
  readonly faults: readonly { readonly reason: string; readonly students: readonly string[] }[];
  /** The dashboard and the gradebooks, with their names in the grading folder. */
  readonly files: readonly { readonly label: string; readonly name: string }[];
  readonly warnings: readonly string[];
  /** After a second run: whose marks it changed. */
  readonly regrade?: Regrade;
}

/** All that the gradebooks and the dashboard show of a class. */
export interface Gathered {
  readonly rows: readonly Row[];
  readonly tally: Tally;
  readonly counts: Readonly<Record<Status, number>>;
  readonly errors: readonly { readonly student: string; readonly reason: string }[];
}

/** Reads the results one at a time, and shows each to `visit`. Students with no result are left out. */
export function gather(
  out: string,
  manifest: Manifest,
  decided: InForce,
  visit?: (standing: Standing) => void,
): Gathered {
  const tally = new Tally();
  const errors: { student: string; reason: string }[] = [];
  const counts = { pass: 0, fail: 0, ungradable: 0, error: 0, missing: 0 };
  const rows = manifest.students.flatMap((student) => {
    const standing = standingOf(out, manifest, student, decided);
    if (!standing) return [];
    const { result, computed, row } = standing;
    const faults = result.exercises.filter(({ id, status }) => status === "error" && row.unsettled.includes(id));
    for (const reason of new Set(faults.map((one) => one.reason ?? "")))
      errors.push({ student: idAndName(student), reason });
    counts[row.outcome]++;
    tally.add(computed, student.id);
    visit?.(standing);
    return row;
  });
  return { rows, tally, counts, errors };
}

/** The name, lateness and decisions are no part of a result's key, so the report is brought up to date apart from it. */
function updateReport(out: string, standing: Standing): void {
  const late = reportVersion(standing);
  if (late !== standing.saved.late)
    saveReport(out, standing.row.student, { ...standing.saved, late }, settledReport(standing));
}

interface Publishing {
  /** Is shown each student's standing. */
  visit?(standing: Standing): void;
  readonly focus?: Focus;
}

/** The caller must hold the folder. */
export function publish(
  out: string,
  manifest: Manifest,
  platforms: readonly ClassPlatform[],
  { visit, focus }: Publishing = {},
): ClassSummary {
  const decided = decisionsIn(out);
  const { rows, tally, counts, errors } = gather(out, manifest, decided, (standing) => {
    updateReport(out, standing);
    visit?.(standing);
  });
  const lost = manifest.students.find(({ id }, at) => rows[at]?.student.id !== id);
  if (lost) throw new Unfinished(`The result of ${lost.id} is missing or was changed. Run the "grade" command again.`);

  const source = platforms.find(({ id }) => id === manifest.layout)?.name;
  const dashboard = (gradebooks: readonly string[]): string =>
    renderDashboard({ manifest, source, rows, tally, counts, gradebooks });
  const written = writeGradebooks(out, manifest, rows, platforms, dashboard, focus);
  const ofClass = [
    ...manifest.warnings,
    ...(manifest.assignment.variants ? variantAdvice(rows) : []),
    ...idleNotices(decided, manifest),
  ];
  return {
    title: manifest.assignment.title,
    source,
    shard: manifest.shard,
    counts,
    passedSoFar: rows.filter(({ outcome, unsettled }) => outcome === "pass" && unsettled.length > 0).length,
    reused: 0,
    toReview: rows.filter(({ concerns }) => concerns.length > 0).length,
    unmatched: manifest.unmatched,
    faults: [...groupBy(errors, ({ reason }) => reason)].map(([reason, hit]) => ({
      reason,
      students: hit.map(({ student }) => student),
    })),
    files: written.files,
    warnings: [...(focus ? [] : ofClass), ...written.warnings],
  };
}

/** Publishes at the end of a run of `grade` or `merge`, and says what the run has changed. */
export function publishRun(out: string, manifest: Manifest, platforms: readonly ClassPlatform[]): ClassSummary {
  const marks: Mark[] = [];
  const summary = publish(out, manifest, platforms, { visit: (standing) => marks.push(markOf(standing, manifest)) });
  return { ...summary, regrade: recordChanges(out, manifest, marks) };
}
