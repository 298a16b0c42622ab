/** The marks as they stood before a run began. They are saved at its start, so that they outlast a run that is killed. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Result } from "../../model/result.ts";
import { markOfWork } from "../decisions/work-mark.ts";
import { gradesCsv } from "../gradebook/grades.ts";
import { decisionsIn, type Standing, standingOf } from "../standing.ts";
import type { Manifest } from "../store/manifest.ts";
import { writeWhole } from "../store/write.ts";

const BEFORE = ".before.json";

/** Enough of one student's standing to say what changed, and why. */
export interface Mark {
  readonly student: string;
  readonly name?: string;
  /** The final score, such as "14" or "5 (unsettled)", or else the status. */
  readonly final: string;
  /** The same as the grader computed it, at the instructor's prices and with no other decision or penalty. */
  readonly computed: string;
  /** The ids of the parts that wait for a person. Earlier builds did not note them. */
  readonly unsettled?: readonly string[];
  readonly isDecided: boolean;
  readonly penaltyPercent: number;
  readonly work: string;
  /** Each line of each slip, such as "truncation (1.5)". */
  readonly lines: readonly string[];
}

export interface Earlier {
  readonly format: 1;
  readonly keys: Manifest["keys"];
  readonly marks: readonly Mark[];
  /** The text of `grades.csv`. */
  readonly grades: string;
}

/** A total that lacks a part must not pass for a mark. */
function totalText({ score, status }: Pick<Result, "score" | "status">, lacksPart: boolean): string {
  if (score === null) return status;
  return lacksPart ? `${score} (unsettled)` : String(score);
}

export function markOf({ row, priced }: Standing, manifest: Manifest): Mark {
  const { student, isExcused, unsettled, isDecided } = row;
  const isPartUngradable = priced.exercises.some(({ status }) => status === "ungradable");
  const lines = priced.exercises.flatMap(({ id, deductions, diagnoses }) => {
    const where = priced.exercises.length > 1 ? ` in ${id}` : "";
    return deductions?.map((line) => `${line.id}${where} (${line.points})`) ?? diagnoses.map((one) => one.id + where);
  });
  return {
    student: student.id,
    name: student.name,
    final: isExcused ? "excused" : totalText(row, unsettled.length > 0),
    computed: totalText(priced, isPartUngradable),
    unsettled,
    isDecided,
    penaltyPercent: student.penaltyPercent,
    work: markOfWork(student, manifest),
    lines,
  };
}

/** The marks of a run that was cut short are left as they are, since they are the last that anyone saw. */
export function noteEarlierMarks(out: string, manifest: Manifest): void {
  if (existsSync(join(out, BEFORE))) return;
  const decided = decisionsIn(out);
  const seen = manifest.students.flatMap((student) => {
    const standing = standingOf(out, manifest, student, decided);
    return standing ? [{ row: standing.row, mark: markOf(standing, manifest) }] : [];
  });
  const grades = gradesCsv(
    manifest,
    seen.map(({ row }) => row),
  );
  const earlier: Earlier = { format: 1, keys: manifest.keys, marks: seen.map(({ mark }) => mark), grades };
  writeWhole(out, BEFORE, JSON.stringify(earlier));
}

export function earlierMarks(out: string): Earlier | undefined {
  try {
    return JSON.parse(readFileSync(join(out, BEFORE), "utf8"));
  } catch {
    return undefined;
  }
}

export function forgetEarlierMarks(out: string): void {
  rmSync(join(out, BEFORE), { force: true });
}
