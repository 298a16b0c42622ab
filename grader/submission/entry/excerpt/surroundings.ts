/** What a program declares outside its functions: constants, variables, macros and types. */
import type { Syntax } from "../../syntax/parse.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { ancestors, descend, field, parts } from "../../syntax/tree.ts";
import { variableIn } from "./names.ts";
import { plainPointText } from "./own-point.ts";

export interface Declared {
  readonly name: string;
  readonly file: string;
  readonly kind: "variable" | "macro" | "type";
  /** The nodes whose names it needs. */
  readonly needs: readonly Syntax[];
  /** As it stands by itself. */
  readonly text: string;
  readonly hasValue?: boolean;
}

const TYPES = new Set([
  "struct_specifier",
  "class_specifier",
  "enum_specifier",
  "class_declaration",
  "enum_declaration",
  "record_declaration",
]);
const VARIABLES = new Set(["declaration", "field_declaration", "constant_declaration"]);

function variablesOf(node: Syntax, file: string): Declared[] {
  const type = field(node, "type");
  const declarators = node.children.filter((child) => child.field === "declarator");
  if (!type) return [];
  return declarators.flatMap((declarator): Declared[] => {
    if (descend(declarator).some((part) => part.type === "function_declarator")) return [];
    // C++ keeps a member's first value beside its name.
    const beside = declarators.length === 1 ? field(node, "default_value") : undefined;
    const value = field(declarator, "value") ?? beside;
    const constant = /\bconst(expr)?\b/.test(node.text.split("=")[0] ?? "") && value ? "const " : "";
    const text = `${constant}${type.text} ${declarator.text}${beside ? ` = ${beside.text}` : ""};`;
    return [
      {
        name: variableIn(declarator) ?? "",
        file,
        kind: "variable",
        needs: value ? [type, value] : [type],
        text,
        hasValue: !!value,
      },
    ];
  });
}

/** Only its types are looked at. If it needs anything else that is left out, the excerpt does not build and is not used. */
function typeOf(
  node: Syntax,
  names: readonly (string | undefined)[],
  file: string,
  routines: readonly Routine[],
): Declared[] {
  const point = plainPointText(node, names[0] ?? "", routines);
  if (point) return names.flatMap((name) => (name ? { name, file, kind: "type", needs: [], text: point } : []));
  const needs = descend(node).filter(({ type, text }) => type === "type_identifier" && !names.includes(text));
  const text = `${node.text.replace(/^((public|private|protected|static)\s+)+/, "")};`;
  return names.flatMap((name) => (name ? { name, file, kind: "type", needs, text } : []));
}

function declaredBy(node: Syntax, file: string, routines: readonly Routine[]): Declared[] {
  const name = field(node, "name")?.text;
  if (/^preproc_(function_)?def$/.test(node.type))
    return [{ name: name ?? "", file, kind: "macro", needs: [], text: node.text }];
  if (node.type === "alias_declaration") return typeOf(node, [name], file, routines);
  if (node.type === "type_definition") {
    return typeOf(
      node,
      [variableIn(field(node, "declarator")), field(field(node, "type"), "name")?.text],
      file,
      routines,
    );
  }
  if (TYPES.has(node.type) && field(node, "body") && node.parent?.type !== "type_definition") {
    const constants = node.type === "enum_specifier" ? parts(field(node, "body")).map(variableIn) : [];
    return typeOf(node, [name, ...constants], file, routines);
  }
  return VARIABLES.has(node.type) ? variablesOf(node, file) : [];
}

/** Of two with one name, that in the `home` file is taken. A variable in some other class is that class's own. */
export function surroundingsOf(routines: readonly Routine[], home: Routine): Map<string, Declared> {
  const isInReach = (node: Syntax): boolean => {
    const owner = field(
      ancestors(node).find(({ type }) => TYPES.has(type)),
      "name",
    )?.text;
    return (
      !owner ||
      owner === home.owner ||
      !!home.bases?.includes(owner) ||
      /\bstatic\b/.test(node.text) ||
      !VARIABLES.has(node.type)
    );
  };
  const all = routines
    .filter(({ name }) => name === TOP_LEVEL)
    .flatMap(({ nodes, file }) =>
      nodes.flatMap((node) => declaredBy(node, file, routines).filter(() => isInReach(node))),
    );
  const homeLast = all.toSorted((one, other) => Number(one.file === home.file) - Number(other.file === home.file));
  return new Map(homeLast.map((declared) => [declared.name, declared]));
}
