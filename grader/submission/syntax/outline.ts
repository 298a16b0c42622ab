import type { Source } from "../../model/program.ts";
import { parse, type Syntax } from "./parse.ts";
import { ancestors, descend, field, type Invocation, invocationOf, isName, namesIn, parts } from "./tree.ts";

export interface Formal {
  readonly name: string;
  /** As written, with any `*`, `&` or `[]`. */
  readonly type?: string;
  readonly optional?: boolean;
  /** It is a pattern such as `[x0, y0]`, which takes a point apart. */
  readonly pattern?: boolean;
}

/** A function, a method, or the code of a file that is outside them all, whose name is empty. */
export interface Routine {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly owner?: string;
  /** It is inside another function or is a constructor, so it cannot be called by name. */
  readonly hidden: boolean;
  readonly parameters: readonly Formal[];
  /** Its code in source order, less that of the named functions inside it. */
  readonly nodes: readonly Syntax[];
  readonly calls: readonly Invocation[];
}

const FUNCTION = /^(generator_)?function(_definition|_declaration|_expression)?$|^arrow_function$/;
const METHOD = /^(method|constructor)_(definition|declaration)$/;
const CLASS = /^(class|struct)(_specifier|_definition|_declaration)?$|^namespace_definition$/;

const isFunction = (node: Syntax): boolean => node.named && (FUNCTION.test(node.type) || METHOD.test(node.type));

function declaratorOf(node: Syntax): Syntax | undefined {
  const declarator = field(node, "declarator");
  return declarator && descend(declarator).find(({ type }) => type === "function_declarator");
}

/** A function that has no name of its own takes that of the variable or property that holds it. */
function nameOf(node: Syntax): string | undefined {
  if (!isFunction(node)) return undefined;
  const holder = node.field === "value" || node.field === "right" ? node.parent : undefined;
  const name = field(holder, "name") ?? field(holder, "left") ?? field(holder, "key");
  const own = field(declaratorOf(node), "declarator") ?? field(node, "name");
  return (name && name.text !== "module.exports" ? name : own)?.text;
}

function formalOf(node: Syntax): Formal {
  const inner = ["declarator", "name", "pattern", "left"].map((name) => field(node, name)).find(Boolean);
  const named = inner ?? (node.type === "typed_parameter" ? parts(node)[0] : node) ?? node;
  const name = namesIn(named)[0] ?? "";
  const declared = field(node, "type")?.text.replace(/^:\s*/, "");
  const asWritten = node.text
    .split("=")[0]
    ?.replace(new RegExp(`\\b${name.replaceAll("$", "\\$")}\\b(?=[^\\w]*$)`), "");
  return {
    name,
    type: field(node, "declarator") ? asWritten?.trim() : declared,
    optional: /default|optional|assignment_pattern|splat/.test(node.type) || field(node, "value") !== undefined,
    pattern: /^(array|object|tuple)_pattern$/.test(named.type),
  };
}

function routineOf(node: Syntax, file: string, fullName: string): Routine {
  const above = ancestors(node);
  const path = fullName.split(/::|\./);
  const name = path.at(-1) ?? "";
  const owner = fullName.includes("::")
    ? path.at(-2)
    : field(
        above.find(({ type }) => CLASS.test(type)),
        "name",
      )?.text;
  const lone = field(node, "parameter");
  const parameters = (lone ? [lone] : parts(field(declaratorOf(node) ?? node, "parameters")))
    .filter(({ text }) => !/^(self|cls|void|[*/])$/.test(text))
    .map(formalOf);
  const body = fullName ? (field(node, "body") ?? node) : node;
  const nodes = descend(body, (below) => nameOf(below) !== undefined);
  // The JavaScript runner can reach into the one unnamed function that wraps a page's script.
  const outer = above.filter(isFunction);
  const wrapped = outer.length === 1 && /^(function_expression|arrow_function)$/.test(outer[0]?.type ?? "");
  const hidden =
    (outer.length > 0 && !wrapped) ||
    (file.toLowerCase().endsWith(".java")
      ? node.type === "constructor_declaration"
      : [owner, "__init__", "constructor"].includes(name));
  const calls = nodes.flatMap((below) => invocationOf(below) ?? []);
  return { name, file, line: node.line, owner, hidden, parameters, nodes, calls };
}

const outlines = new WeakMap<Source, Promise<Routine[]>>();

async function outlineOne(source: Source): Promise<Routine[]> {
  const root = await parse(source);
  const named = descend(root).flatMap((node) => {
    const name = nameOf(node);
    return name ? [routineOf(node, source.path, name)] : [];
  });
  return [routineOf(root, source.path, ""), ...named];
}

/** The routines of some files. Each file is parsed once, however many exercises and rules look at it. */
export async function outline(sources: readonly Source[]): Promise<Routine[]> {
  const routines: Routine[][] = [];
  for (const source of sources) {
    const known = outlines.get(source) ?? outlineOne(source);
    outlines.set(source, known);
    routines.push(await known);
  }
  return routines.flat();
}

/** The parser marks what it could not read, and makes up an empty token for one that is missing. */
export async function hasSyntaxError(sources: readonly Source[]): Promise<boolean> {
  const roots = (await outline(sources)).flatMap(({ name, nodes }) => (name === "" ? nodes.slice(0, 1) : []));
  return roots.some((root) => descend(root).some(({ type, text }) => type === "ERROR" || text === ""));
}

const mentioned = new WeakMap<Routine, Set<string>>();

/** Every name in a routine's code. */
export function mentions(routine: Routine): ReadonlySet<string> {
  const names = mentioned.get(routine) ?? new Set(routine.nodes.filter(isName).map(({ text }) => text));
  mentioned.set(routine, names);
  return names;
}

/** The routines that a call can mean. `g.drawLine` is the library's, even beside a `drawLine` of the student's. */
export function targets({ name, callee }: Invocation, routines: readonly Routine[]): Routine[] {
  if (/^(g|g2d?|gl|ctx|context|Math|math|np|plt|pygame\.draw|super)\./.test(callee)) return [];
  const constructs = (routine: Routine): boolean => routine.owner === name && routine.hidden;
  return routines.filter((routine) => routine.name !== "" && (routine.name === name || constructs(routine)));
}

/** What a routine calls, or hands to something else to call. */
export function callees(routine: Routine, routines: readonly Routine[]): Routine[] {
  const handed = new Set(routine.calls.flatMap(({ args }) => args.map(({ text }) => text.replace(/^(&|\w+\.)/, ""))));
  const called = routine.calls.flatMap((call) => targets(call, routines));
  return [...new Set([...called, ...routines.filter(({ name }) => handed.has(name))])];
}

/** Some routines and all that they call, directly or not. */
export function reach(first: readonly Routine[], routines: readonly Routine[]): Routine[] {
  const reached = new Set(first);
  for (const routine of reached) for (const next of callees(routine, routines)) reached.add(next);
  return [...reached];
}

export const isRecursive = (routine: Routine, routines: readonly Routine[]): boolean =>
  reach(callees(routine, routines), routines).includes(routine);

/** Where a whole program starts. Frameworks call `paint`, `setup` and `draw` themselves. */
export const starts = (file: string, routines: readonly Routine[]): Routine[] =>
  ["", "main", "WinMain", "init", "setup", "draw", "paint", "paintComponent"].flatMap((name) =>
    routines.filter((routine) => routine.file === file && routine.name === name),
  );
