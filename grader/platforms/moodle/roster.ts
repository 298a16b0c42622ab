/**
 * Reads a Moodle grading worksheet. Its headings are in the teacher's language, so columns are known by their order:
 * identifier, name, identity fields, status, team, grade, maximum grade, whether the grade can change, dates, comments.
 */

import type { RosterFormat } from "../../classroom/platform.ts";
import { headingKey } from "../../classroom/roster/heading.ts";
import type { Row } from "../../classroom/roster/sheet.ts";
import type { Reading } from "../../classroom/roster/student.ts";

const IDENTIFIER = /^(\D{2,})(\d+)$/;
const NUMBER = /^\d+([.,]\d+)?$/;
const DATE_OR_NONE = /^'?-$|\d[:.h時时]\s?\d\d/;
const LATE = /\b(late|laat|tard|tarde|retard|ritardo|retraso|atrasad[oa]|atraso|später|verspätet|spät)\b/i;
const DAYS = /(\d+)\s*(?:days?|dag(?:en)?|tag(?:e|en)?|d[ií]as?|dies|jours?|giorn[oi])\b(.*)/i;

/** From a status such as "Submitted for grading - 2 days 3 hours late - Graded". */
function daysLate(cells: readonly string[]): number | undefined {
  const part = cells
    .flatMap((cell) => cell.split(/ [-–—] /).slice(1))
    .find((text) => /\d/.test(text) && LATE.test(text));
  if (!part) return undefined;
  const [, days, rest = ""] = DAYS.exec(part) ?? [];
  return days ? Number(days) + (/\d/.test(rest) ? 1 : 0) : 1;
}

const NEEDED = ["Status", "Grade", "Maximum Grade", "Grade can be changed", "Last modified (grade)"];
const PARTICIPANT = /^(particip|partecip|teilnehm|deelnem|参与者|参加者)\D*\d+$/i;

/** For a sheet that `read` refused: why, if it looks like a worksheet all the same. */
function nearMiss([header, ...body]: readonly Row[]): string | undefined {
  if (!header || body.length === 0 || !body.every(({ cells }) => PARTICIPANT.test(cells[0] ?? ""))) return undefined;
  const keys = header.cells.map(headingKey);
  const quoted = (titles: readonly string[]): string => titles.map((title) => `"${title}"`).join(", ");
  const absent = keys[0] === "identifier" ? NEEDED.filter((title) => !keys.includes(headingKey(title))) : [];
  const fault =
    absent.length > 0
      ? `it lacks the column${absent.length > 1 ? "s" : ""} ${quoted(absent)}`
      : `it needs the columns that are ${quoted(NEEDED)} in English, in that order and with grades in points`;
  return `The roster looks like a Moodle grading worksheet, but ${fault}. It was read as a plain roster, which gives no moodle.csv. Download the worksheet again, and keep all of its columns.`;
}

/** A student's id is the number in their identifier, which is also in the names of downloaded files. */
function read(rows: readonly Row[]): Reading | undefined {
  const start = rows.findLastIndex(({ cells }) => !IDENTIFIER.test(cells[0] ?? ""));
  const titles = rows[start]?.cells ?? [];
  const header = titles.slice(0, titles.findLastIndex(Boolean) + 1);
  const body = rows.slice(start + 1);
  if (start > 20 || header.length < 6 || header.length > 100 || body.length === 0) return undefined;
  const columns = header.map((_, at) => body.map(({ cells }) => cells[at] ?? ""));
  const every = (at: number, pattern: RegExp): boolean => columns[at]?.every((cell) => pattern.test(cell)) ?? false;
  const maximum = columns.findLastIndex(
    (cells, at) => at >= 3 && every(at, NUMBER) && new Set(cells).size === 1 && every(at + 1, /^\D+$/),
  );
  const lastDate = columns.findLastIndex((_, at) => every(at, DATE_OR_NONE));
  if (maximum < 0 || lastDate < maximum + 2 || !every(maximum - 1, /^[\d.,-]*$/)) return undefined;

  const grade = maximum - 1;
  const students = body.map(({ number, cells }) => ({
    row: number,
    id: IDENTIFIER.exec(cells[0] ?? "")?.[2] ?? "",
    // With blind marking the status comes straight after the identifier.
    name: (grade > 2 && cells[1]) || undefined,
    aliases: cells.slice(2, grade - 1).filter((cell) => /^\S*[\d@]\S*$/.test(cell)),
    group: (grade > 3 && cells[grade - 1]) || undefined,
    daysLate: daysLate(cells.slice(1, grade)),
  }));
  return {
    students,
    sheet: {
      platform: "moodle",
      header,
      rows: students.map(({ id }, at) => [id, columns.map((cells) => cells[at] ?? "")]),
      outOf: columns.map((_, at) => (at === grade ? (columns[maximum]?.[0] ?? "") : "")),
      grade,
      feedback: lastDate + 1 < header.length ? lastDate + 1 : undefined,
    },
  };
}

export const moodleRoster: RosterFormat = { read, nearMiss };
