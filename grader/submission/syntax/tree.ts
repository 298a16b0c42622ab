/** Questions about a syntax tree that have the same answer in every language. */
import type { Syntax } from "./parse.ts";

export const field = (node: Syntax | undefined, name: string): Syntax | undefined =>
  node?.children.find((child) => child.field === name);

export const parts = (node: Syntax | undefined): Syntax[] => node?.children.filter((child) => child.named) ?? [];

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

/** Nearest first. Real code is never nested deeper than the limit, which keeps generated code quick. */
export function ancestors(node: Syntax): Syntax[] {
  const found: Syntax[] = [];
  for (let above = node.parent; above && found.length < 100; above = above.parent) found.push(above);
  return found;
}

export const isName = ({ type }: Syntax): boolean => /^(\w+_)?identifier(_pattern)?$/.test(type) && !/^qual/.test(type);

export const namesIn = (node: Syntax | undefined): string[] =>
  node ? descend(node).flatMap((below) => (isName(below) ? [below.text] : [])) : [];

export const isLoop = ({ type }: Syntax): boolean =>
  /^((enhanced_)?for(_in)?|while|do)_statement$|^for_(range_loop|in_clause)$/.test(type);

export const isString = ({ type }: Syntax): boolean => /^(string|string_literal|template_string)$/.test(type);

export interface Invocation {
  /** The last part of what is called: "sqrt" for `Math.sqrt(2)`. */
  readonly name: string;
  /** All of it: "Math.sqrt". */
  readonly callee: string;
  readonly args: readonly Syntax[];
  readonly node: Syntax;
}

export function invocationOf(node: Syntax): Invocation | undefined {
  // C++ calls a constructor with `Circle shape(x, y, r)`, which the parser may take for a function's declaration.
  const list = node.parent?.type === "declaration" ? (field(node, "value") ?? field(node, "parameters")) : undefined;
  if (list?.type === "argument_list" || (list?.type === "parameter_list" && node.parent?.parent?.parent)) {
    const type = field(node.parent, "type")?.text ?? "";
    return { name: type, callee: type, args: parts(list), node };
  }
  if (!/^(call|call_expression|method_invocation|new_expression|object_creation_expression)$/.test(node.type)) return;
  const target = field(node, "function") ?? field(node, "name") ?? field(node, "constructor") ?? field(node, "type");
  const object = field(node, "object");
  const callee = (object ? `${object.text}.` : "") + (target?.text ?? "");
  const name = /[\w$]*$/.exec(callee.slice(-200))?.[0] ?? "";
  return { name, callee, args: parts(field(node, "arguments")), node };
}

export interface Assignment {
  readonly target: Syntax;
  readonly value: Syntax;
}

/** Any statement or declaration that gives something a value. */
export function assignmentOf(node: Syntax): Assignment | undefined {
  if (!/^(augmented_)?assignment(_expression)?$|^(init|variable)_declarator$/.test(node.type)) return;
  const target = field(node, "left") ?? field(node, "declarator") ?? field(node, "name");
  const value = field(node, "right") ?? field(node, "value");
  return target && value && { target, value };
}

/** Whether at most one of two nodes can run, as they sit in different arms of one `if` or `switch`. */
export function exclusive(first: Syntax, second: Syntax): boolean {
  const above = [first, ...ancestors(first)];
  const fork = ancestors(second).find((node) => above.includes(node));
  if (!fork) return false;
  const arm = above[above.indexOf(fork) - 1];
  // Separate `if`s, one for each case, and an `if` that returns early serve the same end.
  return /^(if_|switch|conditional|ternary)/.test(fork.type) || /^(if_|case_|switch)/.test(arm?.type ?? "");
}
