/** Finds coordinates in what a program prints. */
import type { Point } from "../../../reference/types.ts";

export interface Row {
  readonly points: readonly Point[];
  /** The line with its numbers taken out. Lines that one statement printed share it. */
  readonly form: string;
}

const NUMBER = "[-+]?(?:\\d{1,20}(?:\\.\\d{0,20})?(?:e[-+]?\\d{1,3})?|nan|inf(?:inity)?)";
const PAIR = new RegExp(`[([{]\\s*(${NUMBER})\\s*[,;\\s]\\s*(${NUMBER})\\s*[)\\]}]`, "gi");
const label = (axis: string): string =>
  `(?<![a-z])["']?${axis}[\\w+()[\\] -]{0,12}?["']?\\s*(?:[=:]|is|->)?\\s*(${NUMBER})`;
const LABELLED = new RegExp(
  `${label("x").replace("->)?", "->)")}[\\s,;|&]*(?:and\\s*)?${label("y").replace("->)?", "->)")}`,
  "gi",
);
const BARE = new RegExp(`^(?:[^\\d]*[:=>]|[a-z ]+ )?[\\s|]*(${NUMBER})[\\s,;|]+(${NUMBER})[\\s,;|]*$`, "gi");
const IS_NUMBER = new RegExp(`^${NUMBER}$`, "i");
const LISTS = /^[^[\n]*\[([-\d., ]+)\]\s*[^[\n]*\[([-\d., ]+)\] *$/gm;

function pairsIn(line: string, pattern: RegExp): Point[] {
  return [...line.matchAll(pattern)].map(([, x, y]) => [Number(x), Number(y)]);
}

/** Wide gaps and bars part the cells when there are any, since a heading can hold a space. */
function cellsOf(line: string, count?: number): string[] {
  const [wide = [], narrow = []] = [/[|│\t,;]| {2,}/, /[|│\s,;]/].map((gap) =>
    line.split(gap).flatMap((cell) => cell.trim() || []),
  );
  return wide.length > 1 && (count === undefined || narrow.length !== count) ? wide : narrow;
}

interface Header {
  readonly count: number;
  readonly x: number;
  readonly y: number;
}

/** Of two columns for x, such as the real value and the rounded one, the later is what gets plotted. */
function headerOf(line: string): Header | undefined {
  const cells = cellsOf(line);
  const column = (axis: string): number => {
    const heading = new RegExp(
      `^((round(ed)?|plot(ted)?|pixel|new|next)[ _(]*)?${axis}(?! ?_?inc)[\\w+()[\\] -]{0,12}$`,
      "i",
    );
    return cells.findLastIndex((cell) => heading.test(cell));
  };
  const [x, y] = [column("x"), column("y")];
  return x >= 0 && y >= 0 && !cells.some((cell) => IS_NUMBER.test(cell)) ? { count: cells.length, x, y } : undefined;
}

/** A row that is short of cells lacks its first ones, as the first row lacks a decision value. */
function tableRow(line: string, { count, x, y }: Header): Point[] {
  const cells = cellsOf(line, count);
  const lacking = Math.max(x, y) < cells.length && Math.max(x, y) < count - 1 ? 0 : count - cells.length;
  const pair = [cells[x - lacking] ?? "", cells[y - lacking] ?? ""];
  return pair.every((cell) => IS_NUMBER.test(cell)) ? [[Number(pair[0]), Number(pair[1])]] : [];
}

/** A list of x values with a list of y values after it becomes a list of pairs. */
function zipLists(text: string): string {
  return text.replace(LISTS, (whole, first: string, second: string) => {
    const [xs = [], ys = []] = [first, second].map((list) => list.trim().split(/[, ]+/));
    const paired = xs.length === ys.length && (xs.length !== 2 || /^[^[]*\bx[\s\S]*\by/i.test(whole));
    return paired ? xs.map((x, at) => `(${x}, ${ys[at]})`).join(" ") : whole;
  });
}

/** Nothing ends a prompt's line when input is piped, so the first point often shares a line with them all. */
function withoutPrompts(text: string, prompts: readonly string[]): string {
  const asked = prompts.map((prompt) => prompt.trim()).filter((prompt) => /\p{L}/u.test(prompt));
  return asked
    .reduce((rest, prompt) => rest.replace(prompt, "\n"), text)
    .replace(/\b(enter|input)\b[^:\n]{0,100}:/gi, "\n");
}

export function printedRows(text: string, prompts: readonly string[]): Row[] {
  const joined = zipLists(withoutPrompts(text, prompts)).replace(/^( *x\w* *[=:] *\S+) *\n(?= *y\w* *[=:])/gim, "$1 ");
  let header: Header | undefined;
  return joined.split("\n").flatMap((spaced) => {
    const line = spaced.trim().replace(/np\.\w+\(([^()]*)\)/g, "$1");
    const heading = line.length < 200 ? headerOf(line) : undefined;
    header = heading ?? header;
    if (heading || !/\d|nan|inf/i.test(line)) return [];
    const short = line.length < 500;
    const forms = [
      () => pairsIn(line, PAIR),
      () => pairsIn(line, LABELLED),
      () => (header && short ? tableRow(line, header) : []),
      () => (short ? pairsIn(line, BARE) : []),
    ];
    for (const read of forms) {
      const points = read();
      const words = new Set(line.replace(new RegExp(NUMBER, "gi"), " ").match(/\p{L}+/gu));
      if (points.length > 0) return [{ points, form: `${forms.indexOf(read)} ${[...words].join(" ")}` }];
    }
    return [];
  });
}

const ECHO = /\b(from|to|between|cent(er|re)|radius|radii|given|entered|input|dx|slope|delta|steps|inc\w*)\b/i;

/** The forms of line that are no part of the figure: echoes of the input, and working. `printouts` are a probe set's. */
export function strayForms(printouts: readonly (readonly Row[])[], moves: boolean): Set<string> {
  const [first = [], moved = [], , larger = []] = printouts;
  const of = (rows: readonly Row[], form: string): Point[] =>
    rows.flatMap((row) => (row.form === form ? row.points : []));
  const forms = [...new Set([...first, ...larger].map(({ form }) => form))];
  const growing = forms.filter((form) => of(larger, form).length > of(first, form).length);
  if (growing.length === 0) return new Set(forms.filter((form) => ECHO.test(form)));

  // The same figure may be listed twice: before and after rounding, or about the origin and about its centre.
  const narrow = (from: string[], keep: (form: string) => boolean): string[] =>
    from.some(keep) ? from.filter(keep) : from;
  const placed = narrow(growing, (form) => !moves || `${of(first, form)}` !== `${of(moved, form)}`);
  const figure = narrow(placed, (form) => of(larger, form).flat().every(Number.isInteger));

  // A lone point printed before the loop is its first pixel, unless the other end is announced there too.
  const opening = larger.slice(
    0,
    larger.findIndex(({ form }) => growing.includes(form)),
  );
  const announces = opening.filter(({ form }) => !ECHO.test(form)).flatMap(({ points }) => points).length > 1;
  const isEcho = (form: string): boolean =>
    growing.includes(form) ||
    ECHO.test(form) ||
    (announces && of(opening, form).length > 0 && of(opening, form).length < 4);
  return new Set(forms.filter((form) => !figure.includes(form) && isEcho(form)));
}
