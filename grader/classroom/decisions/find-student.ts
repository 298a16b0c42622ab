/** Finds the student that the instructor means, in `adjust` or in a spreadsheet of decisions. */
import { UsageError } from "../../model/errors.ts";
import { looseId } from "../../text/id.ts";
import { didYouMean } from "../../text/suggest.ts";
import { listOf } from "../../text/words.ts";
import { idAndName, runTogether, spellings, words } from "../names.ts";
import type { Entry, Manifest } from "../store/manifest.ts";

const MOST_LISTED = 12;

const labelled = (students: readonly Entry[]): string => listOf(students.map(idAndName), "or");

/** The ways to name a student, the surest first. */
function waysToName({ sheet }: Manifest, typed: string): ((student: Entry) => boolean)[] {
  const [loose, plain] = [looseId(typed), runTogether(typed)];
  const isAmong = (names: readonly (string | undefined)[]): boolean =>
    names.some((name) => name && looseId(name) === loose);
  // Such as Moodle's "Participant 71".
  const firstCellOf = ({ id }: Entry): string | undefined => sheet?.rows.find(([owner]) => owner === id)?.[1][0];
  return [
    ({ id }) => id === typed,
    ({ id, name, folder, platformId }) => isAmong([id, name, folder, platformId]),
    ({ aliases = [] }) => isAmong(aliases),
    (student) => isAmong([firstCellOf(student)]),
    ({ name }) => spellings(name).includes(plain),
  ];
}

function adviceOn(typed: string, students: readonly Entry[]): string {
  if (students.length > MOST_LISTED) return "grades.csv lists their ids.";
  const ids = students.map(({ id }) => id);
  return didYouMean(typed, ids) ?? `Choose from ${labelled(students)}.`;
}

/** By their id, or else by anything else that names just one student. */
export function findStudent(manifest: Manifest, typed: string): Entry {
  const { students } = manifest;
  for (const isNamed of waysToName(manifest, typed)) {
    const found = students.filter(isNamed);
    if (found.length > 1) throw new UsageError(`"${typed}" could be ${labelled(found)}. Give the id.`);
    if (found[0]) return found[0];
  }
  const alike = students.filter(({ name }) => words(name).includes(runTogether(typed)));
  if (alike.length > 0) throw new UsageError(`Did you mean ${labelled(alike)}? Give the id.`);
  throw new UsageError(`There is no student "${typed}". ${adviceOn(typed, students)}`);
}
