/** Collects what a program prints before each read, which is taken to be every string on the way to it. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import { invocationsAmong } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors } from "../../syntax/tree.ts";

/** Calls whose strings are never shown, such as the format of a `scanf`. */
const SILENT_CALLS: Words = [/^scanf\w*$/, /^split$/, /^strip$/, /^replace$/, /^initgraph$/];

/** Any prefix, as in Python's `f"…"`, the quotes, and the text between them. */
const STRING = /^\w*(?<quotes>["'`]+)(?<text>[\s\S]*)\k<quotes>$/;

function isShown(string: Syntax): boolean {
  const [nearestCall] = invocationsAmong(ancestors(string));
  return !matchesAny(SILENT_CALLS, nearestCall?.name ?? "");
}

function textOf(string: Syntax): string {
  return string.text.replace(STRING, "$<text>").replaceAll("\\n", "\n").replaceAll("\\t", "\t");
}

export class PromptLog {
  private prompts: string[] = [];
  /** The string in `input("x: ")` is met twice: with its read, and again as a node of the routine. */
  private readonly met = new Set<Syntax>();

  /** A routine that is called again prints its strings again. */
  enter(routine: Routine): void {
    for (const node of routine.nodes) this.met.delete(node);
  }

  add(string: Syntax): void {
    if (this.met.has(string)) return;
    this.met.add(string);
    if (isShown(string)) this.prompts.push(textOf(string));
  }

  /** What was added since this was last called. */
  take(): string[] {
    const taken = this.prompts;
    this.prompts = [];
    return taken;
  }
}
