/** Builds a program for one way in, and adapts it. */

import type { Language, Runner } from "../languages/language.ts";
import { loadLanguage } from "../languages/languages.ts";
import type { Recording } from "../languages/recording.ts";
import { GraderError, withDoubt } from "../model/errors.ts";
import type { Call, Editable, Program, Request, RunOptions, Source } from "../model/program.ts";
import type { Signature } from "../model/signature.ts";
import { languageOf } from "../model/source-files.ts";
import { adaptedProgram } from "./adapt/adapted-program.ts";
import { type Adapter, PROBE_LIMITS, type Subject } from "./adapt/adapter.ts";
import { adaptPaint } from "./adapt/paint/adapt-paint.ts";
import { adaptPixels } from "./adapt/pixels/adapt-pixels.ts";
import { adaptShades } from "./adapt/shades/adapt-shades.ts";
import { adaptStrokes } from "./adapt/strokes/adapt-strokes.ts";
import type { Way } from "./entry/way.ts";
import { withoutLateCrash } from "./late-crash.ts";
import { viewerFor } from "./picture/viewer.ts";
import { bareCode } from "./syntax/bare-code.ts";

/** The kinds of answer that are drawn in a scene are opened by `scene/`. */
const ADAPTERS: Partial<Record<Signature["draws"], (subject: Subject) => Promise<Adapter>>> = {
  pixels: adaptPixels,
  shades: adaptShades,
  paint: adaptPaint,
  lines: adaptStrokes,
  triangles: adaptStrokes,
};

/** `files` start with the one in which the way was sought. Throws `Ungradable` if the way turns out not to work. */
export async function openWay(way: Way, files: readonly Source[], request: Request): Promise<Program> {
  const { entry } = way;
  const sources = withFirst(entry.file, way.sources ?? files);
  const languageId = languageOf(entry.file) ?? languageOf(files[0]?.path ?? "") ?? "cpp";
  const language = await loadLanguage(languageId);
  const signature = (way.form ?? way.recast)?.signature ?? request.signature;
  const job = { sources, signature, entry, sandbox: request.sandbox };
  request.onBuild?.();
  const runner = recasting(await language.open(job), way);
  try {
    const code = sources.map(bareCode).join("\n");
    const run = proberFor(runner, language);
    const untilCrash: Subject["probe"] = async (call) => withoutLateCrash(await run(call), entry);
    const isAdapted = files.some(({ path, isCourse }) => isCourse && path === entry.file);
    const unseen: Subject = { request, way, code, isAdapted, probe: way.crashesLate ? untilCrash : run };
    const viewer = await viewerFor(unseen);
    const probe: Subject["probe"] = async (call) => viewer.picture(await unseen.probe(call));
    const adapter = await (ADAPTERS[signature.draws] ?? adaptPixels)({ ...unseen, probe });
    const opening = { request, way, language: languageId, sources: withFirst(entry.file, files) };
    const rebuild: Editable["rebuild"] = async (edited) =>
      adaptedProgram(
        recasting(await language.open({ ...job, sources: edited }), way),
        viewer.forgetful ?? viewer,
        adapter,
        opening,
      );
    const editable = way.isExcerpt ? undefined : { sources, rebuild };
    return { ...adaptedProgram(runner, viewer, adapter, opening), editable };
  } catch (error) {
    await runner.close();
    throw withDoubt(error, runner.doubt);
  }
}

/** Takes the exercise's calls, for a function that has other parameters. */
function recasting(runner: Runner, { recast }: Way): Runner {
  if (!recast) return runner;
  const run = runner.run.bind(runner);
  const inItsForm = (call: Call): Call => ({ ...call, args: recast.argsFor(call.args) });
  return Object.assign(runner, {
    run: (calls: readonly Call[], options: RunOptions) => run(calls.map(inItsForm), options),
  });
}

export function withFirst(path: string, sources: readonly Source[]): Source[] {
  return [...sources.filter((source) => source.path === path), ...sources.filter((source) => source.path !== path)];
}

/** Each probe costs a fresh start, so none is run twice. */
function proberFor(runner: Runner, language: Language): Subject["probe"] {
  const recordings = new Map<string, Recording>();
  return async (call) => {
    const key = JSON.stringify(call);
    const recording = recordings.get(key) ?? (await runner.run([{ ...PROBE_LIMITS, ...call }], { fresh: true }))[0];
    if (!recording) throw new GraderError(`The ${language.name} runner gave no answer.`);
    recordings.set(key, recording);
    return recording;
  };
}
