/** Edits of how numbers are held: rounding, real division, wider types, and a guard against dividing by 0. */
import { DRAWING_CALL } from "../../submission/entry/pixels/plotters.ts";
import { assignmentOf, assignmentsAmong } from "../../submission/syntax/assignment.ts";
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { ancestors, field, namesIn, operatorOf, parts } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing, type Splice } from "../edit.ts";
import { isTyped, mayBeReal, type Scope, variableAt } from "../scope.ts";

const MAKES_WHOLE = /^(int|floorf?|ceilf?|trunc|parseInt|l?roundf?|rint)$/i;

function rounded(text: string, { family }: Scope): string {
  return (
    { c: "(int) __builtin_round", java: "(int) Math.round", script: "Math.round", python: "round" }[family] +
    `(${text})`
  );
}

/** What a cast, a call or `| 0` makes whole. */
function madeWhole(node: Syntax): Syntax | undefined {
  if (node.type === "cast_expression" && /^(int|long|GLint)$/.test(field(node, "type")?.text ?? ""))
    return field(node, "value");
  if (operatorOf(node) === "|" && field(node, "right")?.text === "0") return field(node, "left");
  const call = invocationOf(node);
  return call && MAKES_WHOLE.test(call.name) && call.args.length === 1 ? call.args[0] : undefined;
}

/** `x` for `(x + 0.5)`. */
function withoutHalf({ text }: Syntax): string {
  return text
    .replace(/^\((.*)\)$/s, (all, inner: string) => (/^[^(]*\)/.test(inner) ? all : inner))
    .replace(/\s*[-+]\s*0?\.5f?$/, "");
}

/** If the library's rounding mends a call of the student's own `round`, the call is sound and the definition is not. */
function blamingOwnRounding(edit: Proposal, call: Syntax, { definitions, routine }: Scope): Proposal[] {
  const { name = "", callee = "" } = invocationOf(call) ?? {};
  const own = /round|rint/i.test(name) && !/^(math|np|numpy|std)\b/i.test(callee) ? definitions.get(name) : undefined;
  if (!own) return [edit];
  return own.file === routine.file ? [{ ...edit, line: own.line }] : [];
}

function roundingEdits(node: Syntax, scope: Scope): Proposal[] {
  const inner = madeWhole(node);
  if (inner && !/input|parse|next/i.test(inner.text)) {
    const isCompound = /assignment/.test(node.parent?.type ?? "") && scope.family === "java";
    const unrounded = isCompound ? [] : [replacing("unround", node, `(${inner.text})`, `unround ${node.parent?.type}`)];
    const place = /argument/.test(node.parent?.type ?? "") ? "argument" : "value";
    const edit = replacing("round", node, rounded(withoutHalf(inner), scope), `round ${place}`);
    return [
      ...(withoutHalf(inner) === inner.text ? blamingOwnRounding(edit, node, scope) : [edit]),
      ...(scope.family === "java" ? [] : unrounded),
    ];
  }
  // C makes a real whole without a word, as it is passed or stored.
  const call = invocationOf(node);
  const reals =
    call && DRAWING_CALL.test(call.name) && scope.family === "c"
      ? call.args.filter((arg) => mayBeReal(arg, scope) && !madeWhole(arg) && !/^[{&]|^[A-Z]\w*\(|make_/.test(arg.text))
      : [];
  if (reals.length > 0) {
    const splices = reals.map(
      (arg): Splice => ({ node: arg, place: "instead", text: rounded(withoutHalf(arg), scope) }),
    );
    return [{ kind: "round", line: node.line, splices, likeness: "round argument" }];
  }
  const { target, value } = assignmentOf(node) ?? {};
  const isCut =
    target &&
    value &&
    scope.family === "c" &&
    /int/.test(typeOf(target, node, scope)) &&
    mayBeReal(value, scope) &&
    !madeWhole(value);
  return isCut && !/[-+]=/.test(node.text)
    ? [replacing("round", value, rounded(withoutHalf(value), scope), "round value")]
    : [];
}

function typeOf(target: Syntax, assignment: Syntax, scope: Scope): string {
  return field(assignment.parent, "type")?.text ?? variableAt(target.text, assignment, scope)?.type ?? "";
}

/** The variable that takes a value, and all that are then worked out from it. */
function variablesFedBy(node: Syntax, { routine }: Scope): Set<string> {
  const first = ancestors(node).flatMap((above) => assignmentOf(above) ?? [])[0];
  const fed = new Set(namesIn(first?.target).slice(0, 1));
  for (const name of fed) {
    for (const { target, value } of assignmentsAmong(routine.nodes))
      if (namesIn(value).includes(name)) fed.add(namesIn(target)[0] ?? "");
  }
  return fed;
}

/** Java would then need casts wherever they are used, so this is only for C. */
function retyped(names: ReadonlySet<string>, type: string, scope: Scope): Splice[] {
  const declarators = scope.variables.flatMap(({ name, declarator }) =>
    names.has(name) && declarator && scope.routine.nodes.includes(declarator) ? declarator : [],
  );
  // `scanf` and `initgraph` write through a pointer, so what they are given must keep its type.
  const pointedAt = scope.routine.nodes.flatMap((node) => (node.type === "pointer_expression" ? namesIn(node) : []));
  const isFree = (declaration?: Syntax): boolean =>
    !scope.variables.some(({ name, declarator }) => declarator?.parent === declaration && pointedAt.includes(name));
  const types = new Set(declarators.flatMap(({ parent }) => (isFree(parent) && field(parent, "type")) || []));
  const needsIntegers = (node: Syntax): boolean =>
    /^binary/.test(node.type) && /^(%|>>|<<|&)$/.test(operatorOf(node) ?? "") && !/c(out|in)/.test(node.text);
  const isSafe = scope.family === "c" && !scope.routine.nodes.some(needsIntegers);
  return [...types].flatMap((node) =>
    isSafe && /^(int|short|long|float)$/.test(node.text) && (type !== "double" || node.text !== "float")
      ? { node, place: "instead" as const, text: type }
      : [],
  );
}

function divisionEdits(node: Syntax, scope: Scope): Proposal[] {
  const [top, bottom] = parts(node);
  const operator = field(node, "operator");
  if (!top || !bottom || !operator || !/^\/\/?$/.test(operator.text)) return [];
  const either = (text: string): string =>
    scope.family === "python" ? `(${text} or 1)` : `(${text} == 0 ? 1 : ${text})`;
  const guards = /^[\d.]+f?$/.test(bottom.text)
    ? []
    : [replacing("guard", bottom, either(bottom.text), `guard ${bottom.text}`)];
  if (operator.text === "//") return [replacing("real", operator, "/", "real division"), ...guards];
  if (!isTyped(scope)) return guards;

  const cast: Splice[] = mayBeReal(node, scope) ? [] : [{ node: top, place: "instead", text: `(float) ${top.text}` }];
  const fed = variablesFedBy(node, scope);
  const [taker = ""] = fed;
  const takesReals = /float|double/.test(scope.variables.find(({ name }) => name === taker)?.type ?? "");
  const types = retyped(fed, "double", scope);
  return [
    ...(cast.length > 0 && (takesReals || scope.family === "c")
      ? [{ kind: "real" as const, line: node.line, splices: cast, likeness: "real division" }]
      : []),
    ...(types.length > 0
      ? [
          {
            kind: "real" as const,
            line: (cast[0] ?? (types[0] as Splice)).node.line,
            splices: [...cast, ...types],
            likeness: "real variables",
          },
        ]
      : []),
    ...guards,
  ];
}

/** A running value that is declared whole, and every product that is too large for its type. */
function typeEdits(node: Syntax, scope: Scope): Proposal[] {
  if (node.type !== "declaration") return [];
  const names = new Set(scope.variables.flatMap(({ name, declarator }) => (declarator?.parent === node ? name : [])));
  const proposal = (kind: "real" | "wide", type: string): Proposal[] => {
    const splices = retyped(names, type, scope);
    return splices.length > 0 ? [{ kind, line: node.line, splices, likeness: kind }] : [];
  };
  return [
    ...proposal("real", "double"),
    ...(field(node, "type")?.text === "float" ? [] : proposal("wide", "long long")),
  ];
}

/** `a * a * b * b` overflows as it is worked out, whatever it is then stored in. */
function productEdits(node: Syntax, scope: Scope): Proposal[] {
  const isProduct = (one?: Syntax): boolean => !!one && /^binary/.test(one.type) && operatorOf(one) === "*";
  if (scope.family !== "c" || !isProduct(node) || isProduct(node.parent) || node.text.split("*").length < 3) return [];
  return mayBeReal(node, scope) ? [] : [replacing("wide", node, `1LL * ${node.text}`, "wide")];
}

export function realEdits(node: Syntax, scope: Scope): Proposal[] {
  return [roundingEdits, divisionEdits, typeEdits, productEdits].flatMap((edits) => edits(node, scope));
}
