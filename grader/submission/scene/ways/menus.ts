/** Picks from a menu of operations, of variants or of figures, as it was printed. */
import { matchesAny } from "../../../model/habits.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { SceneRequest } from "../way.ts";
import { neutralForWords } from "./slots.ts";

export interface Option {
  readonly key: string;
  readonly words: string;
}

/** "1. Rotate", "b) Scale", "Press 3 for shear", "4 Exit". */
const KEY_THEN_LABEL =
  /(?<![\w.,(=-])[([]?(?<key>\d{1,2}(?=[ .):\]=>-])|[a-zA-Z](?=[.)\]]| for | to ))[ .):\]=>-]+(?<label>\p{L}(?:[^\d\n]|\d[dD])*)/gu;
/** "Rotate: 1", "For shear press 3". */
const LABEL_THEN_KEY = /(?<label>\p{L}[^\d\n]{2,60}?)(?:[:=(>-]|press|enter)\s*(?<key>\d)\b/giu;

export function optionsIn(printed: string): Option[] {
  // The line y = 0 is the x axis.
  const text = printed.replace(/\b([xy]) ?= ?0\b/gi, (_, axis: string) => (/x/i.test(axis) ? "y axis" : "x axis"));
  const found = [KEY_THEN_LABEL, LABEL_THEN_KEY].map((pattern) =>
    [...text.matchAll(pattern)].map(({ groups }) => ({
      key: groups?.key ?? "",
      words: wordsOf((groups?.label ?? "").replace(/= *-/g, " minus ")),
    })),
  );
  const inNumbers = found.map((options) => options.filter(({ key }) => /\d/.test(key)));
  return [...inNumbers, ...found].find((options) => new Set(options.map(({ key }) => key)).size > 1) ?? [];
}

/** "(translate/rotate)", "[x/y]", "(rotate, scale or shear)". A list with short words in it may be "(x, y)". */
const WORD_LIST =
  /[([]((?:[\w=-]+ ?[/|] ?)+[\w=-]+|(?:[a-z-]{5,}(?:, ?(?:or )?| or ))+[a-z-]{4,}|[\w-]+ or [\w-]+)[)\]]/i;
/** "Type 'after' to see it clipped". */
const QUOTED_WORD = /['"]([\w=-]+)['"]([^'"\n]*)/g;

/** The options of a menu that is answered with a word. */
export function wordOptionsIn(text: string): Option[] {
  const listed = WORD_LIST.exec(text)?.[1]?.split(/ ?[/|] ?|, ?(?:or )?| or /) ?? [];
  const quoted = [...text.matchAll(QUOTED_WORD)].map(([, key = "", rest]) => ({
    key,
    words: wordsOf(`${key} ${rest}`),
  }));
  const options =
    quoted.length > 1 ? quoted : listed.map((key) => ({ key, words: wordsOf(key.replace(/=-/, " minus ")) }));
  return /^(y n|yes no)$/.test(options.map(({ words }) => words).join(" ")) ? [] : options;
}

/** The figures that a menu may offer, the most general last. */
const FIGURES = [/point/, /\bline/, /rect|square/, /triangle/, /polygon/];
const ENTERS_FIGURE = /\b(enter|input|create|read|accept|insert|new|define)\b/;
const LEAVES = /exit|quit|back|stop|reset|clear/;

function scoreOf({ words }: Option, request: SceneRequest): number {
  const { shapeWords, methodWords, stage } = request;
  if (LEAVES.test(words) || /circle|ellipse|3 d/.test(words) || neutralForWords(words, request) !== undefined)
    return -10;
  const isOwn = matchesAny(shapeWords.own, words);
  const isOtherMethod = methodWords && !matchesAny(methodWords.own, words) && matchesAny(methodWords.others, words);
  if (isOtherMethod || (!isOwn && /reflec|clip|fill|bez|view ?port/.test(words))) return -10;
  const variant = matchesAny(stage.choices?.wanted ?? [], words)
    ? 3
    : matchesAny(stage.choices?.unwanted ?? [], words)
      ? -2
      : 0;
  return (isOwn ? 4 : 0) + variant + (FIGURES.findLastIndex((figure) => figure.test(words)) + 1) / 10;
}

/** One of the options is the exercise's operation, or its variant. */
export function offersExercise(options: readonly Option[], request: SceneRequest): boolean {
  return options.some((option) => scoreOf(option, request) >= 1);
}

/** `taken` are the keys that this menu has had already. It gives nothing when none of the rest is of use. */
export function bestOption(
  options: readonly Option[],
  taken: readonly string[],
  needsFigure: boolean,
  request: SceneRequest,
): Option | undefined {
  const score = (option: Option): number => scoreOf(option, request);
  const left = options.filter(({ key }) => !taken.includes(key)).sort((a, b) => score(b) - score(a));
  const entering = left.find(
    (option) =>
      needsFigure &&
      ENTERS_FIGURE.test(option.words) &&
      score(option) >= 0 &&
      score(option) < 1 &&
      FIGURES.some((figure) => figure.test(option.words)),
  );
  const hasTakenBest = options.some((option) => taken.includes(option.key) && score(option) >= 1);
  const [best] = left;
  if (hasTakenBest || !best) return undefined;
  return entering ?? (score(best) >= (taken.length > 0 ? 1 : 0) ? best : undefined);
}
