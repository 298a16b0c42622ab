/** Lists where a routine names a value: a variable such as `xc`, or a part of one such as `line.start.getX()`. */
import { assignmentOf } from "../../syntax/assignment.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { ancestors, descend, isName } from "../../syntax/tree.ts";
import { variableWritesIn } from "../program/variable-writes.ts";

export interface Mention {
  readonly routine: Routine;
  readonly node: Syntax;
  /** As written, less any `this`: "line.start.getX()". */
  readonly path: string;
  /** The variable that the path starts from: "line". */
  readonly root: string;
  /** The root is a parameter or a variable of the routine's own, and no global or field. */
  readonly isLocal: boolean;
  /** It is set or stepped here. */
  readonly isWritten: boolean;
  /** What it is set to here. Several variables may share one value, as in `x, y = pair`. */
  readonly value?: Syntax;
}

const PATH = /^[A-Za-z_$][\w$]*((\.|->)[\w$]+(\(\))?|\[[01]\])*$/;
const MAX_PATH_LENGTH = 80;
const PATH_TYPES =
  /^(identifier|attribute|call|method_invocation|subscript|(field|array)_access|(field|member|call|subscript)_expression)$/;
const OWN_OBJECT = /^(this|self)(\.|->)/;
/** The roles of a name that is not a value by itself. */
const LABEL_ROLES = new Set(["field", "attribute", "property", "key", "type", "function"]);
const UNPACKING = /^(pattern_list|tuple_pattern|list_pattern|array_pattern)$/;

function isPath({ type, text }: Syntax): boolean {
  return PATH_TYPES.test(type) && text.length < MAX_PATH_LENGTH && PATH.test(text);
}

function isLabel({ field: role = "", parent }: Syntax): boolean {
  return LABEL_ROLES.has(role) || (role === "name" && parent?.type !== "variable_declarator");
}

/** The `x` of `int x;`, which says nothing of its value. */
function isBareDeclaration({ field: role, parent }: Syntax): boolean {
  return (role === "declarator" || role === "name") && parent !== undefined && !assignmentOf(parent);
}

/** The whole of a path. In `list.add(p)` that is `list`, as the method is no value. */
function isWholePath(node: Syntax): boolean {
  const { parent } = node;
  if (!isPath(node) || isLabel(node) || isBareDeclaration(node)) return false;
  if (!parent || !isPath(parent)) return true;
  return parent.field === "function" && parent.parent !== undefined && !isPath(parent.parent);
}

function writeAt(node: Syntax): Pick<Mention, "isWritten" | "value"> {
  const target = UNPACKING.test(node.parent?.type ?? "") ? (node.parent as Syntax) : node;
  const holder = target.parent as Syntax;
  const assignment = assignmentOf(holder);
  if (assignment?.target !== target) return { isWritten: holder.type === "update_expression" };
  const isStep = holder.type !== "init_declarator" && !holder.children.some(({ text }) => text === "=");
  return { isWritten: true, value: isStep ? undefined : assignment.value };
}

function localsOf(routine: Routine): Set<string> {
  const { name, file, nodes, parameters } = routine;
  if (name === TOP_LEVEL) return new Set();
  const namesOf = (some: readonly Syntax[]): string[] =>
    some.flatMap((node) => descend(node).filter(isName)).map(({ text }) => text);
  const declared = nodes.filter(
    (node) => node.field === "declarator" || (node.field === "name" && node.parent?.type === "variable_declarator"),
  );
  const own = declared.flatMap((node) => (UNPACKING.test(node.type) ? namesOf([node]) : namesOf([node]).slice(0, 1)));
  // Python declares nothing: what a function sets is its own, unless it says otherwise.
  const globals = namesOf(nodes.filter(({ type }) => /^(global|nonlocal)_statement$/.test(type)));
  const set = /\.(py|ipynb)$/i.test(file) ? variableWritesIn([routine]).map((write) => write.name) : [];
  // The names in a parameter such as `{ x0, y0, x1, y1 }` can be set as globals can.
  return new Set([
    ...parameters.flatMap((formal) => (formal.isPattern ? [] : formal.name)),
    ...own,
    ...set.filter((one) => !globals.includes(one)),
  ]);
}

const known = new WeakMap<Routine, readonly Mention[]>();

/** In source order. */
export function mentionsIn(routine: Routine): readonly Mention[] {
  const found = known.get(routine);
  if (found) return found;
  const locals = localsOf(routine);
  const isValue = (node: Syntax): boolean => isWholePath(node) && !/^(global|nonlocal)_/.test(node.parent?.type ?? "");
  const mentions = routine.nodes.filter(isValue).map((node) => {
    const path = node.text.replace(OWN_OBJECT, "");
    const root = /^[\w$]+/.exec(path)?.[0] ?? "";
    return { routine, node, path, root, isLocal: path === node.text && locals.has(root), ...writeAt(node) };
  });
  known.set(routine, mentions);
  return mentions;
}

export function mentionsWithin(code: Syntax, routine: Routine): Mention[] {
  return mentionsIn(routine).filter(({ node }) => node === code || ancestors(node).includes(code));
}

export function isSameValue(one: Mention, other: Mention): boolean {
  return one.path === other.path && one.isLocal === other.isLocal && (!one.isLocal || one.routine === other.routine);
}

/** What a path would be called as one name: "start x" for `start.getX()` and for `start[0]`. */
export function nameOfPath(path: string): string {
  return path
    .replace(/\[0\]$/, " x")
    .replace(/\[1\]$/, " y")
    .replace(/(\.|->)(get_?)?|[()[\]]/g, " ");
}
