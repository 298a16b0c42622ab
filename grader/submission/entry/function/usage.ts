/** What a function's body shows a parameter to be, for when it has a name such as `a` or `c1`. */
import type { Habits } from "../../../model/habits.ts";
import { type Assignment, assignmentsAmong } from "../../syntax/assignment.ts";
import type { Routine } from "../../syntax/routine.ts";

/** `dx`, `deltaY`, `d_x`. */
const DELTA = /^d(?:elta)?_?([xy])$/i;
const DIFFERENCE = /\b(\w+) ?- ?(\w+)/;

/** `putpixel(x, y, c1)` shows that `c1` is the colour to paint with. */
function isPaintedWith(name: string, { calls }: Routine): boolean {
  return calls.some((call) => /(put|set)_?pixel/i.test(call.name) && call.args[2]?.text === name);
}

/** `dx = c - a` shows that `a` and `c` are x's. */
function axisFromDifference(name: string, { target, value }: Assignment): string | undefined {
  const axis = DELTA.exec(target.text)?.[1];
  if (!axis) return undefined;
  const [, left, right] = DIFFERENCE.exec(value.text) ?? [];
  return name === left || name === right ? axis : undefined;
}

/** A more telling name for a parameter, or an empty one. */
export function nameFromUsage(name: string, routine: Routine, habits: Habits): string {
  if (isPaintedWith(name, routine)) return "fill";
  for (const assignment of assignmentsAmong(routine.nodes)) {
    const axis = axisFromDifference(name, assignment);
    if (axis) return axis;
    // After `x = a`, the copy's name tells what `a` is.
    if (habits.copiesParameters && assignment.value.text === name) return assignment.target.text;
  }
  return "";
}
