import type { Row } from "../row.ts";
import { sentences } from "../sentences.ts";
import { type Manifest, partsOf } from "../store/manifest.ts";
import { toCsv } from "./csv.ts";

const COLUMNS =
  "student,status,score,max_score,name,days_late,penalty_percent,score_before_penalty,mistakes,comment,to_review";

/** `grades.csv`. An assignment of several exercises has a further column for each. */
export function gradesCsv(manifest: Manifest, rows: readonly Row[]): string {
  const exercises = partsOf(manifest);
  const several = exercises.length > 1;
  return toCsv([
    [...COLUMNS.split(","), ...(several ? exercises.map(({ id }) => id) : []), "unsettled", "decided"],
    ...rows.map(({ student, ...row }) => [
      student.id,
      row.isExcused ? "excused" : row.status,
      row.score,
      row.maxScore,
      student.name,
      student.daysLate,
      student.penaltyPercent,
      row.scoreBeforePenalty,
      row.mistakes.join(" "),
      sentences([row.ownComment, row.comment]),
      sentences(row.concerns),
      ...(several ? row.exerciseScores : []),
      row.unsettled.join(" "),
      row.isDecided ? "yes" : "",
    ]),
  ]);
}
