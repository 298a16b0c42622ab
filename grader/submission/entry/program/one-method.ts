import type { Request, Source } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { type Routine, targets } from "../../syntax/outline.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import { exclusive, type Invocation } from "../../syntax/tree.ts";
import { affinity } from "../names/affinity.ts";
import type { Way } from "../way.ts";

/**
 * A program that draws its input by two methods, to compare them, would be marked on their mixed pixels. The other
 * method's call is left out. When its result is used that cannot be done, and the whole program is no way in.
 */
export function withOneMethod(
  way: Way,
  sources: readonly Source[],
  routines: readonly Routine[],
  request: Request,
): Way | undefined {
  const others = routines.flatMap(({ calls, file }) => {
    const of = (method: number): Invocation[] =>
      calls.filter((call) => {
        const named = affinity(call.name, request);
        return named.method === method && named.shape >= 0 && targets(call, routines).length > 0;
      });
    const ours = of(1);
    return of(-1).flatMap((call) => (ours.some(({ node }) => !exclusive(node, call.node)) ? [{ call, file }] : []));
  });
  if (others.length === 0) return way;
  const blanks: Replacement[] = [];
  for (const { call, file } of others) {
    const statement = call.node.parent;
    if (statement?.type !== "expression_statement") return undefined;
    blanks.push({ file, node: statement, text: familyOf(file) === "python" ? "pass" : "{}" });
  }
  const names = [...new Set(others.map(({ call }) => call.name))].join(" and ");
  const notes = [...way.notes, `The call of ${names}, another method, was left out.`];
  return { ...way, sources: rewritten(sources, blanks), notes };
}
