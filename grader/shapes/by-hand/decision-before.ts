/** Rewrites a table so that each row shows the decision value that chose its pixel, as many textbooks print it. */
import type { Step } from "../../../reference/types.ts";
import type { Column, Method, Rule } from "../../model/table.ts";
import { read, recurrence } from "./columns.ts";

/** Every row also remembers the pixel before its own, under names that no sheet shows. */
const MEMORY = (["x", "y"] as const).map(
  (axis): Column => ({
    name: `~${axis}`,
    meaning: "",
    effort: "counted",
    follow: recurrence((before) => [before[axis]]),
  }),
);

/** The row of the usual table that holds this row's decision value. */
function earlier(row: Step): Step {
  return { ...row, x: read(row, "~x"), y: read(row, "~y") };
}

function isPixel({ name }: Column): boolean {
  return name === "x" || name === "y";
}

function delayed(column: Column): Column {
  const adapt = <Result>(rule?: Rule<Result>): Rule<Result> | undefined =>
    rule &&
    ((row, before) => (isPixel(column) ? rule(row, earlier(row)) : rule(earlier(row), before && earlier(before))));
  return { ...column, follow: adapt(column.follow), mistakes: adapt(column.mistakes), learn: adapt(column.learn) };
}

export function decisionBefore(method: Method): Method {
  const { columns, rows, closing = [], decision = "", isLast } = method;
  const all = [...rows, ...closing];
  const moved = all.slice(1).map(({ x, y }, at): Step => {
    const before = all[at] as Step;
    return { ...before, "~x": before.x, "~y": before.y, x, y };
  });
  const values = columns.filter((column) => !isPixel(column));
  /** The values that would choose the pixel after this row's. */
  const caughtUp = (row: Step): Step => {
    let next = row;
    for (const { name, follow } of values) next = { ...next, [name]: follow?.(next, earlier(row))[0] ?? 0 };
    return next;
  };
  return {
    ...method,
    columns: [...MEMORY, ...[...values, ...columns.filter(isPixel)].map(delayed)],
    rows: moved.slice(0, rows.length - 1),
    opening: rows[0],
    closing: moved.slice(rows.length - 1),
    copied: [],
    decision,
    isLast: isLast && ((row) => isLast(caughtUp(row))),
    equivalents: method.equivalents?.map((other) => ({ ...other, method: decisionBefore(other.method) })),
    misreadings: method.misreadings?.map((other) => ({ ...other, method: decisionBefore(other.method) })),
  };
}
