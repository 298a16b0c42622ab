import type { RosterFormat } from "../../classroom/platform.ts";
import { headingKey } from "../../classroom/roster/heading.ts";
import type { Row } from "../../classroom/roster/sheet.ts";
import type { Reading } from "../../classroom/roster/student.ts";

/** Reads a Canvas gradebook export. A student's id is its `ID` column, the number in the names of downloaded files. */
function read(rows: readonly Row[]): Reading | undefined {
  const start = rows.slice(0, 20).findIndex(({ cells }) => {
    const keys = cells.map(headingKey);
    const hasSis = keys.includes("sisloginid") || keys.includes("sisuserid");
    return keys.includes("id") && (hasSis || /^student,id,section(,|$)/.test(keys.join()));
  });
  const header = rows[start]?.cells;
  if (!header) return undefined;
  const keys = header.map(headingKey);
  const cell = ({ cells }: Row, key: string): string => cells[keys.indexOf(key)] ?? "";
  const nameOf = (row: Row): string =>
    cell(row, "student") || [cell(row, "lastname"), cell(row, "firstname")].filter(Boolean).join(", ");

  const body = rows.slice(start + 1);
  const points = body.slice(0, 2).find((row) => nameOf(row) && !cell(row, "id"));
  // Canvas adds a made-up student for the teacher's "Student View", and a nameless row on how marks are posted.
  const isMadeUp = (row: Row): boolean => /^(Student, Test|Test Student)$/.test(nameOf(row)) && !cell(row, "sisuserid");
  const people = body.filter((row) => row !== points && (nameOf(row) || cell(row, "id")) && !isMadeUp(row));
  const students = people.map((row) => ({
    row: row.number,
    id: cell(row, "id").replace(/[.,]0+$/, ""),
    name: nameOf(row) || undefined,
    aliases: [cell(row, "sisuserid"), cell(row, "sisloginid")].filter(Boolean),
  }));
  return {
    students,
    sheet: {
      platform: "canvas",
      header,
      rows: students.map(({ id }, at) => [id, people[at]?.cells ?? []]),
      outOf: points?.cells ?? [],
    },
  };
}

export const canvasRoster: RosterFormat = { read };
