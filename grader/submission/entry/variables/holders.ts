/** Finds the variables in which a function that takes no input expects to find it. */
import type { Request } from "../../../model/program.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, descend, isLoop, operatorOf, parts } from "../../syntax/tree.ts";
import { numbersOfPoint } from "../function/point-parameters.ts";
import { bindByNames } from "../names/binding.ts";
import { kindOf, meaningOf } from "../names/meaning.ts";
import { isSameValue, type Mention, mentionsIn, mentionsWithin, nameOfPath } from "./mentions.ts";

/** One value that holds an input. */
export interface Holder {
  /** Its first mention. That sets it if it is the function's own, as in `int r = 50`, and otherwise reads it. */
  readonly first: Mention;
  /** Its place among the exercise's parameters. */
  readonly index: number;
}

export interface Holders {
  readonly holders: readonly Holder[];
  readonly missing: readonly string[];
}

const CHOICE = /^(if_|switch|case_|conditional_|ternary_|else_)/;
const ORDERING = /\b(q|f|std::)?(min|max|abs|sorted)\b/i;
const ARITHMETIC = /^(binary|unary)_/;
/** `shape.start`, `points[0]` or `points.get(1)`. */
const FETCH = /^[\w$]+((\.|->)\w+(\(\d?\))?|\[\d\])+$/;
const COLOUR_PATH = /colou?r|\brgb/i;

/** The kind of input that a path is named for, or of what is worked out from one, such as `dx`. */
export function kindOfPath({ path }: Mention, request: Request): string | undefined {
  return COLOUR_PATH.test(path) ? undefined : meaningOf(nameOfPath(path), request)?.kind;
}

export function isInputKind(kind: string | undefined, { signature }: Request): boolean {
  return signature.parameters.some((parameter) => kindOf(parameter) === kind);
}

/** The first mention of each value, in the graded routine and then in what it calls. */
export function firstMentions(inside: readonly Routine[]): Mention[] {
  const firsts: Mention[] = [];
  for (const mention of inside.flatMap(mentionsIn)) {
    if (!firsts.some((other) => isSameValue(mention, other))) firsts.push(mention);
  }
  return firsts;
}

/** The `start = shape.getStart()` that `start.x` is a part of, where the routine's own point only names one from outside. */
export function aliasOf(part: Mention, mentions: readonly Mention[]): Mention | undefined {
  const own = mentions.filter(({ routine, value, isLocal }) => routine === part.routine && value && isLocal);
  const alias = own.find(({ path }) => path === part.root && path !== part.path);
  const { value, node } = alias ?? {};
  if (!value || node?.parent !== value.parent || !FETCH.test(value.text)) return undefined;
  const isOwn = own.some(({ path }) => path === /^[\w$]+/.exec(value.text)?.[0]);
  return isOwn || own.some((other) => other !== alias && other.value?.text === value.text) ? undefined : alias;
}

/** A global, a field or a part of the graded routine's parameter, which is read before anything here has set it. */
export function comesFromOutside(first: Mention, graded: Routine, firsts: readonly Mention[]): boolean {
  if (first.value) return false;
  if (aliasOf(first, firsts)?.routine === graded) return true;
  const isOfParameter = first.routine === graded && graded.parameters.some(({ name }) => name === first.root);
  const holderIsSet = firsts.some((other) => other.value && isSameValue(other, { ...first, path: first.root }));
  return first.isLocal ? isOfParameter && first.path !== first.root : !holderIsSet;
}

/** `int r = 50` or `x1 = box.value()`, on the way into the algorithm. `x = 0` before `x++` is only a start. */
function isSetAtOutset(first: Mention, graded: Routine, request: Request): boolean {
  const { node, value, path } = first;
  if (!value || first.routine !== graded) return false;
  const isConditional = ancestors(node).some(
    (above) => graded.nodes.includes(above) && (isLoop(above) || CHOICE.test(above.type)),
  );
  const isSetAgain = mentionsIn(graded).some(
    (other) => other !== first && other.isWritten && isSameValue(first, other),
  );
  return !isConditional && (!isSetAgain || meaningOf(nameOfPath(path), request)?.order !== undefined);
}

/** Its value orders the ends or adds to one, so a slip in it would be lost with it. */
function doesWork({ value, routine }: Mention, outer: readonly Mention[]): boolean {
  const nodes = value ? descend(value) : [];
  if (!value || ORDERING.test(value.text) || nodes.some(({ type }) => CHOICE.test(type))) return true;
  const usesOuter = mentionsWithin(value, routine).some((used) => outer.some((one) => isSameValue(one, used)));
  const addsToRead =
    nodes.some((node) => /^[-+]$/.test(operatorOf(node) ?? "") && parts(node).length > 1) && /\(/.test(value.text);
  return addsToRead || (usesOuter && nodes.some(({ type }) => ARITHMETIC.test(type)));
}

/** `y1 = from.y` or `y0 = from.x` is a slip, which would be lost if the copies were replaced. */
function areTrueCopies({ holders }: Holders, request: Request): boolean {
  const copies = holders.flatMap(({ first, index }) => {
    const { value, node, routine } = first;
    const isOwnValue = value && node.parent === value.parent && mentionsWithin(value, routine).length > 0;
    return isOwnValue
      ? {
          first,
          index,
          text: value.text,
          source: mentionsWithin(value, routine).find((one) => kindOfPath(one, request)),
        }
      : [];
  });
  const pointOf = (source?: Mention): string | undefined =>
    source && nameOfPath(source.path).replace(/[xy]/gi, "").trim();
  return copies.every(({ first, index, text, source }) => {
    const partner = copies.find(
      (other) => other.index === (index ^ 1) && /^[xy]$/.test(kindOfPath(first, request) ?? ""),
    );
    const isRepeat =
      !ARITHMETIC.test(first.value?.type ?? "") && copies.some((other) => other.first !== first && other.text === text);
    const isOtherKind = source && kindOfPath(source, request) !== kindOfPath(first, request);
    return !isRepeat && !isOtherKind && (!source || !partner?.source || pointOf(source) === pointOf(partner.source));
  });
}

function uses({ value, routine }: Mention, others: readonly Mention[]): boolean {
  const used = value ? mentionsWithin(value, routine) : [];
  return used.some((one) => others.some((other) => isSameValue(one, other)));
}

/** After `x0 = ends[0].x` is replaced, any other use of `ends[0]` would see the old value. */
function sourcesAreUsedElsewhere(set: readonly Mention[], inside: readonly Routine[]): boolean {
  const replaced = set.flatMap(({ value, routine }) => (value ? mentionsWithin(value, routine) : []));
  const copied = replaced.filter(({ node }) => !ARITHMETIC.test(node.parent?.type ?? "") && node.field !== "object");
  const overlap = (one: string, other: string): boolean =>
    one === other || (one.startsWith(other) && /^\W/.test(one.slice(other.length)));
  return inside
    .flatMap(mentionsIn)
    .filter((mention) => !replaced.includes(mention) && (!mention.isLocal || mention.routine === inside[0]))
    .some(({ path }) => copied.some((source) => overlap(source.path, path) || overlap(path, source.path)));
}

/** `Point p1(2, 3)` sets `p1.x` and `p1.y`. */
function coordinatesOf(point: Mention): Mention[] {
  const numbers = (point.value && numbersOfPoint(point.path, point.value)) ?? [];
  return numbers.map((value, axis) => ({ ...point, path: `${point.path}.${"xy"[axis]}`, node: value, value }));
}

function bound(firsts: readonly Mention[], request: Request): Holders | undefined {
  const binding = firsts.length > 0 ? bindByNames([firsts.map(({ path }) => nameOfPath(path))], request) : undefined;
  if (!binding || binding.guesses > 0) return undefined;
  const holders = firsts.flatMap((first, at) => {
    const index = binding.indexes[at];
    return index === undefined ? [] : { first, index };
  });
  return holders.length === firsts.length ? { holders, missing: binding.missing } : undefined;
}

/**
 * `inside` is the graded routine and then all that it calls. Every value there that is named for an input, and is not
 * worked out from another, must be one of the exercise's.
 */
export function holdersIn(inside: readonly Routine[], request: Request): Holders | undefined {
  const graded = inside[0] as Routine;
  const firsts = firstMentions(inside);
  const points = firsts.filter(
    ({ path, value, routine }) => routine === graded && value && numbersOfPoint(path, value),
  );
  const named = [...firsts, ...points.flatMap(coordinatesOf)].filter(
    (first) => kindOfPath(first, request) !== undefined,
  );
  const fetches = named.flatMap((first) => aliasOf(first, firsts)?.value ?? []);
  const outer = named.filter((first) => comesFromOutside(first, graded, firsts) && !fetches.includes(first.node));
  const allSet = named.filter((first) => first.value && first.routine === graded);
  const set = allSet.filter(
    (first) =>
      isInputKind(kindOfPath(first, request), request) &&
      isSetAtOutset(first, graded, request) &&
      !uses(first, [...allSet, ...points]) &&
      !doesWork(first, outer),
  );

  // Habit: copying the input first, as in `int x0 = from.getX()`. The copies are then all that need be set.
  const isOnlyCopied = (one: Mention): boolean => set.some((copy) => uses(copy, [one]));
  const byCopies = [...set, ...outer.filter((one) => !isOnlyCopied(one))];
  const bySources = [...set.filter((first) => !uses(first, outer)), ...outer];
  const readings = outer.some((one) => aliasOf(one, firsts)) ? [bySources] : [byCopies, bySources];
  const sound = readings.filter((reading) => !sourcesAreUsedElsewhere(reading, inside));
  return sound.flatMap((reading) => bound(reading, request) ?? []).find((found) => areTrueCopies(found, request));
}
