/** Recognises a call of a function, method or constructor, in any language. */
import type { Syntax } from "./parse.ts";
import { field, firstField, parts } from "./tree.ts";

export interface Invocation {
  /** The last part of what is called: "sqrt" for `Math.sqrt(2)`. */
  readonly name: string;
  /** All of it: "Math.sqrt". */
  readonly callee: string;
  readonly args: readonly Syntax[];
  readonly node: Syntax;
}

const CALL_TYPES = new Set([
  "call",
  "call_expression",
  "method_invocation",
  "new_expression",
  "object_creation_expression",
]);

/** What is called can be a whole function's text. Only this much of its end is searched for a name. */
const MAX_NAME_LENGTH = 200;

/** C++ calls a constructor with `Shape shape(x, y, r)`. Inside a block, that is so even when it parses as a prototype. */
function constructionByDeclaration(node: Syntax): Invocation | undefined {
  const declaration = node.parent;
  if (declaration?.type !== "declaration") return undefined;
  const list = firstField(node, ["value", "parameters"]);
  const isInBlock = declaration.parent?.parent !== undefined;
  const hasArguments = list?.type === "argument_list" || (list?.type === "parameter_list" && isInBlock);
  if (!hasArguments) return undefined;
  const className = field(declaration, "type")?.text ?? "";
  return { name: className, callee: className, args: parts(list), node };
}

function plainCall(node: Syntax): Invocation | undefined {
  if (!CALL_TYPES.has(node.type)) return undefined;
  const called = firstField(node, ["function", "name", "constructor", "type"])?.text ?? "";
  // Java's grammar keeps the object apart from the method's name.
  const object = field(node, "object");
  const callee = object ? `${object.text}.${called}` : called;
  const name = /[\w$]*$/.exec(callee.slice(-MAX_NAME_LENGTH))?.[0] ?? "";
  return { name, callee, args: parts(field(node, "arguments")), node };
}

export function invocationOf(node: Syntax): Invocation | undefined {
  return constructionByDeclaration(node) ?? plainCall(node);
}

export function invocationsAmong(nodes: readonly Syntax[]): Invocation[] {
  return nodes.flatMap((node) => invocationOf(node) ?? []);
}
