/** Warnings that the marks may not be the ones that the instructor meant to give. */
import { type Assignment, hasVariants } from "../model/exercise.ts";
import { handedIn, type Member } from "./enrol.ts";
import type { Intake } from "./intake/intake.ts";
import type { Matching } from "./platform.ts";
import type { Roster } from "./roster/student.ts";
import type { Row } from "./row.ts";

const NO_ROSTER =
  "The assignment has personal variants, and without --roster each student's is decided by their id in the submissions. " +
  'If that is not the id that "pack" had, a right table scores nothing. Give the roster that the handouts were packed with.';

export function rosterAdvice(
  assignment: Assignment,
  roster: Roster | undefined,
  { platform, handins }: Intake,
  members: readonly Member[],
  fileNames: Matching["fileNames"],
): string[] {
  const variants = hasVariants(assignment);
  const general = roster?.warnings ?? (variants ? [NO_ROSTER] : []);
  const owned = new Set(members.flatMap(({ origins }) => origins));
  const strays = handins.filter(({ origins }) => !origins.some((path) => owned.has(path)));
  const matching = { handins, strays, present: members.filter(handedIn).length, fileNames };
  return [...general, ...(platform?.download?.rosterAdvice?.(roster, variants, matching) ?? [])];
}

/** For an assignment with variants. A few such tables are copied or misread, and a quarter of them are not. */
export function variantAdvice(rows: readonly Row[]): string[] {
  const tables = rows.filter(({ hasTable }) => hasTable).length;
  const others = rows.filter(({ hasStrayTable }) => hasStrayTable).length;
  if (others === 0 || others < tables / 4) return [];
  return [
    `${others} of ${tables} students with a table seem to have worked another problem than the one graded. The likely cause is that ` +
      'the roster or the secret (RASTERGRADE_SECRET) is not the one that "pack" had. Check both before you return these marks.',
  ];
}
