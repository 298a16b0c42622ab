import type { Handin } from "../../classroom/intake/layout.ts";
import type { Roster } from "../../classroom/roster/student.ts";

const WORKSHEET = "For marks that Moodle can take back, give the assignment's grading worksheet as --roster.";
const WORKSHEET_AND_VARIANTS =
  "Marks that Moodle can take back need its grading worksheet as --roster, but the roster's ids decide the variants. " +
  "Use the worksheet only if the handouts were packed with it. Otherwise enter the marks from grades.csv.";

const OTHER_ASSIGNMENT =
  "The worksheet has these students under other numbers than the download, so it is most likely another assignment's. " +
  "Moodle numbers them afresh for each. Download this assignment's grading worksheet, and give that as --roster.";

/** Most of the work bears a student's name, but nobody's number. A team's has a number of its own, and is left aside. */
function isOfOtherAssignment({ students }: Roster, handins: readonly Handin[]): boolean {
  const numbers = new Set(students.map(({ id }) => id));
  const names = new Set(students.flatMap(({ name }) => name ?? []));
  const teams = new Set(students.flatMap(({ group, possibleGroups = [] }) => group ?? possibleGroups));
  const renumbered = handins.filter(({ id, name = "" }) => !numbers.has(id) && names.has(name) && !teams.has(name));
  return renumbered.length > handins.length / 2;
}

/** Moodle takes marks back only in the assignment's own worksheet. */
export function worksheetAdvice(
  roster: Roster | undefined,
  hasVariants: boolean,
  handins: readonly Handin[],
): string[] {
  if (roster?.sheet?.platform === "moodle") return isOfOtherAssignment(roster, handins) ? [OTHER_ASSIGNMENT] : [];
  if (hasVariants) return [WORKSHEET_AND_VARIANTS];
  // Part of a worksheet has a warning of its own.
  return roster?.resembles === "moodle" ? [] : [WORKSHEET];
}
