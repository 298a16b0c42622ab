/** What the name of a file, function or menu item says that it is about. */
import type { Vocabulary } from "../../../model/habits.ts";
import { matchesAny } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";

/** "midPoint_Circle2" gives "mid point circle 2". */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
    .replace(/(\d+)/g, " $1 ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Things that are made from the shapes, or done to them. */
const SIDELINE =
  /rect(?<!direct)|square|polygon|house|\bstar\b|grid|\bax[ie]s|clip|translat|transform|thick|dash|dott|snow|concentric|filled|mouse|keyboard|reshape|resize|\btests?\b|\bspec\b/;

export interface Affinity {
  /** 1 when the name has the request's shape, -1 when it has only another, and 0 when it has none. */
  readonly shape: number;
  readonly method: number;
  readonly sideline: boolean;
}

function verdict(words: string, vocabulary: Vocabulary | undefined): number {
  if (!vocabulary) return 0;
  if (matchesAny(vocabulary.own, words)) return 1;
  return matchesAny(vocabulary.others, words) ? -1 : 0;
}

export function affinity(name: string, { shapeWords, methodWords }: Request): Affinity {
  const words = wordsOf(name);
  return { shape: verdict(words, shapeWords), method: verdict(words, methodWords), sideline: SIDELINE.test(words) };
}

/** Higher for a name that suits the request better. */
export function suitability(name: string, request: Request): number {
  const { shape, method, sideline } = affinity(name, request);
  return (shape < 0 ? -12 : 2 * shape) + 4 * method - (sideline ? 5 : 0);
}
