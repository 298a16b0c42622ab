/** The form in which the instructor gives marks and comments. */
import type { ExerciseResult, Result } from "../../model/result.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import { numeral } from "../../report/html/words.ts";
import { WHOLE } from "../decisions/in-force.ts";
import { GIVE_AGAIN } from "../decisions/misfits.ts";
import { type Standing, WORK_CHANGED } from "../standing.ts";
import type { Edit } from "./edits.ts";
import { fieldText } from "./save.ts";

interface Part {
  readonly id: string;
  readonly title: string;
  readonly maxScore: number;
  /** The grader's own mark, where it has one. */
  readonly automatic: number | null;
}

/** The attributes by which the page's script knows a field, and what it held. */
function field({ rulings, row }: Standing, part: string, key: Edit["key"]): Markup {
  const seen = fieldText(rulings.get(part), key);
  // After the work or a part's points have changed, saving confirms each decision even if it is left as it is.
  const needsConfirming =
    seen !== "" &&
    key !== "due" &&
    row.concerns.some((concern) => concern === WORK_CHANGED || concern.endsWith(GIVE_AGAIN));
  return html`data-part="${part}" data-key="${key}" data-seen="${seen}"${needsConfirming && " data-confirm"}`;
}

function markInput(standing: Standing, { id, title, maxScore, automatic }: Part, hasFocus: boolean): Markup {
  const value = fieldText(standing.rulings.get(id), "score");
  return html`<label class="score"><b>${title}</b><span><input class="mark" inputmode="decimal" autocomplete="off" ${field(standing, id, "score")}
    value="${value}" placeholder="${automatic !== null && numeral(automatic)}"${hasFocus && " data-first"}> / ${numeral(maxScore)}</span></label>`;
}

function commentInput(standing: Standing, { id, title }: Part): Markup {
  return html`<textarea rows="2" aria-label="Comment on ${title}" placeholder="A comment for the student" ${field(standing, id, "comment")}>${fieldText(standing.rulings.get(id), "comment")}</textarea>`;
}

function excuseInput(standing: Standing, id: string, words: string): Markup {
  const isExcused = standing.rulings.get(id)?.excused;
  return html`<label><input type="checkbox" ${field(standing, id, "excused")}${isExcused && " checked"}> ${words}</label>`;
}

/** Beside other work, a part that was not handed in counts as 0. One that is held back has no score yet. */
export function countedScore({ status, score }: ExerciseResult, whole: Result): number | null {
  return status === "missing" && whole.status !== "missing" ? 0 : score;
}

function partsOf({ result, computed, rulings }: Standing): Part[] {
  return [...result.exercises, ...(result.manual ?? [])].map(({ id, title, maxScore }) => {
    const isOverridden = rulings.get(id)?.score !== undefined;
    const graded = (isOverridden ? computed : result).exercises.find((one) => one.id === id);
    return { id, title, maxScore, automatic: graded ? countedScore(graded, result) : null };
  });
}

function wholeFields(standing: Standing, parts: readonly Part[], hasFocus: boolean): Markup {
  const { rulings, row } = standing;
  const whole = { id: WHOLE, title: "Final mark, with no late penalty", maxScore: row.maxScore, automatic: null };
  const isUsed = rulings.has(WHOLE) || [...rulings.values()].some(({ excused }) => excused);
  const excuses: Content =
    parts.length > 1 && parts.map(({ id, title }) => excuseInput(standing, id, `Excuse from ${title}`));
  return html`<details${isUsed && " open"}><summary>Final mark, extension or excuse</summary>
    <div class="part">${markInput(standing, whole, hasFocus)}${commentInput(standing, { ...whole, title: "the whole assignment" })}</div>
    <label class="score"><b>Their deadline</b><input ${field(standing, WHOLE, "due")} value="${fieldText(rulings.get(WHOLE), "due")}" placeholder="2026-03-09 17:00"></label>
    <p class="excuses">${excuseInput(standing, WHOLE, "Excuse from the whole assignment")}${excuses}</p></details>`;
}

/** The first part that waits for a mark has the focus, so that typing can start at once. */
export function markForm(standing: Standing): Markup {
  const { row, rulings } = standing;
  const parts = partsOf(standing);
  const isWaiting = ({ id, automatic }: Part): boolean => automatic === null && !rulings.has(id);
  const first = rulings.get(WHOLE)?.score === undefined ? (parts.find(isWaiting) ?? parts[0]) : undefined;
  const fields = parts.map(
    (part) => html`<div class="part">${markInput(standing, part, part === first)}${commentInput(standing, part)}</div>`,
  );
  return html`<form class="card marks" data-student="${row.student.id}">${fields}${wholeFields(standing, parts, !first)}
    <p class="saving"><button class="button">Save and go on</button>
    <small class="muted"><kbd>Tab</kbd> next field · <kbd>Enter</kbd> saves · <kbd>Shift</kbd>+<kbd>Enter</kbd> new line</small></p>
    <p class="refusal" role="alert"></p></form>`;
}
