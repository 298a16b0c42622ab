import type { Routine } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { assignmentOf, field, namesIn, parts } from "../../syntax/tree.ts";

/** A place where a variable or a macro gets a value. */
export interface Setting {
  readonly name: string;
  readonly file: string;
  /** Absent for a step such as `x++`. */
  readonly value?: Syntax;
  /** Its place among the variables that share out one value, as in `x, y = map(int, words)`. */
  readonly share?: number;
}

function settingsAt(node: Syntax, file: string): Setting[] {
  const setting = (target?: Syntax, value?: Syntax): Setting => ({ name: namesIn(target).at(-1) ?? "", file, value });
  if (node.type === "preproc_def") return [setting(field(node, "name"), field(node, "value"))];
  if (node.type === "update_expression") return [setting(node)];
  const { target, value } = assignmentOf(node) ?? {};
  if (!target || !value) return [];
  if (!node.children.some(({ text }) => text === "=")) return [setting(target)];
  if (!/pattern_list|(tuple|array)_pattern/.test(target.type)) return [setting(target, value)];
  const isListed = /^(expression_list|tuple|list|array)$/.test(value.type);
  return parts(target).map((one, at) =>
    isListed ? setting(one, parts(value)[at]) : { ...setting(one, value), share: at },
  );
}

export function settingsIn(routines: readonly Routine[]): Setting[] {
  return routines.flatMap(({ nodes, file }) => nodes.flatMap((node) => settingsAt(node, file)));
}
