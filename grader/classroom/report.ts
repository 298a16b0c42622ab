/** A student's `report.html`, which gives the gradebook's mark and explains where that is not the grader's. */
import type { Result } from "../model/result.ts";
import { type Content, html } from "../report/html/markup.ts";
import { renderHtml } from "../report/html/report.ts";
import { numeral, scoreText } from "../report/html/words.ts";
import { WHOLE } from "./decisions/in-force.ts";
import { digest } from "./digest.ts";
import { who } from "./gradebook/notices.ts";
import type { Row } from "./row.ts";
import type { Standing } from "./standing.ts";
import { sealed } from "./store/edited.ts";

function lateSentences({ student, score, scoreBeforePenalty, maxScore }: Row): string[] {
  if (score === scoreBeforePenalty) return [];
  const cost = `This was handed in late, which costs ${numeral(student.penaltyPercent)}%.`;
  const [before, after] = [scoreBeforePenalty, score].map((one) => scoreText({ score: one, maxScore }));
  return [`${cost} Your mark is ${after}. The scores below come to ${before}, before that penalty.`];
}

function decisionSentences({ result, rulings, row }: Standing): string[] {
  const { score, excused, due } = rulings.get(WHOLE) ?? {};
  if (excused) return ["You are excused from this assignment, so it has no mark."];
  const onParts = result.exercises.flatMap((part) => {
    const ruling = rulings.get(part.id);
    return ruling?.score === undefined || ruling.excused
      ? []
      : `Your instructor gave ${scoreText(part)} for ${part.title}.`;
  });
  const excusedParts = [...result.exercises, ...(result.manual ?? [])].filter(({ id }) => rulings.get(id)?.excused);
  return [
    ...(score === undefined ? onParts : [`Your instructor set your mark at ${scoreText(result)}.`]),
    ...excusedParts.map(({ title }) => `You are excused from ${title}, so the other parts count for the whole.`),
    ...(due ? [`Your deadline was extended to ${due}.`] : []),
    ...(row.unsettled.length > 0 && row.score !== null
      ? ["This total is not final, as a part is still to be marked."]
      : []),
  ];
}

function notice(standing: Standing): Content {
  const sentences = [...decisionSentences(standing), ...lateSentences(standing.row)];
  const { ownComment } = standing.row;
  return [
    sentences.length > 0 && html`<p class="card notice ungradable">${sentences.join(" ")}</p>`,
    ownComment &&
      html`<section class="card"><h3>From your instructor</h3><p class="written">${ownComment}</p></section>`,
  ];
}

type Named = Pick<Row["student"], "id" | "name">;

/** A result has only the student's id, which may be a platform's number that they have never seen. */
function page(result: Result, student: Named, added?: Content, mark?: number | null): string {
  return sealed(renderHtml({ ...result, student: who(student) }, added, mark));
}

/** The version of a report that shows the computed result, and adds at most the student's name. */
export function computedVersion({ name }: Named): string | undefined {
  return name === undefined ? undefined : digest([name]);
}

/** Changes when the report must. */
export function reportVersion(standing: Standing): string | undefined {
  const { result, computed, row } = standing;
  const added = html`${notice(standing)}`.source;
  const isAsComputed = added === "" && JSON.stringify(result) === JSON.stringify(computed);
  return isAsComputed ? computedVersion(row.student) : digest([added, result, row.student.name]);
}

export function computedReport(result: Result, student: Named): string {
  return page(result, student);
}

export function settledReport(standing: Standing): string {
  return page(standing.result, standing.row.student, notice(standing), standing.row.score);
}
