/** Gives a program the parts of the input that it does not ask for, in place of the numbers that are written in it. */

import { matchesAny } from "../../../model/habits.ts";
import type { Box } from "../../../model/rough-figure.ts";
import { familyOf } from "../../../model/source-files.ts";
import { placeOfVertex, type Question } from "../../../model/stage.ts";
import { listOf } from "../../../text/words.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { Replacement } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import type { SceneRequest } from "../way.ts";
import { literalAt, writtenIn } from "./literals.ts";
import {
  axisOf,
  isCountName,
  isNamedForOtherOperation,
  neutralForName,
  neutralForWords,
  numbersAskedFor,
  parameterNamed,
} from "./slots.ts";
import { orderUnpacked } from "./unpacked.ts";
import { literalsInFormulas, literalsInMatrices } from "./uses.ts";
import type { Literal, Written } from "./written.ts";
import {
  type Corner,
  cornersInList,
  distinctCorners,
  isSameCorner,
  pairsPassedIn,
  writtenFigures,
} from "./written-figure.ts";

export interface Constants {
  readonly replacements: readonly Replacement[];
  /** The number of corners, if the figure was among them. */
  readonly vertices?: number;
  readonly doubt?: string;
  readonly note: string;
}

/** A number in the source, and the place in a call of the one to put there. */
type Placed = readonly [Literal, place: number];

function codeFor([{ file, node, isInRadians }, place]: Placed, { signature }: SceneRequest): Replacement {
  const given = `rg_given(${place})`;
  if (isInRadians) return { file, node, text: `(${given} * ${Math.PI / 180}${/\.java$/i.test(file) ? "f" : ""})` };
  const type = signature.parameters[place]?.real || /\.|f\)?\s*$/i.test(node.text) ? "float" : "int";
  const family = familyOf(file);
  const text =
    family === "script" || (family === "python" && type === "int")
      ? given
      : family === "python"
        ? `float(${given})`
        : ` ((${type}) ${given})`;
  return { file, node, text };
}

/** `LEFT = 1` is a bit of an outcode or the number of a pass, and no side of the window. */
function isOutcode(name: string, rows: Written["rows"]): boolean {
  return /^(left|right|top|bottom)$/i.test(name) && Math.abs(rows[0]?.[0]?.value ?? 0) <= 8;
}

/** The numbers that variables of one name are given. A name that has several values is taken only as a guess. */
function literalsNamedFor(parameter: string, written: readonly Written[], request: SceneRequest): Literal[] {
  const own = written.filter(
    ({ name, rows, isList, routine }) =>
      !isList &&
      !isOutcode(name, rows) &&
      parameterNamed(name, request) === parameter &&
      !isNamedForOtherOperation(routine.name, request),
  );
  const literalsOf = (some: readonly Written[]): Literal[] => some.flatMap(({ rows }) => rows.flat());
  const passed = own.filter(({ call, routine }) => call && matchesAny(request.shapeWords.own, wordsOf(routine.name)));
  if (passed.length > 0) return literalsOf(request.stage.window || request.isByUse ? passed : passed.slice(0, 1));
  const literals = literalsOf(own);
  const set = literals.some(({ value }) => value !== 0) ? literals.filter(({ value }) => value !== 0) : literals;
  return request.isByUse || new Set(set.map(({ value }) => value)).size === 1 ? set : [];
}

/** A rectangle that is written as a list of its corners, or a pivot or a shift that is written as a pair. */
function listedFor(
  { words, parameters }: Question,
  written: readonly Written[],
  order: readonly string[] | undefined,
): Map<string, Literal[]> | undefined {
  const isRectangle = parameters.length === 4;
  const isNamed = ({ name }: Written): boolean =>
    matchesAny(words, wordsOf(name)) || (isRectangle && /^(clip(per|ping)?|win|w)\b/.test(wordsOf(name)));
  for (const one of written.filter((each) => each.isList && isNamed(each))) {
    const [numbers = [], more] = one.rows;
    if (order && !more && numbers.length === order.length)
      return new Map(order.map((name, at) => [name, numbers.slice(at, at + 1)]));
    const corners = cornersInList(one);
    if (!isRectangle && corners.length === 1 && parameters.length === 2)
      return new Map(parameters.map((name, axis) => [name, [corners[0]?.[axis] as Literal]]));
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis] as Literal)) as [Literal[], Literal[]];
    if (!isRectangle || [xs, ys].some((row) => new Set(row.map(({ value }) => value)).size !== 2)) continue;
    const at = (row: Literal[], pick: (...values: number[]) => number): Literal[] =>
      row.filter(({ value }) => value === pick(...row.map((literal) => literal.value)));
    return new Map(
      [at(xs, Math.min), at(ys, Math.min), at(xs, Math.max), at(ys, Math.max)].map((row, place) => [
        parameters[place] ?? "",
        row,
      ]),
    );
  }
  return undefined;
}

/** A program that does other operations to its figure first is made to leave it as it is. */
function neutralised(written: readonly Written[], request: SceneRequest): Replacement[] {
  return written.flatMap(({ name, rows, isList, call, routine }) => {
    const isOperand = call && !isCountName(name) && axisOf(name) === undefined && !/colou?r/i.test(name);
    const byRoutine = isOperand ? neutralForWords(wordsOf(routine.name), request) : undefined;
    const [neutral, literal] = [neutralForName(name, request) ?? byRoutine, rows[0]?.[0]];
    return neutral !== undefined && !isList && literal && request.signature.draws === "outline" && !request.stage.window
      ? { ...literal, text: ` ${neutral}` }
      : [];
  });
}

/** Small numbers are everywhere, and these turn degrees into radians. */
const isTelling = (value: number): boolean => Math.abs(value) >= 5 && value !== 180 && value !== 360;

/** A number that was replaced may be written a second time, in a test or a formula. */
function doubtAbout(placed: readonly Placed[], routines: readonly Routine[]): string | undefined {
  const replaced = placed.map(([literal]) => literal);
  const inFormulas = routines.flatMap(({ nodes, file }) =>
    nodes.flatMap((node) =>
      /binary|comparison/.test(node.parent?.type ?? "") || /^range\(/.test(node.parent?.parent?.text ?? "")
        ? (literalAt(node, file) ?? [])
        : [],
    ),
  );
  const again = inFormulas.find(
    ({ value, node }) =>
      isTelling(value) && replaced.some((one) => one.value === value) && !replaced.some((one) => one.node === node),
  );
  return (
    again &&
    `The program's own numbers were replaced by the input, but line ${again.node.line} has ${again.value} again, so it may be written for those numbers alone.`
  );
}

/** The window that a program has in its variables, if it has one. */
export function writtenWindow(routines: readonly Routine[], request: SceneRequest): Box | undefined {
  const written = writtenIn(routines).filter(({ call }) => !call);
  const [xMin, yMin, xMax, yMax] = numbersAskedFor(request).map(
    (parameter) => literalsNamedFor(parameter, written, request)[0]?.value,
  );
  if (xMin === undefined || yMin === undefined || xMax === undefined || yMax === undefined) return undefined;
  return xMin < xMax && yMin < yMax ? { low: [xMin, yMin], high: [xMax, yMax] } : undefined;
}

function constantsWith(
  figure: readonly Corner[] | undefined,
  numbers: readonly Placed[],
  others: readonly Replacement[],
  routines: readonly Routine[],
  request: SceneRequest,
): Constants {
  const { signature, stage } = request;
  const vertices = figure && (stage.vertices ?? distinctCorners(figure));
  const pairs = pairsPassedIn(routines, request);
  const corners = (figure ?? []).flatMap((corner, at) =>
    [corner, ...pairs.filter((pair) => isSameCorner(pair, corner))].flatMap((copy) =>
      copy.map((literal, axis): Placed => [literal, placeOfVertex(signature, at % (vertices ?? 1)) + axis]),
    ),
  );
  const placed = [...new Map([...corners, ...numbers].map((one) => [one[0].node, one])).values()];
  const lines = [...new Set(placed.map(([{ node }]) => node.line))].sort((a, b) => a - b);
  const unplaced = others.filter(({ node }) => !placed.some(([literal]) => literal.node === node));
  return {
    replacements: [...placed.map((one) => codeFor(one, request)), ...unplaced],
    vertices,
    doubt: doubtAbout(placed, routines),
    note: `The input took the place of the numbers on ${lines.length === 1 ? "line" : "lines"} ${listOf(lines)}.`,
  };
}

/** There is a choice for each figure that may be the one, if it `needsFigure`, and none if something is `lacking`. */
export function constantsFor(
  parameters: readonly string[],
  needsFigure: boolean,
  routines: readonly Routine[],
  request: SceneRequest,
): { choices: Constants[]; lacking: string[] } {
  const { signature, stage } = request;
  const written = writtenIn(routines);
  const listed = new Map(
    stage.questions.flatMap((question) => [
      ...(listedFor(question, written, orderUnpacked(question.parameters, routines, request)) ?? []),
    ]),
  );
  const literalsFor = (parameter: string): Literal[] => {
    // Beside a pivot that is written as a pair, an `h` or a `k` is something else.
    const telling = listed.has(parameter) ? written.filter(({ name }) => name.length > 1) : written;
    const named = [...literalsNamedFor(parameter, telling, request), ...(listed.get(parameter) ?? [])];
    if (!request.isByUse) return named;
    const found = [...named, ...literalsInMatrices(parameter, written, request)];
    return found.length > 0 ? found : literalsInFormulas(parameter, routines, request);
  };
  const numbers = parameters.flatMap((parameter) =>
    literalsFor(parameter).map(
      (literal): Placed => [literal, signature.parameters.findIndex(({ name }) => name === parameter)],
    ),
  );
  const isFree = ({ rows }: Written): boolean =>
    !rows.flat().some((literal) => numbers.some(([taken]) => taken.node === literal.node));
  const figures = needsFigure ? writtenFigures(written.filter(isFree), routines, request) : [undefined];
  const lacking = [
    ...(figures.length === 0 ? ["the figure"] : []),
    ...parameters.filter((parameter) => literalsFor(parameter).length === 0),
  ];
  const others = [...new Map(neutralised(written, request).map((one) => [one.node, one])).values()];
  const choices =
    lacking.length > 0 ? [] : figures.map((figure) => constantsWith(figure, numbers, others, routines, request));
  return { choices, lacking };
}
