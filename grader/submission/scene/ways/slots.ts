/** What a variable's name says that it holds: one of the exercise's numbers, a corner's coordinate, or neither. */
import { matchesAny } from "../../../model/habits.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { SceneRequest } from "../way.ts";

export type Axis = 0 | 1;

/** "w.xMin" is tried as "wxmin" and as "xmin". */
function spellings(name: string): string[] {
  const parts = name
    .replace(/^[&*]+|^(self|this)(\.|->)/g, "")
    .split(/\.|->/)
    .map((part) => wordsOf(part).replaceAll(" ", ""));
  return [parts.join(""), parts.at(-1) ?? ""];
}

/** The exercise's parameter that a variable is named for. */
export function parameterNamed(name: string, { stage, isTopLeast }: SceneRequest): string | undefined {
  if (name.includes("[")) return undefined;
  const [whole = "", last = ""] = spellings(name).map((spelling) =>
    isTopLeast ? spelling.replace(/top|bottom/, (side) => (side === "top" ? "bottom" : "top")) : spelling,
  );
  const named = (spelling: string): string | undefined =>
    Object.keys(stage.names).find((parameter) => stage.names[parameter]?.test(spelling));
  return named(whole) ?? named(last);
}

/** The exercise's numbers other than the figure's. */
export function numbersAskedFor({ stage }: SceneRequest): string[] {
  return Object.keys(stage.names);
}

/** A rectangle's two corners, as graphics.h names them. */
const SIDES = ["left", "top", "right", "bottom"];

/** `x1`, `p[i].x`, `polyX[i]` and `a[i][0]` are all along x. */
export function axisOf(name: string): Axis | undefined {
  if (SIDES.includes(name)) return (SIDES.indexOf(name) % 2) as Axis;
  const column = /\]\s*\[([01])\]$/.exec(name)?.[1];
  if (column) return column === "0" ? 0 : 1;
  const last = wordsOf(name.replace(/\[[^\]]*\]/g, "")).replace(/max|vertex|index|axis|poly|array|matrix|next/g, "");
  const letters = /\b([xy])\b/.exec(last) ?? /^([xy])|([xy])$/.exec(last.replace(/[\d ]/g, ""));
  const letter = letters?.[1] ?? letters?.[2];
  return letter === undefined ? undefined : letter === "x" ? 0 : 1;
}

const CORNER_NAME =
  /^(?:[xy]\w?|[a-dlp][xy]|[xy]\d?(?:start|end|old|orig|init)|(?:start|end|point|pt|p|old)\d?[xy])\d*$/;

/** What is left of a corner's name without its axis: "1" for `x1`, "p1" for `p1.x`. Other names give nothing. */
export function cornerLabel(name: string): string | undefined {
  if (SIDES.includes(name)) return `${SIDES.indexOf(name) >> 1}`;
  const indexed = /^(\w+)\[(\d+)\](?:\[[01]\]|\.[xy])?$/.exec(name);
  if (indexed)
    return axisOf(name) === undefined ? undefined : `${indexed[1]?.replace(/^[xy]|[xy]$/i, "")}[${indexed[2]}`;
  const [whole = ""] = spellings(name);
  if (/^\w+\.[xy]$/i.test(name)) return whole.slice(0, -1);
  return CORNER_NAME.test(whole) ? whole.replace(/[xy]/, "") : undefined;
}

/** Any cell of a matrix, such as `m[i][j]`. */
export const CELL = /\[[a-z]\]\s*\[[a-z]\]$/;

export function isCountName(name: string): boolean {
  return /^(n|no|num|count|cnt|size|len|total|sides|edges|n(o|um|umber)?(of)?(p|pts|points?|v|verts?|vertex|vertices|sides|edges)|(vertex|point)count)$/.test(
    spellings(name)[1] ?? "",
  );
}

interface Operation {
  readonly words: RegExp;
  readonly names: RegExp;
  /** The value of its numbers that changes nothing. */
  readonly neutral: number;
}

/** One program often does them all. */
const OPERATIONS: readonly Operation[] = [
  { words: /transl/, names: /^(t|trans\w*)[xy]$/, neutral: 0 },
  { words: /shear/, names: /^(sh|shear\w*)[xy]?$/, neutral: 0 },
  { words: /scal/, names: /^(s|scal\w*)[xy]$/, neutral: 1 },
  { words: /rotat|angle\b(?<!tangle|iangle)/, names: /^(angle|theta|deg\w*)$/, neutral: 0 },
];
const PIVOT_WORDS = /pivot|(fixed|reference|arbitrary) point|cent(er|re) of (rot|scal)/;

/** The harmless value for a variable that belongs to an operation other than the exercise's. */
export function neutralForName(name: string, request: SceneRequest): number | undefined {
  if (parameterNamed(name, request)) return undefined;
  return OPERATIONS.find(({ names }) => names.test(spellings(name)[1] ?? ""))?.neutral;
}

/** The same for a prompt or a function's name, as words. It gives nothing if they mention the exercise's operation too. */
export function neutralForWords(words: string, request: SceneRequest): number | undefined {
  const isOwn = (operation: Operation): boolean => operation.words.test(request.algorithm);
  if (matchesAny(request.shapeWords.own, words) || OPERATIONS.some((one) => isOwn(one) && one.words.test(words)))
    return undefined;
  const operation = OPERATIONS.find((one) => one.words.test(words));
  return operation && PIVOT_WORDS.test(words) ? 0 : operation?.neutral;
}

/** The variable is named as those of the operation that some words mention are. */
export function isNameFor(name: string, words: string): boolean {
  return OPERATIONS.some(
    (one) => one.words.test(words) && (one.names.test(spellings(name)[1] ?? "") || /shear/.test(words)),
  );
}

/** The program asks for a pivot, where the exercise gives none. */
export function isAboutPivot(words: string): boolean {
  return PIVOT_WORDS.test(words);
}

export function isNamedForOtherOperation(routineName: string, request: SceneRequest): boolean {
  return neutralForWords(wordsOf(routineName), request) !== undefined;
}

/** A prompt for the number of corners. */
export const COUNT_PROMPT = /(number|no|num|count) of|how many|\b(sides|edges)\b|value of n\b/;
