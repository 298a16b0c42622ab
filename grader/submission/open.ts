import type { Entry } from "../languages/language.ts";
import { loadLanguage } from "../languages/languages.ts";
import { GraderError, Ungradable } from "../model/errors.ts";
import type { Program, Request, Source } from "../model/program.ts";
import { familyOf, languageOf } from "../model/source-files.ts";
import type { Subject } from "./adapt/adapter.ts";
import { adaptPaint } from "./adapt/paint.ts";
import { adaptPixels } from "./adapt/pixels.ts";
import { adaptedProgram } from "./adapt/program.ts";
import { adaptStrokes } from "./adapt/strokes.ts";
import { withImports } from "./entry/imports.ts";
import { standardWay } from "./entry/standard.ts";
import type { Way } from "./entry/way.ts";
import type { Submission } from "./read.ts";
import { bareCode } from "./syntax/bare-code.ts";

const ADAPTERS = { pixels: adaptPixels, paint: adaptPaint, lines: adaptStrokes, triangles: adaptStrokes };

const PROBE_LIMITS = { cpuMs: 250, maxMarks: 300_000 };

/** How many files are searched for a way in. They come best first. */
const MAX_CANDIDATES = 20;

/** `files` start with the one in which the way was sought. */
async function openWay(way: Way, files: readonly Source[], request: Request): Promise<Program> {
  const sources = (way.sources ?? files).toSorted(
    (one, other) => +(other.path === way.entry.file) - +(one.path === way.entry.file),
  );
  const id = languageOf(way.entry.file) ?? languageOf(files[0]?.path ?? "") ?? "cpp";
  const signature = way.form?.signature ?? request.signature;
  const language = await loadLanguage(id);
  const runner = await language.open({ sources, signature, entry: way.entry, sandbox: request.sandbox });
  const probe: Subject["probe"] = async (call) => {
    const [recording] = await runner.run([{ ...PROBE_LIMITS, ...call }], { fresh: true });
    if (!recording) throw new GraderError(`The ${language.name} runner gave no answer.`);
    return recording;
  };
  try {
    const adapter = await ADAPTERS[signature.draws]({ request, way, code: sources.map(bareCode).join("\n"), probe });
    return adaptedProgram(runner, adapter, { request, way, language: id, sources });
  } catch (error) {
    await runner.close();
    throw error;
  }
}

/** A syntax error can hide the way in, and is then what the student needs to hear of. */
async function buildError(
  sources: readonly Source[],
  { signature, sandbox }: Request,
): Promise<Ungradable | undefined> {
  const file = sources[0]?.path ?? "";
  try {
    const language = await loadLanguage(languageOf(file) ?? "cpp");
    const parameters = signature.parameters.map((_, index) => ({ value: { kind: "input" as const, index } }));
    const entry: Entry =
      /\bmain\b/.test(sources[0]?.text ?? "") || familyOf(file) !== "c"
        ? { kind: "program", file, stdin: "" }
        : { kind: "function", file, name: signature.name, parameters };
    const runner = await language.open({ sources, signature, entry, sandbox });
    await runner
      .run([{ ...PROBE_LIMITS, args: parameters.map(() => 0) }], { fresh: true })
      .finally(() => runner.close());
  } catch (error) {
    if (error instanceof Ungradable && error.place?.line !== undefined) return error;
    if (!(error instanceof Ungradable || error instanceof GraderError)) throw error;
  }
  return undefined;
}

function nothingToRun({ files, unread, candidates }: Submission): Ungradable {
  const skipped = unread.find(({ path }) => candidates?.includes(path) !== false);
  if (skipped) return new Ungradable(skipped.text, { file: skipped.path });
  const listed = files.slice(0, 5).join(", ") + (files.length > 5 ? " and more" : "");
  const sheet = files.some((path) => /\.([ct]sv|xlsx)$/i.test(path));
  return new Ungradable(
    `No source file was found${listed && `, only ${listed}`}. Hand in a .c, .cpp, .py, .java, .js or .ts file.` +
      (sheet ? " This exercise asks for a program, and one of kind table marks a sheet." : ""),
  );
}

/** Finds the way into a submission and builds it. Throws `Ungradable` when there is none, or it does not build. */
export async function openProgram(submission: Submission, request: Request): Promise<Program> {
  const programs = (submission.candidates ?? submission.files)
    .flatMap((path) => submission.sources.find((source) => source.path === path && languageOf(path)) ?? [])
    .slice(0, MAX_CANDIDATES)
    .map((first) => withImports(first, submission.sources));
  for (const files of programs) {
    const way = files[0] && standardWay(files[0], request);
    if (way) return openWay(way, files, request);
  }
  const [{ findWays }, { hasSyntaxError }] = await Promise.all([
    import("./entry/find-ways.ts"),
    import("./syntax/outline.ts"),
  ]);
  let noWay: Ungradable | undefined;
  for (const files of programs) {
    const ways = await findWays(files, request);
    if (ways instanceof Ungradable) {
      noWay ??= ((await hasSyntaxError(files)) && (await buildError(files, request))) || ways;
      continue;
    }
    let refusal: Ungradable | undefined;
    for (const way of ways) {
      try {
        return await openWay(way, files, request);
      } catch (error) {
        if (!(error instanceof Ungradable)) throw error;
        refusal ??= error;
      }
    }
    // Another file must not be marked in place of one that does not build.
    throw refusal;
  }
  throw noWay ?? nothingToRun(submission);
}
