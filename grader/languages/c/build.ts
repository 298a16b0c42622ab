/** Builds a program, making the allowances that let code written for another compiler build here. */

import { Ungradable } from "../../model/errors.ts";
import type { Built, Sandbox } from "../../sandbox/sandbox.ts";
import type { Job } from "../language.ts";
import { buildError, type Diagnostic, diagnosticsIn, unknownName } from "./diagnostics.ts";
import { EVERYTHING, standInsOf } from "./includes.ts";
import { LOOP_SCOPE_NOTE, withLoopVariablesKept } from "./loop-scope.ts";
import { codeOf } from "./scan.ts";
import { extraFor } from "./stand-ins.ts";
import { findCompiler, openCompiler } from "./toolchain.ts";
import { type Attempt, PRELUDE, type Units, unitsFor } from "./units.ts";
import { withWideLong } from "./wide-long.ts";

type Language = Attempt["language"];

/** math.h has Bessel functions by these names here, and not where the program was written. */
const BESSEL = ["y0", "y1", "yn", "j0", "j1", "jn"];
const MOST_ATTEMPTS = 4;

const CLASH =
  /redeclared as different|conflicting (types|declaration)|conflicts with (a previous|target)|ambiguating new|redefinition of|redeclaration of|static declaration of|^reference to '\w+' is ambiguous|differ only in their return/;

/** The student's name that a header of ours or the system's also declares. */
function clashingName({ message, file, quoted, related }: Diagnostic): string | undefined {
  const isOwn = (name: string): boolean => name.includes("rg_file");
  if (!CLASH.test(message) || [file, ...related].every(isOwn)) return undefined;
  const declaration = /'([^']*)'/.exec(message)?.[1] ?? quoted;
  return /(\w+)\s*(?:[([].*)?$/.exec(declaration.replace(/\(.*/, ""))?.[1];
}

/** Another attempt, where the errors suggest one. */
function mended(attempt: Attempt, { output }: Built, job: Job, usesEverything: boolean): Attempt | undefined {
  const diagnostics = diagnosticsIn(output);
  const standIns = standInsOf(job.sources);
  const code = job.sources.map(({ text }) => text).join("\n");
  const renamed = new Set([...attempt.renamed, ...diagnostics.flatMap((each) => clashingName(each) ?? [])]);
  const supplied = diagnostics.flatMap((each) => extraFor(unknownName(each) ?? "", standIns, code) ?? []);
  const extras = new Set([...attempt.extras, ...supplied]);
  const allHeaders = attempt.allHeaders || (usesEverything && renamed.size === attempt.renamed.length);
  const isNew =
    renamed.size > attempt.renamed.length || extras.size > attempt.extras.length || allHeaders !== attempt.allHeaders;
  return isNew ? { ...attempt, renamed: [...renamed], extras: [...extras], allHeaders } : undefined;
}

/** C files beside C++ ones are compiled first, since no one set of options suits both. */
async function compile(compiled: Units["compiled"], sandbox: Sandbox): Promise<Built> {
  const namesIn = (cpp: boolean): string[] => compiled.filter((unit) => unit.cpp === cpp).map(({ name }) => name);
  const hasCpp = namesIn(true).length > 0;
  const apart = hasCpp ? namesIn(false) : [];
  if (apart.length > 0) {
    const built = await (await openCompiler(sandbox, false)).compile(apart, PRELUDE);
    if (built.code !== 0) return built;
  }
  const objects = apart.map((name) => name.replace(/\.h$/, ".o"));
  return (await openCompiler(sandbox, hasCpp)).link(namesIn(hasCpp), PRELUDE, objects);
}

/** The notes on a build that worked, or what the compiler said last. */
async function buildAs(language: Language, job: Job, sandbox: Sandbox): Promise<{ notes: string[] } | Built> {
  let attempt: Attempt = { language, renamed: BESSEL, extras: [], allHeaders: false };
  for (let count = 1; ; count++) {
    const { files, compiled, notes } = unitsFor(job, attempt);
    for (const [name, text] of files) sandbox.write(name, text);
    const built = await compile(compiled, sandbox);
    if (built.code === 0) return { notes: [...notes] };
    const usesEverything = [...files.values()].some((text) => text.includes(EVERYTHING));
    const next = count < MOST_ATTEMPTS && mended(attempt, built, job, usesEverything);
    if (!next) return built;
    attempt = next;
  }
}

function isPlainlyCpp({ sources }: Job): boolean {
  if (standInsOf(sources).some((header) => header.endsWith(".hpp"))) return true;
  return sources.some(
    ({ text }) =>
      /^[ \t]*#[ \t]*include[ \t]*<(iostream|bits|vector|cmath|cstd)/m.test(text) ||
      /\busing\s+namespace\b/.test(codeOf(text)),
  );
}

function firstFaultyLine({ output }: Built): number {
  const [first] = diagnosticsIn(output);
  return first?.file.includes("rg_file") ? (first.line ?? Infinity) : Infinity;
}

/** In the order to try them. An IDE may have compiled a `.c` file as C++, and so does `g++ *.c *.cpp`. */
function languagesFor(job: Job, cpp: boolean): Language[] {
  const has = (ending: RegExp): boolean => job.sources.some(({ path }) => ending.test(path));
  if (has(/\.c$/) && has(/\.(cc|cpp|cxx|c\+\+)$/i)) return ["cpp", "mixed"];
  return cpp || isPlainlyCpp(job) ? ["cpp"] : ["c", "cpp"];
}

async function buildInAnyLanguage(job: Job, sandbox: Sandbox, cpp: boolean): Promise<string[]> {
  let furthest: Built | undefined;
  for (const language of languagesFor(job, cpp)) {
    if (furthest && (diagnosticsIn(furthest.output).length === 0 || !findCompiler(sandbox, true))) break;
    const built = await buildAs(language, job, sandbox);
    if ("notes" in built) {
      return [...built.notes, ...(!cpp && language === "cpp" ? [`${job.entry.file} was compiled as C++.`] : [])];
    }
    // The language that it was written in is the one in which the compiler gets further.
    if (!furthest || firstFaultyLine(built) > firstFaultyLine(furthest)) furthest = built;
  }
  const older = withLoopVariablesKept(job, diagnosticsIn((furthest as Built).output));
  const built = older && (await buildAs("cpp", older, sandbox));
  if (built && "notes" in built) return [...built.notes, LOOP_SCOPE_NOTE];
  throw buildError(furthest as Built, job);
}

function widened(job: Job): Job {
  const sources = job.sources.map((source) => ({ ...source, text: withWideLong(source.text) }));
  if (job.entry.kind === "program") return { ...job, sources };
  const parameters = job.entry.parameters.map(({ value, type }) => ({ value, type: type && withWideLong(type) }));
  return { ...job, sources, entry: { ...job.entry, parameters } };
}

/** Gives notes for the report. */
export async function build(job: Job, sandbox: Sandbox, cpp: boolean): Promise<string[]> {
  const wide = process.platform === "win32" ? widened(job) : job;
  if (wide.sources.some(({ text }, at) => text !== job.sources[at]?.text)) {
    try {
      return await buildInAnyLanguage(wide, sandbox, cpp);
    } catch (error) {
      // It may tell `long` from `long long`. If not, its errors are best shown in its own words.
      if (!(error instanceof Ungradable)) throw error;
    }
  }
  return buildInAnyLanguage(job, sandbox, cpp);
}
