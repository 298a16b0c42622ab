import type { Figure } from "../../model/figure.ts";
import type { TraceView } from "../../model/result.ts";
import { traceTable, writtenRow } from "../trace-data.ts";
import { renderDocument, stylesheet } from "./document.ts";
import { framesOf } from "./frames.ts";
import { legend } from "./legend.ts";
import { html, type Markup } from "./markup.ts";
import { figureSvg, gridOf, pictureSize } from "./picture.ts";
import { player } from "./player.ts";
import { wholeView } from "./view.ts";
import { numeral } from "./words.ts";

const SIZE = 540;
const MOST_ROWS = 2000;
const MARGIN = 20;
const HEADING = 54;

/** A titled picture on white, for a slide. */
export function traceSvg({ title, call, figure }: TraceView): string {
  const view = wholeView(figure);
  const [pictureWidth, pictureHeight] = pictureSize(gridOf(view, SIZE));
  // Text cannot be measured here, so these allow for a wide font.
  const width = Math.ceil(Math.max(pictureWidth, title.length * 12, call.length * 8.6)) + 2 * MARGIN;
  const height = HEADING + pictureHeight + 2 * MARGIN;
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
    font-family="Segoe UI, Helvetica, Arial, sans-serif">
    <title>${title}: ${call}</title>
    <rect width="${width}" height="${height}" fill="#fff"/>
    <g text-anchor="middle" transform="translate(${width / 2} ${MARGIN})">
    <text y="16" font-size="20" font-weight="bold" fill="#18202e">${title}</text>
    <text y="40" font-size="14" font-family="Menlo, Consolas, monospace" fill="#5a6577">${call}</text>
    </g>
    <g transform="translate(${Math.round((width - pictureWidth) / 2)} ${MARGIN + HEADING})">${figureSvg(figure, { view, size: SIZE, label: call })}</g>
    </svg>
  `.source;
}

/** A clipper's passes and a transform's corners are not pieces of the picture, so they are listed and not played. */
function withSteps(panel: Markup, figure: Figure): Markup {
  const { columns, rows: numbers } = traceTable(figure);
  const rows = numbers.map((row, at) => {
    const cells = writtenRow(columns, row, (value) => numeral(value, 2));
    return html`<tr><td>${at + 1}${cells.map((cell) => html`<td>${cell}`)}`;
  });
  return html`<div class="player"><div class="stage">${panel}</div>
    <div class="steps"><div class="scroll" tabindex="0" role="group" aria-label="The algorithm’s steps">
    <table><thead><tr><th>Step${columns.map((name) => html`<th class="value">${name}`)}<tbody>${rows}</table>
    </div></div></div>`;
}

/** The same picture, with a player that steps through the decision table. */
export function traceHtml({ title, call, figure }: TraceView): string {
  const view = wholeView(figure);
  const panel = html`<div class="panels"><figure>${figureSvg(figure, { view, size: SIZE, label: call })}${legend(figure, [])}</figure></div>`;
  const playback = { figure, frames: framesOf(figure, view), grid: gridOf(view, SIZE), mostRows: MOST_ROWS };
  const isPlayed = !(figure.given && figure.strokes);
  return renderDocument({
    title: `${title} · ${call}`,
    body: html`<h1>${title}&ensp;<code class="muted">${call}</code></h1>
      <div class="card trace">${isPlayed ? player({ ...playback, panels: panel, compares: false }) : withSteps(panel, figure)}</div>`,
    css: stylesheet("grader/report/html/player.css"),
    script: isPlayed ? "player" : undefined,
  });
}
