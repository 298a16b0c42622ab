import type { Input } from "../../model/figure.ts";
import type { Problem } from "../../model/table.ts";
import { tableFaults } from "./faults.ts";
import { kindOf, tableOf } from "./table.ts";

/** Tells whether another input makes a usable table that is as much work as that of `input`. */
export function likeTables(problem: Problem, input: Input): (other: Input) => boolean {
  const rows = tableOf({ ...problem, cases: [input] }).rows.length;
  const kind = kindOf(problem);
  const spare = kind?.keepsLength ? 0 : Math.max(1, rows / 4);
  return (other) => {
    if (kind?.isEasier?.(other, input)) return false;
    const varied = { ...problem, cases: [other] };
    return Math.abs(tableOf(varied).rows.length - rows) <= spare && tableFaults(varied).length === 0;
  };
}
