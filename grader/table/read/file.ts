/** A student's file as rows of the table, however it was saved. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { GraderError, Ungradable } from "../../model/errors.ts";
import type { Table } from "../../model/table.ts";
import { LIMITS } from "../../model/table-limits.ts";
import { decode } from "../../text/decode.ts";
import { listOf } from "../../text/words.ts";
import { findSheet, noHeader, type Sheet } from "./sheet.ts";
import { gridsOf } from "./split.ts";

function bytesOf(path: string, file: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= LIMITS.bytes) return readFileSync(path);
  } catch (error) {
    throw new GraderError(`Cannot read ${path}: ${(error as NodeJS.ErrnoException).code}.`);
  }
  throw new Ungradable(`${file} is not a file of at most ${LIMITS.bytes >> 20} MB, the limit for a table.`, { file });
}

async function fromWorkbook(file: string, table: Table, bytes: Buffer): Promise<Sheet | undefined> {
  const { worksheetsOf } = await import("./workbook.ts");
  const sheets = [...(await worksheetsOf(file, bytes))].map(([name, grid]) => ({
    name,
    sheet: findSheet(file, table, [grid]),
  }));
  const filled = sheets.filter(({ sheet }) => sheet?.rows.length);
  const headed = filled.filter(({ sheet }) => sheet?.headed);
  if (headed.length > 1) {
    const names = listOf(headed.map(({ name }) => JSON.stringify(name)));
    throw new Ungradable(`${file} has a table on each of the sheets ${names}. Keep one.`, { file });
  }
  return (headed[0] ?? filled[0] ?? sheets.find(({ sheet }) => !sheet) ?? sheets[0])?.sheet;
}

async function fromText(file: string, table: Table, bytes: Buffer): Promise<Sheet | undefined> {
  const decoded = await decode(bytes);
  // DOS programs end a file with Ctrl-Z.
  const text = decoded.text.replace("\x1a", "").trimEnd();
  if (/[^\P{Cc}\s]/u.test(text) || /^\s*(%PDF|\{\\rtf|<[!?h])/i.test(text)) {
    throw new Ungradable(`${file} is not a table in plain text. Save it as CSV or xlsx.`, { file });
  }
  if (text.length > LIMITS.characters) {
    throw new Ungradable(`${file} is longer than the limit of ${LIMITS.characters} characters for a table.`, { file });
  }
  const lines = text.split("\n");
  const line = lines.findIndex(({ length }, at) => length > LIMITS.line || at >= LIMITS.lines) + 1;
  if (line > 0) {
    const limit = `${LIMITS.lines} lines of ${LIMITS.line} characters`;
    throw new Ungradable(`Row ${line} of ${file} is past the limit of ${limit}.`, { file, line });
  }
  return findSheet(file, table, gridsOf(text));
}

export async function readSheet(table: Table, path: string): Promise<Sheet> {
  const file = basename(path);
  const bytes = bytesOf(path, file);
  const start = bytes.toString("hex", 0, 4);
  if (start === "d0cf11e0")
    throw new Ungradable(`${file} is an old or locked Excel file. Save it as CSV or xlsx.`, { file });
  const sheet = await (start === "504b0304" ? fromWorkbook : fromText)(file, table, bytes);
  if (!sheet) throw noHeader(file, table);
  return sheet;
}
