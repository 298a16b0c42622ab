/** Edits of one token: an operator, a number, a variable or a function's name. */
import { axisOfName } from "../../submission/entry/pixels/axes.ts";
import { assignmentOf } from "../../submission/syntax/assignment.ts";
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { ancestors, descend, field, isLoop, parts } from "../../submission/syntax/tree.ts";
import { type EditKind, type Proposal, replacing, type Splice } from "../edit.ts";
import {
  isTyped,
  isUsedAsVariable,
  isVariableUse,
  isVisible,
  type Scope,
  type Variable,
  variableAt,
} from "../scope.ts";

const COMPARISONS: Readonly<Record<string, readonly string[]>> = {
  "<": ["<=", ">", ">="],
  "<=": ["<", ">=", ">"],
  ">": [">=", "<", "<="],
  ">=": [">", "<=", "<"],
  "==": ["!=", ">=", "<="],
  "!=": ["==", "<=", "<", ">=", ">"],
  "===": ["!==", ">=", "<="],
  "!==": ["===", "<=", "<", ">=", ">"],
  "&&": ["||"],
  "||": ["&&"],
  and: ["or"],
  or: ["and"],
};

const OPERATORS: Readonly<Record<string, readonly string[]>> = {
  "+": ["-", "*"],
  "-": ["+"],
  "*": ["+", "-", "/"],
  "/": ["*"],
  "//": ["*"],
  "+=": ["-=", "="],
  "-=": ["+=", "="],
  "++": ["--"],
  "--": ["++"],
  ">>": ["<<"],
  "<<": [">>"],
  "&": ["|"],
  "|": ["&"],
  "^": ["**"],
};

const FUNCTIONS: Readonly<Record<string, string>> = {
  min: "max",
  max: "min",
  fmin: "fmax",
  fmax: "fmin",
  sin: "cos",
  cos: "sin",
  all: "any",
  any: "all",
  left: "right",
  right: "left",
  lt: "rt",
  rt: "lt",
};

/** What textbooks' formulas have. */
const USUAL_NUMBERS = [0, 1, 2, 3, 4, 5, 6, 10];
/** In degrees. One of these is written for another. */
const USUAL_ANGLES = [30, 45, 60, 90, 120, 180, 360];

/** Java takes no order of truth values or of objects. */
function comparesNumbers({ parent }: Syntax, scope: Scope): boolean {
  const isNumeric = (side: Syntax): boolean =>
    /literal$|binary|unary/.test(side.type)
      ? side.type !== "null_literal"
      : /^(int|long|float|double)$/.test(variableAt(side.text, side, scope)?.type ?? "");
  return scope.family !== "java" || parts(parent).some(isNumeric);
}

function operatorEdits(token: Syntax, scope: Scope): Proposal[] {
  const { text, parent } = token;
  if (token.named || !parent || !/binary|comparison|boolean|assignment|update/.test(parent.type)) return [];
  // A stream's arrows and a string's plus are no arithmetic.
  if (/["`]|\bc(out|in)\b/.test(parent.text) || (text === "^" && isTyped(scope))) return [];
  const isLoopTest = ancestors(token)
    .slice(0, 3)
    .some((node) => node.field === "condition" && !!node.parent && isLoop(node.parent));
  const each = (kind: EditKind, others: readonly string[] = []): Proposal[] =>
    others.map((other) =>
      replacing(
        kind,
        token,
        other,
        isLoopTest
          ? `loop ${text.replace(">", "<")} ${other.replace(">", "<")}`
          : `${parent.text.replace(/[xy]/gi, "")} ${other}`,
      ),
    );
  const comparisons = COMPARISONS[text]?.slice(
    0,
    /^[=!]=/.test(text) && !comparesNumbers(token, scope) ? 1 : undefined,
  );
  const isPlainSet =
    text === "=" &&
    parent.parent?.type === "expression_statement" &&
    !isTyped(scope) &&
    isVariableUse(parts(parent)[0] as Syntax, scope);
  // `if (steep = 1)`
  const isTest = text === "=" && scope.family !== "java" && parent.parent?.field === "condition";
  // A walk that may go either way can only wait to arrive.
  const arrivals = isLoopTest && /^[<>]$/.test(text) ? ["!="] : [];
  return [
    ...each("comparison", isTest ? ["=="] : [...(comparisons ?? []), ...arrivals]),
    ...each("operator", isPlainSet ? ["+="] : OPERATORS[text]),
  ];
}

const isIndex = ({ field: role, parent }: Syntax): boolean =>
  role === "index" || role === "subscript" || parent?.type === "subscript_argument_list";

/** An index stays among those that the code is known to have, so that no edit reads outside an array. */
function largestIndex({ routine }: Scope): number {
  return Math.max(1, ...routine.nodes.filter(isIndex).map(({ text }) => Number(text) || 0));
}

/** The indexes of `seen[0] == old[0]` are plainly as they were meant. */
function isComparedWithItsLike(index: Syntax): boolean {
  const test = ancestors(index).find(({ type }) => /^(binary|comparison)/.test(type));
  return /[=!]=/.test(test?.text ?? "") && parts(test).every(({ text }) => text.includes(`[${index.text}]`));
}

/** Nobody writes 0 for -1 or for 2. Such an edit starts a loop early or late, or skips a case, to make up for another fault. */
function couldBeMeant(other: number, node: Syntax, scope: Scope): boolean {
  if (isIndex(node)) return other >= 0 && other <= largestIndex(scope) && !isComparedWithItsLike(node);
  // `< 1` only says `<= 0` in another way.
  if (/(<|>=)\s*0$/.test(node.parent?.text ?? "") && node.text === "0") return false;
  return other === 1 || other === 0.5 || Number.parseFloat(node.text) !== 0;
}

function numberEdits(node: Syntax, scope: Scope): Proposal[] {
  const [, digits, suffix = ""] = /^(-?\d+\.?\d*|\.\d+)([fFL]?)$/.exec(node.text) ?? [];
  if (!digits || !node.named || !/number|integer|float|literal/.test(node.type)) return [];
  const value = Number(digits);
  const isReal = digits.includes(".");
  const near = isReal ? [0.5, 0.25, value + 0.5, value - 0.5] : [];
  const values = [
    value - 1,
    value + 1,
    2 * value,
    value / 2,
    -value,
    ...near,
    ...(value > 10 ? [] : USUAL_NUMBERS),
    ...(USUAL_ANGLES.includes(value) ? USUAL_ANGLES : []),
    value + 2,
    value - 2,
  ];
  const written = (other: number): string => {
    const text = (isReal && Number.isInteger(other) ? other.toFixed(1) : String(other)) + suffix;
    return other < 0 ? `(${text})` : text;
  };
  const likeness = `${node.parent?.text.replace(/[xy]/gi, "")} ${node.start - (node.parent?.start ?? 0)}`;
  // The angles of one figure are all wrong in the same proportion.
  const likenessFor = (other: number): string =>
    [value, other].every((one) => USUAL_ANGLES.includes(one)) ? `angle ${other / value}` : `${likeness} ${other}`;
  return [...new Set(values)]
    .filter((other) => other !== value && (isReal || Number.isInteger(other)) && couldBeMeant(other, node, scope))
    .map((other) =>
      replacing(isReal ? "fraction" : "constant", node, written(other), isIndex(node) ? undefined : likenessFor(other)),
    );
}

/** `dx` and `dy`, `x0` and `x1`, `x` and `xc`, `a` and `b`: names that a hand mixes up. */
function areSiblings(one: string, other: string): boolean {
  const differing = [...one].filter((letter, at) => letter !== other[at]).length;
  if (one.length === other.length && differing === 1) return true;
  const [short = "", long = ""] = [one, other].sort((a, b) => a.length - b.length);
  if (long.length === short.length + 1 && (long.startsWith(short) || long.endsWith(short))) return true;
  const unaxed = (name: string): string => name.replace(/[xy]/gi, "");
  return (
    unaxed(one) === unaxed(other) ||
    (axisOfName(one) !== undefined && axisOfName(one) === axisOfName(other) && short.length > 2)
  );
}

const WIDTHS = ["int", "long", "float", "double"];

/** In Python, setting a global anywhere in a function hides it throughout. */
function becomesLocal({ declarator }: Variable, { family, routine }: Scope): boolean {
  return family === "python" && declarator !== undefined && !routine.nodes.includes(declarator);
}

function variableEdits(node: Syntax, scope: Scope): Proposal[] {
  // Where nothing need be declared, a slip can name a variable that there is not.
  const mayBeSlip = isTyped(scope) ? isVariableUse : isUsedAsVariable;
  if (!mayBeSlip(node, scope) || node.field === "object") return [];
  const type = variableAt(node.text, node, scope)?.type;
  const isSet =
    (node.field === "left" && /assignment|^for_/.test(node.parent?.type ?? "")) ||
    /pattern/.test(node.parent?.type ?? "");
  const suits = (other: string | undefined): boolean =>
    other === type ||
    (!isSet &&
      WIDTHS.includes(other ?? "") &&
      (scope.family === "c" ? WIDTHS.includes(type ?? "") : WIDTHS.indexOf(other ?? "") < WIDTHS.indexOf(type ?? "")));
  const siblings = scope.variables.filter(
    (other) =>
      other.name !== node.text &&
      areSiblings(node.text, other.name) &&
      suits(other.type) &&
      isVisible(other, node, scope) &&
      !(isSet && becomesLocal(other, scope)),
  );
  return [...new Set(siblings.map(({ name }) => name))].map((name) =>
    replacing("variable", node, name, `${node.text} for ${name} in ${node.parent?.type}`),
  );
}

/** `p.x` for `p.y`, where the code has both. */
function memberEdits(node: Syntax, { routine }: Scope): Proposal[] {
  const isMember = /^(field_expression|field_access|member_expression|attribute)$/.test(node.type);
  const other = isMember && node.text.replace(/(?<=\.|->)[xy]$/, (axis) => (axis === "x" ? "y" : "x"));
  const isKnown = other && other !== node.text && routine.nodes.some(({ text }) => text === other.at(-1));
  return isKnown ? [replacing("variable", node, other, `${node.text} for ${other}`)] : [];
}

/** A formula that was copied from the other case, or remembered the wrong way round: all its x's for y's. */
function transposedEdits(node: Syntax, scope: Scope): Proposal[] {
  if (!node.parent || assignmentOf(node.parent)?.value !== node) return [];
  const splices = descend(node).flatMap((use): Splice[] => {
    const text = use.text.replace(/[xy]/gi, (letter) => "yxYX"["xyXY".indexOf(letter)] ?? letter);
    const isSwappable =
      text !== use.text &&
      isVariableUse(use, scope) &&
      variableAt(text, use, scope) &&
      variableAt(text, use, scope)?.type === variableAt(use.text, use, scope)?.type;
    return isSwappable ? [{ node: use, place: "instead", text }] : [];
  });
  return splices.length > 1 ? [{ kind: "variable", line: node.line, splices, likeness: "transposed" }] : [];
}

function functionEdits(node: Syntax): Proposal[] {
  const call = invocationOf(node);
  const other = call && Object.hasOwn(FUNCTIONS, call.name) ? FUNCTIONS[call.name] : undefined;
  const callee = field(node, "function") ?? field(node, "name");
  return other && callee ? [replacing("function", callee, callee.text.replace(/\w+$/, other), `call ${other}`)] : [];
}

export function tokenEdits(node: Syntax, scope: Scope): Proposal[] {
  return [
    ...operatorEdits(node, scope),
    ...numberEdits(node, scope),
    ...variableEdits(node, scope),
    ...memberEdits(node, scope),
    ...transposedEdits(node, scope),
    ...functionEdits(node),
  ];
}
