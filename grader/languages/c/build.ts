/** Builds a program, making the allowances that let code written for another compiler build here. */

import type { Built, Sandbox } from "../../sandbox/sandbox.ts";
import type { Job } from "../language.ts";
import { buildError, type Diagnostic, diagnosticsIn, unknownName } from "./diagnostics.ts";
import { EVERYTHING } from "./includes.ts";
import { codeOf } from "./scan.ts";
import { extraFor } from "./stand-ins.ts";
import { findCompiler, openCompiler } from "./toolchain.ts";
import { type Attempt, PRELUDE, standInsOf, unitsFor } from "./units.ts";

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
  const renamed = new Set([...attempt.renamed, ...diagnostics.flatMap((each) => clashingName(each) ?? [])]);
  const supplied = diagnostics.flatMap((each) => extraFor(unknownName(each) ?? "", standIns) ?? []);
  const extras = new Set([...attempt.extras, ...supplied]);
  const allHeaders = attempt.allHeaders || (usesEverything && renamed.size === attempt.renamed.length);
  const isNew =
    renamed.size > attempt.renamed.length || extras.size > attempt.extras.length || allHeaders !== attempt.allHeaders;
  return isNew ? { ...attempt, renamed: [...renamed], extras: [...extras], allHeaders } : undefined;
}

/** The notes on a build that worked, or what the compiler said last. */
async function buildAs(cpp: boolean, job: Job, sandbox: Sandbox): Promise<{ notes: string[] } | Built> {
  const compile = await openCompiler(sandbox, cpp);
  let attempt: Attempt = { cpp, renamed: BESSEL, extras: [], allHeaders: false };
  for (let count = 1; ; count++) {
    const { files, compiled, notes } = unitsFor(job, attempt);
    for (const [name, text] of files) sandbox.write(name, text);
    const built = await compile(["-include", PRELUDE, ...compiled]);
    if (built.code === 0) return { notes: [...notes] };
    const usesEverything = [...files.values()].some((text) => text.includes(EVERYTHING));
    const next = count < MOST_ATTEMPTS && mended(attempt, built, job, usesEverything);
    if (!next) return built;
    attempt = next;
  }
}

function isPlainlyCpp({ sources }: Job): boolean {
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

/** Gives notes for the report. An IDE may have compiled a `.c` file as C++, so that is tried too. */
export async function build(job: Job, sandbox: Sandbox, cpp: boolean): Promise<string[]> {
  const asCpp = cpp || isPlainlyCpp(job);
  const first = await buildAs(asCpp, job, sandbox);
  const mayBeCpp = !asCpp && "output" in first && diagnosticsIn(first.output).length > 0 && findCompiler(sandbox, true);
  const last = mayBeCpp ? await buildAs(true, job, sandbox) : first;
  if ("output" in last) {
    // The language that it was written in is the one in which the compiler gets further.
    throw buildError("output" in first && firstFaultyLine(first) >= firstFaultyLine(last) ? first : last, job);
  }
  return [...last.notes, ...(!cpp && (asCpp || mayBeCpp) ? [`${job.entry.file} was compiled as C++.`] : [])];
}
