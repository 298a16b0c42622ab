/** Other ways to run the chosen function, for when it cannot be run as it stands or draws where we cannot see. */
import {
  CannotCall,
  lackedModule,
  MissingLibrary,
  MissingPart,
  Unsupported,
  WrapsRound,
  withoutDoubt,
} from "../../model/errors.ts";
import type { Request } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";
import { AlwaysFailed, DrewNothing } from "../adapt/refusals.ts";
import { ownLinesIn } from "../scene/ways/own-lines.ts";
import { reachableFrom, startingPoints } from "../syntax/call-graph.ts";
import { outline } from "../syntax/outline.ts";
import { rewritten } from "../syntax/rewrite.ts";
import type { Routine } from "../syntax/routine.ts";
import { excerptOf } from "./excerpt/excerpt.ts";
import type { Callable } from "./function/callable.ts";
import type { ParsedProgram } from "./parsed-program.ts";
import { withOwnScreen, withoutOwnOrigin } from "./pixels/own-screen.ts";
import { withOwnPixels } from "./pixels/redirect.ts";
import type { Way } from "./way.ts";

const BY_ITSELF =
  "The project could not be run here as it stands, so that function was run by itself, without its colours and windows.";

/** These come of the student's own slip, however the function is run. */
const OWN_SLIP = /^(NameError|ReferenceError|SyntaxError)/;
/** A compiler's words for it. The course's own headers and packages are often not handed in. */
const LACKS_FILE = /No such file|file not found|package \S+ does not exist/;

/** It ran, and its pixels went where we cannot see. */
function drewElsewhere(refusal: Error): boolean {
  return refusal instanceof DrewNothing || refusal instanceof WrapsRound;
}

/** Its pixels may also have been meant for a store that nobody had set up. */
function mayDrawElsewhere(refusal: Error): boolean {
  if (refusal instanceof AlwaysFailed) return !OWN_SLIP.test(refusal.failure);
  return drewElsewhere(refusal) || refusal instanceof CannotCall;
}

/** Or a method that the array which stood in for its screen lacks. Any use of the module that is left once its pixel calls are gone is refused as before. */
function lacksModule(refusal: Error): boolean {
  const lacksMethod = refusal instanceof Unsupported && refusal.lacked.startsWith("numpy.ndarray.");
  return lacksMethod || lackedModule(refusal) !== undefined;
}

/** Habit: working out a list of vertices with no library, and showing it with shaders, which we lack. */
function onlyShowsWithLack(refusal: Error, { routine }: Callable, { routines }: ParsedProgram): boolean {
  if (!(refusal instanceof Unsupported && /^(gl|GL)\w+$/.test(refusal.lacked))) return false;
  const calls = reachableFrom([routine], routines).flatMap((each) => each.calls);
  return !calls.some(({ name }) => /^gl(Begin|Vertex\d|Rect|Draw)/.test(name));
}

/** The class that the function is handed to draw on is the course's, and was not handed in. */
function lacksCourseClass({ message }: Error, { routine }: Callable): boolean {
  const absent = /cannot find symbol: class (\w+)/.exec(message)?.[1];
  return absent !== undefined && routine.parameters.some(({ type }) => type === absent);
}

/** What we lack is used by some other part of the project, which the function does not reach. */
function isLackElsewhere(refusal: Error, { routine }: Callable, { routines }: ParsedProgram): boolean {
  const place = refusal instanceof MissingPart ? refusal.place : undefined;
  const reaches = ({ file, nodes }: Routine): boolean =>
    file === place?.file && nodes.some(({ line }) => line === place.line);
  return place !== undefined && !reachableFrom([routine], routines).some(reaches);
}

async function asExcerpt(callable: Callable, program: ParsedProgram, request: Request): Promise<Way | undefined> {
  const { routine, maker, parameters, way } = callable;
  if (!["c", "java"].includes(familyOf(routine.file) ?? "") || (maker && maker !== routine) || !parameters)
    return undefined;
  const redirected = request.calling.pixel ? undefined : withOwnPixels([routine], program, true);
  const routines = redirected ? await outline(redirected.sources) : program.routines;
  const graded = routines.find(
    ({ file, line, name }) => file === routine.file && line === routine.line && name === routine.name,
  );
  const excerpt = graded && excerptOf(graded, routines, parameters);
  if (!excerpt) return undefined;
  const notes = [...way.notes, ...(redirected ? [redirected.note] : []), BY_ITSELF];
  return {
    ...way,
    entry: excerpt.entry,
    sources: [excerpt.source],
    isExcerpt: true,
    mayBePart: way.mayBePart || redirected?.isListed,
    notes,
  };
}

function tentative({ routine }: Callable): Pick<Way, "standard" | "isTentative" | "functionName"> {
  return { standard: false, isTentative: true, functionName: routine.name };
}

function mayRewrite({ signature, calling }: Request): boolean {
  return signature.draws === "pixels" && calling.adapt !== false;
}

function withItsPixels(
  callable: Callable,
  program: ParsedProgram,
  request: Request,
  readsLibraries: boolean = false,
): (Way & { isFramework?: boolean }) | undefined {
  const { routine, maker, way, withBridge } = callable;
  if (!mayRewrite(request) || request.calling.pixel) return undefined;
  const found = withOwnPixels(maker ? [maker, routine] : [routine], program, readsLibraries);
  if (!found) return undefined;
  const { sources, note, isFramework } = found;
  return {
    ...way,
    ...tentative(callable),
    sources: withBridge(sources),
    notes: [...way.notes, note],
    isFramework,
    mayBePart: way.mayBePart || found.isListed,
  };
}

function withItsScreen(callable: Callable, program: ParsedProgram, { signature, calling }: Request): Way[] {
  if (signature.draws !== "paint" || calling.adapt === false) return [];
  const { routine, way, withBridge } = callable;
  const working = reachableFrom([routine], program.routines);
  const found = withoutOwnOrigin(working, program) ?? withOwnScreen(working, program);
  if (!found) return [];
  return [{ ...way, ...tentative(callable), sources: withBridge(found.sources), notes: [...way.notes, found.note] }];
}

/** Habit: drawing a fractal's pieces with a line algorithm from an earlier lab. */
function withItsLines(callable: Callable, { sources, routines }: ParsedProgram, request: Request): Way[] {
  if (request.signature.draws !== "lines" || request.calling.adapt === false) return [];
  const { routine, way, withBridge } = callable;
  const { replacements, notes } = ownLinesIn(reachableFrom([routine], routines).slice(1), routines, request);
  if (replacements.length === 0) return [];
  return [{ ...way, sources: withBridge(rewritten(sources, replacements)), notes: [...way.notes, ...notes] }];
}

/** A whole program that drew nothing may keep its picture in a table, and print that or save it. */
export function withItsPixelsNext(way: Way, program: ParsedProgram, request: Request): Way {
  async function* tries(refusal: Error): AsyncGenerator<Way> {
    if (!mayRewrite(request) || request.calling.pixel || !drewElsewhere(withoutDoubt(refusal))) return;
    const sources = way.sources ?? program.sources;
    const routines = await outline(sources);
    const found = withOwnPixels(startingPoints(program.file, routines), { sources, routines }, false);
    if (found)
      yield {
        ...way,
        isTentative: true,
        mayBePart: found.isListed,
        sources: found.sources,
        notes: [...way.notes, found.note],
      };
  }
  return { ...way, secondTries: tries };
}

/** A framework's table is slow to watch and too small for many inputs, so its pixel function is taken at its word first. */
export function throughFramework(callable: Callable, program: ParsedProgram, request: Request): Way[] {
  const way = program.sources.length > 1 ? withItsPixels(callable, program, request) : undefined;
  return way?.isFramework ? [way] : [];
}

/** `doubted` is why the function could not be graded as it stands. */
export async function* secondTries(
  callable: Callable,
  program: ParsedProgram,
  request: Request,
  doubted: Error,
): AsyncGenerator<Way> {
  const refusal = withoutDoubt(doubted);
  const isUnseen = mayDrawElsewhere(refusal);
  const isIncomplete =
    refusal instanceof MissingLibrary ||
    LACKS_FILE.test(refusal.message) ||
    lacksCourseClass(refusal, callable) ||
    isLackElsewhere(refusal, callable, program) ||
    onlyShowsWithLack(refusal, callable, program);
  if (mayRewrite(request) && lacksModule(refusal)) {
    const withoutLibrary = withItsPixels(callable, program, request, true);
    if (withoutLibrary) yield withoutLibrary;
  }
  if (isUnseen) yield* [...withItsScreen(callable, program, request), ...withItsLines(callable, program, request)];
  // Any other refusal stands. It is the student's own error, or a call that may well change the picture.
  if (!mayRewrite(request) || (!isUnseen && !isIncomplete)) return;
  const redirected = isUnseen && withItsPixels(callable, program, request);
  if (redirected) yield redirected;
  const excerpt = await asExcerpt(callable, program, request);
  if (excerpt) yield { ...excerpt, ...tentative(callable) };
  const mayBeNoAlgorithm = refusal instanceof DrewNothing || refusal instanceof AlwaysFailed;
  if (callable.obstacle && mayBeNoAlgorithm) throw callable.obstacle;
}
