import type { Input } from "../../model/figure.ts";
import type { Problem } from "../../model/table.ts";
import { tableFaults } from "./faults.ts";
import { tableOf } from "./table.ts";

/** Tells whether another input makes a usable table that is as much work as that of `input`. */
export function likeTables(problem: Problem, input: Input): (other: Input) => boolean {
  const rows = tableOf({ ...problem, cases: [input] }).rows.length;
  // A line can move and turn at one length, but a curve's table has little besides its size to vary.
  const spare = problem.algorithm.startsWith("line-") ? 0 : Math.max(1, rows / 4);
  return (other) => {
    // Equal half-axes make a circle, which is easier than an ellipse.
    if (other.a === other.b && input.a !== input.b) return false;
    const varied = { ...problem, cases: [other] };
    return Math.abs(tableOf(varied).rows.length - rows) <= spare && tableFaults(varied).length === 0;
  };
}
