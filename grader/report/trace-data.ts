import type { Point, Step } from "../../reference/types.ts";
import type { Figure } from "../model/figure.ts";
import type { TraceView } from "../model/result.ts";

/** A reference's canonical trace. */
export interface Trace {
  readonly format: 1;
  readonly pixels: readonly Point[];
  /** The table of decision values. For a circle, ellipse or arc, x and y are measured from the centre. */
  readonly steps: readonly Step[];
  /** For a fractal, an outline or a curve: two points a segment, three a triangle. */
  readonly strokes?: readonly (readonly Point[])[];
}

export function traceData({ figure: { expected, steps, strokes } }: TraceView): Trace {
  return { format: 1, pixels: expected, steps, ...(strokes && { strokes }) };
}

/** The steps as rows of numbers under their column names. A fractal has no steps, and a row for each stroke. */
export function traceTable({ steps, strokes }: Figure): { columns: string[]; rows: number[][] } {
  const short = (value: number): number => Number(value.toFixed(6)) + 0;
  if (strokes && steps.length === 0) {
    const columns = (strokes[0] ?? []).flatMap((_, corner) => [`x${corner}`, `y${corner}`]);
    return { columns, rows: strokes.map((stroke) => stroke.flat().map(short)) };
  }
  return {
    columns: Object.keys(steps[0] ?? { x: 0, y: 0 }),
    rows: steps.map((step) => Object.values(step).map(short)),
  };
}

const OUTCODES = ["code0", "code1"];

/**
 * A row of that table as a person would write it. An outcode has its four bits, and a pass that accepts or rejects the
 * line has no x and y, since it makes no cut.
 */
export function writtenRow(
  columns: readonly string[],
  row: readonly number[],
  show: (value: number) => string,
): string[] {
  const [code0, code1] = OUTCODES.map((name) => row[columns.indexOf(name)]);
  const makesNoCut = code0 !== undefined && code1 !== undefined && ((code0 | code1) === 0 || (code0 & code1) !== 0);
  return row.map((value, at) => {
    const name = columns[at] ?? "";
    if (OUTCODES.includes(name)) return value.toString(2).padStart(4, "0");
    return makesNoCut && (name === "x" || name === "y") ? "-" : show(value);
  });
}
