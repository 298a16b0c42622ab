/** Recognises a parameter that takes a whole point, and so stands for two of the exercise's inputs. */

import { matchesAny, type Words } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import type { Signature } from "../../../model/signature.ts";
import { familyOf } from "../../../model/source-files.ts";
import { assignmentsAmong } from "../../syntax/assignment.ts";
import type { Formal } from "../../syntax/formal.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { hasTwoIndexes } from "../../syntax/routine.ts";
import { parts } from "../../syntax/tree.ts";
import { isMeaningful } from "../names/meaning.ts";
import { wordsOf } from "../names/words.ts";
import { accessorsOf } from "../pixels/axes.ts";

const LISTS = /^(tuple|list|array|(expression|initializer|argument)_list)$/;
const WRITTEN_OUT_TYPE = /^[[{]/;
const POINT_TYPES: Words = [/point/i, /^pt/i, /vec2/i, /coord/i, /pair/i, /tuple/i, /vertex/i, WRITTEN_OUT_TYPE];
const COLLECTION_TYPES: Words = [/vector/, /List/, /\w\[\]$/];

/** `p1`, `ptA`, `vertex2`. */
const NUMBERED_POINT = /^(p|pt|point|v|vertex) ?[\dabc]$/;
/** Each can have a word for a point after it: `start`, `startPos`. */
const PLACE_NAMES = ["start", "end", "begin", "src", "source", "dest", "dst", "center", "centre", "origin", "seed"];
/** These are a point by themselves. */
const POINT_NAMES = ["point", "pt", "pos", "position"];
const POINT_SUFFIX = / (p|pt|point|pos)$/;

/** A colour is indexed as a point is: `newCol[1]`. */
export const COLOUR_NAMES: Words = [/col/i, /clr/i, /fill/i, /bound/i, /old/i, /new/i, /^[bfi]?c$/i];

/** `Point`, `[number, number]` or `number[]`, but not `vector<Point>`. */
function isPointType(type: string): boolean {
  if (type === "number[]") return true;
  return matchesAny(POINT_TYPES, type) && !matchesAny(COLLECTION_TYPES, type);
}

/** The two numbers of `start = (2, 3)`, `Point p1 = {2, 3}` or `Point p1(2, 3)`, if that is what a variable is set to. */
export function numbersOfPoint(name: string, value: Syntax): readonly [x: Syntax, y: Syntax] | undefined {
  const [x, y, third] = invocationOf(value)?.args ?? (LISTS.test(value.type) ? parts(value) : []);
  const isNumber = ({ text }: Syntax): boolean => /^-?\d+(\.\d*)?f?$/.test(text);
  return hasPointName(name) && x && y && !third && isNumber(x) && isNumber(y) ? [x, y] : undefined;
}

function hasPointName(name: string): boolean {
  const words = wordsOf(name);
  return (
    NUMBERED_POINT.test(words) || POINT_NAMES.includes(words) || PLACE_NAMES.includes(words.replace(POINT_SUFFIX, ""))
  );
}

const isUnpacking = ({ type }: Syntax): boolean => /pattern|tuple|list/.test(type) && type !== "pair_pattern";
const isPair = (node: Syntax): boolean => isUnpacking(node) && parts(node).length === 2;

/** The body has `a[1]`, `a.y` or `x, y = a`. */
function isTakenApart(name: string, { nodes }: Routine): boolean {
  if (accessorsOf(name, nodes)) return true;
  return assignmentsAmong(nodes).some(({ target, value }) => value.text === name && isPair(target));
}

/** `c[1]` may be a colour's green, and `c.y` cannot. */
function mayBeColour(name: string, { nodes }: Routine): boolean {
  return matchesAny(COLOUR_NAMES, name) && (accessorsOf(name, nodes)?.[1] ?? "[1]") === "[1]";
}

/** A type of the program's own, such as a vertex with a colour, or Python's `list`. */
function holdsOnePoint(name: string, type: string, routine: Routine): boolean {
  if (mayBeColour(name, routine) || hasTwoIndexes(type)) return false;
  return isTakenApart(name, routine) || /^(const )?(struct )?(pixel|dot|ponto|punto|titik|vertice)\b/i.test(type);
}

/** The languages in which a list can be written out without knowing its type. */
function takesLists({ file }: Routine): boolean {
  return familyOf(file) === "python" || familyOf(file) === "script";
}

/** The variables that a list's items are put in, by `a, b = list` or by `a = list[0]` and so on. */
function namesOfItems(list: string, { nodes }: Routine): string[] {
  const assignments = assignmentsAmong(nodes);
  const unpacked = assignments.find(
    ({ target, value }) => value.text === list && isUnpacking(target) && target.type !== "object_pattern",
  );
  if (unpacked) return parts(unpacked.target).map(({ text }) => text);
  const names: string[] = [];
  for (;;) {
    const copy = assignments.find(({ value }) => value.text === `${list}[${names.length}]`);
    if (!copy) return names;
    names.push(copy.target.text);
  }
}

/** Habit: taking the numbers in one flat list, as in `x0, y0, x1, y1 = ends`. Gives their names, or none. */
export function numbersListedIn({ name }: Formal, routine: Routine, request: Request): string[] {
  const names = takesLists(routine) ? namesOfItems(name, routine) : [];
  const areInputs = names.every((each) => /^\w+$/.test(each) && isMeaningful(each, request));
  return areInputs && names.length > 2 && names.length === request.signature.parameters.length ? names : [];
}

/** Habit: taking both ends in one list, as in `x0, y0 = points[0]` or `(x0, y0), (x1, y1) = points`. */
export function isPointList({ name }: Formal, routine: Routine): boolean {
  if (!takesLists(routine)) return false;
  const { nodes } = routine;
  const [, second, third] = namesOfItems(name, routine);
  if (second && !third && isTakenApart(second, routine)) return true;

  const hasSecondTakenApart = nodes.some(({ text }) => text === `${name}[1][1]` || text === `${name}[1].y`);
  return (
    hasSecondTakenApart ||
    assignmentsAmong(nodes).some(
      ({ target, value }) =>
        isPair(target) && (value.text === `${name}[1]` || (value.text === name && parts(target).every(isPair))),
    )
  );
}

export function isPoint({ name, type, isPattern }: Formal, routine: Routine, { parameters }: Signature): boolean {
  if (type) return isPointType(type) || (!matchesAny(COLLECTION_TYPES, type) && holdsOnePoint(name, type, routine));
  // An arc's `start` and `end` are angles.
  const isOneInput = parameters.some((parameter) => parameter.name === name);
  if (isPattern || (hasPointName(name) && !isOneInput)) return true;
  return !mayBeColour(name, routine) && isTakenApart(name, routine);
}
