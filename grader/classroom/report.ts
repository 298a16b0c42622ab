import type { Result } from "../model/result.ts";
import { renderHtml } from "../report/html/report.ts";
import { numeral, scoreText } from "../report/html/words.ts";
import type { Row } from "./row.ts";
import { sealed } from "./store/edited.ts";

/** Explains why the gradebook's mark is not the report's. */
export function lateNotice({ student, score, scoreBeforePenalty, maxScore }: Row): string | undefined {
  if (score === scoreBeforePenalty) return undefined;
  const cost = `This was handed in late, which costs ${numeral(student.penaltyPercent)}%.`;
  return `${cost} Your mark is ${scoreText({ score, maxScore })}. The scores on this page are before that penalty.`;
}

/** A student's `report.html`. */
export function studentReport(result: Result, late?: string): string {
  return sealed(renderHtml(result, late));
}
