/** Who is in the class, from a list of ids, a spreadsheet, a Canvas gradebook export or a Moodle worksheet. */
import { UsageError } from "../model/errors.ts";
import { canvasRoster } from "../platforms/canvas/roster.ts";
import { moodleRoster, worksheetFault } from "../platforms/moodle/roster.ts";
import { listRoster } from "./roster/list.ts";
import { readSheet } from "./roster/sheet.ts";
import type { PlatformSheet, Reading, Student } from "./roster/student.ts";

export interface Roster {
  readonly students: readonly Student[];
  readonly sheet?: PlatformSheet;
  /** It looks like a Moodle worksheet and is not a whole one, as a warning explains. */
  readonly isPartWorksheet?: boolean;
  readonly warnings: readonly string[];
}

/** A student listed once for each of their sections is one student. Two people with one id are a mistake. */
function checked(path: string, rows: Reading["students"]): Student[] {
  const seen = new Map<string, Reading["students"][number]>();
  for (const student of rows) {
    const { id, name, row } = student;
    const earlier = seen.get(id);
    const fault = (message: string): UsageError => new UsageError(`${path}:${row}  ${message}`);
    if (id === "") throw fault("this row has no id. Give it one, or remove the row.");
    if (/^\d([.,]\d+)?E\+\d+$/i.test(id)) {
      throw fault(`a spreadsheet has rounded this id to ${id}. Format the column as text and enter the ids again.`);
    }
    if (id.length > 200 || /[\n\t]/.test(id)) throw fault("this id is more than one short line of text.");
    if (earlier && earlier.name !== name)
      throw fault(`the id "${id}" is also on row ${earlier.row}, with another name.`);
    if (!earlier) seen.set(id, student);
  }
  if (seen.size === 0) throw new UsageError(`The roster ${path} lists no students.`);
  return [...seen.values()].map(({ row: _, ...student }) => student);
}

export async function loadRoster(path: string): Promise<Roster> {
  const { rows, guessed } = await readSheet(path);
  const { students, sheet } = canvasRoster(rows) ?? moodleRoster(rows) ?? listRoster(path, rows);
  const warning = `The roster names no encoding and was read as ${guessed}. If names look wrong, save it as "CSV UTF-8".`;
  const fault = sheet ? undefined : worksheetFault(rows);
  const warnings = [...(guessed ? [warning] : []), ...(fault ? [fault] : [])];
  return { students: checked(path, students), sheet, isPartWorksheet: fault !== undefined, warnings };
}

export async function readRoster(path: string): Promise<readonly Student[]> {
  return (await loadRoster(path)).students;
}
