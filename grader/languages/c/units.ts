/** Turns the student's files into what the compiler is given. Every line keeps its number. */
import { Ungradable } from "../../model/errors.ts";
import type { Source } from "../../model/program.ts";
import type { Entry, Job } from "../language.ts";
import { callingCode, MAIN, mainCaller } from "./call.ts";
import {
  allHeaders,
  EVERYTHING,
  headersOf,
  includedIndex,
  likelyHeaders,
  redirectIncludes,
  standInsOf,
  unitName,
} from "./includes.ts";
import { provide } from "./provided.ts";
import { atStartOf, codeOf, definitionsOf, edited, rename, wordsOf } from "./scan.ts";
import { KEPT_STREAMS, libraryMacros } from "./stand-ins.ts";

/** One way to try building a program. */
export interface Attempt {
  /** In `mixed`, each file is in the language that its name says. */
  readonly language: "c" | "cpp" | "mixed";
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
  readonly compiled: readonly { readonly name: string; readonly cpp: boolean }[];
  readonly notes: readonly string[];
}

export const PRELUDE = "rg_prelude.h";
/** Goes before a name of the student's that had to change. */
export const OWN = "rg_own_";
/** The system's names whose values the runtime changes. */
const OURS = new Map([["RAND_MAX", "__INT_MAX__"]]);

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

const isC = ({ path }: Source): boolean => path.endsWith(".c");
const hasMain = ({ text }: Source): boolean => /\b(_t)?main\s*\([^;]*\{/.test(codeOf(text));

/** The places of a file and of all that it includes, directly or not. */
function reachedFrom(first: number, sources: readonly Source[]): Set<number> {
  const reached = new Set([first]);
  for (const at of reached) {
    const from = sources[at] as Source;
    for (const header of headersOf(from.text)) reached.add(includedIndex(header, from, sources));
    reached.delete(-1);
  }
  return reached;
}

/** The files to name to the compiler. The first is the entry's file, or the one that includes it, and gets our call. */
function compiledIndexes(sources: readonly Source[], entry: number): number[] {
  const included = sources.flatMap((from) => headersOf(from.text).map((name) => includedIndex(name, from, sources)));
  const units = sources.flatMap(({ path }, at) =>
    /\.(c|cc|cpp|cxx|c\+\+)$/i.test(path) && !included.includes(at) ? [at] : [],
  );
  const hosts = units.filter((at) => reachedFrom(at, sources).has(entry));
  const first = hosts.find((at) => hasMain(sources[at] as Source)) ?? hosts[0] ?? entry;
  return [first, ...units.filter((at) => at !== first)];
}

export function unitsFor(job: Job, attempt: Attempt): Units {
  const { sources, signature } = job;
  const entryAt = sources.findIndex(({ path }) => path === job.entry.file);
  const compiled = compiledIndexes(sources, Math.max(0, entryAt));
  const [first = 0] = compiled;
  const isCpp = (at: number): boolean =>
    attempt.language === "mixed" ? !isC(sources[at] as Source) : attempt.language === "cpp";
  const cpp = isCpp(first);
  // Where the entry's file has no main, the only one of the others sets up for it.
  const withMain = compiled.filter((at) => hasMain(sources[at] as Source));
  const mainAt = withMain.length === 1 ? (withMain[0] ?? first) : first;
  const change = (word: string): string => (attempt.renamed.includes(word) ? OWN + word : (OURS.get(word) ?? word));
  const entry = renamedEntry(job.entry, change);
  const standIns = standInsOf(sources);

  const renamed = sources.map((source, at) => {
    const main = at !== mainAt && compiled.includes(at) ? MAIN + at : MAIN;
    const text = rename(redirectIncludes(source, sources), (word) => (/^(_t)?main$/.test(word) ? main : change(word)));
    // No-break spaces come with code that was copied from a page.
    const spaced = text.replace(/[\u00a0\u200b\ufeff]/g, " ").replaceAll("\x1a", "");
    const typed = withReturnType(spaced, main);
    return entry.kind === "function" ? withEntryHook(typed, entry.name) : typed;
  });
  const taken = [
    ...(standIns.some((header) => /^(graphics|easyx|ege)\./.test(header)) ? ["line"] : []),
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
    ...(cpp && entry.kind === "function" ? ['#ifdef __cplusplus\n#include "include/call.hpp"\n#endif'] : []),
    ...attempt.extras,
    ...declarations,
    ...(words.has("freopen") ? KEPT_STREAMS : []),
    ...libraryMacros(
      usesGl ? [...words].filter((word) => !word.startsWith("gl") || !definitionsOf(code, word)[0]) : [],
    ),
  ];
  const context = { cpp, signature, code, standIns };
  const added = (at: number): string =>
    (at === mainAt && main ? mainCaller(entry, main) : "") + (at === first ? callingCode(entry, !!main, context) : "");
  return {
    files: new Map([
      ...texts.map((text, at) => [unitName(at), `${text}${added(at)}\n`] as const),
      [PRELUDE, `${prelude.join("\n")}\n`],
      [EVERYTHING, attempt.allHeaders ? allHeaders() : likelyHeaders(words)],
    ]),
    compiled: compiled.map((at) => ({ name: unitName(at), cpp: isCpp(at) })),
    notes,
  };
}
