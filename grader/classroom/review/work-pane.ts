/** A student's files: source as text, and PDFs and photos as they are. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cellAndLine } from "../../model/notebook-lines.ts";
import type { ExerciseResult, Result, Status } from "../../model/result.ts";
import { formOf } from "../../model/source-files.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import { counted } from "../../report/html/words.ts";
import { type Cell, parseNotebook } from "../../submission/forms/notebook.ts";
import { decode } from "../../text/decode.ts";
import { handedIn } from "../enrol.ts";
import type { Entry } from "../store/manifest.ts";
import { workFiles, workPath } from "../store/work.ts";
import type { Desk } from "./desk.ts";
import { highlighted } from "./highlight.ts";
import { mediaTypeOf } from "./media.ts";

/** The rest are links. */
const MOST_SHOWN = 8;
const MOST_LISTED = 200;
const MOST_CHARACTERS = 200_000;

function listing(path: string, whole: string, marked: readonly number[]): Markup {
  const text = whole.slice(0, MOST_CHARACTERS).replace(/\r\n?/g, "\n").trimEnd();
  const numbers = text
    .split("\n")
    .map((_, at) => [marked.includes(at + 1) ? html`<mark>${at + 1}</mark>` : at + 1, "\n"]);
  return html`<div class="listing" tabindex="0"><pre aria-hidden="true">${numbers}</pre><pre><code>${highlighted(path, text)}</code></pre></div>
    ${whole.length > MOST_CHARACTERS && html`<p class="muted">The rest of the file is not shown.</p>`}`;
}

/** A notebook's cells, under the numbers that the report gives them. Their outputs are left out. */
function cellListings(path: string, cells: readonly Cell[], marked: readonly number[]): Markup {
  const faults = marked.map(cellAndLine);
  let room = MOST_CHARACTERS;
  const fitting = cells.filter(({ text }) => {
    room -= text.length + 1;
    return room >= 0;
  });
  const listings = fitting
    .filter(({ text }) => text.trim() !== "")
    .map(({ number, isCode, text }) => {
      const lines = faults.filter(({ cell }) => cell === number).map(({ line }) => line);
      return html`<p class="muted">Cell ${number}</p>${listing(isCode ? path : "", text, lines)}`;
    });
  return html`${listings}${room < 0 && html`<p class="muted">The rest of the file is not shown.</p>`}`;
}

/** The lines of a file that the result points to. */
function linesAtFault({ exercises }: Result, path: string): number[] {
  const places = exercises.flatMap(({ place, checks, suspects = [] }) => [
    place,
    ...suspects,
    ...checks.flatMap((check) => [check.place, check.counterexample?.place]),
  ]);
  return places.flatMap((place) => (place?.line && path.endsWith(place.file) ? place.line : []));
}

function mediaUrl({ mediaBase }: Desk, { folder }: Entry, path: string): string {
  return mediaBase + [folder, ...path.split("/")].map(encodeURIComponent).join("/");
}

async function contentOf(desk: Desk, student: Entry, path: string, result: Result): Promise<Markup> {
  const bytes = readFileSync(join(workPath(desk.out, student.folder), path));
  const [type, url] = [mediaTypeOf(bytes), mediaUrl(desk, student, path)];
  if (type === "application/pdf")
    return html`<iframe src="${url}#navpanes=0&view=FitH" title="${path}" tabindex="-1"></iframe>`;
  if (type) return html`<a href="${url}" target="_blank"><img src="${url}" alt="${path}"></a>`;
  const { text } = await decode(bytes);
  const notebook = formOf(path) === "notebook" && parseNotebook(text);
  if (notebook) return cellListings(path, notebook.cells, linesAtFault(result, path));
  if (!text.slice(0, 4000).includes("\0")) return listing(path, text, linesAtFault(result, path));
  return html`<p>This kind of file cannot be shown here. <a href="${url}">Download it</a>.</p>`;
}

const URGENCY: readonly Status[] = ["error", "ungradable", "fail", "pass"];

function uses({ file, place }: ExerciseResult, path: string): boolean {
  return [file, place?.file].some((one) => one && path.endsWith(one));
}

/** The place in the assignment of the first part that used a file. The other files come last. */
function placeOf(path: string, { exercises }: Result): number {
  const at = exercises.findIndex((one) => uses(one, path));
  return at < 0 ? exercises.length : at;
}

/** A file that no part used may be the answer to one that has no score, such as a photo of a table. */
function urgencyOf(path: string, { exercises }: Result): number {
  const own = exercises.filter((one) => uses(one, path)).map(({ status }) => URGENCY.indexOf(status));
  const isAnyUnplaced = exercises.some(({ score, file, place }) => score === null && !file && !place);
  return Math.min(...own, own.length === 0 && isAnyUnplaced ? URGENCY.indexOf("ungradable") : URGENCY.length);
}

/**
 * Shows the files that most need a person. `wanted`, which the instructor has asked to see, is first, and then any that
 * could not be graded. The rest follow the assignment, as the mark boxes do.
 */
export async function workPane(desk: Desk, student: Entry, result: Result, wanted: string | null): Promise<Content> {
  const rank = (path: string): number => (path === wanted ? -1 : urgencyOf(path, result));
  const group = (path: string): number => Math.min(rank(path), URGENCY.indexOf("fail"));
  const inOrder = (a: string, b: string): number => group(a) - group(b) || placeOf(a, result) - placeOf(b, result);
  const files = workFiles(desk.out, student.folder).sort((a, b) => rank(a) - rank(b) || inOrder(a, b));
  if (files.length === 0) {
    const why = handedIn(student)
      ? `The folder has no copy of ${student.origins.join(", ")}. It could not be unpacked, or was graded by an earlier version: run the "grade" command again.`
      : "Nothing was handed in.";
    return html`<section class="card"><p>${why}</p></section>`;
  }
  const shown: Markup[] = [];
  for (const path of files.slice(0, MOST_SHOWN).sort(inOrder)) {
    shown.push(
      html`<details class="card file" open><summary><code>${path}</code></summary>${await contentOf(desk, student, path, result)}</details>`,
    );
  }
  const links = files
    .slice(MOST_SHOWN, MOST_LISTED)
    .map((path) => html`<li><a href="?file=${encodeURIComponent(path)}">${path}</a></li>`);
  return [
    shown,
    links.length > 0 &&
      html`<details class="card"><summary>${counted(files.length - MOST_SHOWN, "more file")}</summary><ul>${links}</ul></details>`,
  ];
}
