/** Edits of JavaScript's `sort`, which orders numbers as text unless it is given a function that subtracts them. */
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { field } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing } from "../edit.ts";
import type { Scope } from "../scope.ts";

export function sortingEdits(node: Syntax, { family }: Scope): Proposal[] {
  const call = family === "script" ? invocationOf(node) : undefined;
  const list = field(node, "arguments");
  if (!call || !list || !/\.(sort|toSorted)$/.test(call.callee)) return [];
  const [comparator] = call.args;
  if (!comparator) return [replacing("comparator", list, "((a, b) => a - b)", "comparator")];
  // `(a, b) => a > b` never says that `a` comes first.
  const operator = field(field(comparator, "body"), "operator");
  return operator && /^>=?$/.test(operator.text) ? [replacing("comparator", operator, "-", "comparator")] : [];
}
