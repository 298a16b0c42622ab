/** Recognises a statement or declaration that gives something a value, in any language. */
import type { Syntax } from "./parse.ts";
import { firstField } from "./tree.ts";

export interface Assignment {
  readonly target: Syntax;
  readonly value: Syntax;
}

const ASSIGNMENT_TYPES = new Set([
  "assignment",
  "assignment_expression",
  "augmented_assignment",
  "augmented_assignment_expression",
  "init_declarator",
  "variable_declarator",
]);

/** `x = 1`, `x += 1` and `int x = 1` all count. */
export function assignmentOf(node: Syntax): Assignment | undefined {
  if (!ASSIGNMENT_TYPES.has(node.type)) return undefined;
  const target = firstField(node, ["left", "declarator", "name"]);
  const value = firstField(node, ["right", "value"]);
  return target && value ? { target, value } : undefined;
}

export function assignmentsAmong(nodes: readonly Syntax[]): Assignment[] {
  return nodes.flatMap((node) => assignmentOf(node) ?? []);
}
