/** A program that draws its input by two methods, to compare them, would be marked on their mixed pixels. */
import type { Request } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { targetsOf } from "../../syntax/call-graph.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { areAlternatives } from "../../syntax/tree.ts";
import { affinity, type Mention } from "../names/affinity.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Way } from "../way.ts";

/** In `dda(); bresenham();`, the one that was not asked for. A menu that runs one or the other has none. */
function callsOfOtherMethods(caller: Routine, routines: readonly Routine[], request: Request): Invocation[] {
  const callsWith = (mention: Mention): Invocation[] =>
    caller.calls.filter((call) => {
      const { shape, method } = affinity(call.name, request);
      return method === mention && shape !== "other" && targetsOf(call, routines).length > 0;
    });
  const asked = callsWith("asked");
  return callsWith("other").filter((other) => asked.some(({ node }) => !areAlternatives(node, other.node)));
}

/** A statement that does nothing in place of a call. There is none for a call whose result is used. */
function leavingOut(call: Invocation, file: string): Replacement | undefined {
  const statement = call.node.parent;
  if (statement?.type !== "expression_statement") return undefined;
  return { file, node: statement, text: familyOf(file) === "python" ? "pass" : "{}" };
}

/** The way with the other methods' calls left out. When that cannot be done, the whole program is no way in. */
export function withOneMethod(way: Way, { sources, routines }: ParsedProgram, request: Request): Way | undefined {
  const replacements: Replacement[] = [];
  const names = new Set<string>();
  for (const caller of routines) {
    for (const call of callsOfOtherMethods(caller, routines, request)) {
      const replacement = leavingOut(call, caller.file);
      if (!replacement) return undefined;
      replacements.push(replacement);
      names.add(call.name);
    }
  }
  if (replacements.length === 0) return way;
  const note = `The call of ${[...names].join(" and ")}, another method, was left out.`;
  return { ...way, sources: rewritten(sources, replacements), notes: [...way.notes, note] };
}
