/** Turns the student's files into what the compiler is given. Every line keeps its number. */
import { Ungradable } from "../../model/errors.ts";
import type { Source } from "../../model/program.ts";
import type { Entry, Job } from "../language.ts";
import { callingCode, MAIN } from "./call.ts";
import {
  allHeaders,
  EVERYTHING,
  headersOf,
  includedIndex,
  likelyHeaders,
  redirectIncludes,
  standInFor,
  unitName,
} from "./includes.ts";
import { provide } from "./provided.ts";
import { atStartOf, codeOf, definitionsOf, edited, rename, wordsOf } from "./scan.ts";
import { libraryMacros } from "./stand-ins.ts";

/** One way to try building a program. */
export interface Attempt {
  readonly cpp: boolean;
  /** The student's names that clash with this system's headers. */
  readonly renamed: readonly string[];
  /** Lines to put before the program. */
  readonly extras: readonly string[];
  /** bits/stdc++.h is given whole. */
  readonly allHeaders: boolean;
}

export interface Units {
  readonly files: ReadonlyMap<string, string>;
  /** Those to name to the compiler. The rest are included. */
  readonly compiled: readonly string[];
  readonly notes: readonly string[];
}

export const PRELUDE = "rg_prelude.h";
/** Goes before a name of the student's that had to change. */
export const OWN = "rg_own_";

export function standInsOf(sources: readonly Source[]): string[] {
  return [...new Set(sources.flatMap(({ text }) => headersOf(text).flatMap((header) => standInFor(header) ?? [])))];
}

function renamedEntry(entry: Entry, change: (word: string) => string): Entry {
  if (entry.kind === "program") return entry;
  const parameters = entry.parameters.map(({ value, type }) => ({
    value: value.kind === "literal" ? { ...value, text: rename(value.text, change) } : value,
    type: type && rename(type, change),
  }));
  return { ...entry, name: change(entry.name), owner: entry.owner && change(entry.owner), parameters };
}

/** Lets the runtime stop `main` where it first comes to the graded function. */
function withEntryHook(text: string, name: string): string {
  const hooked = definitionsOf(codeOf(text), name).filter(({ head }) => !head.includes("constexpr"));
  return edited(
    text,
    hooked.map((found) => atStartOf(found, "rg_entered();")),
  );
}

/** Clang refuses a bare `main()` in C++. */
function withReturnType(text: string, name: string): string {
  const bare = definitionsOf(codeOf(text), name).filter(({ head }) => head === "");
  return edited(
    text,
    bare.map(({ start }) => ({ from: start, to: start, text: "int " })),
  );
}

function compiledIndexes(sources: readonly Source[], first: number): number[] {
  const included = sources.flatMap((from) => headersOf(from.text).map((name) => includedIndex(name, from, sources)));
  const isUnit = ({ path }: Source, at: number): boolean =>
    /\.(c|cc|cpp|cxx|c\+\+)$/i.test(path) && !included.includes(at);
  return [first, ...sources.flatMap((source, at) => (at !== first && isUnit(source, at) ? [at] : []))];
}

export function unitsFor(job: Job, attempt: Attempt): Units {
  const { sources, signature } = job;
  const { cpp } = attempt;
  const first = Math.max(
    0,
    sources.findIndex(({ path }) => path === job.entry.file),
  );
  const change = (word: string): string => (attempt.renamed.includes(word) ? OWN + word : word);
  const entry = renamedEntry(job.entry, change);
  const compiled = compiledIndexes(sources, first);
  const standIns = standInsOf(sources);

  const renamed = sources.map((source, at) => {
    const main = at !== first && compiled.includes(at) ? MAIN + at : MAIN;
    const text = rename(redirectIncludes(source, sources), (word) => (/^(_t)?main$/.test(word) ? main : change(word)));
    // No-break spaces come with code that was copied from a page.
    const spaced = text.replace(/[\u00a0\u200b\ufeff]/g, " ").replaceAll("\x1a", "");
    const typed = withReturnType(spaced, main);
    return entry.kind === "function" ? withEntryHook(typed, entry.name) : typed;
  });
  const taken = [
    ...(standIns.includes("graphics.h") ? ["line"] : []),
    ...(entry.kind === "function" ? [entry.name] : []),
  ];
  const { texts, declarations, notes } = provide(renamed, { draws: signature.draws, cpp, taken });

  const code = texts.map(codeOf).join("\n");
  const words = wordsOf(code);
  const [main] = definitionsOf(code, MAIN);
  if (entry.kind === "program" && !main)
    throw new Ungradable(`${entry.file} has no main function.`, { file: entry.file });
  const usesGl = standIns.some((header) => header.startsWith("gl"));
  const prelude = [
    '#include "include/prelude.h"',
    ...(cpp && entry.kind === "function" ? ['#include "include/call.hpp"'] : []),
    ...attempt.extras,
    ...declarations,
    ...libraryMacros(
      usesGl ? [...words].filter((word) => !word.startsWith("gl") || !definitionsOf(code, word)[0]) : [],
    ),
  ];
  const calling = callingCode(entry, main, { cpp, signature, code });
  return {
    files: new Map([
      ...texts.map((text, at) => [unitName(at), at === first ? text + calling : `${text}\n`] as const),
      [PRELUDE, `${prelude.join("\n")}\n`],
      [EVERYTHING, attempt.allHeaders ? allHeaders() : likelyHeaders(words)],
    ]),
    compiled: compiled.map(unitName),
    notes,
  };
}
