/** Habit: printing the textbook's table, with a line of headings and then a row for each step. */
import type { Point } from "../../../../reference/types.ts";
import { LABEL_ENDING, NUMBER } from "./pairs.ts";

/** How many columns a table has, and which of them hold x and y. */
export interface Columns {
  readonly count: number;
  readonly x: number;
  readonly y: number;
}

/** What may come before x or y in a heading, as in `Round(x)` or `next y`. */
const HEADING_PREFIXES = ["round", "rounded", "plot", "plotted", "pixel", "new", "next"];

function headingPattern(axis: "x" | "y"): RegExp {
  const prefix = `(${HEADING_PREFIXES.join("|")})[ _(]*`;
  const notAnIncrement = "(?! ?_?inc)";
  return new RegExp(`^(${prefix})?${axis}${notAnIncrement}${LABEL_ENDING}$`, "i");
}

const X_HEADING = headingPattern("x");
const Y_HEADING = headingPattern("y");
const ONLY_A_NUMBER = new RegExp(`^${NUMBER}$`, "i");

const WIDE_GAP = /[|│\t,;]| {2,}/;
const ANY_GAP = /[|│\s,;]/;

/** The columns, if the line is a table's headings. */
export function readHeadings(line: string): Columns | undefined {
  const cells = cellsOf(line);
  if (cells.some(isNumber)) return undefined;
  // Of two columns for x, such as the real value and the rounded one, the later is what gets plotted.
  const x = cells.findLastIndex((cell) => X_HEADING.test(cell));
  const y = cells.findLastIndex((cell) => Y_HEADING.test(cell));
  return x >= 0 && y >= 0 ? { count: cells.length, x, y } : undefined;
}

/** The point in a row, or none. */
export function readTableRow(line: string, columns: Columns): Point[] {
  const cells = cellsOf(line, columns.count);
  const lacking = cellsLackingAtStart(cells.length, columns);
  const x = cells[columns.x - lacking] ?? "";
  const y = cells[columns.y - lacking] ?? "";
  return isNumber(x) && isNumber(y) ? [[Number(x), Number(y)]] : [];
}

/** Habit: leaving the first row's decision value blank. The blank is before the point, unless it can be after it. */
function cellsLackingAtStart(cellCount: number, { count, x, y }: Columns): number {
  const endOfPoint = Math.max(x, y);
  const hasColumnsAfterPoint = endOfPoint < count - 1;
  const reachesPoint = endOfPoint < cellCount;
  return hasColumnsAfterPoint && reachesPoint ? 0 : count - cellCount;
}

/** A heading can hold a space, so only wide gaps and bars part the cells, unless spaces give the count expected. */
function cellsOf(line: string, expectedCount?: number): string[] {
  const byWideGaps = splitAt(WIDE_GAP, line);
  const byAnyGap = splitAt(ANY_GAP, line);
  return byWideGaps.length <= 1 || byAnyGap.length === expectedCount ? byAnyGap : byWideGaps;
}

function splitAt(gap: RegExp, line: string): string[] {
  const cells = line.split(gap).map((cell) => cell.trim());
  return cells.filter((cell) => cell !== "");
}

function isNumber(cell: string): boolean {
  return ONLY_A_NUMBER.test(cell);
}
