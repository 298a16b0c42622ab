/** Edits of whole statements: deleting one, moving one, copying a plot, and returning early. */

import type { Family } from "../../model/source-files.ts";
import { DRAWING_CALL } from "../../submission/entry/pixels/plotters.ts";
import { type Assignment, assignmentOf, assignmentsAmong } from "../../submission/syntax/assignment.ts";
import type { Formal } from "../../submission/syntax/formal.ts";
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { textWith } from "../../submission/syntax/rewrite.ts";
import { ancestors, descend, field, isLoop, namesIn, operatorOf, parts } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing, type Splice } from "../edit.ts";
import { isBlock, isVariableUse, type Scope, variableAt } from "../scope.ts";

/** Its names mean the same at another statement. */
function canGoBeside(statement: Syntax, other: Syntax, scope: Scope): boolean {
  const uses = descend(statement).filter((node) => isVariableUse(node, scope));
  const isJump = /^(return|break|continue|throw)/.test(other.type);
  return (
    !isJump &&
    (scope.family === "python" ||
      uses.every(({ text }) => variableAt(text, other, scope) === variableAt(text, statement, scope)))
  );
}

/** The variable that a statement such as `x++` or `y = y - 1` steps. */
function steppedBy({ text }: Syntax): string | undefined {
  const [, before, after] = /^(?:(?:\+\+|--)(\w+)|(\w+)\s*(?:\+\+|--|[-+]= ?1|= ?\2 ?[-+] ?1));?$/.exec(text) ?? [];
  return before ?? after;
}

function plots(statement: Syntax, { functions }: Scope): boolean {
  const { name = "", args = [] } = invocationOf(parts(statement)[0] ?? statement) ?? {};
  const isOutput = DRAWING_CALL.test(name) || functions.has(name) || /^print|^log$|^extend$/.test(name);
  return (isOutput && args.length > 0) || /^((std::)?cout|yield)\b/.test(statement.text);
}

const plotsIn = (node: Syntax, scope: Scope): Syntax[] =>
  descend(node).filter((one) => one.type === "expression_statement" && plots(one, scope));

/** The statements before a loop that plot where it starts: they draw as it does, with a variable that it steps. */
function startingPlots(loop: Syntax, scope: Scope): Syntax[] {
  const calleeOf = (statement: Syntax): string | undefined => invocationOf(parts(statement)[0] ?? statement)?.callee;
  const callees = plotsIn(loop, scope).map(calleeOf);
  const stepped = descend(loop).flatMap((node) => steppedBy(node) ?? []);
  const earlier = parts(loop.parent).filter(({ start }) => start < loop.start);
  // What comes before an earlier loop is the start of that one.
  const leadingUp = earlier.slice(earlier.findLastIndex((node) => descend(node).some(isLoop)) + 1);
  return leadingUp
    .flatMap((node) => plotsIn(node, scope))
    .filter((plot) => callees.includes(calleeOf(plot)) && namesIn(plot).some((name) => stepped.includes(name)));
}

/** A loop whose start is plotted before it is meant to step first. Plotting first would only hide a fault in that start. */
function plotsStartAgain(first: readonly Syntax[], then: readonly Syntax[], scope: Scope): boolean {
  const loop = first[0] && ancestors(first[0]).find(isLoop);
  const overtakes = first.some((node) => plotsIn(node, scope).length > 0) && then.some((node) => steppedBy(node));
  return !!loop && overtakes && startingPlots(loop, scope).length > 0;
}

/** With `first` put before `then`, a variable would be read before it has any value. */
function readsTooSoon(first: readonly Syntax[], then: readonly Syntax[], { routine }: Scope): boolean {
  const all = assignmentsAmong(routine.nodes);
  const isFirstValue = ({ target, value }: Assignment): boolean =>
    all.find((other) => other.target.text === target.text)?.target === target &&
    !namesIn(value).includes(target.text) &&
    !/^[-+*/]=/.test(operatorOf(target.parent ?? target) ?? "") &&
    !routine.parameters.some(({ name }) => name === target.text);
  const read = assignmentsAmong(first.flatMap((node) => descend(node))).flatMap(({ value }) => namesIn(value));
  const set = assignmentsAmong(then.flatMap((node) => descend(node))).filter(isFirstValue);
  return set.some(({ target }) => read.includes(target.text));
}

function moved(statement: Syntax, place: "before" | "after", other: Syntax, likeness?: string): Proposal {
  const splices: Splice[] = [
    { node: statement, place: "instead", text: "" },
    { node: other, place, text: statement.text },
  ];
  return { kind: steppedBy(statement) ? "step" : "move", line: statement.line, splices, likeness };
}

function moveEdits(statement: Syntax, scope: Scope): Proposal[] {
  const siblings = isBlock(statement.parent) ? parts(statement.parent) : [];
  const at = siblings.indexOf(statement);
  const isInLoop = ancestors(statement).some(isLoop);
  const stepped = steppedBy(statement);
  const updates = (other: Syntax): boolean =>
    descend(other).some((node) => namesIn(assignmentOf(node)?.value).includes(stepped ?? "") && !steppedBy(node));
  const role = stepped ? "step" : plots(statement, scope) ? "plot" : statement.text.replace(/[xy]/gi, "");
  const targets: [Syntax | undefined, "before" | "after", string][] = [
    [siblings[at - 1], "before", "up"],
    [siblings[at + 1], "after", "down"],
    // Circles' formulas are for the old x and y, or for the new.
    [stepped ? siblings.slice(0, at).find(updates) : undefined, "before", "before its use"],
    [stepped ? siblings.slice(at + 1).findLast(updates) : undefined, "after", "after its use"],
    [isInLoop && at > 1 ? siblings[0] : undefined, "before", "first"],
    [isInLoop && at < siblings.length - 2 ? siblings.at(-1) : undefined, "after", "last"],
  ];
  function isMovable(other: Syntax): boolean {
    const to = siblings.indexOf(other);
    const [first, then] =
      to < at ? [[statement], siblings.slice(to, at)] : [siblings.slice(at + 1, to + 1), [statement]];
    // Python refuses the whole file if a name is used before its `global`.
    if (first.concat(then).some(({ type }) => /^(global|nonlocal)_statement$/.test(type))) return false;
    return (
      canGoBeside(statement, other, scope) && !plotsStartAgain(first, then, scope) && !readsTooSoon(first, then, scope)
    );
  }
  return targets.flatMap(([other, place, way]) =>
    other && at >= 0 && isMovable(other) ? moved(statement, place, other, `${role} ${way}`) : [],
  );
}

const squeezed = ({ text }: Syntax): string => text.replace(/\s/g, "");

/** `x = x * c - y * s; y = x * s + y * c`. Each reads the other, so no order is right and the old value must be kept. */
function oldValueEdits(statement: Syntax, { family }: Scope): Proposal[] {
  const siblings = isBlock(statement.parent) ? parts(statement.parent) : [];
  const earlier = siblings[siblings.indexOf(statement) - 1];
  if (earlier?.type !== "expression_statement") return [];
  const [first, second] = [earlier, statement].map((one) => assignmentOf(parts(one)[0] ?? one));
  if (!first || !second || squeezed(first.target) === squeezed(second.target)) return [];
  const readings = (value: Syntax, target: Syntax): Syntax[] =>
    descend(value).filter((node) => node.type === target.type && squeezed(node) === squeezed(target));
  const stale = readings(second.value, first.target);
  if (stale.length === 0 || readings(first.value, second.target).length === 0) return [];

  const mended = textWith(statement, stale, "oldValue");
  const declared = { c: `__typeof__(${first.target.text}) `, java: "var ", script: "const ", python: "" }[family];
  const all = [`${declared}oldValue = ${first.target.text}`, earlier.text, mended].map((one) => one.replace(/;$/, ""));
  const splices: Splice[] = [
    { node: earlier, place: "instead", text: "" },
    { node: statement, place: "instead", text: family === "python" ? all.join("; ") : `{ ${all.join("; ")}; }` },
  ];
  return [{ kind: "old-value", line: statement.line, splices, likeness: "old value" }];
}

const calledBy = (statement: Syntax): string => invocationOf(parts(statement)[0] ?? statement)?.name ?? "";

/** Plots cannot go without their `glBegin` and `glEnd`, or without the `point = Point(x, y)` of a `point.draw(win)`. */
function withWhatTheyNeed(copied: readonly Syntax[]): Syntax[] {
  const used = copied.map(({ text }) => /^(\w+)\./.exec(text)?.[1]);
  const isNeeded = (other: Syntax): boolean =>
    /^gl(Begin|End)$/.test(calledBy(other)) || used.includes(assignmentOf(parts(other)[0] ?? other)?.target.text ?? "");
  const needed = parts(copied[0]?.parent).filter((other) => other.type === "expression_statement" && isNeeded(other));
  return [...new Set([...copied, ...needed])].sort((one, other) => one.start - other.start);
}

/** All of a loop's plots are copied, where they are one for each mirror image. */
function plotEdits(loop: Syntax, scope: Scope): Proposal[] {
  const body = field(loop, "body");
  const inner = plotsIn(body ?? loop, scope).filter((node) => canGoBeside(node, loop, scope));
  const own = inner.filter((node) => node === body || node.parent === body);
  const distinct = inner.filter(({ text }, at) => inner.findIndex((other) => other.text === text) === at);
  const usual = own.length > 0 ? own : inner.slice(0, 1);
  // Some mirror images may be plotted only where they differ from the others.
  return [usual, ...(distinct.length > Math.max(3, usual.length) ? [distinct] : [])].flatMap((copied, way) => {
    const copy = (place: "before" | "after", { line }: Syntax): Proposal => ({
      kind: "plot",
      line,
      splices: withWhatTheyNeed(copied).map(({ text }) => ({ node: loop, place, text })),
      likeness: `plot ${place} ${way}`,
    });
    // Where the start is plotted already, that is at fault: its list of mirror images ends too soon.
    const start = startingPlots(loop, scope).at(-1) ?? copied[0];
    return start && copied.length > 0 ? [copy("before", start), copy("after", field(loop, "condition") ?? loop)] : [];
  });
}

/** A test of whether two colours are one, which in C may be arrays of three numbers or structs. */
function sameColourTest({ name, type = "" }: Formal, other: string, family: Family): string {
  if (family === "c" && /[*[]/.test(type))
    return [0, 1, 2].map((at) => `${name}[${at}] == ${other}[${at}]`).join(" && ");
  const isCompound = /colou?r|rgb/i.test(type);
  if (isCompound && family === "c") return `!__builtin_memcmp(&${name}, &${other}, sizeof ${name})`;
  return isCompound && family === "java" ? `${name}.equals(${other})` : `${name} == ${other}`;
}

/** A flood fill has nothing to do when its two colours are one. Its first test is the one that should say so. */
function sameColourEdits(body: Syntax, { routine, family }: Scope): Proposal[] {
  const statements = parts(body).filter(({ type }) => !/global|declaration/.test(type));
  const first = statements.find(({ type }) => type === "if_statement") ?? statements[0];
  const [one, other] = routine.parameters.slice(-2);
  const returnsNothing = family === "python" || family === "script" || field(body.parent, "type")?.text === "void";
  if (body !== routine.nodes[0] || routine.parameters.length < 4 || !first || !one || !other || !returnsNothing)
    return [];
  if (one.type !== other.type || /^[xy]|[xy]$/i.test(one.name)) return [];
  const test = sameColourTest(one, other.name, family);
  const text = family === "python" ? `if ${test}: return` : `if (${test}) return;`;
  return [{ kind: "guard", line: first.line, splices: [{ node: first, place: "before", text }] }];
}

export function statementEdits(node: Syntax, scope: Scope): Proposal[] {
  if (isLoop(node) && node.type !== "for_in_clause") return plotEdits(node, scope);
  if (isBlock(node)) return sameColourEdits(node, scope);
  const isInHeader = node.parent && isLoop(node.parent) && node.field !== "body";
  if (node.type !== "expression_statement" || isInHeader || /^(super|this)\(/.test(node.text)) return [];
  return [
    replacing("delete", node, "", `delete ${node.text}`),
    ...moveEdits(node, scope),
    ...oldValueEdits(node, scope),
  ];
}
