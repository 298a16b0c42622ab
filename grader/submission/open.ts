/** Chooses the file of a submission to grade, and the way into it. */
import { DoesNotCompile, GraderError, Ungradable, withoutDoubt } from "../model/errors.ts";
import type { Program, Request, Source } from "../model/program.ts";
import { familyOf, languageOf } from "../model/source-files.ts";
import { sparingStudent } from "./course-faults.ts";
import { isAdapter } from "./course-files.ts";
import { withImports } from "./entry/imports.ts";
import { standardWay } from "./entry/standard.ts";
import type { Way } from "./entry/way.ts";
import { LateCrash } from "./late-crash.ts";
import { openWay } from "./open-way.ts";
import type { Submission } from "./read.ts";
import { hiddenSyntaxError, nothingToRun } from "./why-no-way.ts";

/** How many files are searched for a way in. They come best first. */
const MAX_CANDIDATES = 20;

/** A file that may hold the algorithm, followed by those that it imports. */
type Candidate = readonly Source[];

/** Finds the way into a submission and builds it. Throws `Ungradable` when there is none, or it does not build. */
export async function openProgram(submission: Submission, request: Request): Promise<Program> {
  const candidates = candidatesIn(submission);
  if (candidates.length === 0) throw nothingToRun(submission);
  const course = submission.sources.filter(({ isCourse }) => isCourse);
  if (course.length === 0) return openAmong(candidates, request);

  const adapter = course.find((source) => isAdapter(source, request.signature));
  if (!adapter) return sparingStudent(() => openAmong(candidates, request), course);
  const files = new Set([...withImports(adapter, submission.sources), ...(candidates[0] ?? [])]);
  return sparingStudent(() => openAdapter([...files], request), course);
}

function candidatesIn({ candidates, files, sources }: Submission): Candidate[] {
  const paths = (candidates ?? files).filter((path) => familyOf(path) && (candidates || languageOf(path)));
  const readable = paths.flatMap((path) => sources.find((source) => source.path === path) ?? []);
  return readable.slice(0, MAX_CANDIDATES).map((source) => withImports(source, sources));
}

/** The first of `files` is the course's, and its function is the only way in. */
async function openAdapter(files: Candidate, request: Request): Promise<Program> {
  if (request.habits.stage) return openAmong([files], request);
  const { adapterWay } = await import("./entry/adapter-way.ts");
  return openWay(await adapterWay(files, request), files, request);
}

async function openAmong(candidates: readonly Candidate[], request: Request): Promise<Program> {
  const { stage } = request.habits;
  if (stage) return (await import("./scene/open-scene.ts")).openScene(candidates, { ...request, stage });
  for (const files of candidates) {
    const way = files[0] && standardWay(files[0], request);
    if (way)
      return openFirstThatWorks(
        [{ ...way, secondTries: (refusal) => parsedTries(files, request, refusal) }],
        files,
        request,
      );
  }
  return openByGuessing(candidates, request);
}

/** The exercise's own function was found without the parser, which its second tries need. */
async function* parsedTries(files: Candidate, request: Request, refusal: Error): AsyncGenerator<Way> {
  const ways = await (await import("./entry/find-ways.ts")).findWays(files, request);
  const own = ways instanceof Ungradable ? undefined : ways.find(({ standard }) => standard);
  yield* own?.secondTries?.(refusal) ?? [];
}

/** Opens the first candidate that has a way in. If none has, the best one's reason is thrown. */
async function openByGuessing(candidates: readonly Candidate[], request: Request): Promise<Program> {
  // The parser is slow to load, and a submission that has the exercise's own function never needs it.
  const { findWays } = await import("./entry/find-ways.ts");
  let firstReason: Ungradable | undefined;
  for (const files of candidates) {
    const waysOrReason = await findWays(files, request);
    if (waysOrReason instanceof Ungradable) {
      firstReason ??= (await hiddenSyntaxError(files, request)) ?? waysOrReason;
      continue;
    }
    // The search ends here even if no way works: another file must not be marked in place of one that does not build.
    try {
      return await openFirstThatWorks(waysOrReason, files, request);
    } catch (error) {
      const wasAstray = error instanceof Ungradable && !(withoutDoubt(error) instanceof DoesNotCompile);
      if (!waysOrReason[0]?.isLastResort || !wasAstray) throw error;
      firstReason ??= error;
    }
  }
  throw firstReason;
}

/** What a program gives its own `plot(x, y, brightness)` is plainer than the colours that come of it, so that is tried first. */
async function openPreferringOwnPlot(way: Way, files: Candidate, request: Request): Promise<Program> {
  if (request.signature.draws !== "shades" || request.calling.adapt === false) return openWay(way, files, request);
  const { throughOwnPlot } = await import("./entry/pixels/own-plot.ts");
  const redirected = await throughOwnPlot(way, files);
  try {
    if (redirected) return await openWay(redirected, files, request);
  } catch (error) {
    if (!(error instanceof Ungradable || error instanceof GraderError)) throw error;
  }
  return openWay(way, files, request);
}

/** If none works, the first one's reason is thrown. */
async function openFirstThatWorks(ways: readonly Way[], files: Candidate, request: Request): Promise<Program> {
  const refusals = new Map<Way, Error>();
  const attempt = (way: Way): Promise<Program | undefined> =>
    openPreferringOwnPlot(way, files, request).catch((error: unknown) => {
      if (!(error instanceof Ungradable || error instanceof GraderError)) throw error;
      return void refusals.set(way, error);
    });
  const waiting = request.refusal ? [] : [...ways];
  for (const way of waiting) {
    const program = await attempt(way);
    if (program) return program;
    if (refusals.get(way) instanceof GraderError) break;
    // A way in that ends in a crash is the last resort, since another may not.
    if (refusals.get(way) instanceof LateCrash && !way.crashesLate) waiting.push({ ...way, crashesLate: true });
  }
  async function trySeconds(way: Way): Promise<Program | undefined> {
    const refusal =
      request.refusal ?? refusals.get(way) ?? [...refusals.values()].find((error) => error instanceof GraderError);
    for await (const second of (refusal && way.secondTries?.(refusal)) ?? []) {
      // A way with second tries of its own has had its turn, if the refusal came from the grading itself.
      const hasHadTurn = request.refusal && second.secondTries;
      const program = (hasHadTurn ? undefined : await attempt(second)) ?? (await trySeconds(second));
      if (program) return program;
    }
    return undefined;
  }
  for (const way of ways) {
    const program = await trySeconds(way);
    if (program) return program;
  }
  throw request.refusal ?? [...refusals.values()][0];
}
