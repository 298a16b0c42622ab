import type { Entry, Table } from "../../model/table.ts";
import { CAUSES } from "../../model/table-causes.ts";
import { conventionsOf } from "../mark/mark.ts";
import { type Account, markRow } from "../mark/row.ts";
import { kindOf, readEntry, Unclear } from "../read/number.ts";

export interface Verdict {
  /** The cells to change, by their place in the row. */
  readonly wrong: readonly number[];
  readonly message?: string;
}

function lastAccount(table: Table, rows: readonly Record<string, Entry>[]): Account | undefined {
  let before: Account | undefined;
  for (const [index, cells] of rows.entries())
    [before] = markRow({ table, index, before, followThrough: false }, cells);
  return before;
}

/** Marks the last of `texts`, whose earlier rows are right. A blank is not yet wrong. */
export function checkRow(table: Table, texts: readonly (readonly string[])[]): Verdict {
  const rows = texts.map((): Record<string, Entry> => ({}));
  for (const [at, column] of table.shown.entries()) {
    try {
      for (const [index, row] of rows.entries())
        row[column.name] = readEntry(texts[index]?.[at] ?? "", kindOf(table, column));
    } catch (error) {
      if (!(error instanceof Unclear)) throw error;
      return { wrong: [at], message: `Your ${column.name} ${error.message}.` };
    }
  }
  const { cells } = conventionsOf(table)
    .filter((convention) => !lastAccount(convention.table, rows.slice(0, -1))?.slips)
    .map((convention) => lastAccount(convention.table, rows) as Account)
    .reduce((best, account) => (account.slips < best.slips ? account : best));
  const isWrong = (name: string): boolean =>
    cells[name]?.mark === "wrong" || (cells[name]?.mark === "missing" && cells[name].text !== "");
  const first = table.columns.find(({ name }) => isWrong(name));
  if (!first) return { wrong: [] };
  const cause = cells[first.name]?.cause ?? "wrong-cell";
  const { message, hint } = CAUSES[cause];
  return {
    wrong: table.shown.flatMap(({ name }, at) => (isWrong(name) ? [at] : [])),
    message: `${first.name} is not right. ${cause === "wrong-cell" ? "" : `It looks as if ${message}. `}${hint}`,
  };
}
