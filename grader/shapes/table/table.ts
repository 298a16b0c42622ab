import type { Line } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Settings } from "../../model/settings.ts";
import type { Method, Misreading, Problem, Table } from "../../model/table.ts";
import { distancesTable, sidesTable } from "../circle/distances-table.ts";
import { bresenhamCircleTable, midpointCircleTable } from "../circle/tables.ts";
import * as sampled from "../curve/tables.ts";
import { midpointEllipseTable } from "../ellipse/tables.ts";
import { accumulatorTable, bresenhamLineTable, ddaTable, equationTable, midpointLineTable } from "../line/tables.ts";
import { fillTable, pointTable, triangleTable } from "../point/table.ts";
import { decisionBefore } from "./decision-before.ts";

type Maker = (problem: Problem, input: Input) => Method;

const TOLERANCE = 0.01;

function line(make: (line: Line, settings: Settings) => Method): Maker {
  return ({ settings }, input) => make(input as Line, settings);
}

function curve(make: (input: Input, settings: Settings) => Method): Maker {
  return ({ settings }, input) => make(input, settings);
}

/** By what the exercise asks, and then by algorithm. */
export const METHODS: Readonly<Record<string, Readonly<Record<string, Maker>>>> = {
  steps: {
    "point-floor": pointTable,
    "point-round": pointTable,
    "line-equation": line(equationTable),
    "line-dda": line(ddaTable),
    "line-accumulator": line(accumulatorTable),
    "line-bresenham": line(bresenhamLineTable),
    "line-midpoint": line(midpointLineTable),
    "circle-polynomial": curve(sampled.polynomialCircleTable),
    "circle-trig": curve(sampled.trigCircleTable),
    "circle-bresenham": curve(bresenhamCircleTable),
    "circle-midpoint": curve(midpointCircleTable),
    "ellipse-polynomial": curve(sampled.polynomialEllipseTable),
    "ellipse-trig": curve(sampled.trigEllipseTable),
    "ellipse-midpoint": curve(midpointEllipseTable),
    "ellipse-rotated": curve(sampled.rotatedEllipseTable),
    "arc-trig": curve(sampled.trigArcTable),
    "arc-polynomial": curve(sampled.polynomialArcTable),
    "fill-boundary": fillTable,
    "fill-flood": fillTable,
    "fill-triangle": triangleTable,
  },
  distances: { "circle-bresenham": curve(distancesTable) },
  sides: { "line-midpoint": line(sidesTable) },
};

/** Puts the decision values in the rows that the exercise asks for. The other way becomes a misreading. */
function placed(after: Method, isBefore: boolean, columns?: readonly string[]): Method {
  if (!after.decision) return after;
  const [asked, other] = isBefore ? [decisionBefore(after), after] : [after, decisionBefore(after)];
  const shifted = [other, ...(other.equivalents ?? []).map(({ method }) => method)].map(
    (method): Misreading => ({ cause: "decision-shifted", method, shift: isBefore ? -1 : 1 }),
  );
  const span = isBefore
    ? "Write one row for each pixel after the starting one, which needs no row."
    : "Write one row for each pixel, the starting one included.";
  const placing = isBefore
    ? `Each row shows \`${after.decision}\` as it was before the step to that row's pixel: the value that chose it.`
    : `Each row shows \`${after.decision}\` as it is after the step to that row's pixel: the value that chooses the next one. The first row has the start value. Fill it in for the last row too, although no pixel follows.`;
  const terms = [...asked.terms, span, ...((columns ?? after.usual).includes(after.decision) ? [placing] : [])];
  return { ...asked, terms, misreadings: [...(asked.misreadings ?? []), ...shifted] };
}

export function asTable(method: Method, names: readonly string[], tolerance: number): Table {
  const shown = names.flatMap((name) => method.columns.filter((column) => column.name === name));
  return { ...method, shown, tolerance };
}

/** For a problem that `tableFaults` has passed. */
export function tableOf(problem: Problem): Table {
  const { ask = "steps", columns, decision, tolerance = TOLERANCE } = problem.table;
  const [make, input] = [METHODS[ask]?.[problem.algorithm], problem.cases[0]];
  if (!make || !input) throw new RangeError(`There is no table of ${ask} for ${problem.algorithm}.`);
  const method = placed(make(problem, input), decision === "before", columns);
  return asTable(method, columns ?? method.usual, tolerance);
}
