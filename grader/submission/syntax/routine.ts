/** Divides a syntax tree into routines, which look the same in every language. */
import { type Formal, formalOf } from "./formal.ts";
import { type Invocation, invocationsAmong } from "./invocation.ts";
import type { Syntax } from "./parse.ts";
import { ancestors, descend, field, firstField, parts } from "./tree.ts";

/** A function, a method, or the code of a file that is outside them all. */
export interface Routine {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The class or namespace that it belongs to. */
  readonly owner?: string;
  /** The classes that its own extends. */
  readonly bases?: readonly string[];
  /** It is inside another function or is a constructor, so it cannot be called by name. */
  readonly hidden: boolean;
  readonly parameters: readonly Formal[];
  /** Its code in source order, less that of the named functions inside it. */
  readonly nodes: readonly Syntax[];
  readonly calls: readonly Invocation[];
}

/** The name of the routine that holds a file's code outside any function. */
export const TOP_LEVEL = "";

const FUNCTION_VALUE_TYPES = new Set(["function_expression", "arrow_function"]);
const FUNCTION_TYPES = new Set([
  ...FUNCTION_VALUE_TYPES,
  "function_definition",
  "function_declaration",
  "generator_function",
  "generator_function_declaration",
  "method_definition",
  "method_declaration",
  "constructor_declaration",
]);
const OWNER_TYPES = new Set([
  "class",
  "class_definition",
  "class_declaration",
  "class_specifier",
  "struct_specifier",
  "namespace_definition",
]);

/** In Java, Python, JavaScript and C++. */
const BASE_LIST_TYPES = new Set(["superclass", "argument_list", "class_heritage", "base_class_clause"]);

/** These stand in a list of parameters, but a caller passes nothing for them. */
const NOT_PARAMETERS = new Set(["self", "cls", "void", "*", "/"]);

function isFunction(node: Syntax): boolean {
  return FUNCTION_TYPES.has(node.type);
}

/** In C, the part of a definition that has the name and the parameters. */
function declaratorOf(definition: Syntax): Syntax | undefined {
  const declarator = field(definition, "declarator");
  return declarator && descend(declarator).find(({ type }) => type === "function_declarator");
}

/** The variable or property that a function is put in: "draw" for `const draw = () => {}`. */
function holderNameOf(definition: Syntax): string | undefined {
  const isHeld = definition.field === "value" || definition.field === "right";
  const name = isHeld ? firstField(definition.parent, ["name", "left", "key"])?.text : undefined;
  return name === "module.exports" ? undefined : name;
}

/** The name that a node gives to a function, with what stands before it, as in `Shape::draw` or `this.draw`. */
function fullNameOf(node: Syntax): string | undefined {
  if (!isFunction(node)) return undefined;
  const ownName = field(declaratorOf(node), "declarator") ?? field(node, "name");
  return holderNameOf(node) ?? ownName?.text;
}

function enclosingClassOf(definition: Syntax): Syntax | undefined {
  return ancestors(definition).find(({ type }) => OWNER_TYPES.has(type));
}

function basesOf(owner: Syntax | undefined): string[] {
  const list = parts(owner).find(({ type }) => BASE_LIST_TYPES.has(type));
  return list?.text.match(/\w+/g) ?? [];
}

function parametersOf(definition: Syntax): Formal[] {
  // `x => x + 1` has no list.
  const lone = field(definition, "parameter");
  const written = lone ? [lone] : parts(field(declaratorOf(definition) ?? definition, "parameters"));
  // Outside a class, Python's `self` is a parameter like any other.
  const isOrdinary = (text: string): boolean => text === "self" && !enclosingClassOf(definition);
  return written.filter(({ text }) => !NOT_PARAMETERS.has(text) || isOrdinary(text)).map(formalOf);
}

/** The JavaScript runner can reach into the one unnamed function that wraps a page's script, so that does not count. */
function isNested(definition: Syntax): boolean {
  const [outer, ...further] = ancestors(definition).filter(isFunction);
  if (!outer) return false;
  const isOnlyWrapped = further.length === 0 && FUNCTION_VALUE_TYPES.has(outer.type);
  return !isOnlyWrapped;
}

function isConstructor(definition: Syntax, file: string, name: string, owner: string | undefined): boolean {
  // Java lets an ordinary method have the name of its class.
  if (file.toLowerCase().endsWith(".java")) return definition.type === "constructor_declaration";
  return name === owner || name === "__init__" || name === "constructor";
}

function codeIn(body: Syntax): Pick<Routine, "nodes" | "calls"> {
  const nodes = descend(body, (node) => fullNameOf(node) !== undefined);
  return { nodes, calls: invocationsAmong(nodes) };
}

/** JavaScript's older classes: `Pad.prototype.draw = …`, or `this.draw = …` inside `function Pad()`. */
function makerOf(definition: Syntax, fullName: string): string | undefined {
  const [outer] = ancestors(definition).filter(isFunction);
  if (!/^this\.[\w$]+$/.test(fullName)) return outer ? undefined : /^([\w$]+)\.prototype\./.exec(fullName)?.[1];
  const name = outer && outer.type !== "method_definition" && !isNested(outer) ? fullNameOf(outer) : undefined;
  return /^[A-Z][\w$]*$/.test(name ?? "") ? name : undefined;
}

function routineOf(definition: Syntax, fullName: string, file: string): Routine {
  const nameParts = fullName.split(/::|\./).map((part) => part.trim());
  const name = nameParts.at(-1) ?? "";
  const maker = makerOf(definition, fullName);
  const owner = fullName.includes("::")
    ? nameParts.at(-2)
    : (maker ?? field(enclosingClassOf(definition), "name")?.text);
  return {
    name,
    file,
    line: definition.line,
    owner,
    bases: basesOf(enclosingClassOf(definition)),
    hidden: (isNested(definition) && !maker) || isConstructor(definition, file, name, owner),
    parameters: parametersOf(definition),
    ...codeIn(field(definition, "body") ?? definition),
  };
}

/** The top level comes first, and then each named function in source order. */
export function routinesIn(root: Syntax, file: string): Routine[] {
  const topLevel = { name: TOP_LEVEL, file, line: root.line, hidden: false, parameters: [], ...codeIn(root) };
  const functions = descend(root).flatMap((node) => {
    const fullName = fullNameOf(node);
    return fullName ? [routineOf(node, fullName, file)] : [];
  });
  return [topLevel, ...functions];
}

/** The named functions that a routine is written in. */
export function routinesAround(routine: Routine, routines: readonly Routine[]): Routine[] {
  const above = ancestors(routine.nodes[0] as Syntax);
  return routines.filter(({ name, nodes }) => name !== TOP_LEVEL && above.includes(nodes[0] as Syntax));
}

/** A type such as `int **` or `int[][]`. */
export function hasTwoIndexes(type: string): boolean {
  return /\*\s*\*|\]\s*\[/.test(type);
}
