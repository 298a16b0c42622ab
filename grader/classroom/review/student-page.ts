/** One student: their work, beside the mark and what the grader made of it. */
import { UsageError } from "../../model/errors.ts";
import { exerciseBody } from "../../report/html/exercise.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import { counted, scoreText } from "../../report/html/words.ts";
import { badge } from "../dashboard/parts.ts";
import { queueOf } from "../dashboard/review.ts";
import { markText } from "../decisions/words.ts";
import { gather } from "../publish.ts";
import type { Row } from "../row.ts";
import { decisionsIn, type Standing, standingOf } from "../standing.ts";
import { type Manifest, openManifest } from "../store/manifest.ts";
import { type Desk, studentUrl } from "./desk.ts";
import { framed } from "./frame.ts";
import { linesLink, withLines } from "./lines.ts";
import { countedScore, markForm } from "./mark-form.ts";
import { runTrial, type Trial, trialForm } from "./trial.ts";
import { workPane } from "./work-pane.ts";

/** Among those who need a look if this student does, and otherwise in the whole class. */
function neighbours(desk: Desk, rows: readonly Row[], id: string): Content {
  const queue = queueOf(rows);
  const list = queue.some(({ student }) => student.id === id) ? queue : rows;
  const at = list.findIndex(({ student }) => student.id === id);
  const link = (row: Row | undefined, key: string, words: string): Content =>
    row && html`<a href="${studentUrl(desk, row.student.folder)}" accesskey="${key}">${words}</a>`;
  return html`<span class="muted">${at + 1} of ${list.length}${list === queue && " to look at"}</span>
    ${link(list[at - 1], "p", "Previous")}${link(list[at + 1], "n", "Next")}`;
}

function heading({ row }: Standing): Markup {
  const { student, outcome, concerns } = row;
  const late = student.daysLate > 0 && ` · ${counted(student.daysLate, "day")} late`;
  return html`<h1>${student.name ?? student.id} ${student.name && html`<span class="muted">${student.id}</span>`}</h1>
    <p>${badge(outcome)} <b id="mark">${markText(row)}</b>${late}</p>
    ${concerns.length > 0 && html`<ul class="card notice ungradable concerns">${concerns.map((concern) => html`<li>${concern}</li>`)}</ul>`}`;
}

function findings(standing: Standing, { assignment }: Manifest, trial: Trial | undefined, hasLines: boolean): Content {
  // The slip is shown with the instructor's prices, and the grader's own reason stays in view after a mark is given.
  return standing.result.exercises.map((settled, at) => {
    const computed = standing.computed.exercises[at];
    const tried = trial?.exercise === settled.id ? trial.result : undefined;
    const shown = tried ?? (computed?.score === null ? computed : settled);
    const isProgram = !shown.sheet && assignment.exercises[at]?.marking !== undefined;
    return html`<section class="exercise"><h2>${shown.title} <span>${scoreText({ ...shown, score: countedScore(shown, standing.result) })}</span></h2>
      ${isProgram && [trialForm(standing, shown.id, trial), !tried && linesLink(shown, hasLines)]}${exerciseBody(shown, `exercise-${at + 1}`)}</section>`;
  });
}

export async function studentPage(desk: Desk, folder: string, query: URLSearchParams): Promise<string> {
  const { out } = desk;
  const [manifest, decided] = [openManifest(out), decisionsIn(out)];
  const student = manifest.students.find((one) => one.folder === folder);
  const saved = student && standingOf(out, manifest, student, decided);
  if (!saved) throw new UsageError(student ? `${student.id} has not been graded yet.` : "There is no such student.");
  const standing = query.has("lines") ? await withLines(desk, manifest, saved) : saved;
  const trial = await runTrial(desk, manifest, standing, query);
  const body = html`<div class="desk"><div class="work">${await workPane(desk, student, query.has("lines") ? standing.result : standing.computed, query.get("file"))}</div>
    <div class="verdict">${heading(standing)}${markForm(standing)}${findings(standing, manifest, trial, query.has("lines"))}</div></div>`;
  const links = neighbours(desk, gather(out, manifest, decided).rows, student.id);
  return framed(desk, `${student.name ?? student.id} · ${manifest.assignment.title}`, body, links);
}
