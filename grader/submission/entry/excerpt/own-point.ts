/** A program's own class of points often has a library's colour or a method that draws. An excerpt takes it without those. */

import { invocationsAmong } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { textWith } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, descend, field, isName, parts } from "../../syntax/tree.ts";
import { isStandard, variableIn } from "./names.ts";

const INHERITS = /^(base_class_clause|superclass|super_interfaces)$/;

const declaredIn = (member: Syntax): string[] =>
  member.children.flatMap((child) => (/^(declarator|name)$/.test(child.field ?? "") ? (variableIn(child) ?? []) : []));

/**
 * The text of a class that has an x and a y, less each member that needs more than plain numbers. C++'s methods that
 * are defined outside it follow it. `definition` is the class, or the typedef that holds it.
 */
export function plainPointText(definition: Syntax, name: string, routines: readonly Routine[]): string | undefined {
  const body = field(definition, "body") ?? field(field(definition, "type"), "body");
  const members = parts(body).filter(({ type }) => type !== "access_specifier");
  const names = members.flatMap(declaredIn);
  const isPoint = ["x", "y"].every((axis) => names.some((each) => each.replace(/^m?_|_$/, "").toLowerCase() === axis));
  if (!body || !isPoint || parts(body.parent).some(({ type }) => INHERITS.test(type))) return undefined;

  const apart = routines
    .flatMap(({ owner, nodes }) => (owner === name ? (nodes[0]?.parent ?? []) : []))
    .filter((method) => !ancestors(method).includes(body));
  const needsMore = (member: Syntax, lost: readonly string[]): boolean => {
    const nodes = descend(member);
    const isKnown = (word: string): boolean => ["", name, ...names].includes(word) || isStandard(word);
    return (
      nodes.some((node) => node.type === "type_identifier" && !isKnown(node.text)) ||
      nodes.some((node) => isName(node) && node.text !== name && lost.includes(node.text)) ||
      invocationsAmong(nodes).some(
        (call) => !isKnown(call.callee.replace(/^(this->|this\.|std::)/, "").split(".")[0] ?? ""),
      )
    );
  };
  const lost = members.filter((member) => needsMore(member, [])).flatMap(declaredIn);
  const gone = members.filter((member) => needsMore(member, lost));
  const text = textWith(definition, gone, "");
  const methods = apart.filter((method) => !needsMore(method, lost)).map((method) => method.text);
  return [`${text.replace(/^((public|private|protected|static)\s+)+/, "")};`, ...methods].join("\n");
}
