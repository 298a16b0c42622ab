import type { Matching } from "../../classroom/platform.ts";
import type { Roster } from "../../classroom/roster/student.ts";

const WORKSHEET = "For marks that Moodle can take back, give the assignment's grading worksheet as --roster.";
const WORKSHEET_AND_VARIANTS =
  "Marks that Moodle can take back need its grading worksheet as --roster, but the roster's ids decide the variants. " +
  "Use the worksheet only if the handouts were packed with it. Otherwise enter the marks from grades.csv.";

const RENUMBERED =
  "The worksheet has these students under other numbers than the download, so it is most likely another assignment's. " +
  "Moodle numbers them afresh for each.";
const UNLISTED =
  "The worksheet lacks most of the teams or students in the download, so it is most likely another assignment's.";
const DOWNLOAD_AGAIN = "Download this assignment's grading worksheet, and give that as --roster.";

/**
 * Most of the work has no student, and most students have no work. The worksheet of one section leaves much work over
 * too, but its own students have theirs. An older Moodle names a member's folder "Team-Student".
 */
function otherAssignmentAdvice({ students }: Roster, { handins, strays, present }: Matching): string[] {
  if (strays.length <= handins.length / 2 || present > students.length / 2) return [];
  const names = students.flatMap(({ name }) => name ?? []);
  const renumbered = strays.filter(({ name }) =>
    names.some((listed) => name === listed || name?.endsWith(`-${listed}`)),
  );
  return [`${renumbered.length > strays.length / 2 ? RENUMBERED : UNLISTED} ${DOWNLOAD_AGAIN}`];
}

/** Moodle names a download "Course-Assignment-1234.zip", and puts a word before that for the worksheet. A browser may add " (1)". */
const FILE_NAME = /^(?<title>(?<first>[^-]+)-.+)-(?<number>\d{3,})(?: ?\(\d+\))?(?:\.zip|\.csv)?$/;

/** A team's work fits the worksheet of any assignment with that team, so only the files' names can tell. */
function fileNameAdvice({ download, roster = "" }: Matching["fileNames"]): string[] {
  const [work, sheet] = [download, roster].map((name) => FILE_NAME.exec(name)?.groups);
  if (!work || !sheet || work.number === sheet.number) return [];
  // Names that a person gave may end in two dates. They then have the same title, or no course in common.
  const isOther = roster.includes(`-${work.first}-`) && !roster.includes(`-${work.title}-`);
  return isOther
    ? [`By their names, "${roster}" and "${download}" are of different assignments. ${DOWNLOAD_AGAIN}`]
    : [];
}

/** Moodle takes marks back only in the assignment's own worksheet. */
export function worksheetAdvice(roster: Roster | undefined, hasVariants: boolean, matching: Matching): string[] {
  if (roster?.sheet?.platform === "moodle") {
    const byContent = otherAssignmentAdvice(roster, matching);
    return byContent.length > 0 ? byContent : fileNameAdvice(matching.fileNames);
  }
  if (hasVariants) return [WORKSHEET_AND_VARIANTS];
  // Part of a worksheet has a warning of its own.
  return roster?.resembles === "moodle" ? [] : [WORKSHEET];
}
