import { type Grid, short } from "./grid.ts";
import { html, type Markup } from "./markup.ts";

const DIGIT_WIDTH = 7;

/** The multiples of 1, 2, 5, 10, 20… between `min` and `max` that are at least `apart` from each other. */
function ticks(min: number, max: number, apart: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(apart)));
  const every = ([1, 2, 5].find((factor) => factor * power >= apart) ?? 10) * power;
  const first = Math.ceil(min / every);
  return Array.from({ length: Math.floor(max / every) - first + 1 }, (_, index) => (first + index) * every);
}

function labelWidth(min: number, max: number): number {
  return Math.max(String(min).length, String(max).length) * DIGIT_WIDTH;
}

/** The room that the numbers take to the left of the grid. */
export function gutterOf({ view }: Grid): number {
  return labelWidth(view.bottom, view.top) + 9;
}

/** The numbers along the left and lower edges, measured from the grid's top left corner. */
export function axes(grid: Grid): Markup {
  const { left, right, bottom, top } = grid.view;
  const pixel = grid.scale / grid.pixelsPerCell;
  const room = pixel < 7 ? 22 : 7;
  const at = (cell: number): number => Math.round((cell + 0.5) * grid.scale);
  const label = (x: number | string, y: number | string, value: number): Markup =>
    html`<text x="${x}" y="${y}">${String(value).replace("-", "−")}</text>`;
  const across = ticks(left, right, (labelWidth(left, right) + room) / pixel).map((x) =>
    label(at(grid.place([x, 0])[0]), short(grid.rows * grid.scale + 15), x),
  );
  const up = ticks(bottom, top, (11 + room) / pixel).map((y) => label(-6, at(grid.place([0, y])[1]) + 4, y));
  return html`<g font-size="11" fill="#5a6577"><g text-anchor="middle">${across}</g><g text-anchor="end">${up}</g></g>`;
}
