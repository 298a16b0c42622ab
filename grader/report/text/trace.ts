import type { TraceView } from "../../model/result.ts";
import { showNumber } from "../../text/words.ts";
import { traceTable, writtenRow } from "../trace-data.ts";
import { boundsOf, gridLines } from "./grid.ts";
import { sketches } from "./sketch.ts";
import { aligned, indent, type Style, styleOf, type TextOptions } from "./style.ts";

const MOST = { width: 45, height: 45 };

function picture({ figure }: TraceView, style: Style): string[] {
  const { expected, walls = [], strokes } = figure;
  const whole = boundsOf([...expected, ...walls]);
  if (strokes || whole.width > MOST.width || whole.height > MOST.height) {
    const [lines = []] = sketches([strokes ?? expected.map((pixel) => [pixel])], 70, 20, figure.given?.paths);
    return lines.map((line) => line.trimEnd());
  }
  const layers = [
    { mark: style.dim("#"), pixels: walls },
    { mark: style.green("●"), pixels: expected },
  ];
  return gridLines(layers, whole, style.dim("·"));
}

export function traceText(view: TraceView, options: TextOptions = {}): string {
  const style = styleOf(options);
  const { columns, rows } = traceTable(view.figure);
  const [head = "", ...body] = aligned(
    [["step", ...columns], ...rows.map((row, at) => [String(at + 1), ...writtenRow(columns, row, showNumber)])],
    "   ",
  ).map((row) => row.join(""));
  const centre = view.figure.centre?.some((value) => value !== 0)
    ? [style.dim("x and y are measured from the centre.")]
    : [];
  const lines = [style.bold(head), ...body, ...centre, "", ...picture(view, style)];
  return `${[style.bold(`${view.title}: ${view.call}`), "", ...indent(lines)].join("\n")}\n`;
}
