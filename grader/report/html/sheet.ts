import type { MarkedSheet, SheetCell } from "../../model/result.ts";
import { html, type Markup } from "./markup.ts";

type Mark = SheetCell["mark"];

const MARKS: Readonly<Record<Mark, { readonly sign: string; readonly meaning: string; readonly tone: string }>> = {
  right: { sign: "✓", meaning: "right", tone: "pass" },
  carried: { sign: "↳", meaning: "follows from an earlier slip", tone: "carried" },
  wrong: { sign: "✗", meaning: "wrong", tone: "fail" },
  missing: { sign: "○", meaning: "missing", tone: "fail" },
  extra: { sign: "+", meaning: "extra", tone: "fail" },
  given: { sign: "", meaning: "given", tone: "skipped" },
};

function cell({ text, mark }: SheetCell): Markup {
  const { sign, meaning, tone } = MARKS[mark];
  return html`<td class="${tone}">${text} <i role="img" aria-label="${meaning}">${sign}</i>`;
}

/** A hand-traced table, as the student wrote it, with a sign on each cell. */
export function markedSheet({ columns, rows }: MarkedSheet): Markup {
  const used = new Set<string>(rows.flatMap((row) => row.map(({ mark }) => mark)));
  const key = Object.entries(MARKS)
    .filter(([mark, { sign }]) => sign && used.has(mark))
    .map(([, { sign, meaning, tone }]) => html`<span class="${tone}"><i>${sign}</i>${meaning}</span>`);
  return html`<section class="card sheet"><h3>Your table</h3><p class="legend">${key}</p>
    <div class="scroll" tabindex="0" role="group" aria-label="Your table"><table>
      <thead><tr><th>Row${columns.map((name) => html`<th>${name} <i></i>`)}
      <tbody>${rows.map((row, index) => html`<tr><th scope="row">${index + 1}${row.map(cell)}`)}
    </table></div></section>`;
}
