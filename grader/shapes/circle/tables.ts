import { bresenhamOctant } from "../../../reference/circle-bresenham.ts";
import { midpointOctant } from "../../../reference/circle-midpoint.ts";
import { polynomialOctant } from "../../../reference/circle-polynomial.ts";
import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Column, Method, Problem, TableKind } from "../../model/table.ts";
import { chosen, counter, decisionColumn, read, take } from "../by-hand/columns.ts";
import { byAngle, byColumn, centred, nameOf } from "../curve/tables.ts";

/** What a step from (x, y) adds to the decision value. */
type Increment = (x: number, y: number, diagonal: boolean) => number;

function octantTable(input: Input, name: string, start: string, rows: Step[], increment: Increment): Method {
  const moves = (before: Step): boolean => read(before, name) >= 0;
  const update = (before: Step, { x, y }: Step, diagonal: boolean): number =>
    read(before, name) + increment(x, y, diagonal);
  const column = decisionColumn(
    name,
    (before, row) => row.y !== before.y,
    moves,
    (before, _, diagonal) => update(before, before, diagonal),
  );
  const back = ({ x, y }: Step, diagonal: boolean): Step => ({ x: x - 1, y: y + Number(diagonal) });
  const decision: Column = {
    ...column,
    // The update can be written with the old pixel or the new one. They differ once the new one has a slip in it.
    follow: (row, before) => [
      ...(column.follow?.(row, before) ?? []),
      ...(before ? [update(before, back(row, moves(before)), moves(before))] : []),
    ],
    mistakes: (row, before) => ({
      ...column.mistakes?.(row, before),
      ...(before && {
        "old-or-new": [row, back(before, moves(before))].map((pixel) => update(before, pixel, moves(before))),
      }),
    }),
  };
  const after = (row: Step): Step => ({
    x: row.x + 1,
    y: row.y - Number(moves(row)),
    [name]: update(row, row, moves(row)),
  });
  return {
    subject: `the circle of radius ${read(input, "r")}`,
    terms: [
      "Walk the octant from (0, r) to the right, as far as the last pixel with x ≤ y.",
      `\`${name}\` starts at ${start}.`,
      `When \`${name}\` is exactly 0, move diagonally.`,
    ],
    columns: [counter("x", 1), chosen("y", -1, moves, (before) => before[name] === 0), decision],
    usual: [name, "x", "y"],
    rows,
    closing: rows.slice(-1).map(after),
    copied: ["x", "y"],
    decision: name,
    isLast: (row) => after(row).x > after(row).y,
    guess: (first) => ({ ...input, r: first.y }),
  };
}

export function bresenhamCircleTable(input: Input): Method {
  const rows = take(bresenhamOctant(read(input, "r")));
  const increment: Increment = (x, y, diagonal) => (diagonal ? 4 * (x - y) + 10 : 4 * x + 6);
  return centred(octantTable(input, "d", "3 - 2r", rows, increment), input);
}

export function midpointCircleTable(input: Input): Method {
  const increment: Increment = (x, y, diagonal) => (diagonal ? 2 * (x - y) + 5 : 2 * x + 3);
  const table = (more: number): Method => {
    const rows = take(midpointOctant(read(input, "r"))).map((step) => ({ ...step, p: read(step, "p") + more }));
    return octantTable(input, "p", "1 - r, or at 5/4 - r if you prefer", rows, increment);
  };
  const note = "Your p starts at 5/4 - r. It picks the same pixels as 1 - r, so that is accepted.";
  return centred({ ...table(0), equivalents: [{ note, method: table(0.25) }] }, input);
}

export function polynomialCircleTable(input: Input, { settings: { naive } }: Problem): Method {
  const r = read(input, "r");
  return byColumn(input, polynomialOctant(r, naive ? r : undefined), { guess: ({ y }) => ({ ...input, r: y }) });
}

export function trigCircleTable(input: Input): Method {
  return byAngle(input, nameOf(input), 0, 45, 5);
}

/** A table that traces a decision value, which needs a whole radius. */
export function decisionTable(method: (input: Input) => Method): TableKind {
  return {
    method,
    fault: ({ r }, { algorithm }) =>
      Number.isInteger(r) ? undefined : { name: "r", message: `the steps of ${algorithm} need a whole radius.` },
  };
}
