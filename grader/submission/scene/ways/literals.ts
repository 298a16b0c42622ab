/** Finds the numbers that a program has written in it, each with the name that it goes by. */
import { variableWritesIn } from "../../entry/program/variable-writes.ts";
import { assignmentOf } from "../../syntax/assignment.ts";
import { targetsOf } from "../../syntax/call-graph.ts";
import { type Invocation, invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { descend, field, parts } from "../../syntax/tree.ts";
import { listsFilledIn } from "./filled-lists.ts";
import type { Literal, Written } from "./written.ts";

const NUMBER = /^\s*\(?([-+]?\s*(?:\d+\.?\d*|\.\d+))[fFdD]?\)?\s*$/;
const LIST_TYPES =
  /^(list|tuple|array|initializer_list|array_initializer|expression_list|object|dictionary|argument_list|arguments)$/;
/** `30 * PI / 180` and `radians(30)`: the degrees are the number to replace. */
const IN_DEGREES = /^(?=.*(180|0\.017))(?:[-\d.*/()\s]|[\w.]*pi\b|f\b)+$|^[\w.]*(radians|deg2rad)\(-?[\d.]+\)$/i;
const MAKES_FIGURE = /^(Line|Segment|LineSegment|Triangle|Polygon)(2D)?$/;
const CONVERTS = /^(3\.14\d*|180|0\.017\d*|22|7)$/;

export function literalAt(node: Syntax, file: string): Literal | undefined {
  const digits = /^argument(s|_list)$/.test(node.type) ? undefined : NUMBER.exec(node.text)?.[1];
  return digits === undefined ? undefined : { file, node, value: Number(digits.replace(/\s/g, "")) };
}

/** An angle such as `PI / 4`, or the one number of a conversion to radians that is not a part of the conversion. */
export function degreesIn(node: Syntax, file: string): Literal | undefined {
  const share = /^[\w.]*pi ?\/ ?([2346])(\.0?f?)?$/i.exec(node.text)?.[1];
  if (share) return { file, node, value: 180 / Number(share), isInRadians: true };
  if (node.text.length > 60 || !IN_DEGREES.test(node.text) || literalAt(node, file)) return undefined;
  const literals = descend(node, ({ parent }) => !!parent && !!literalAt(parent, file)).flatMap(
    (part) => literalAt(part, file) ?? [],
  );
  if (invocationOf(node)) return literals[0];
  const [degrees, other] = literals.filter(({ value }) => !CONVERTS.test(String(value)));
  return other ? undefined : (degrees ?? literals.filter(({ value }) => value === 180).at(-2));
}

/** The items of a list, through whatever wraps it: `np.array([...])`, `new int[] {...}` or `Point(1, 2)`. */
function itemsOf(node: Syntax): Syntax[] | undefined {
  if (LIST_TYPES.test(node.type))
    return parts(node)
      .filter(({ type }) => type !== "comment" && type !== "keyword_argument")
      .map((item) => (/pair$/.test(item.type) && field(item, "value")) || item);
  const transposed = field(node, "attribute")?.text === "T" && field(node, "object");
  if (transposed) return itemsOf(transposed);
  const call = invocationOf(node);
  if (call && /^(array|asarray|matrix)$/.test(call.name)) return call.args[0] && itemsOf(call.args[0]);
  if (call)
    return /point|vec|vertex|pair|^(of|asList)$/i.test(call.name) || MAKES_FIGURE.test(call.name)
      ? [...call.args]
      : undefined;
  const inner = /array_creation|compound_literal/.test(node.type) ? field(node, "value") : undefined;
  return inner && itemsOf(inner);
}

function rowOf(node: Syntax, file: string): Literal[] | undefined {
  const row = itemsOf(node)?.map((item) => literalAt(item, file));
  return row?.length && row.every((literal) => literal !== undefined) ? row : undefined;
}

function contentOf(node: Syntax, file: string): Pick<Written, "rows" | "isList"> | undefined {
  const literal = literalAt(node, file) ?? degreesIn(node, file);
  if (literal) return { rows: [[literal]], isList: false };
  const flat = rowOf(node, file);
  const rows = flat ? [flat] : itemsOf(node)?.map((item) => rowOf(item, file));
  if (rows?.length && rows.every((row) => row !== undefined)) return { rows, isList: true };
  // Of a list of figures, the first is taken, and the others are scenery.
  const [figure] = itemsOf(node) ?? [];
  const first = figure && contentOf(figure, file);
  return first && first.rows.length > 1 ? first : undefined;
}

/** `p[0].x` and `a[1][0]` keep their indexes, and a declaration such as `int a[3][2]` loses its bounds. */
function nameSetAt(node: Syntax): string | undefined {
  const target = assignmentOf(node)?.target;
  if (!target || /pattern|list|tuple/.test(target.type)) return undefined;
  return (/declarator/.test(node.type) ? target.text.replace(/\[.*|[*&]/gs, "") : target.text).replace(
    /^(self|this)(\.|->)|\s/g,
    "",
  );
}

function assignedIn(routine: Routine): Written[] {
  return routine.nodes.flatMap((node) =>
    variableWritesIn([{ ...routine, nodes: [node] }]).flatMap(({ name, value, share, file }) => {
      const isConstruction = node.type === "init_declarator" && field(node, "value")?.type === "argument_list";
      const given = isConstruction ? field(node, "value") : value;
      const content = given && share === undefined ? contentOf(given, file) : undefined;
      return content ? { name: nameSetAt(node) ?? name, routine, ...content } : [];
    }),
  );
}

/** An argument that is a variable stands for what that is given, where that is written just once. */
function passedIn({ calls, file }: Routine, routines: readonly Routine[], assigned: readonly Written[]): Written[] {
  return calls.flatMap((call) => {
    const [target] = targetsOf(call, routines);
    return call.args.flatMap((argument, place) => {
      const isByName = argument.type === "keyword_argument";
      const name = isByName ? field(argument, "name")?.text : target?.parameters[place]?.name;
      const given = (isByName && field(argument, "value")) || argument;
      const [held, again] = assigned.filter((one) => one.name === given.text);
      const content = contentOf(given, file) ?? (held && !again ? { rows: held.rows, isList: held.isList } : undefined);
      return target && name && content ? { name, routine: target, call: call.node, ...content } : [];
    });
  });
}

/** A variable that is multiplied by pi over 180 is an angle, whatever it is called. */
function isTurnedToRadians(name: string, code: string): boolean {
  if (!/^[a-z]\w*$/.test(name) || /^pi$/.test(name)) return false;
  const pi = String.raw`(?:[\w.]*pi|3\.14\d*f?)`;
  return new RegExp(
    String.raw`(?:\b${name}\s*\*[\s(]*${pi}|${pi}\s*\*\s*${name})[\s)]*/\s*180|radians\(${name}\)`,
    "i",
  ).test(code);
}

/** `winMin = {1, 2}` also gives `winMin.x` and `winMin.y` their values. */
function coordinatesOf(written: Written): Written[] {
  const [row = [], other] = written.rows;
  if (!written.isList || other || row.length !== 2 || !/min|max/i.test(written.name)) return [];
  return row.map((literal, axis) => ({
    ...written,
    name: `${written.name}.${"xy"[axis]}`,
    rows: [[literal]],
    isList: false,
  }));
}

export function writtenIn(routines: readonly Routine[]): Written[] {
  const assigned = routines.flatMap(assignedIn);
  const code = routines.map(({ nodes }) => nodes[0]?.text ?? "").join("\n");
  const all = [
    ...assigned,
    ...listsFilledIn(assigned),
    ...routines.flatMap((routine) => passedIn(routine, routines, assigned)),
  ];
  return all.flatMap((one) =>
    isTurnedToRadians(one.name, code) ? { ...one, name: "angle" } : [one, ...coordinatesOf(one)],
  );
}

/** The numbers that a call starts with, as in `edge(1, 2, 3, 4)` or `list.push_back({1, 2})`. */
export function numbersPassedBy({ args }: Invocation, file: string): Literal[] {
  const numbers = args.map((argument) => contentOf(argument, file)?.rows.flat());
  const end = numbers.indexOf(undefined);
  return numbers.slice(0, end < 0 ? undefined : end).flatMap((row) => row ?? []);
}
