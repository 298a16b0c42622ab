/** The decision table and the controls that step through it. `player.page.ts` brings them to life. */
import type { Figure } from "../../model/figure.ts";
import { type Frame, type Item, isWrong } from "./frames.ts";
import type { Grid } from "./grid.ts";
import { outlines } from "./ink.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { numeral, pointText } from "./words.ts";

export interface Playback {
  readonly figure: Figure;
  readonly frames: readonly Frame[];
  /** The grid that the panels share. */
  readonly grid: Grid;
  /** The expected picture, then the student's if there is one. */
  readonly panels: Markup;
  /** There is a student's drawing. */
  readonly compares: boolean;
  /** A longer table is cut to the rows around the first difference. */
  readonly mostRows: number;
}

function itemText(item: Item): string {
  return item.map(pointText).join(" to ");
}

function listText(items: readonly Item[]): string {
  const named = items.slice(0, items.length > 3 ? 2 : 3).map(itemText);
  return named.join(", ") + (items.length > 3 ? ` and ${items.length - 2} more` : "");
}

function difference({ missing, extra }: Frame): string {
  if (extra.length === 0) return `You did not draw ${listText(missing)}.`;
  if (missing.length === 0) return `You also drew ${listText(extra)}.`;
  return `You drew ${listText(extra)} in place of ${listText(missing)}.`;
}

/** Beside an x and y that are measured from a centre, a pixel's own coordinates would mislead. */
function verdict(frame: Frame, { centre }: Figure): string {
  const { drawn, missing, extra } = frame;
  if (!isWrong(frame)) return drawn.length > 0 ? "✓" : "–";
  const [only] = drawn;
  if (!centre && only?.length === 1 && drawn.length === 1 && extra.length === 1) return `× ${itemText(only)}`;
  const count = Math.max(missing.length, extra.length);
  const [sign, word] = extra.length === 0 ? ["○", "missing"] : ["×", missing.length === 0 ? "extra" : "wrong"];
  return count > 1 ? `${sign} ${count} ${word}` : `${sign} ${word}`;
}

/** Path data with a subpath for each item. A pixel is only a move to its cell. */
function pathOf({ figure, grid }: Playback, items: readonly Item[]): string {
  if (!figure.strokes) return grid.symbols(grid.cells(items.flat()), "");
  return outlines(items)
    .map((item) => grid.lines([item]))
    .join("");
}

/** What the frames add to each panel. The second is left out where it is the same. */
function reveals(playback: Playback, frames: readonly Frame[]): Markup {
  const pathFor = (pick: (frame: Frame) => Item[]): string => pathOf(playback, frames.flatMap(pick));
  const expected = pathFor((frame) => frame.expected);
  const drawn = playback.compares
    ? pathFor((frame) => frame.drawn.concat(frame.outOfOrder ? [] : frame.missing))
    : expected;
  return html` data-expected="${expected}"${drawn !== expected && html` data-drawn="${drawn}"`}`;
}

function table(playback: Playback, rows: readonly Frame[], later: readonly Frame[]): Markup {
  const { figure, compares } = playback;
  const columns = Object.keys(rows[0]?.values ?? {});
  const cell = (value: number | undefined): Markup =>
    html`<td>${value !== undefined && numeral(value, figure.strokes ? 2 : 3)}`;
  const row = (frame: Frame): Markup => {
    const wrong = isWrong(frame) && html` class="wrong" title="${difference(frame)}"`;
    const cells = [columns.map((name) => cell(frame.values[name])), compares && html`<td>${verdict(frame, figure)}`];
    return html`<tr${wrong}${reveals(playback, [frame])}><td>${frame.number}${cells}`;
  };
  return html`<table><thead><tr><th>Step${columns.map((name) => html`<th class="value">${name}`)}${compares && html`<th>Yours`}
    <tbody${reveals(playback, later)}>${rows.map(row)}</table>`;
}

function controls(rows: readonly Frame[]): Markup {
  return html`<div class="controls screen-only" hidden>
    <button type="button" name="play" class="primary">Play</button>
    <button type="button" name="back">Back</button>
    <button type="button" name="next">Next</button>
    ${rows.some(isWrong) && html`<button type="button" name="difference">First difference</button>`}
    <input type="range" min="0" max="${rows.length}" value="${rows.length}" aria-label="Step">
    <p role="status"></p>
  </div>`;
}

function footnote({ figure: { centre, steps, strokes } }: Playback, rows: readonly Frame[]): Content {
  const total = (strokes ?? steps).length;
  const notes = [
    rows.length < total && `${rows.length} of ${total} steps are listed. `,
    centre?.some((value) => value !== 0) &&
      `x and y are measured from the centre, ${pointText(centre).replace(" ", "\u00a0")}.`,
  ];
  return notes.some(Boolean) && html`<p class="muted">${notes}</p>`;
}

/** The panels beside the table. With nothing to step through, the panels alone. */
export function player(playback: Playback): Markup {
  const { figure, frames, panels, mostRows } = playback;
  if (frames.length === 0 || (figure.strokes ?? figure.steps).length === 1)
    return html`<div class="player">${panels}</div>`;
  const start = Math.max(0, Math.min(frames.findIndex(isWrong) - Math.floor(mostRows / 2), frames.length - mostRows));
  const rows = frames.slice(start, start + mostRows);
  return html`<div class="player ${figure.strokes ? "strokes" : "pixels"}">
    <div class="stage">${panels}${controls(rows)}</div>
    <div class="steps">${playback.compares && html`<b>The algorithm’s steps</b>`}
      <div class="scroll" tabindex="0" role="group" aria-label="The algorithm’s steps">${table(playback, rows, frames.slice(start + mostRows))}</div>
      ${footnote(playback, rows)}
    </div>
  </div>`;
}
