/** Reads what kind of value one of a student's names or prompts stands for. */
import { type Briefing, matchesAny, type Words } from "../../../model/habits.ts";
import { isPosition, type Parameter } from "../../../model/signature.ts";
import { PADDING_NOUNS, wordsOf } from "./words.ts";

/** The function that is asked for, and what students call its parameters. */
export type Wanted = Pick<Briefing, "signature" | "habits">;

export interface Meaning {
  /** "x", "y", the name of any other parameter, or `NOT_AN_INPUT`. */
  readonly kind: string;
  /** Which of several points it belongs to: `x1` comes before `x2`, and `startX` before `endX`. */
  readonly order?: number;
}

/** No parameter has this kind, so a function that takes such a value cannot be given the exercise's input. */
const NOT_AN_INPUT = "not an input";

const FILLER_WORDS = [
  ...["self", "this"],
  ...["please", "enter", "input", "give", "type"],
  ...["the", "of", "for", "an", "is", "in", "s"],
  ...["value", "values", "co", "ordinate", "ordinates", "coordinate", "coordinates", "coord", "coords"],
  ...PADDING_NOUNS,
];
/** A filler word stays when it is the last word, or has a number after it. */
const FILLER = new RegExp(`\\b(${FILLER_WORDS.join("|")})\\b(?=.)(?! \\d)`, "g");

/** Values that an algorithm works out. A function that takes one, as `step(x, y, dx, dy)` does, is only a part of it. */
const WORKED_OUT: Words = [/^d ?[xy]$/, /^delta [xy]$/, /^m$/, /^slope$/, /^[xy] ?inc\w*$/, /^decision$/, /^pk$/];

/** What students join to an x or a y with no break, as in `xc`, `cx` and `xstart`. */
const AXIS_TAGS: Words = [
  /^[abcefimnops]$/,
  /^cen/,
  /^start$/,
  /^end$/,
  /^ini/,
  /^fin/,
  /^pos$/,
  /^coord/,
  /^mid$/,
  /^one$/,
  /^two$/,
  /^seed$/,
  /^orig/,
  /^val$/,
];

const FIRST_POINT: Words = [/start/, /ini/, /first/, /from/, /one/, /begin/, /\b[xy] ?a\b/, /\ba ?[xy]\b/];
const SECOND_POINT: Words = [/end/, /fin/, /second/, /last/, /two/, /\bto\b/, /\b[xy] ?b\b/, /\bb ?[xy]\b/];

/** All x's are of one kind, and so are all y's. Any other parameter is a kind of its own. */
export function kindOf(parameter: Parameter): string {
  return isPosition(parameter) ? parameter.role : parameter.name;
}

/** "Please enter the value of x1:" gives "x 1". */
function tellingWordsOf(name: string): string {
  return wordsOf(name).replace(FILLER, "").replace(/ +/g, " ").trim();
}

/** The parameter that the shape's own words point to, as "radius" does to `r`. */
function parameterCalled(words: string, { signature, habits }: Wanted): Parameter | undefined {
  for (const [ownName, studentNames] of Object.entries(habits.parameterNames)) {
    const parameter = signature.parameters.find(({ name }) => name === ownName);
    if (parameter && matchesAny(studentNames, words)) return parameter;
  }
  return undefined;
}

/** "x" for each of `x`, `xx`, `xc` and `cx`, but not for `max`. */
function axisOf(word: string): string | undefined {
  return ["x", "y"].find((axis) => {
    const isPlain = word === axis || word === axis + axis;
    const hasTagAfter = word.startsWith(axis) && matchesAny(AXIS_TAGS, word.slice(1));
    const hasTagBefore = word.endsWith(axis) && matchesAny(AXIS_TAGS, word.slice(0, -1));
    return isPlain || hasTagAfter || hasTagBefore;
  });
}

function orderOf(words: string): number | undefined {
  const digits = /\d+/.exec(words)?.[0];
  if (digits) return Number(digits);
  if (matchesAny(FIRST_POINT, words)) return 0;
  return matchesAny(SECOND_POINT, words) ? 1 : undefined;
}

/** Words that have both axes, as in "enter x and y", say nothing about any one value. */
function coordinateMeaning(words: string): Meaning | undefined {
  const eachWord = words.match(/\w+/g) ?? [];
  const [axis, otherAxis] = new Set(eachWord.flatMap((word) => axisOf(word) ?? []));
  return axis && !otherAxis ? { kind: axis, order: orderOf(words) } : undefined;
}

/** `undefined` for a name that says nothing. */
export function meaningOf(name: string, wanted: Wanted): Meaning | undefined {
  const words = tellingWordsOf(name);
  const belongsToAnotherShape = matchesAny(wanted.habits.foreignNames ?? [], words);
  if (belongsToAnotherShape || matchesAny(WORKED_OUT, words)) return { kind: NOT_AN_INPUT };
  const parameter = parameterCalled(words, wanted);
  return parameter ? { kind: kindOf(parameter) } : coordinateMeaning(words);
}

export function isMeaningful(name: string, wanted: Wanted): boolean {
  return meaningOf(name, wanted) !== undefined;
}
