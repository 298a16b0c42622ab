/** Edits of one expression: a sign, an absolute value, a term, or the order of two arguments. */
import { axisOf, axisOfName } from "../../submission/entry/pixels/axes.ts";
import { assignmentOf, assignmentsAmong } from "../../submission/syntax/assignment.ts";
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { field, operatorOf, parts } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing } from "../edit.ts";
import { isVariableUse, mayBeReal, type Scope, variableAt } from "../scope.ts";

const isArithmetic = (node: Syntax): boolean =>
  /^binary/.test(node.type) && /^([-+*/]|\/\/)$/.test(operatorOf(node) ?? "") && !/["`]/.test(node.text);

function isNumeric(node: Syntax, scope: Scope): boolean {
  if (!isVariableUse(node, scope)) return isArithmetic(node);
  return (
    /^$|int|long|short|float|double/.test(variableAt(node.text, node, scope)?.type ?? "") &&
    !/[[*]/.test(variableAt(node.text, node, scope)?.type ?? "")
  );
}

/** It is all of a value, an argument or one side of a comparison. */
function standsAlone(node: Syntax): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isCompared = parent.children.some(({ text }) => /^([<>]=?|[=!]==?)$/.test(text));
  return assignmentOf(parent)?.value === node || isCompared || /^(argument_list|arguments)$/.test(parent.type);
}

function absolute(node: Syntax, scope: Scope): string {
  const name = {
    c: mayBeReal(node, scope) ? "__builtin_fabs" : "__builtin_abs",
    java: "Math.abs",
    script: "Math.abs",
    python: "abs",
  };
  return `${name[scope.family]}(${node.text})`;
}

function signEdits(node: Syntax, scope: Scope): Proposal[] {
  const [operand] = parts(node);
  if (/^unary/.test(node.type) && operand && /^(-|!)/.test(node.text))
    return [replacing("sign", node, operand.text, "no minus")];
  if (node.type === "not_operator" && operand) return [replacing("sign", node, operand.text)];
  if (operatorOf(node) === "-" && isArithmetic(node) && parts(node).every((side) => !isArithmetic(side))) {
    return [
      replacing(
        "sign",
        node,
        parts(node)
          .map(({ text }) => text)
          .reverse()
          .join(" - "),
        "other way round",
      ),
    ];
  }
  const isWholeValue = node.parent && assignmentOf(node.parent)?.value === node;
  const isNegatable =
    (standsAlone(node) && node.type === "identifier" && isNumeric(node, scope)) ||
    (isWholeValue && /^(\w+\.)?f?abs\(/.test(node.text) && invocationOf(node));
  return isNegatable ? [replacing("sign", node, `-${node.text}`)] : [];
}

function absoluteEdits(node: Syntax, scope: Scope): Proposal[] {
  const call = invocationOf(node);
  const [inner] = call?.args ?? [];
  if (inner && /^f?abs$/.test(call?.name ?? ""))
    return [replacing("absolute", node, `(${inner.text})`, `no abs ${node.parent?.type}`)];
  const isDelta = operatorOf(node) === "-" || /^(d|delta|del|m$|slope)/i.test(node.text);
  const isInCall = /argument/.test(node.parent?.type ?? "") && !/max/.test(node.parent?.parent?.text ?? "");
  if (!isDelta || isInCall || !standsAlone(node) || !isNumeric(node, scope) || node.text.includes("*")) return [];
  return [replacing("absolute", node, absolute(node, scope), `abs ${node.type}`)];
}

/** `dx / steps`, where `dx` was made a size to count the steps. */
function signedEdits(node: Syntax, scope: Scope): Proposal[] {
  if (node.field !== "left" || operatorOf(node.parent ?? node) !== "/" || !isVariableUse(node, scope)) return [];
  const latest = assignmentsAmong(scope.routine.nodes).findLast(
    ({ target, value }) => target.text === node.text && value.start + value.text.length <= node.start,
  );
  const { name = "", args: [delta] = [] } = (latest && invocationOf(latest.value)) ?? {};
  if (!delta || !/^f?abs$/.test(name) || operatorOf(delta) !== "-") return [];
  const [test, size] = [`${delta.text} < 0`, node.text];
  const signed = scope.family === "python" ? `(-${size} if ${test} else ${size})` : `(${test} ? -${size} : ${size})`;
  return [replacing("absolute", node, signed, "signed")];
}

function termEdits(node: Syntax, scope: Scope): Proposal[] {
  const shape = node.text.replace(/[xy]/gi, "");
  const dropped = isArithmetic(node)
    ? parts(node).map((side, at) => replacing("term", node, side.text, `only ${at} ${shape}`))
    : [];
  const isRange = invocationOf(node.parent?.parent ?? node)?.name === "range";
  const isPlotted = /argument/.test(node.parent?.type ?? "") && !isRange;
  if (!standsAlone(node) || isPlotted || !(isNumeric(node, scope) || (isRange && invocationOf(node)))) return dropped;
  const where = isRange ? "range" : shape;
  const doubled = isArithmetic(node) ? [] : [replacing("double", node, `2 * ${node.text}`, where)];
  return [
    ...dropped,
    ...[`${node.text} + 1`, `${node.text} - 1`].map((text, at) => replacing("term", node, text, `term ${at} ${where}`)),
    ...doubled,
  ];
}

/** `dy - dx` for `2 * dy - dx`. A coordinate is never doubled. */
function factorEdits(node: Syntax, scope: Scope): Proposal[] {
  const sum = node.parent;
  const isAssigned = sum?.parent && assignmentOf(sum.parent)?.value === sum;
  if (!isAssigned || !/^[-+]$/.test(operatorOf(sum) ?? "") || /^[xy]/i.test(node.text)) return [];
  if (!isVariableUse(node, scope) || !isNumeric(node, scope)) return [];
  return [replacing("double", node, `2 * ${node.text}`, `doubled ${parts(sum).indexOf(node)}`)];
}

const isProduct = (node: Syntax | undefined): node is Syntax => !!node && operatorOf(node) === "*";

/** `b * b * x` for `2 * b * b * x`, as one term of an update. */
function productFactorEdits(node: Syntax): Proposal[] {
  const isTerm = /^[-+]$/.test(operatorOf(node.parent ?? node) ?? "") && /^\w+ ?\* ?\w+ ?\* ?[xy]$/.test(node.text);
  return isTerm && !/^\d/.test(node.text)
    ? [replacing("double", node, `2 * ${node.text}`, `doubled ${node.text}`)]
    : [];
}

/** `3 * u * t` for `3 * u * t * t`, and the other way about: a power that is written out as a long product. */
function powerEdits(node: Syntax, scope: Scope): Proposal[] {
  const product = node.parent;
  if (!isProduct(product) || !isVariableUse(node, scope) || !isNumeric(node, scope)) return [];
  if (!isProduct(product.parent) && !parts(product).some(isProduct)) return [];
  const isRepeat = node.field === "right" && parts(product)[0]?.text.split("*").at(-1)?.trim() === node.text;
  return [replacing("power", node, isRepeat ? "1" : `${node.text} * ${node.text}`, `${node.field} of ${product.text}`)];
}

function argumentEdits(node: Syntax, scope: Scope): Proposal[] {
  const { args = [] } = invocationOf(node) ?? {};
  return args.slice(1).flatMap((second, at): Proposal[] => {
    const first = args[at] as Syntax;
    const areAlike = scope.family !== "java" || mayBeReal(first, scope) === mayBeReal(second, scope);
    if (!isNumeric(first, scope) || !isNumeric(second, scope) || !areAlike) return [];
    const splices = [
      { node: first, text: second.text },
      { node: second, text: first.text },
    ].map((one) => ({ ...one, place: "instead" as const }));
    return [{ kind: "arguments", line: node.line, splices }];
  });
}

/** `y++` for a line that may fall. */
function directionEdits(node: Syntax, scope: Scope): Proposal[] {
  const [, name] = /^(\w+)\s*(?:\+\+|\+= ?1|= ?\1 ?\+ ?1)$/.exec(node.text) ?? [];
  const axis = name && axisOfName(name);
  const [from, to] = scope.routine.parameters.filter(
    (formal) => axisOfName(formal.name) === axis && formal.name !== name,
  );
  if (
    !axis ||
    !from ||
    !to ||
    node.parent?.type !== "expression_statement" ||
    axisOf(field(node, "right") ?? node) !== axis
  )
    return [];
  const test = `${to.name} < ${from.name}`;
  return [
    replacing(
      "direction",
      node,
      `${name} += ${scope.family === "python" ? `-1 if ${test} else 1` : `${test} ? -1 : 1`}`,
      "by the sign",
    ),
  ];
}

export function termsEdits(node: Syntax, scope: Scope): Proposal[] {
  return [
    signEdits,
    absoluteEdits,
    signedEdits,
    termEdits,
    factorEdits,
    productFactorEdits,
    powerEdits,
    argumentEdits,
    directionEdits,
  ].flatMap((edits) => edits(node, scope));
}
