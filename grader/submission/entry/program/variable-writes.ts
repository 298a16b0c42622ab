/** Lists the places where a program gives a variable or a macro a value. */
import { type Assignment, assignmentOf } from "../../syntax/assignment.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { field, namesIn, parts } from "../../syntax/tree.ts";

export interface VariableWrite {
  readonly name: string;
  readonly file: string;
  /** Absent for a step such as `x++` or `x += 2`. */
  readonly value?: Syntax;
  /** Its place among the variables that share out one value: 1 for the `y` of `x, y = map(int, words)`. */
  readonly share?: number;
}

const UNPACKING_TYPES = new Set(["pattern_list", "tuple_pattern", "array_pattern"]);
const LISTED_VALUE_TYPES = new Set(["expression_list", "tuple", "list", "array"]);

/** A write to `self.x` goes by the name "x". */
function writeTo(target: Syntax | undefined, file: string, value?: Syntax): VariableWrite {
  return { name: namesIn(target).at(-1) ?? "", file, value };
}

/** `x, y = 1, 2` gives each its own value, and `x, y = pair` gives each a share of one. */
function unpackingWrites({ target, value }: Assignment, file: string): VariableWrite[] {
  if (LISTED_VALUE_TYPES.has(value.type)) {
    const values = parts(value);
    return parts(target).map((variable, at) => writeTo(variable, file, values[at]));
  }
  return parts(target).map((variable, share) => ({ ...writeTo(variable, file, value), share }));
}

function writesAt(node: Syntax, file: string): VariableWrite[] {
  if (node.type === "preproc_def") return [writeTo(field(node, "name"), file, field(node, "value"))];
  if (node.type === "update_expression") return [writeTo(node, file)];
  const assignment = assignmentOf(node);
  if (!assignment) return [];
  const isStep = !node.children.some(({ text }) => text === "=");
  if (isStep) return [writeTo(assignment.target, file)];
  if (UNPACKING_TYPES.has(assignment.target.type)) return unpackingWrites(assignment, file);
  return [writeTo(assignment.target, file, assignment.value)];
}

export function variableWritesIn(routines: readonly Routine[]): VariableWrite[] {
  return routines.flatMap(({ nodes, file }) => nodes.flatMap((node) => writesAt(node, file)));
}
