/** Finds coordinates in what a program prints. */
import type { Point } from "../../../../reference/types.ts";
import { barePair, bracketedPairs, labelledPairs, NUMBER } from "./pairs.ts";
import { type Columns, readHeadings, readTableRow } from "./table.ts";
import { tidyLines } from "./tidy-lines.ts";

/** A printed line that holds points. */
export interface Row {
  readonly points: readonly Point[];
  /** The line's notation and its words, without its numbers. Lines that one statement printed share it. */
  readonly form: string;
}

/** A way of writing points on a line. */
interface Notation {
  readonly name: string;
  /** Only a line shorter than this is read. */
  readonly lengthLimit: number;
  /** `columns` are those of the last table to have begun. */
  read(line: string, columns: Columns | undefined): Point[];
}

const HEADINGS_LENGTH_LIMIT = 200;
const ONE_POINT_LENGTH_LIMIT = 500;

/** The first that finds a point is taken. */
const NOTATIONS: readonly Notation[] = [
  { name: "bracketed", lengthLimit: Infinity, read: bracketedPairs },
  { name: "labelled", lengthLimit: Infinity, read: labelledPairs },
  {
    name: "table",
    lengthLimit: ONE_POINT_LENGTH_LIMIT,
    read: (line, columns) => (columns ? readTableRow(line, columns) : []),
  },
  { name: "bare", lengthLimit: ONE_POINT_LENGTH_LIMIT, read: barePair },
];

const SIGN_OF_A_NUMBER = /\d|nan|inf/i;
const EVERY_NUMBER = new RegExp(NUMBER, "gi");
const EVERY_WORD = /\p{L}+/gu;
/** A point that a framework says it could not draw is no part of an answer. */
const COMPLAINT = /\bwarn|\bignor|out of (bounds|range)|off.?screen/i;

/** `prompts` are what the program prints to ask for input. */
export function printedRows(text: string, prompts: readonly string[]): Row[] {
  const rows: Row[] = [];
  let columns: Columns | undefined;
  for (const line of tidyLines(text, prompts)) {
    const headings = line.length < HEADINGS_LENGTH_LIMIT ? readHeadings(line) : undefined;
    if (headings && labelledPairs(line).length === 0) {
      columns = headings;
      continue;
    }
    const row = readRow(line, columns);
    if (row) rows.push(row);
  }
  return rows;
}

function readRow(line: string, columns: Columns | undefined): Row | undefined {
  if (!SIGN_OF_A_NUMBER.test(line) || COMPLAINT.test(line)) return undefined;
  for (const { name, lengthLimit, read } of NOTATIONS) {
    const points = line.length < lengthLimit ? read(line, columns) : [];
    if (points.length > 0) return { points, form: `${name} ${distinctWords(line).join(" ")}` };
  }
  return undefined;
}

function distinctWords(line: string): string[] {
  const words = line.replace(EVERY_NUMBER, " ").match(EVERY_WORD);
  return [...new Set(words)];
}
