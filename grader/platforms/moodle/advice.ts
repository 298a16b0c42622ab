import type { Roster } from "../../classroom/roster/student.ts";

const WORKSHEET = "For marks that Moodle can take back, give the assignment's grading worksheet as --roster.";
const WORKSHEET_AND_VARIANTS =
  "Marks that Moodle can take back need its grading worksheet as --roster, but the roster's ids decide the variants. " +
  "Use the worksheet only if the handouts were packed with it. Otherwise enter the marks from grades.csv.";

/** Moodle takes marks back only in its own worksheet. */
export function worksheetAdvice(roster: Roster | undefined, hasVariants: boolean): string[] {
  if (roster?.sheet?.platform === "moodle") return [];
  if (hasVariants) return [WORKSHEET_AND_VARIANTS];
  // Part of a worksheet has a warning of its own.
  return roster?.resembles === "moodle" ? [] : [WORKSHEET];
}
