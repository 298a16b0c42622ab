import { softeningNote } from "../../judge/marking/softening.ts";
import type { ExerciseResult } from "../../model/result.ts";
import { inert, type Style, wrap } from "./style.ts";

/** The marker's slip: the full mark, each deduction with its reason, and what is left. Nothing, if nothing was taken off. */
export function slipLines(exercise: ExerciseResult, style: Style, width: number): string[] {
  const { deductions = [], score, maxScore } = exercise;
  if (deductions.length === 0) return [];
  const rows: [amount: string, words: string][] = [
    [String(maxScore), "Full marks"],
    ...deductions.map(({ points, reason }): [string, string] => [`less ${points}`, inert(reason)]),
    [String(score), "Your mark"],
  ];
  const widest = Math.max(...rows.map(([amount]) => amount.length));
  const sums = rows.flatMap(([amount, words], row) => {
    const lines = wrap(words, width - widest - 2).map(
      (line, at) => `${(at === 0 ? amount : "").padStart(widest)}  ${line}`,
    );
    return row === rows.length - 1 ? lines.map(style.bold) : lines;
  });
  const note = softeningNote(exercise);
  return note ? [...sums, ...wrap(note, width).map(style.dim)] : sums;
}
