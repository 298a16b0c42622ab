/** Reads which of an exercise's inputs a student's names and prompts stand for. */
import type { Briefing } from "../../../model/habits.ts";
import { matchesAny } from "../../../model/habits.ts";
import type { Signature } from "../../../model/signature.ts";
import { isPosition } from "../../../model/signature.ts";
import { wordsOf } from "./affinity.ts";

const FILLER =
  /\b(self|this|please|enter|input|give|type|the|values?|of|for|an|co|ordinates?|coordinates?|coords?|is|in|line|circle|ellipse|s)\b(?=.)(?! \d)/g;

const TAG = "[abcefimnops]|cen\\w*|start|end|ini\\w*|fin\\w*|pos|coord\\w*|mid|one|two|seed|orig\\w*|val";
const AXIS = new RegExp(`\\b(?:([xy])(?:\\1|${TAG})?|(?:${TAG})([xy]))\\b`, "g");
/** Values that an algorithm works out. A function that takes one is only a part of the algorithm. */
const WORKED_OUT = /^(d ?[xy]|delta [xy]|m|slope|[xy] ?inc\w*|decision|pk)$/;

interface Meaning {
  /** "x", "y", "worked out" or the name of a parameter. */
  readonly kind: string;
  /** Orders the points of a line or triangle. */
  readonly rank?: number;
}

function rankOf(words: string): number | undefined {
  const number = /\d+/.exec(words)?.[0];
  if (number) return Number(number);
  if (/start|ini|first|from|one|begin|\b([xy] ?a|a ?[xy])\b/.test(words)) return 0;
  return /end|fin|second|last|two|\bto\b|\b([xy] ?b|b ?[xy])\b/.test(words) ? 1 : undefined;
}

/** The function that is asked for, and what students call its parameters. */
export type Wanted = Pick<Briefing, "signature" | "habits">;

function meaningOf(name: string, { signature, habits }: Wanted): Meaning | undefined {
  const words = wordsOf(name).replace(FILLER, "").replace(/ +/g, " ").trim();
  if (WORKED_OUT.test(words) || matchesAny(habits.foreignNames ?? [], words)) return { kind: "worked out" };
  for (const [own, names] of Object.entries(habits.parameterNames)) {
    const parameter = signature.parameters.find((one) => one.name === own);
    if (parameter && matchesAny(names, words)) return { kind: isPosition(parameter) ? parameter.role : own };
  }
  const axes = new Set([...words.matchAll(AXIS)].map(([, before, after]) => before ?? after ?? ""));
  return axes.size === 1 ? { kind: [...axes].join(), rank: rankOf(words) } : undefined;
}

export const isMeaningful = (name: string, wanted: Wanted): boolean => meaningOf(name, wanted) !== undefined;

export interface Binding {
  /** For each name, its place among the signature's parameters, or `undefined` for one that is none of them. */
  readonly indexes: readonly (number | undefined)[];
  /** The parameters that no name stands for. */
  readonly missing: readonly string[];
  /** How many names said nothing, and were taken in the usual order. */
  readonly guesses: number;
}

function bindOne(meanings: readonly (Meaning | undefined)[], signature: Signature): Binding | undefined {
  const indexes: (number | undefined)[] = meanings.map(() => undefined);
  const slots = meanings.map((meaning, slot) => ({ ...meaning, slot }));
  const places = signature.parameters.map((parameter, index) => ({ parameter, index }));
  const [xs, ys] = ["x", "y"].map((axis) => slots.flatMap(({ kind, rank }) => (kind === axis ? [rank] : [])).sort());
  // C's math.h takes the name y1, so x1 may well go with y3. Numbers that do not pair off say nothing about order.
  const ranked = `${xs}` === `${ys}` && !xs?.includes(undefined);
  for (const kind of new Set(slots.flatMap((slot) => slot.kind ?? []))) {
    const takers = slots.filter((slot) => slot.kind === kind);
    const free = places.filter(({ parameter }) => (isPosition(parameter) ? parameter.role : parameter.name) === kind);
    if (takers.length > free.length) return undefined;
    if (ranked) takers.sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0));
    for (const [at, { slot }] of takers.entries()) indexes[slot] = free[at]?.index;
  }
  const unknown = slots.filter(({ kind }) => kind === undefined);
  const left = places.filter(({ index }) => !indexes.includes(index));
  const needed = left.filter(({ parameter }) => !parameter.optional);
  const guessed = unknown.length === left.length ? left : needed;
  if (guessed.length > 0 && guessed.length !== unknown.length) return undefined;
  for (const [at, { index }] of guessed.entries()) indexes[unknown[at]?.slot ?? 0] = index;
  const missing = left.filter((place) => !guessed.includes(place)).map(({ parameter }) => parameter);
  if (missing.filter(isPosition).length === 1) return undefined;
  return { indexes, missing: missing.map(({ name }) => name), guesses: guessed.length };
}

/**
 * `readings` are lists of names for the same values, most trusted first: say the variables, then the prompts. The one
 * that leaves least to guess is used. What the program draws plays no part, so that a swap stays the student's bug.
 */
export function bind(readings: readonly (readonly string[])[], wanted: Wanted): Binding | undefined {
  // In (a, b, c, d), b is no more a boundary than d is a depth.
  const isLettered = (names: readonly string[], at: number): boolean =>
    `${names.slice(0, 3)}` === "a,b,c" && names[at] === "abcdefgh"[at];
  const lists = readings.map((names) =>
    names.map((name, at) => (isLettered(names, at) ? undefined : meaningOf(name, wanted))),
  );
  const [own = []] = lists;
  const merged = own.map((_, at) => lists.map((list) => list[at]).find(Boolean));
  // An ellipse about (a, b) with half-axes rx and ry.
  const lettersAside = own.map((meaning, at) => (/^[ab]$/i.test(readings[0]?.[at] ?? "") ? undefined : meaning));
  // A list that says nothing must not overrule names that contradict the signature.
  const telling = lists.slice(1).filter((list) => list.every(Boolean));
  return [own, merged, ...telling, lettersAside]
    .flatMap((meanings) => bindOne(meanings, wanted.signature) ?? [])
    .sort((one, other) => one.missing.length - other.missing.length || one.guesses - other.guesses)[0];
}

/** The order that an exercise or a flag states. */
export function bindAsStated(stated: readonly string[], count: number, signature: Signature): Binding | undefined {
  const names = signature.parameters.map(({ name }) => name);
  if (count < stated.length) return undefined;
  const indexes = Array.from({ length: count }, (_, at) => names.indexOf(stated[at] ?? ""));
  const missing = names.filter((name) => !stated.includes(name));
  return { indexes: indexes.map((index) => (index < 0 ? undefined : index)), missing, guesses: 0 };
}
