/** Edits of a logical operator that was written for a bitwise one, as with the codes of a clipper. */
import type { Syntax } from "../../submission/syntax/parse.ts";
import { field, operatorOf, parts } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing } from "../edit.ts";
import { mayBeReal, type Scope } from "../scope.ts";

const BITWISE: Readonly<Record<string, string>> = { "&&": "&", and: "&", "||": "|", or: "|" };

/** A name, a member, an element, a call or a whole number. The two operators agree on truth values, such as a comparison's. */
const OPERAND = /identifier$|^(field|member|subscript|call)|^(attribute|array_access|method_invocation|integer|number)/;

function mayHoldBits(node: Syntax, scope: Scope): boolean {
  return OPERAND.test(node.type) && !mayBeReal(node, scope);
}

function unbracketed(node: Syntax): Syntax {
  const [inner] = node.type === "parenthesized_expression" ? parts(node) : [];
  return inner ? unbracketed(inner) : node;
}

/** `code` for `code != 0` or `code > 0`. */
function testedForZero(test: Syntax): Syntax | undefined {
  return /(!==?|>)\s*0$/.test(test.text) && parts(test).length === 2 ? parts(test)[0] : undefined;
}

export function bitwiseEdits(node: Syntax, scope: Scope): Proposal[] {
  const bitwise = BITWISE[operatorOf(node) ?? ""];
  const token = field(node, "operator");
  if (!bitwise || !token) return [];
  const sides = parts(node).map(unbracketed);
  // Java's logical operators take nothing but truth values.
  if (sides.every((side) => mayHoldBits(side, scope)))
    return scope.family === "java" ? [] : [replacing("bitwise", token, bitwise, `bitwise ${bitwise}`)];

  // `a != 0 && b != 0`, where `(a & b) != 0` was meant.
  const [left, right] = sides.map(testedForZero);
  return bitwise === "&" && left && right && mayHoldBits(left, scope) && mayHoldBits(right, scope)
    ? [replacing("bitwise", node, `(${left.text} & ${right.text}) != 0`, "bitwise &")]
    : [];
}
