/** Habit: giving a transform's numbers names that say nothing, or none. What they do to a corner shows what they are. */
import type { Use } from "../../../model/stage.ts";
import { wordsOf } from "../../entry/names/words.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, field, isName, operatorOf, parts } from "../../syntax/tree.ts";
import type { SceneRequest } from "../way.ts";
import { degreesIn, literalAt } from "./literals.ts";
import { type Axis, axisOf, isNamedForOtherOperation, parameterNamed } from "./slots.ts";
import type { Literal, Written } from "./written.ts";

/** These move a figure to its place on the screen. */
const ABOUT_SCREEN = /cent(er|re)|mid|origin|width|height|max|^[xy] ?[co]$|^[co] ?[xy]$|^[ijw]$/;
const WRITES_TEXT = /text|print|raster|string|label|annotate/i;

/** The axis of a coordinate, such as `p[i].x` or `(x1 - xf)`. */
function axisOfOperand(node: Syntax): Axis | undefined {
  const [inner] = node.type === "parenthesized_expression" ? parts(node) : [];
  const coordinate = inner && operatorOf(inner) === "-" ? (field(inner, "left") ?? inner) : (inner ?? node);
  const name = coordinate.text.replace(/^\((int|float|double)\) ?/, "").replace(/\.get([XY])\(\)$/, ".$1");
  return /^[\w.[\]]+$/.test(name) ? axisOf(name) : undefined;
}

/** The variables and the numbers that meet a coordinate along this axis. */
function operandsIn({ nodes, file }: Routine, { operator }: Use, axis: number): (string | Literal)[] {
  return nodes.flatMap((node): (string | Literal)[] => {
    const [left, right] = [field(node, "left"), field(node, "right")];
    if (!left || !right || operatorOf(node)?.replace(/=$/, "") !== operator) return [];
    if (ancestors(node).some((above) => WRITES_TEXT.test(invocationOf(above)?.name ?? ""))) return [];
    const isSecond = axisOfOperand(left) !== undefined || operator === "-";
    const [coordinate, other] = isSecond ? [left, right] : [right, left];
    if (axisOfOperand(coordinate) !== axis) return [];
    const literal = literalAt(other, file);
    if (literal) return [literal];
    return isName(other) && (operator === "-" || !ABOUT_SCREEN.test(wordsOf(other.text))) ? [other.text] : [];
  });
}

function operandsFor(parameter: string, routines: readonly Routine[], request: SceneRequest): (string | Literal)[] {
  const own = routines.filter(({ name }) => !isNamedForOtherOperation(name, request));
  return (request.stage.uses ?? []).flatMap((use) =>
    use.parameters.flatMap((each, axis) =>
      each === parameter ? own.flatMap((routine) => operandsIn(routine, use, axis)) : [],
    ),
  );
}

/** The request, with each parameter called by the one variable that does its work as well. */
export function withNamesByUse(routines: readonly Routine[], request: SceneRequest): SceneRequest {
  const aliasOf = (parameter: string): string | undefined => {
    const [name, other] = new Set(operandsFor(parameter, routines, request).filter((one) => typeof one === "string"));
    return name === undefined || other !== undefined || parameterNamed(name, request) ? undefined : name;
  };
  const aliases = Object.keys(request.stage.names).map(aliasOf);
  const names = Object.entries(request.stage.names).map(([parameter, pattern], at) => {
    const alias = aliases[at];
    const isOwn = alias !== undefined && aliases.indexOf(alias) === aliases.lastIndexOf(alias);
    return [parameter, isOwn ? new RegExp(`${pattern.source}|^${wordsOf(alias).replaceAll(" ", "")}$`) : pattern];
  });
  return { ...request, isByUse: true, stage: { ...request.stage, names: Object.fromEntries(names) } };
}

/** The number that is written in each formula, such as the 50 of `x1 + 50` and `x2 + 50`, or the 30 of `cos(30 * PI / 180)`. */
export function literalsInFormulas(parameter: string, routines: readonly Routine[], request: SceneRequest): Literal[] {
  const isAngle = request.signature.parameters.some(({ name, role }) => name === parameter && role === "angle");
  const literals = isAngle
    ? routines.flatMap(({ nodes, file }) => nodes.flatMap((node) => degreesIn(node, file) ?? []))
    : operandsFor(parameter, routines, request).filter((one) => typeof one !== "string");
  return new Set(literals.map(({ value }) => value)).size === 1 ? literals : [];
}

/** A square list is the transform's matrix if it is the identity but for the parameters' cells, either way up. */
export function literalsInMatrices(parameter: string, written: readonly Written[], { stage }: SceneRequest): Literal[] {
  const cells = Object.values(stage.cells ?? {});
  const [row = -1, column = -1] = stage.cells?.[parameter] ?? [];
  return written.flatMap(({ rows, call }) => {
    if (call || ![2, 3].includes(rows.length) || rows.some(({ length }) => length !== rows.length)) return [];
    const transposed = rows.map((_, at) => rows.map((each) => each[at] as Literal));
    const matrix = [rows, transposed].find((lines) => {
      const changed = lines.flatMap((line, i) =>
        line.flatMap(({ value }, j) => (value === Number(i === j) ? [] : `${i},${j}`)),
      );
      return changed.length > 0 && changed.every((place) => cells.some((cell) => cell.join() === place));
    });
    return matrix?.[row]?.[column] ?? [];
  });
}
