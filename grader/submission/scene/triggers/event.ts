/** Something that a person does to a program, which is done for it by a change to its source. */
import type { Syntax } from "../../syntax/parse.ts";
import type { Replacement } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, isLoop } from "../../syntax/tree.ts";

export interface Event {
  readonly replacements: readonly Replacement[];
  /** Code to follow that of the file which is changed. */
  readonly ending?: string;
  /** The code or the label that says what it does. */
  readonly about: string;
  /** A sentence for the notes, without its full stop. */
  readonly deed: string;
  /** The same, done two or more times, where the program counts how often it is done. */
  readonly repeats?: readonly Event[];
}

export const RIGHT_CLICK = "Its window was clicked with the right button";

/** The code that runs for a key: its `case`, or the first arm of its `if`. */
export function branchOf(key: Syntax): string {
  const branch = ancestors(key).find(({ type }) => /^(case|if|elif)_/.test(type));
  // A `case` with no code of its own falls through to the next.
  const cases = branch?.parent?.children ?? [];
  if (branch?.text.endsWith(":"))
    return cases.slice(cases.indexOf(branch)).find(({ text }) => !text.endsWith(":"))?.text ?? "";
  const arm = branch?.children.find(({ field }) => field === "consequence") ?? branch;
  return arm?.text ?? "";
}

/** Habit: going on one stage at each press, by a counter that is tested, as in `stage++` or `case 1: … stage = 2`. */
export function countsPresses(handler: Routine | undefined, routines: readonly Routine[]): boolean {
  const writes = (handler?.nodes ?? [])
    .filter((node) => !ancestors(node).some(isLoop))
    .flatMap((node) => /^(?:\+\+(\w+)|(\w+) ?(?:\+\+|\+= ?1|= ?[2-5]))$/.exec(node.text)?.slice(1) ?? []);
  const code = routines.map(({ nodes }) => nodes[0]?.text).join("\n");
  return writes.some((name) => name && new RegExp(`\\b${name} ?== ?\\d|switch ?\\( ?${name} ?\\)`).test(code));
}

/** A letter, a digit, the space bar or Enter, as it is written where a key is tested. */
export function isKey({ text, type, parent }: Syntax): boolean {
  if (/^(char_literal|string)$/.test(type)) return /^b?(['"])(\w| |\\[rn])\1$/.test(text);
  return /^(13|32)$/.test(text) && /^case_|binary|comparison/.test(parent?.type ?? "");
}
