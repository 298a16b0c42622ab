/** Edits of an angle's unit: degrees that are never turned into radians, or are converted the wrong way. */
import { type Invocation, invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import { ancestors, descend, firstField, operatorOf, parts } from "../../submission/syntax/tree.ts";
import { type Proposal, replacing, type Splice } from "../edit.ts";
import type { Scope } from "../scope.ts";

const TAKES_RADIANS = /^(sin|cos|tan)[fl]?$/;
const HALF_TURN = /^180(\.0*)?f?$/;
const PI = /^((\w+(\.|::))*(M_)?pi|3\.14\d*f?)$/i;
const TO_RADIANS = new Map([
  ["degrees", "radians"],
  ["toDegrees", "toRadians"],
  ["rad2deg", "deg2rad"],
]);

/** The library's own pi, where the call shows that it is at hand. A sketch's `cos` takes no `double`. */
function piBeside({ callee, name }: Invocation, { family }: Scope): string {
  const library = callee.slice(0, -name.length);
  if (library === "Math.") return "Math.PI";
  if (/^(math|np|numpy)\.$/.test(library)) return `${library}pi`;
  return family === "java" ? "3.14159265f" : "3.14159265";
}

/** An angle that is converted already is left alone: converting it again would only make up for a fault elsewhere. */
function conversionIn(node: Syntax, scope: Scope): Splice[] {
  const call = invocationOf(node);
  const [angle] = call?.args ?? [];
  if (!call || !angle || !TAKES_RADIANS.test(call.name) || /180|radians|deg2rad/i.test(angle.text)) return [];
  const degrees = /^[\w.]+$/.test(angle.text) ? angle.text : `(${angle.text})`;
  return [{ node: angle, place: "instead", text: `${degrees} * ${piBeside(call, scope)} / 180` }];
}

/** Converts one call's angle. A sine and its cosine only come right together, so the first call also converts the rest. */
function conversionEdits(node: Syntax, scope: Scope): Proposal[] {
  const [own] = conversionIn(node, scope);
  if (!own) return [];
  const conversionsAmong = (nodes: readonly Syntax[]): Splice[] => nodes.flatMap((one) => conversionIn(one, scope));
  const inRoutine = conversionsAmong(scope.routine.nodes);
  const ofSameAngle = inRoutine.filter((other) => other.node.text === own.node.text);
  const inFile = conversionsAmong(descend(ancestors(node).at(-1) ?? node));
  const groups = [[own], ofSameAngle, inRoutine, inFile].filter(([first]) => first?.node === own.node);
  return groups
    .filter(({ length }, at) => length !== groups[at - 1]?.length)
    .map((splices) => ({ kind: "radians", line: node.line, splices }));
}

/** `degrees(angle)` for `radians(angle)`. */
function backwardCallEdits(node: Syntax): Proposal[] {
  const other = TO_RADIANS.get(invocationOf(node)?.name ?? "");
  const callee = firstField(node, ["function", "name"]);
  return other && callee ? [replacing("radians", callee, callee.text.replace(/\w+$/, other), "reversed")] : [];
}

/** `angle * 180 / PI` or `angle / PI * 180`, for `angle * PI / 180`. */
function backwardRatioEdits(node: Syntax): Proposal[] {
  const [top, pi] = operatorOf(node) === "/" ? parts(node) : [];
  const factors = [top, node.parent].flatMap((one) => (operatorOf(one) === "*" ? parts(one) : []));
  const halfTurn = [top, ...factors].find((one) => HALF_TURN.test(one?.text ?? ""));
  if (!halfTurn || !pi || !PI.test(pi.text)) return [];
  const splices: Splice[] = [
    { node: halfTurn, place: "instead", text: pi.text },
    { node: pi, place: "instead", text: halfTurn.text },
  ];
  return [{ kind: "radians", line: node.line, splices, likeness: "reversed" }];
}

export function angleEdits(node: Syntax, scope: Scope): Proposal[] {
  return [...conversionEdits(node, scope), ...backwardCallEdits(node), ...backwardRatioEdits(node)];
}
