/** What `adjust` does and says. */
import { causeOf } from "../../files/fault.ts";
import { UsageError } from "../../model/errors.ts";
import { counted } from "../../report/html/words.ts";
import { decide, type Outcome } from "../decisions/decide.ts";
import type { StudentDecision } from "../decisions/decision.ts";
import { findStudent } from "../decisions/find-student.ts";
import { idleNotices } from "../decisions/idle.ts";
import { type InForce, rulingsOf, WHOLE } from "../decisions/in-force.ts";
import { catchUp } from "../decisions/regrade.ts";
import { decisionsFromSheet, unusedHeadings } from "../decisions/sheet.ts";
import { markText, rulingLines } from "../decisions/words.ts";
import { idAndName } from "../names.ts";
import type { ClassPlatform } from "../platform.ts";
import { readSheet } from "../roster/sheet.ts";
import { decisionsIn, standingOf } from "../standing.ts";
import type { Entry, Manifest } from "../store/manifest.ts";
import { printable } from "./summary.ts";

export interface Adjustment {
  readonly exercise?: string;
  readonly score?: number;
  readonly comment?: string;
  readonly due?: string;
  readonly excuse?: boolean;
  readonly undo?: boolean;
}

function decisionsFor(student: string, { exercise, score, comment, due, excuse, undo }: Adjustment): StudentDecision[] {
  if (excuse && score !== undefined) throw new UsageError("Give --score or --excuse, and not both.");
  const ruling = { score, comment, excused: excuse ? true : undefined };
  return [
    ...(undo ? [{ student, exercise, undo }] : []),
    ...(Object.values(ruling).some((value) => value !== undefined) ? [{ student, exercise, ...ruling }] : []),
    ...(due === undefined ? [] : [{ student, due }]),
  ];
}

/** What may surprise the instructor about a student's rulings. */
function cautions(student: Entry, decided: InForce): string[] {
  const rulings = rulingsOf(decided, student.id);
  const { score, due } = rulings.get(WHOLE) ?? {};
  const isFinal = score !== undefined;
  const hasPartMark = [...rulings].some(([part, ruling]) => part !== WHOLE && ruling.score !== undefined);
  return [
    isFinal &&
      student.penaltyPercent > 0 &&
      "A final mark has no late penalty. To keep the penalty, name the --exercise.",
    isFinal && hasPartMark && "The final mark stands over the marks for the parts.",
    due &&
      student.daysLate > 0 &&
      !student.submitted &&
      "The platform gave no time of submission, so the work counts as on time, whatever the date.",
  ].filter((line) => typeof line === "string" && line !== "") as string[];
}

function studentLines(out: string, manifest: Manifest, student: Entry, decided: InForce): string[] {
  const standing = standingOf(out, manifest, student, decided);
  const rulings = rulingLines(rulingsOf(decided, student.id));
  const details = [
    ...(rulings.length > 0 ? rulings : ["no decisions"]),
    ...cautions(student, decided),
    ...(standing?.row.concerns ?? []),
  ];
  return [
    `${idAndName(student)}: ${standing ? markText(standing.row) : "not graded yet"}`,
    ...details.map((line) => `  ${line}`),
  ];
}

function report(
  out: string,
  { manifest, summary, waiting, saved, students }: Outcome,
  before: readonly string[] = [],
): void {
  const decided = decisionsIn(out);
  const lines = students.flatMap((student) => studentLines(out, manifest, student, decided));
  const closing = saved.length > 0 && summary ? ["The gradebooks, the dashboard and the reports are up to date."] : [];
  process.stdout.write(printable([...before, ...lines, ...closing]));
  process.stderr.write(printable(waiting ? [waiting] : (summary?.warnings ?? [])));
}

/** With nothing to change, it shows the student's decisions. */
export async function adjustStudent(
  out: string,
  typed: string,
  adjustment: Adjustment,
  platforms: readonly ClassPlatform[],
): Promise<void> {
  const idIn = (manifest: Manifest): string => findStudent(manifest, typed).id;
  const outcome = await decide(
    out,
    platforms,
    (manifest) => decisionsFor(idIn(manifest), adjustment),
    (manifest) => [idIn(manifest)],
  );
  // Taking back a choice of function needs the program graded again. If that cannot be done, the student is flagged.
  if (adjustment.undo)
    await catchUp({ out, platforms }).catch((error) => process.stderr.write(printable([causeOf(error)])));
  report(out, outcome);
}

export async function adjustFromSheet(out: string, path: string, platforms: readonly ClassPlatform[]): Promise<void> {
  const { rows, guessed } = await readSheet(path);
  const outcome = await decide(out, platforms, (manifest) => decisionsFromSheet(path, rows, out, manifest));
  const unused = unusedHeadings(rows, outcome.manifest);
  report(out, outcome, [
    `${counted(outcome.saved.length, "decision")} loaded, for ${counted(outcome.students.length, "student")}.`,
    ...(unused.length > 0 ? [`These columns were not used: ${unused.join(", ")}.`] : []),
    ...(guessed
      ? [
          `The sheet names no encoding and was read as ${guessed}. If comments look wrong, save it as "CSV UTF-8" and load it again.`,
        ]
      : []),
  ]);
}

/** Lists every decision that stands. It also writes the gradebooks again, as is needed after editing the file by hand. */
export async function listDecisions(out: string, platforms: readonly ClassPlatform[]): Promise<void> {
  const ruledOn = ({ students }: Manifest): string[] => {
    const latest = decisionsIn(out);
    return students.map(({ id }) => id).filter((id) => rulingsOf(latest, id).size > 0);
  };
  const outcome = await decide(out, platforms, () => [], ruledOn);
  const decided = decisionsIn(out);
  const prices = [...decided.prices].flatMap(([exercise, own]) =>
    [...own].map(([id, points]) => `${exercise}: ${id} costs ${points}`),
  );
  report(out, outcome, outcome.students.length + prices.length > 0 ? prices : ["There are no decisions."]);
  process.stderr.write(printable(idleNotices(decided, outcome.manifest)));
}
