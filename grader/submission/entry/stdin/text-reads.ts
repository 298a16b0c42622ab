/** A call such as `input()` names no variables. What the program goes on to do with the text shows what it wants. */
import { type Assignment, assignmentsAmong } from "../../syntax/assignment.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { field, parts, selfAndAncestors } from "../../syntax/tree.ts";
import { type Format, separated } from "./format.ts";

const LIST_TYPES = new Set([
  "pattern_list",
  "tuple_pattern",
  "list_pattern",
  "array_pattern",
  "expression_list",
  "tuple",
  "list",
  "array",
]);

/** How far past a read the uses of its text are looked for. */
const MAX_NODES_AHEAD = 5000;

/** `.split(`, and the string or pattern that it is given, if any. */
const SPLIT = /\.split\(\s*(?:(?<quote>["'/])(?<argument>.*?)\k<quote>)?/;
const EVAL = /\b(literal_)?eval\(/;

const AXES = ["x", "y"];

/** Where the text of a read ends up. */
interface Destination {
  /** The variable that is set. */
  readonly name: string;
  /** When the text is unpacked at once, as in `x, y = …`, those variables. */
  readonly unpackedInto?: readonly string[];
  /** The expression that holds the read. */
  readonly code: string;
}

/** `x, y` gives both names, and a single variable gives `undefined`. */
function unpackedNames(target: Syntax): string[] | undefined {
  return LIST_TYPES.has(target.type) ? parts(target).map(({ text }) => text) : undefined;
}

function destinationIn(target: Syntax, value: Syntax): Destination {
  return { name: target.text, unpackedInto: unpackedNames(target), code: value.text };
}

/** In `a, b = input(), input()` each read has its own variable. In `p = (input(), input())` they are "p x" and "p y". */
function destinationOfItem({ target, value }: Assignment, pathToRead: readonly Syntax[]): Destination {
  const items = parts(value);
  const at = items.findIndex((item) => pathToRead.includes(item));
  const item = items[at] ?? value;
  const ownTarget = LIST_TYPES.has(target.type) ? parts(target)[at] : undefined;
  if (ownTarget) return destinationIn(ownTarget, item);
  const suffix = items.length === AXES.length ? AXES[at] : at;
  return { ...destinationIn(target, item), name: `${target.text} ${suffix}` };
}

/** `points.append([int(v) for v in input().split()])` takes a line apart with no variable for it. */
function appendedTo(pathToRead: readonly Syntax[]): Destination | undefined {
  const call = pathToRead.map(invocationOf).find((one) => one?.name === "append" && SPLIT.test(one.node.text));
  return call && { name: call.callee.replace(/\.append$/, ""), code: call.node.text };
}

function destinationOf(read: Syntax): Destination | undefined {
  const path = selfAndAncestors(read);
  const [nearest] = assignmentsAmong(path);
  if (!nearest) return appendedTo(path);
  if (LIST_TYPES.has(nearest.value.type)) return destinationOfItem(nearest, path);
  return destinationIn(nearest.target, nearest.value);
}

/** What must be typed between values, for code that takes text apart with `split` or `eval`. */
function separatorIn(code: string): string | undefined {
  const split = SPLIT.exec(code);
  if (!split) return EVAL.test(code) ? "," : undefined;
  const argument = split.groups?.argument ?? "";
  if (argument === ", ") return argument;
  return /[,;]/.exec(argument)?.[0] ?? " ";
}

/** A pattern for a variable as it is written, in which nothing has a special meaning. */
function patternFor(variable: string): string {
  return variable.replace(/\W/g, ".");
}

/** `text = input()`, and then `words = text.strip().split(",")`. */
function separatorUsedLater(variable: string, later: readonly Assignment[]): string | undefined {
  const splitsVariable = new RegExp(`\\b${patternFor(variable)}\\.[^\\n]*split`);
  const splitting = later.find(({ value }) => splitsVariable.test(value.text));
  return splitting && separatorIn(splitting.value.text);
}

function separatorUsedByHelper(helperFormat: Format | undefined): string | undefined {
  return helperFormat && helperFormat.names.length > 1 ? helperFormat.gaps[1] : undefined;
}

/** Each use of a variable in some code: 2 for `words[2]`, and "whole" for `words`. */
function usesOf(variable: string, code: string): (number | "whole")[] {
  const use = new RegExp(`(?<![\\w.])${patternFor(variable)}\\b(?:\\[(\\d)\\])?`, "g");
  return [...code.matchAll(use)].map(([, index]) => (index === undefined ? "whole" : Number(index)));
}

/** The name for one of several pieces that a statement takes: "b" in `a, b = w[0], w[1]`, "p y" in `p = w[0], w[1]`. */
function nameAmongSeveral(target: Syntax, place: number): string {
  return unpackedNames(target)?.[place] ?? `${target.text} ${AXES[place] ?? ""}`;
}

/** The names that the pieces of a variable get later on, as in `x1 = int(words[0])`. */
function pieceNames(variable: string, later: readonly Assignment[]): string[] {
  const names: string[] = [];
  for (const [at, { target, value }] of later.entries()) {
    const uses = usesOf(variable, value.text);
    const isOnlyUse = uses.length === 1;
    if (isOnlyUse && uses[0] === "whole") {
      const unpacked = unpackedNames(target);
      if (unpacked) return unpacked;
      const isSplitIntoTarget = separatorIn(value.text) !== undefined;
      if (isSplitIntoTarget) return pieceNames(target.text, later.slice(at + 1));
    }
    for (const [place, index] of uses.entries()) {
      if (index !== "whole") names[index] ??= isOnlyUse ? target.text : nameAmongSeveral(target, place);
    }
  }
  return Array.from(names, (name) => name ?? "");
}

function assignmentsAfter(read: Syntax, { nodes }: Routine): Assignment[] {
  const start = nodes.indexOf(read);
  return assignmentsAmong(nodes.slice(start, start + MAX_NODES_AHEAD));
}

/** In `[input().split() for _ in range(4)]` the variable holds many lines, and not the pieces of one. */
function isRepeated(read: Syntax): boolean {
  const path = selfAndAncestors(read);
  return path.some((node) => node.type === "list_comprehension" && path.includes(field(node, "body") as Syntax));
}

/** When `read` calls an asking helper, `helperFormat` is what that helper reads. */
export function formatOfText(read: Syntax, routine: Routine, helperFormat?: Format): Format {
  const destination = destinationOf(read);
  if (!destination) return helperFormat ?? separated([""]);
  const { name, unpackedInto, code } = destination;

  const later = assignmentsAfter(read, routine);
  const separator = separatorIn(code) ?? separatorUsedLater(name, later) ?? separatorUsedByHelper(helperFormat);
  if (unpackedInto) return separated(unpackedInto, separator);
  if (separator === undefined) return separated([name]);

  const pieces = isRepeated(read) ? [] : pieceNames(name, later);
  if (pieces.length > 0) return separated(pieces, separator);
  // `r = eval(input())` is one number. `start = input().split()`, never taken apart, is a point.
  return separated(code.includes("eval(") ? [name] : [`${name} x`, `${name} y`], separator);
}
