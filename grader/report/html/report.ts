import type { ExerciseResult, ManualResult, Result } from "../../model/result.ts";
import { renderDocument, stylesheet } from "./document.ts";
import { exerciseBody } from "./exercise.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { badge, counted, LANGUAGE_NAMES, numeral, scoreText } from "./words.ts";

function dotted(parts: readonly Content[]): Content {
  return parts.filter(Boolean).map((part, index) => [index > 0 && " · ", part]);
}

function facts({ file, language, inputs }: ExerciseResult): Content[] {
  return [
    file && html`<code>${file}</code>`,
    language && LANGUAGE_NAMES[language],
    !!inputs && `${counted(inputs, "input")} tried`,
  ];
}

function dial({ score, maxScore, status }: Result): Markup {
  const share = score !== null && maxScore > 0 ? Math.round((100 * score) / maxScore) : 0;
  const tone = status === "fail" ? "partial" : status;
  return html`<div class="dial ${tone}"><svg viewBox="-50 -50 100 100" aria-hidden="true"><circle r="46"/>
    ${share > 0 && html`<circle r="46" pathLength="100" stroke-dasharray="${share} 100" transform="rotate(-90)"/>`}</svg>
    <p><b>${score === null ? "–" : numeral(score)}</b> <span>${score === null ? "no score" : `out of ${numeral(maxScore)}`}</span></p></div>`;
}

function exerciseId(index: number): string {
  return `exercise-${index + 1}`;
}

function assignment(result: Result): Markup {
  const { exercises } = result;
  const entry = (exercise: ExerciseResult, index: number): Markup =>
    html`<li><div><a href="#${exerciseId(index)}">${exercise.title}</a>
      ${exercise.file && html`<code class="muted">${exercise.file}</code>`}</div>${badge(exercise.status)}<b>${scoreText(exercise)}</b></li>`;
  const section = (exercise: ExerciseResult, index: number): Markup =>
    html`<section class="exercise" id="${exerciseId(index)}"><h2>${exercise.title} <span>${scoreText(exercise)}</span></h2>
      <p class="muted">${badge(exercise.status)} ${dotted(facts(exercise))}</p>${exerciseBody(exercise, exerciseId(index))}</section>`;
  return html`<nav class="card contents" aria-label="Exercises"><ul>${exercises.map(entry)}</ul></nav>${manualParts(result)}${exercises.map(section)}`;
}

function manualParts({ manual }: Result): Content {
  const entry = (part: ManualResult): Markup => html`<li><div>${part.title}</div><b>${scoreText(part)}</b></li>`;
  return (
    manual && html`<section class="card contents"><h3>Marked by a person</h3><ul>${manual.map(entry)}</ul></section>`
  );
}

/**
 * One self-contained page: the mark, any `notice`, then each mistake with its picture and player, then the checks.
 * `mark` is what is left of the score after a late penalty.
 */
export function renderHtml(result: Result, notice?: Content, mark: number | null = result.score): string {
  const { title, student, exercises, seed } = result;
  const marked = { ...result, score: mark };
  const verdict = mark === result.score ? badge(result.status) : html`<span class="badge ungradable">Late</span>`;
  const only = exercises.length === 1 ? exercises[0] : undefined;
  const about = dotted([student, ...(only ? facts(only) : [counted(exercises.length, "exercise")])]);
  const body = html`<header>${dial(marked)}<div><h1>${title}</h1><p class="muted">${verdict} ${about}</p></div></header>
    ${notice}
    ${only ? [manualParts(result), exerciseBody(only, exerciseId(0))] : assignment(result)}
    <footer class="muted">rastergrade · <code>${result.id}</code> · ${seed === "private" ? "private seed" : html`seed <code>${seed}</code>`}</footer>`;
  const hasPictures = exercises.some(({ checks, diagnoses }) =>
    [...checks, ...diagnoses].some((item) => item.counterexample),
  );
  return renderDocument({
    title: [scoreText(marked), title, student].filter(Boolean).join(" · "),
    body,
    css: stylesheet("grader/report/html/report.css") + (hasPictures ? stylesheet("grader/report/html/player.css") : ""),
    script: hasPictures ? "player" : undefined,
  });
}
