/** What one statement reads from standard input, and how it wants that typed. */
import type { Routine } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Assignment, ancestors, assignmentOf, field, invocationOf, parts } from "../../syntax/tree.ts";

export interface Layout {
  /** The variables that it fills. A value that goes straight into a call has an empty name. */
  readonly names: readonly string[];
  /** The text before, between and after the values, as in `scanf("(%d,%d)")`. One more than `names`. */
  readonly gaps: readonly string[];
}

const LINE_READER = /^(input|raw_input|readline|readLine|prompt|question|showInputDialog|numinput|textinput)$/;
const TOKEN_READER = /^next(Int|Double|Float|Long|Short|Line)?$/;
const LIST = /^(pattern_list|tuple_pattern|list_pattern|array_pattern|expression_list|tuple|list|array)$/;

const spaced = (names: readonly string[], gap = " "): Layout => ({
  names,
  gaps: ["", ...names.slice(1).map(() => gap), ""],
});

function scanfLayout(args: readonly Syntax[]): Layout {
  const format = (args[0]?.text ?? "").slice(1, -1).replace(/\\[nt]/g, " ");
  const gaps = format.split(/%\d*[lhL]{0,2}[a-z]/);
  const names = args.slice(1).map(({ text }) => text.replace(/^&/, ""));
  if (gaps.length !== names.length + 1) return spaced(names);
  return { names, gaps: gaps.map((gap, at) => gap.trim() || (at > 0 && at < names.length ? " " : "")) };
}

function cinLayout(node: Syntax): Layout | undefined {
  const shifts = (other?: Syntax): boolean => field(other, "operator")?.text === ">>";
  if (!shifts(node) || shifts(node.parent)) return undefined;
  const names: string[] = [];
  let left: Syntax | undefined = node;
  for (; shifts(left); left = field(left, "left")) names.unshift(field(left, "right")?.text ?? "");
  return /^(std::)?cin$/.test(left?.text ?? "") ? spaced(names) : undefined;
}

/** The assignment that a value ends up in. In `a, b = input(), input()` each has a target of its own. */
function destination(node: Syntax): Assignment | undefined {
  const path = [node, ...ancestors(node)];
  const found = path.flatMap((above) => assignmentOf(above) ?? [])[0];
  if (!found || !LIST.test(found.value.type)) return found;
  const at = parts(found.value).findIndex((part) => path.includes(part));
  const target = LIST.test(found.target.type) ? parts(found.target)[at] : undefined;
  const whole = { ...found.target, text: `${found.target.text} ${parts(found.value).length === 2 ? "xy"[at] : at}` };
  return { target: target ?? whole, value: parts(found.value)[at] ?? found.value };
}

function separatorIn(code: string): string | undefined {
  const split = /\.split\(\s*(?:(["'/])(.*?)\1)?/.exec(code);
  if (split) return /[,;]/.exec(split[2] ?? "")?.[0].concat(split[2] === ", " ? " " : "") ?? " ";
  return /\b(literal_)?eval\(/.test(code) ? "," : undefined;
}

/** The names that the pieces of a line get later on, as in `x1 = int(words[0])`. */
function piecesOf(holder: string, later: readonly Assignment[]): string[] {
  const pieces: string[] = [];
  const uses = new RegExp(`(?<![\\w.])${holder.replace(/\W/g, ".")}\\b(?:\\[(\\d)\\])?`, "g");
  for (const [at, { target, value }] of later.entries()) {
    const indexes = [...value.text.matchAll(uses)].map(([, index]) => index);
    const names = LIST.test(target.type) ? parts(target).map(({ text }) => text) : undefined;
    if (indexes.length === 1 && indexes[0] === undefined) {
      if (names) return names;
      if (separatorIn(value.text)) return piecesOf(target.text, later.slice(at + 1));
    }
    for (const [place, index] of indexes.entries()) {
      const own = indexes.length === 1 ? target.text : (names?.[place] ?? `${target.text} ${"xy"[place] ?? ""}`);
      if (index !== undefined) pieces[Number(index)] ??= own;
    }
  }
  return Array.from(pieces, (name) => name ?? "");
}

function lineLayout(node: Syntax, routine: Routine, inner?: Layout): Layout {
  const found = destination(node);
  if (!found) return inner ?? spaced([""]);
  const { target, value } = found;
  const later = routine.nodes
    .slice(routine.nodes.indexOf(node))
    .slice(0, 5000)
    .flatMap((other) => assignmentOf(other) ?? []);
  const splitLater = later.find((other) =>
    new RegExp(`\\b${target.text.replace(/\W/g, ".")}\\.[^\\n]*split`).test(other.value.text),
  );
  const own = separatorIn(value.text) ?? separatorIn(splitLater?.value.text ?? "");
  const gap = own ?? (inner && inner.names.length > 1 ? inner.gaps[1] : undefined);
  if (LIST.test(target.type)) {
    return spaced(
      parts(target).map(({ text }) => text),
      gap,
    );
  }
  const pieces = gap === undefined ? [] : piecesOf(target.text, later);
  if (pieces.length > 0) return spaced(pieces, gap);
  const isPoint = gap !== undefined && !value.text.includes("eval(");
  return spaced(isPoint ? [`${target.text} x`, `${target.text} y`] : [target.text], gap);
}

/** `inner` is the layout of the one read in the student's own helper, when the node calls such a helper. */
export function layoutOf(node: Syntax, routine: Routine, inner?: Layout): Layout | undefined {
  if (node.type === "binary_expression") return cinLayout(node);
  const call = invocationOf(node);
  if (!call) return undefined;
  if (/^scanf(_s)?$/.test(call.name)) return scanfLayout(call.args);
  const isToken = TOKEN_READER.test(call.name) && call.args.length === 0 && routine.file.endsWith(".java");
  // A bare `nextLine()` only clears the rest of a line.
  if (isToken && (/^(r|rand|random|it|iterator)\./.test(call.callee) || node.parent?.type === "expression_statement")) {
    return undefined;
  }
  return inner || isToken || LINE_READER.test(call.name) ? lineLayout(node, routine, inner) : undefined;
}
