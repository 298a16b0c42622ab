/** Matches a function's parameters to a figure and the exercise's numbers. */
import type { Argument } from "../../../languages/language.ts";
import { matchesAny } from "../../../model/habits.ts";
import { placeOfVertex } from "../../../model/stage.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { ParsedProgram } from "../../entry/parsed-program.ts";
import type { Formal } from "../../syntax/formal.ts";
import { placeOfParameter, type SceneRequest } from "../way.ts";
import { axisOf, cornerLabel, isCountName, numbersAskedFor, parameterNamed } from "./slots.ts";
import { orderUnpacked } from "./unpacked.ts";

const LIST_TYPE = /[[*<]|list|array|sequence/i;
const LIST_NAME =
  /p(oi|o|u)nt|pts|poly|vert|coord|shape|forma|triang|control|subject|figur|obje[ct]|titik|^[xy]s$|^(p|v|cp)$/i;
const POINT_NAME = /^(p|pt|point|v)_?\d$|^(start|end|[abcd]|pt|point|vertex)$/i;
const PIVOT_NAME = /^(pivot|origin|cent(er|re)|fixed)(_?point)?$/i;
const PIVOT_COORDINATE = /^([pcf][xy]|[xy][pcfr]|(pivot|cent(er|re))_?[xy]|[xy]_?pivot)$/i;
const NUMBER_TYPE = /\b(int|long|short|float|double|number|GL\w+)\b/;

export interface Binding {
  readonly values: readonly Argument[];
  /** The number of corners, where it takes no list. */
  readonly vertices?: number;
}

function spare({ name, type = "" }: Formal): Argument | undefined {
  if (/colou?r/i.test(name + type) || /^cor\b/.test(wordsOf(name))) return { kind: "colour" };
  return /^(screen|surface|win|canvas|ctx|img|image|g|g2d?|ax)$/.test(name) ? { kind: "surface" } : undefined;
}

function numberCalled(parameter: string | undefined, request: SceneRequest): Argument {
  return { kind: "input", index: placeOfParameter(request, parameter ?? "") };
}

/** Two of the exercise's numbers that one formal is named for, as `pivot` or `translation_vector` is. */
function pairNamed({ name, type = "" }: Formal, request: SceneRequest): Argument | undefined {
  if (NUMBER_TYPE.test(type) && !LIST_TYPE.test(type)) return undefined;
  const byAxis = ["x", "y"].flatMap((axis) => (name.length > 2 && parameterNamed(`${name}.${axis}`, request)) || []);
  const words = PIVOT_NAME.test(name) ? "pivot" : wordsOf(name).replace(/^(vector|delta)$/, "shift");
  const asked = request.stage.questions.find((question) => matchesAny(question.words, words))?.parameters;
  const [x, y, more] = (byAxis.length === 2 ? byAxis : (asked ?? [])).map((each) => placeOfParameter(request, each));
  return x === undefined || y === undefined || more !== undefined ? undefined : { kind: "point", x, y };
}

/** A function that takes a pivot is given the origin, where the exercise works about that. */
function originFor({ name, type }: Formal, { stage }: SceneRequest): Argument | undefined {
  if (!stage.isAboutOrigin) return undefined;
  if (PIVOT_COORDINATE.test(name)) return { kind: "literal", text: "0" };
  return PIVOT_NAME.test(name) && !type ? { kind: "literal", text: "[0, 0]" } : undefined;
}

/** An array of so few rows, with no count beside it, is the whole figure: `float v[3][2]`. */
export function cornersInType(formals: readonly Formal[], values: readonly Argument[]): number | undefined {
  const list = formals[values.findIndex(({ kind }) => kind === "points")];
  const rows = /\[([2-6])\]/.exec(/\[[^\]]*\]/.exec(list?.type ?? "")?.[0] ?? "")?.[1];
  return rows && !values.some(({ kind }) => kind === "count") ? Number(rows) : undefined;
}

/** Each formal by its name or type. It gives nothing unless they take the figure and just these `numbers`. */
export function byNames(
  formals: readonly Formal[],
  numbers: readonly string[],
  request: SceneRequest,
): Binding | undefined {
  const { signature } = request;
  const from = placeOfVertex(signature, 0);
  const values: Argument[] = [];
  const labels: string[] = [];
  const placeOf = (label: string): number =>
    placeOfVertex(signature, labels.includes(label) ? labels.indexOf(label) : labels.push(label) - 1);
  const lists = (): Argument[] => values.filter(({ kind }) => kind === "points");

  function argumentFor(formal: Formal): Argument | undefined {
    const { name, type } = formal;
    const [parameter, axis, label] = [parameterNamed(name, request), axisOf(name), cornerLabel(name)];
    // `xs` is a factor unless it is a list, or another formal is that factor.
    const isNamesake = (other: Formal): boolean =>
      other !== formal && parameterNamed(other.name, request) === parameter;
    const isColumn = /^[xy]s$/.test(name) && (type ? LIST_TYPE.test(type) : formals.some(isNamesake));
    if (parameter && !isColumn) return numberCalled(parameter, request);
    const pair = isColumn ? undefined : (pairNamed(formal, request) ?? originFor(formal, request));
    if (pair) return pair;
    if (
      POINT_NAME.test(name) &&
      !NUMBER_TYPE.test(type ?? "") &&
      !(/^[a-z]{2,}$/i.test(name) && LIST_TYPE.test(type ?? ""))
    )
      return { kind: "point", x: placeOf(name), y: placeOf(name) + 1 };
    const isList = signature.takesPoints && (type ? LIST_TYPE.test(type) : LIST_NAME.test(name)) && !/\d$/.test(name);
    // With no count, `int *x` is one number that is to be changed.
    const isReference = /^[^[<]*\*$/.test(type ?? "") && !formals.some((other) => isCountName(other.name));
    if (isReference && !request.stage.vertices && label !== undefined && axis !== undefined)
      return { kind: "input", index: placeOf(label) + axis };
    if (isList && axis !== undefined && lists().length === axis) return { kind: "points", from, axis };
    if (isList && lists().length === 0) return { kind: "points", from };
    if (isCountName(name) && lists().length > 0) return { kind: "count", from };
    if (label !== undefined && axis !== undefined) return { kind: "input", index: placeOf(label) + axis };
    return spare(formal);
  }

  // Where just one of the numbers has no name that says so, it is the one formal that says nothing.
  const unnamed = numbers.filter(
    (parameter) => !formals.some(({ name }) => parameterNamed(name, request) === parameter),
  );
  const isNameless = ({ name }: Formal): boolean =>
    unnamed.length === 1 && lists().length > 0 && /^[a-z]$/.test(name) && !isCountName(name);
  for (const formal of formals) {
    const value =
      isNameless(formal) && !LIST_TYPE.test(formal.type ?? "")
        ? numberCalled(unnamed[0], request)
        : argumentFor(formal);
    if (!value && formal.optional) break;
    if (!value) return undefined;
    values.push(value);
  }
  const places = values.flatMap((value) =>
    value.kind === "input" ? value.index : value.kind === "point" ? [value.x, value.y] : [],
  );
  const hasAll = new Set(places).size === places.length && places.length === numbers.length + 2 * labels.length;
  const vertices = lists().length === 0 ? labels.length : undefined;
  const hasFigure =
    vertices === undefined ? labels.length === 0 : vertices > 0 && vertices === (request.stage.vertices ?? vertices);
  return hasAll && hasFigure ? { values, vertices } : undefined;
}

/** As the starter has them: the list, in C its count, and then the numbers. */
export function inOrder(formals: readonly Formal[], request: SceneRequest): Argument[] | undefined {
  const { signature } = request;
  const from = placeOfVertex(signature, 0);
  const numbers = signature.parameters.map((_, index): Argument => ({ kind: "input", index }));
  const needed = formals.filter(
    ({ optional }, at) => !optional || at <= numbers.length - Number(!signature.takesPoints),
  ).length;
  const isCounted = signature.takesPoints && needed === numbers.length + 2 && isCountName(formals[1]?.name ?? "");
  const list: Argument[] = signature.takesPoints ? [{ kind: "points", from }] : [];
  const values = [...list, ...(isCounted ? [{ kind: "count" as const, from }] : []), ...numbers];
  const isMisplaced = ({ name, type = "" }: Formal, at: number): boolean => {
    const [parameter, value] = [parameterNamed(name, request), values[at]];
    // `yb` may be the bottom of the window, or only the y of its corner b.
    const isCornerName = request.stage.window !== undefined && /^[xy]b$/.test(name);
    if (parameter !== undefined && !isCornerName)
      return JSON.stringify(value) !== JSON.stringify(numberCalled(parameter, request));
    return value?.kind === "input" && (type.includes("[") || /^(edge|side|out\w*)$/i.test(name));
  };
  return needed === values.length && !formals.some(isMisplaced) ? values : undefined;
}

const WINDOW_NAME = /^(clip|win|rect|view|bound|box)/i;

/**
 * Habit, in Python and JavaScript: taking the window as one list. Each of these is such a list, as code: its four
 * numbers, and then its corners either way round. A program that makes pygame's rectangles is first given one of those.
 */
export function windowsAsLists({ routines, sources }: ParsedProgram, request: SceneRequest): string[] {
  const given = (name: string): string => `rg_given(${placeOfParameter(request, name)})`;
  const [xMin, yMin, xMax, yMax] = numbersAskedFor(request).map(given);
  const numbers = orderUnpacked(numbersAskedFor(request), routines, request) ?? numbersAskedFor(request);
  const corners = [
    [xMin, yMin],
    [xMax, yMin],
    [xMax, yMax],
    [xMin, yMax],
  ].map((corner) => `[${corner}]`);
  const rect = sources[0]?.text.includes("pygame.Rect(")
    ? [`pygame.Rect(${xMin}, ${yMin}, ${xMax} - ${xMin}, ${yMax} - ${yMin})`]
    : [];
  return [...rect, ...[numbers.map(given), corners, corners.toReversed()].map((items) => `[${items}]`)];
}

/** As `byNames`, with `window` for the formal that is named for it. */
export function withWindowAsList(
  formals: readonly Formal[],
  window: string,
  request: SceneRequest,
): Binding | undefined {
  const at = formals.findLastIndex(({ name }) => WINDOW_NAME.test(name));
  const rest = at < 0 ? undefined : byNames(formals.toSpliced(at, 1), [], request);
  return rest && { ...rest, values: rest.values.toSpliced(at, 0, { kind: "literal", text: window }) };
}
