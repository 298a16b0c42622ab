/** Questions about a syntax tree that have the same answer in every language. */
import type { Syntax } from "./parse.ts";

/** Real code is never nested deeper than this. Looking no further keeps generated code quick. */
const MAX_ANCESTORS = 100;

const LOOP_TYPES = new Set([
  "for_statement",
  "for_in_statement",
  "enhanced_for_statement",
  "for_range_loop",
  "for_in_clause",
  "while_statement",
  "do_statement",
]);
const STRING_TYPES = new Set(["string", "string_literal", "template_string"]);

/** The child that has a role, such as "left" or "body". */
export function field(node: Syntax | undefined, role: string): Syntax | undefined {
  return node?.children.find((child) => child.field === role);
}

/** The child for the first of some roles that a node has. Each grammar has its own word for the same role. */
export function firstField(node: Syntax | undefined, roles: readonly string[]): Syntax | undefined {
  for (const role of roles) {
    const child = field(node, role);
    if (child) return child;
  }
  return undefined;
}

/** The children that are not punctuation or keywords. */
export function parts(node: Syntax | undefined): Syntax[] {
  return node?.children.filter((child) => child.named) ?? [];
}

export function operatorOf(node: Syntax | undefined): string | undefined {
  return field(node, "operator")?.text;
}

/** The node and all below it in source order, leaving out each branch that `skip` picks. */
export function descend(root: Syntax, skip?: (node: Syntax) => boolean): Syntax[] {
  const found: Syntax[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node !== root && skip?.(node)) continue;
    found.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}

/** Nearest first. */
export function ancestors(node: Syntax): Syntax[] {
  const found: Syntax[] = [];
  for (let above = node.parent; above && found.length < MAX_ANCESTORS; above = above.parent) found.push(above);
  return found;
}

export function selfAndAncestors(node: Syntax): Syntax[] {
  return [node, ...ancestors(node)];
}

/** One name. `std::cin` is not, though each of its halves is. */
export function isName({ type }: Syntax): boolean {
  return /^(\w+_)?identifier(_pattern)?$/.test(type) && type !== "qualified_identifier";
}

/** `p.x + dx` gives "p", "x" and "dx". */
export function namesIn(node: Syntax | undefined): string[] {
  const names = node ? descend(node).filter(isName) : [];
  return names.map(({ text }) => text);
}

export function isLoop({ type }: Syntax): boolean {
  return LOOP_TYPES.has(type);
}

export function isString({ type }: Syntax): boolean {
  return STRING_TYPES.has(type);
}

/** Whether at most one of two nodes is meant to run, as in `if (steep) first(); else second();`. */
export function areAlternatives(first: Syntax, second: Syntax): boolean {
  const firstPath = selfAndAncestors(first);
  const fork = ancestors(second).find((node) => firstPath.includes(node));
  if (!fork) return false;
  const areArmsOfOneChoice = /^(if_|switch|conditional|ternary)/.test(fork.type);
  // Separate `if`s, one for each case, and an `if` that returns early serve the same end.
  const firstBranch = firstPath[firstPath.indexOf(fork) - 1];
  const firstHasOwnCondition = /^(if_|case_|switch)/.test(firstBranch?.type ?? "");
  return areArmsOfOneChoice || firstHasOwnCondition;
}
