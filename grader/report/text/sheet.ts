import type { MarkedSheet, SheetCell } from "../../model/result.ts";
import { aligned, inert, type Style } from "./style.ts";

const SIGNS: Record<SheetCell["mark"], string> = {
  right: "✓",
  carried: "→",
  wrong: "✗",
  missing: "?",
  extra: "+",
  given: " ",
};
const MEANINGS: Partial<Record<SheetCell["mark"], string>> = {
  right: "right",
  wrong: "wrong",
  carried: "follows from a slip, so keeps its mark",
  missing: "missing",
  extra: "extra",
};
const MOST_LETTERS = 22;

export function sheetLines({ columns, rows }: MarkedSheet, style: Style): string[] {
  const short = (text: string): string =>
    inert(text.length > MOST_LETTERS ? `…${text.slice(1 - MOST_LETTERS)}` : text).replace(/\s/g, " ");
  const [head = [], ...body] = aligned([
    columns.map((name) => `${name}  `),
    ...rows.map((row) => row.map(({ text, mark }) => `${short(text)} ${SIGNS[mark]}`)),
  ]);
  const paint = (text: string, mark: SheetCell["mark"] = "given"): string =>
    mark === "right" || mark === "given" ? text : mark === "carried" ? style.yellow(text) : style.red(text);
  const used = new Set(rows.flat().map(({ mark }) => mark));
  const legend = [...used].flatMap((mark) => (MEANINGS[mark] ? [`${SIGNS[mark]} ${MEANINGS[mark]}`] : []));
  return [
    style.bold(head.join("").trimEnd()),
    ...body.map((row, down) =>
      row
        .map((cell, at) => paint(cell, rows[down]?.[at]?.mark))
        .join("")
        .trimEnd(),
    ),
    style.dim(legend.join("   ")),
  ];
}
