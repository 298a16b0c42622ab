/** Changing what a mistake costs, for everybody who made it. */

import type { Result } from "../../model/result.ts";
import { knownMistakesOf } from "../../model/result.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import { counted, numeral } from "../../report/html/words.ts";
import { checked } from "../decisions/decide.ts";
import { readDecisions } from "../decisions/file.ts";
import { inForce, type Prices } from "../decisions/in-force.ts";
import { parseScore } from "../decisions/sheet.ts";
import { markText } from "../decisions/words.ts";
import { standingOf } from "../standing.ts";
import { type Manifest, openManifest } from "../store/manifest.ts";
import { type Desk, studentUrl } from "./desk.ts";
import type { PriceEdit } from "./edits.ts";
import { framed } from "./frame.ts";

interface Charged {
  readonly exercise: string;
  readonly mistake: string;
  readonly reason: string;
  /** What each student who made it was charged. */
  readonly points: number[];
}

/** The named mistakes on the class's slips. */
export class PriceList {
  private readonly charged = new Map<string, Charged>();

  add({ exercises }: Result): void {
    for (const result of exercises) {
      const { id: exercise, deductions = [] } = result;
      for (const { id: mistake, reason, points } of deductions.filter(({ id }) =>
        knownMistakesOf(result).some((one) => one.id === id),
      )) {
        const key = JSON.stringify([exercise, mistake]);
        const own = this.charged.get(key) ?? { exercise, mistake, reason, points: [] };
        own.points.push(points);
        this.charged.set(key, own);
      }
    }
  }

  card({ base }: Desk, { assignment }: Manifest, prices: Prices): Content {
    const row = ({ exercise, mistake, reason, points }: Charged): Markup => {
      const range = [...new Set([Math.min(...points), Math.max(...points)])].map((one) => numeral(one)).join(" to ");
      return html`<tr><td>${reason} <span class="muted">${assignment.exercises.length > 1 && exercise}</span></td>
        <td class="brief">${counted(points.length, "student")}</td><td>${range}</td>
        <td><form action="${base}price"><input type="hidden" name="exercise" value="${exercise}"><input type="hidden" name="mistake" value="${mistake}">
        <input name="points" class="mark" inputmode="decimal" aria-label="Your price for ${mistake}" value="${prices.get(exercise)?.get(mistake)}">
        <button>See who moves</button></form></td></tr>`;
    };
    const commonestFirst = [...this.charged.values()].sort((a, b) => b.points.length - a.points.length);
    return (
      commonestFirst.length > 0 &&
      html`<section class="card" id="prices"><h2>What each mistake costs</h2><div class="scroll"><table>
        <thead><tr><th>Mistake</th><th>Made by</th><th>Graded at</th><th>Your price</th></tr></thead>
        <tbody>${commonestFirst.map(row)}</tbody></table></div></section>`
    );
  }
}

/** Shows who would move, and saves nothing. An empty price goes back to the one that the class was graded with. */
export function pricePage(desk: Desk, query: URLSearchParams): string {
  const { out } = desk;
  const [exercise = "", mistake = "", value = ""] = ["exercise", "mistake", "points"].map((key) =>
    query.get(key)?.trim(),
  );
  const [manifest, decisions] = [openManifest(out), readDecisions(out)];
  const proposed = checked(out, manifest, { exercise, mistake, points: value === "" ? null : parseScore(value) });
  const [now, then] = [inForce(decisions), inForce([...decisions, proposed])];
  const makers = manifest.students.flatMap((student) => {
    const before = standingOf(out, manifest, student, now);
    const slip = before?.computed.exercises.find(({ id }) => id === exercise)?.deductions;
    const after = slip?.some(({ id }) => id === mistake) && standingOf(out, manifest, student, then);
    return before && after ? [{ student, from: before.row, to: after.row }] : [];
  });
  const moving = makers.filter(({ from, to }) => from.score !== to.score);
  const staying = makers.filter((maker) => !moving.includes(maker)).map(({ student }) => student.name ?? student.id);
  const line = ({ student, from, to }: (typeof makers)[number]): Markup =>
    html`<tr><td><a href="${studentUrl(desk, student.folder)}">${student.name ?? student.id}</a></td><td>${markText(from)}</td><td><b>${markText(to)}</b></td></tr>`;
  const edit: PriceEdit = { exercise, mistake, value, seen: String(now.prices.get(exercise)?.get(mistake) ?? "") };
  const title = value === "" ? `If ${mistake} goes back to its graded price` : `If ${mistake} costs ${value}`;
  const body = html`<h1>${title}</h1><section class="card"><h2>${counted(moving.length, "mark")} would move</h2>
    ${moving.length > 0 && html`<table><thead><tr><th>Student</th><th>Now</th><th>Then</th></tr></thead><tbody>${moving.map(line)}</tbody></table>`}
    ${staying.length > 0 && html`<p class="muted">Made it, and would not move, as where your own mark stands: ${staying.join(", ")}.</p>`}
    <form data-price="${JSON.stringify(edit)}"><p><button class="button" autofocus>Change the marks</button> <a href="${desk.base}#prices">Cancel</a></p>
    <p class="refusal" role="alert"></p></form></section>`;
  return framed(desk, title, body);
}
