/** What the name of a file, function or menu item says that it is about. */
import { matchesAny, type Vocabulary, type Words } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { wordsOf } from "./words.ts";

/** A name has the word for what the exercise asks, or only one for another part of the course, or neither. */
export type Mention = "asked" | "other" | "none";

export interface Affinity {
  readonly shape: Mention;
  readonly method: Mention;
  /** It is about something that is made from the shapes or done to them, as `drawHouse` is. */
  readonly isSideline: boolean;
}

const SCENES: Words = [/rect(?<!direct)/, /square/, /pol[iy]gon/, /house/, /\bstar\b/, /snow/, /concentric/];
const BACKDROPS: Words = [/grid/, /\bax[ie]s/];
const OPERATIONS: Words = [/clip/, /translat/, /transform/, /^(scale|rotate|reflect|shear)$/];
const STYLES: Words = [/thick/, /dash/, /dott/, /filled/, /symm\w* dda/];
const HANDLERS: Words = [/mouse/, /keyboard/, /reshape/, /resize/];
const TESTS: Words = [/\btests?\b/, /\bspec\b/];
const SIDELINES: Words = [...SCENES, ...BACKDROPS, ...OPERATIONS, ...STYLES, ...HANDLERS, ...TESTS];

/** Another shape outweighs all that a name can have in its favour. */
const SHAPE_SCORE: Record<Mention, number> = { asked: 2, none: 0, other: -12 };
export const METHOD_SCORE: Readonly<Record<Mention, number>> = { asked: 4, none: 0, other: -4 };
const SIDELINE_PENALTY = 5;

function mentionIn(words: string, vocabulary: Vocabulary | undefined): Mention {
  if (!vocabulary) return "none";
  if (matchesAny(vocabulary.own, words)) return "asked";
  return matchesAny(vocabulary.others, words) ? "other" : "none";
}

export function affinity(name: string, { shapeWords, methodWords }: Request): Affinity {
  const words = wordsOf(name);
  return {
    shape: mentionIn(words, shapeWords),
    method: mentionIn(words, methodWords),
    isSideline: matchesAny(SIDELINES, words),
  };
}

/** Higher for a name that suits the request better, and 0 for one that says nothing. */
export function suitability(name: string, request: Request): number {
  const { shape, method, isSideline } = affinity(name, request);
  return SHAPE_SCORE[shape] + METHOD_SCORE[method] - (isSideline ? SIDELINE_PENALTY : 0);
}
