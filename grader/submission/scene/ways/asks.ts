/** Puts `rg_ask` before each read of standard input, so that a run shows what the program asks, and in what order. */
import { familyOf } from "../../../model/source-files.ts";
import type { Format } from "../../entry/stdin/format.ts";
import { formatReadBy } from "../../entry/stdin/reading-statements.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Replacement } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, descend, field, isLoop, isString, namesIn } from "../../syntax/tree.ts";

/** A statement that reads. Its id is its place in the list. */
export interface Ask {
  readonly format: Format;
  /** The variables that bound the loop which it is in. */
  readonly bounds: readonly string[];
  readonly replacement: Replacement;
}

function replacementFor(read: Syntax, id: number, file: string): Replacement | undefined {
  const wrap = (node: Syntax | undefined, text: (own: string) => string): Replacement | undefined =>
    node && { file, node, text: text(node.text) };
  if (familyOf(file) === "java") return wrap(field(read, "object"), (reader) => `rg_ask(${id}, ${reader})`);
  if (familyOf(file) !== "c") return wrap(field(read, "function"), (reader) => `rg_ask(${id}, ${reader})`);
  if (invocationOf(read)) return wrap(invocationOf(read)?.args[0], (template) => `(rg_ask(${id}), ${template})`);
  return wrap(
    descend(read).find(({ text }) => text === "cin" || text === "std::cin"),
    (stream) => `(rg_ask(${id}), ${stream})`,
  );
}

function boundsAround(read: Syntax): string[] {
  const loop = ancestors(read).find(isLoop);
  return loop?.type === "for_statement" ? namesIn(field(loop, "condition") ?? field(loop, "right")) : [];
}

const ASKS_OR_OFFERS = /^"\W*\d\b|enter|choice|choose|select/i;

/** Habit: writing a menu or a question in the window of graphics.h. It is then printed as well. */
export function promptsInWindow(routines: readonly Routine[]): Replacement[] {
  return routines.flatMap(({ calls, file }) =>
    calls.flatMap(({ name, args }) => {
      const node = /^outtext(xy)?$/.test(name) ? args.at(-1) : undefined;
      const isPrompt = node && isString(node) && ASKS_OR_OFFERS.test(node.text) && !node.text.includes("\n");
      return isPrompt ? { file, node, text: `(__builtin_puts(${node.text}), ${node.text})` } : [];
    }),
  );
}

export function asksIn(routines: readonly Routine[]): Ask[] {
  const asks: Ask[] = [];
  for (const routine of routines) {
    for (const node of routine.nodes) {
      const format = formatReadBy(node, routine);
      const replacement = format && replacementFor(node, asks.length, routine.file);
      if (format && replacement) asks.push({ format, replacement, bounds: boundsAround(node) });
    }
  }
  return asks;
}
