/** What is known of the routine in which edits are made. */
import { type Family, familyOf } from "../model/source-files.ts";
import { assignmentsAmong } from "../submission/syntax/assignment.ts";
import type { Syntax } from "../submission/syntax/parse.ts";
import { type Routine, routinesAround, TOP_LEVEL } from "../submission/syntax/routine.ts";
import { ancestors, descend, field, isName, parts } from "../submission/syntax/tree.ts";

export interface Variable {
  readonly name: string;
  /** As declared, in a language that declares them. */
  readonly type?: string;
  /** Where it is declared or first set. A parameter has none. */
  readonly declarator?: Syntax;
}

export interface Scope {
  readonly family: Family;
  readonly routine: Routine;
  readonly variables: readonly Variable[];
  /** The names of all the program's functions. */
  readonly functions: ReadonlySet<string>;
  /** Where each of its functions and macros is defined, by name. */
  readonly definitions: ReadonlyMap<string, Pick<Routine, "file" | "line">>;
}

export const isTyped = ({ family }: Scope): boolean => family === "c" || family === "java";

const BLOCKS = new Set([
  "compound_statement",
  "block",
  "statement_block",
  "module",
  "program",
  "translation_unit",
  "constructor_body",
]);

export const isBlock = (node: Syntax | undefined): boolean => BLOCKS.has(node?.type ?? "");

function declaredIn({ nodes }: Routine): Variable[] {
  return nodes.flatMap((node) => {
    const isDeclarator = node.field === "declarator" && /declaration$/.test(node.parent?.type ?? "");
    const name = isDeclarator ? (isName(node) ? node : parts(node)[0]) : undefined;
    const inner = node.type === "init_declarator" ? name : node;
    const isPlain = node.type === "variable_declarator" ? !field(node, "dimensions") : !!inner && isName(inner);
    return name && isName(name) && isPlain
      ? { name: name.text, type: field(node.parent, "type")?.text, declarator: node }
      : [];
  });
}

function setIn({ nodes }: Routine): Variable[] {
  const targets = [
    ...assignmentsAmong(nodes).map(({ target }) => target),
    // The parameters of a function that has no name, as in `([x, y]) => …`.
    ...nodes.flatMap((node) =>
      node.type === "formal_parameters" ? parts(node) : node.field === "parameter" ? node : [],
    ),
    ...nodes.flatMap((node) => (/^for_/.test(node.type) && field(node, "left")) || []),
  ];
  const names = targets.flatMap((target) =>
    /pattern|^identifier$/.test(target.type) ? descend(target).filter(isName) : [],
  );
  const bare = nodes.filter(
    (node) => node.field === "name" && node.parent?.type === "variable_declarator" && isName(node),
  );
  return [...names, ...bare]
    .map((name) => ({ name: name.text, declarator: name }))
    .sort((a, b) => a.declarator.start - b.declarator.start);
}

function definitionsAmong(routines: readonly Routine[]): Scope["definitions"] {
  const macros = routines.flatMap(({ nodes, file }) =>
    nodes
      .filter(({ type }) => type === "preproc_function_def")
      .map((node) => ({ name: field(node, "name")?.text ?? "", file, line: node.line })),
  );
  return new Map([...routines, ...macros].map(({ name, file, line }) => [name, { file, line }]));
}

export function scopeOf(routine: Routine, routines: readonly Routine[]): Scope {
  const family = familyOf(routine.file) ?? "c";
  const outer = routines.filter(
    ({ name, file }) => name === TOP_LEVEL && file === routine.file && name !== routine.name,
  );
  const hasTypes = family === "c" || family === "java";
  const used = new Set(routine.nodes.filter(isName).map(({ text }) => text));
  const globals = outer.flatMap(hasTypes ? declaredIn : setIn).filter(({ name }) => used.has(name));
  const ownOf = (one: Routine): Variable[] => [
    ...one.parameters.map(({ name, type }) => ({ name, type: hasTypes ? type : undefined })),
    ...(hasTypes ? declaredIn : setIn)(one),
  ];
  const variables = [...[routine, ...routinesAround(routine, routines)].flatMap(ownOf), ...globals];
  const functions = new Set(routines.map(({ name }) => name));
  return { family, routine, variables, functions, definitions: definitionsAmong(routines) };
}

/** Whether a variable can be named at a place. */
export function isVisible({ declarator }: Variable, at: Syntax, scope: Scope): boolean {
  if (!declarator || !scope.routine.nodes.includes(declarator)) return true;
  const comprehension = ancestors(declarator).find(({ type }) => type === "for_in_clause")?.parent;
  if (comprehension) return ancestors(at).includes(comprehension);
  const isBefore = declarator.start + declarator.text.length <= at.start;
  if (scope.family === "python" || !isBefore) return isBefore;
  const home = ancestors(declarator).find((node) => isBlock(node) || /^(for_|switch|case_)/.test(node.type));
  return !home || home === at || ancestors(at).includes(home);
}

export function variableAt(name: string, at: Syntax, scope: Scope): Variable | undefined {
  return scope.variables.find((variable) => variable.name === name && isVisible(variable, at, scope));
}

/** It names a variable, and not a member, a function or what is being declared. */
export function isVariableUse(node: Syntax, scope: Scope): boolean {
  return isUsedAsVariable(node, scope) && scope.variables.some(({ name }) => name === node.text);
}

/** It stands where a variable would, though there may be none of that name. */
export function isUsedAsVariable(node: Syntax, scope: Scope): boolean {
  const isOther = ["attribute", "property", "field", "function", "name", "declarator", "key"].includes(
    node.field ?? "",
  );
  const isDeclared =
    scope.family === "script" &&
    (/pattern/.test(node.parent?.type ?? "") || (node.field === "left" && node.parent?.type === "for_in_statement"));
  const isParameter = node.field === "parameter" || node.parent?.type === "formal_parameters";
  return node.type === "identifier" && !isOther && !isDeclared && !isParameter;
}

const REAL = /float|double/;

/** In C and Java: some part of it is a real number, or may be. */
export function mayBeReal(node: Syntax, scope: Scope): boolean {
  if (/^\((int|long)\)/.test(node.text) && node.type === "cast_expression") return false;
  if (node.type === "identifier") return REAL.test(variableAt(node.text, node, scope)?.type ?? "");
  return (
    REAL.test(node.text) ||
    /^[\d]*\.\d|sqrt|sin|cos|pow|round|floor|ceil/.test(node.text) ||
    parts(node).some((part) => mayBeReal(part, scope))
  );
}
