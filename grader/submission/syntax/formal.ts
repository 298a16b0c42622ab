/** Reads one parameter of a student's function. It is called a formal, to tell it from a parameter of the exercise. */
import type { Syntax } from "./parse.ts";
import { field, firstField, namesIn, parts } from "./tree.ts";

export interface Formal {
  readonly name: string;
  /** As written, with any `*`, `&` or `[]`. */
  readonly type?: string;
  readonly optional: boolean;
  /** It is a pattern such as `[x0, y0]`, which takes a point apart. */
  readonly isPattern: boolean;
}

const PATTERN_TYPES = new Set(["array_pattern", "object_pattern", "tuple_pattern"]);

/** The part that is neither the type nor the default value. */
function namePartOf(node: Syntax): Syntax {
  const part = firstField(node, ["declarator", "name", "pattern", "left"]);
  if (part) return part;
  // Python's `x: int` gives its name no role.
  return node.type === "typed_parameter" ? (parts(node)[0] ?? node) : node;
}

/** C writes a type around the name: `int *p[2]` without its name is `int *[2]`. */
function typeAround(name: string, node: Syntax): string {
  const [declaration = ""] = node.text.split("=");
  const nameAsLastWord = new RegExp(`\\b${name.replaceAll("$", "\\$")}\\b(?=\\W*$)`);
  return declaration.replace(nameAsLastWord, "").trim();
}

function typeOf(name: string, node: Syntax): string | undefined {
  if (field(node, "declarator")) return typeAround(name, node);
  // In TypeScript the colon is a part of the type's node.
  return field(node, "type")?.text.replace(/^:\s*/, "");
}

/** `size=1`, `size?: number` or `*rest`. */
function isOptional(node: Syntax): boolean {
  return /default|optional|assignment_pattern|splat/.test(node.type) || field(node, "value") !== undefined;
}

export function formalOf(node: Syntax): Formal {
  const namePart = namePartOf(node);
  const name = namesIn(namePart)[0] ?? "";
  return { name, type: typeOf(name, node), optional: isOptional(node), isPattern: PATTERN_TYPES.has(namePart.type) };
}
