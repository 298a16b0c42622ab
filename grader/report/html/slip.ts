import { softeningNote } from "../../judge/marking/softening.ts";
import type { Deduction, ExerciseResult } from "../../model/result.ts";
import type { Finding } from "../findings.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { mistakeId } from "./mistakes.ts";
import { numeral } from "./words.ts";

/** The marker's slip: the full mark, each deduction with a link to its picture, and what is left. */
export function slip(exercise: ExerciseResult, findings: readonly Finding[], id: string): Content {
  const { deductions = [], score, maxScore } = exercise;
  const note = softeningNote(exercise);
  const row = (deduction: Deduction): Markup => {
    const index = findings.findIndex((finding) => finding.deduction === deduction);
    const link = index >= 0 && html` <a class="screen-only" href="#${mistakeId(id, index)}">See why</a>`;
    return html`<tr class="less"><td>${deduction.points < 0 ? "plus" : "less"} ${numeral(Math.abs(deduction.points))}</td><td>${deduction.reason}${link}</td></tr>`;
  };
  return (
    deductions.length > 0 &&
    html`<section class="card"><h3>How the mark was reached</h3><table class="slip">
      <tr><td>${numeral(maxScore)}</td><td>Full marks</td></tr>${deductions.map(row)}
      <tr class="total"><td>${numeral(score ?? 0)}</td><td>Your mark</td></tr></table>${note && html`<p class="muted">${note}</p>`}</section>`
  );
}
