/** Marks one row, given the row before it as the student had it. */
import type { Step } from "../../../reference/types.ts";
import type { SheetCell } from "../../model/result.ts";
import type { Column, Entry, SheetRow, Table } from "../../model/table.ts";
import type { CauseId } from "../../model/table-causes.ts";

export interface MarkedCell extends SheetCell {
  readonly cause?: CauseId;
  /** Later rows follow from the miscalculated constant that this cell shows. */
  readonly learnt?: boolean;
  /** It earns nothing, but only because of an earlier fault, so it has no cause of its own. */
  readonly consequence?: boolean;
}

/** One account of what the student did, up to and including a row. */
export interface Account {
  /** The values that they went on from. */
  readonly state: Step;
  readonly cells: Readonly<Record<string, MarkedCell>>;
  /** How many wrong cells this account needs, in all its rows. */
  readonly slips: number;
}

export interface RowContext {
  readonly table: Table;
  /** Counted from 0. It may be past the end, where a slip has made the table longer. */
  readonly index: number;
  readonly before?: Account;
  readonly followThrough: boolean;
}

export function referenceRow({ rows, closing = [] }: Table, index: number): Step | undefined {
  return rows[index] ?? closing[index - rows.length];
}

export function agrees({ tolerance }: Table, { real }: Column, value: number, wanted: number | undefined): boolean {
  return wanted !== undefined && Math.abs(value - wanted) <= (real ? tolerance : 0) + 1e-9;
}

function causeOf(
  { table, index, before }: RowContext,
  column: Column,
  state: Step,
  value: number,
  due: number,
): CauseId {
  if (column.effort === "given" || (index === 0 && table.copied?.includes(column.name))) return "wrong-copy";
  const mistakes = Object.entries(column.mistakes?.(state, before?.state) ?? {});
  const known = mistakes.find(([, values]) => values?.some((wrong) => agrees(table, column, value, wrong)));
  if (known) return known[0] as CauseId;
  if (agrees(table, column, -value, due)) return "wrong-sign";
  if (column.real && [1, 10, 100, 1000].some((unit) => Math.round(due * unit) / unit === value))
    return "too-few-decimals";
  return index === 0 && column.name === table.decision ? "wrong-start" : "wrong-cell";
}

function markCell(context: RowContext, account: Account, column: Column, entry: Entry | undefined): Account[] {
  const { table, index, before, followThrough } = context;
  const { state, cells, slips } = account;
  const right = referenceRow(table, index)?.[column.name];
  const own = column.follow?.(state, before?.state) ?? [];
  const due = own[0] ?? right ?? Number.NaN;
  const { text = "", value } = entry ?? {};
  const going = (from: number, mark: MarkedCell["mark"], cause?: CauseId, more?: Step | object): Account => ({
    state: { ...state, ...more, [column.name]: from },
    cells: { ...cells, [column.name]: { text, mark, cause, learnt: more !== undefined } },
    slips: slips + Number(mark === "wrong"),
  });
  const isGiven = column.effort === "given";
  if (value === undefined) return [going(due, isGiven ? "given" : "missing")];
  if (agrees(table, column, value, right)) return [isGiven ? going(due, "given") : going(value, "right")];
  // Before any slip, a value that only follows has drifted by rounding, which is no fault.
  if (own.some((follows) => agrees(table, column, value, follows)) && (followThrough || slips === 0)) {
    return [going(value, slips === 0 ? "right" : "carried")];
  }
  const cause = causeOf(context, column, state, value, due);
  // The student may have gone on from what they wrote, or have only miswritten what they had.
  const miswritten = going(due, "wrong", cause);
  if (!followThrough || cause === "wrong-copy" || Number.isNaN(value)) return [miswritten];
  const constant = slips === 0 && column.learn?.({ ...state, [column.name]: value }, before?.state);
  const learnt = constant ? [going(value, "wrong", cause === "wrong-cell" ? "wrong-increment" : cause, constant)] : [];
  return [going(value, "wrong", cause), miswritten, ...learnt];
}

/** Every account of the row, the plainest first. A row with no cells is worked as the student would have had to. */
export function markRow(context: RowContext, entries: SheetRow["cells"]): Account[] {
  const { table, before } = context;
  const start: Account = { state: before?.state ?? { x: 0, y: 0 }, cells: {}, slips: before?.slips ?? 0 };
  return table.columns.reduce(
    (accounts, column) => accounts.flatMap((account) => markCell(context, account, column, entries[column.name])),
    [start],
  );
}
