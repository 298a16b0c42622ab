/** Tables that answer another problem than the student's own, as a copied variant does. */
import type { ExerciseResult } from "../model/result.ts";

const CERTAIN =
  "The table is for another problem. It was miscopied or is somebody else's, or the roster or secret is not the handout's.";
const POSSIBLE =
  "So much of the table is wrong that it may be somebody else's, or the roster or secret may not be the handout's.";

const LEAST_WRONG = 3;

type Sheet = NonNullable<ExerciseResult["sheet"]>;

function isWrongIn(share: number, cells: readonly (Sheet["rows"][number][number] | undefined)[]): boolean {
  const count = (wanted: string): number => cells.filter((cell) => cell?.mark === wanted).length;
  // A row that is nothing like the one that is due is marked as extra, and that one as missing.
  const wrong = count("wrong") + Math.min(count("extra"), count("missing"));
  return wrong >= LEAST_WRONG && wrong > share * (wrong + count("right") + count("carried"));
}

/** A slip is followed through, so it takes many separate ones to spoil a quarter of a table, or half of a column. */
function isWrongThroughout({ columns, rows }: Sheet): boolean {
  const byColumn = columns.map((_, at) => rows.map((cells) => cells[at]));
  return isWrongIn(1 / 4, rows.flat()) || byColumn.some((cells) => isWrongIn(1 / 2, cells));
}

/** Why a person should look at the table, if one should. Only a table of pixels shows which problem it is for. */
export function strayTable({ diagnoses, sheet }: ExerciseResult, hasVariants: boolean): string | undefined {
  if (diagnoses.some(({ id }) => id === "other-problem")) return CERTAIN;
  return hasVariants && sheet && isWrongThroughout(sheet) ? POSSIBLE : undefined;
}
