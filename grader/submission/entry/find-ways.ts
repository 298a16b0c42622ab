/**
 * Finds the ways into a program that the fast path in `standard.ts` did not settle. A way in is how the program is
 * given the exercise's input:
 *
 * - `function/` calls one of the student's functions.
 * - `variables/` calls one that takes no input, with the input put in its variables.
 * - `stdin/` runs the whole program, and types at its prompts.
 * - `program/` runs the whole program with a command line, with clicks, or with its constants or text boxes replaced.
 *
 * `pixels/` and `excerpt/` rewrite a program that cannot be graded as it stands. All of them use `names/` to read what the student's names stand for.
 */

import { Ungradable } from "../../model/errors.ts";
import type { Request, Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";
import { outline } from "../syntax/outline.ts";
import type { Callable } from "./function/callable.ts";
import { type Candidate, throughConstructors } from "./function/candidates.ts";
import { fixedAnswer } from "./function/fixed-answer.ts";
import { isGivenSortedInput, leansOnColours, leansOnInput, needsItsProgram } from "./function/needs-program.ts";
import { throughNested } from "./function/nested.ts";
import { mayRival, rankFunctions, rivalOf, runnersUp, usedInstead } from "./function/ranking.ts";
import { isForAnotherMethod, uncallableBetter } from "./function/uncallable.ts";
import { versionThatKeepsRules } from "./function/versions.ts";
import { suitability } from "./names/affinity.ts";
import { cannotChoose, functionFault, noWayIn, suggestingConstants, tooManyFunctions } from "./no-way-in.ts";
import type { ParsedProgram } from "./parsed-program.ts";
import { withStatedPixels } from "./pixels/redirect.ts";
import { throughClicks } from "./program/clicks.ts";
import { throughCommandLine } from "./program/command-line.ts";
import { throughConstants } from "./program/constants.ts";
import { withOneMethod } from "./program/one-method.ts";
import { type Handler, throughTextBoxes } from "./program/text-boxes.ts";
import { secondTries, throughFramework, withItsPixelsNext } from "./second-tries.ts";
import { findReads } from "./stdin/find-reads.ts";
import { throughStdin } from "./stdin/typed-input.ts";
import { throughVariables } from "./variables/through-variables.ts";
import type { Way } from "./way.ts";

const MAX_ROUTINES = 500;

const COLOURS_UNSET =
  "The fill takes its colours from variables that other code sets, and that code was not run. Give it the colours as parameters.";

/** A function that paints must start from the grader's screen, and a whole program would draw its own. */
function mayRunWhole({ signature, calling }: Request): boolean {
  const isFunctionStated = calling.function !== undefined && calling.function !== "main";
  return signature.draws !== "paint" && !isFunctionStated;
}

function wholeProgramWay(program: ParsedProgram, request: Request): Way | undefined {
  if (!mayRunWhole(request)) return undefined;
  const way = throughStdin(program, request) ?? throughCommandLine(program, request);
  const alone = way && withOneMethod(way, program, request);
  return alone && withItsPixelsNext(alone, program, request);
}

/** The way that calls a function, with the second tries that follow if it is refused. */
function wayThrough(callable: Callable, program: ParsedProgram, request: Request): Way {
  const lacksColours =
    request.signature.draws === "paint" && callable.way.missing.length > 0 && leansOnColours(callable.routine, program);
  return {
    ...callable.way,
    doubt: lacksColours ? COLOURS_UNSET : undefined,
    leansOnInput: leansOnInput(callable.routine, program),
    sources: callable.withBridge(program.sources),
    secondTries: (refusal) => secondTries(callable, program, request, refusal),
  };
}

/** The way that calls a function which has been rewritten to find the input by itself. */
async function wayThroughRewritten(handler: Handler | undefined, request: Request): Promise<Way | undefined> {
  if (!handler) return undefined;
  const filledIn = await parsed(handler.sources);
  const { file, line, name } = handler.callable.routine;
  const isCopy = handler.callable.way.isExcerpt;
  const routine = filledIn.routines.findLast(
    (one) => one.file === file && (isCopy ? one.name === name : one.line === line),
  );
  return routine && wayThrough({ ...handler.callable, routine }, filledIn, request);
}

/** For a function that cannot be called as it stands. */
function wayByRewriting(program: ParsedProgram, request: Request, reason?: Ungradable): Promise<Way | undefined> {
  const found = throughNested(program, request) ?? throughVariables(program, request);
  // If one that is not named for the job draws nothing, the program's first obstacle is still the true one.
  const obstacle = found && suitability(found.callable.routine.name, request) <= 0 ? reason : undefined;
  return wayThroughRewritten(found && { ...found, callable: { ...found.callable, obstacle } }, request);
}

/** That is sought only once `way` has been refused. */
function withRewritingNext(way: Way, program: ParsedProgram, request: Request): Way {
  async function* secondTries(refusal: Error): AsyncGenerator<Way> {
    const next = await wayByRewriting(program, request);
    if (next) yield next;
    yield* way.secondTries?.(refusal) ?? [];
  }
  return { ...way, secondTries };
}

/** The ways to run the whole of a program that reads nothing: with clicks, or with its constants replaced. */
function untypedWays(program: ParsedProgram, request: Request): Way[] {
  const hasStart = familyOf(program.file) !== "c" || program.routines.some(({ name }) => /main$/i.test(name));
  if (!mayRunWhole(request) || !hasStart || program.reads.length > 0) return [];
  const constants = request.calling.constants === false ? undefined : throughConstants(program, request);
  return [throughClicks(program, request), constants].flatMap((way) =>
    way ? withItsPixelsNext(way, program, request) : [],
  );
}

/** For a program that has no function that takes the input, and does not read it either. */
async function lastResorts(program: ParsedProgram, request: Request): Promise<Way[] | Ungradable> {
  const [made, next] = throughConstructors(program.routines, request);
  if (made && made.score > (next?.score ?? -1)) return [wayThrough(made, program, request)];
  const boxes = await wayThroughRewritten(throughTextBoxes(program, request), request);
  if (boxes) return [boxes];

  const takesNoInput = request.calling.function === undefined && program.reads.length === 0;
  if (!takesNoInput) return noWayIn(program, request);
  const fixed = fixedAnswer(program.routines, request);
  if (fixed) return [fixed];
  const ways = untypedWays(program, request);
  if (ways.length > 0) return ways;
  const hasConstants =
    untypedWays(program, { ...request, calling: { ...request.calling, constants: true } }).length > 0;
  return hasConstants ? suggestingConstants(noWayIn(program, request)) : noWayIn(program, request);
}

/** The function goes first, unless it does not do the whole job. */
function inOrderToTry(best: Candidate, whole: Way | undefined, program: ParsedProgram, request: Request): Way[] {
  const ways = [...throughFramework(best, program, request), wayThrough(best, program, request)];
  if (!best.way.standard && request.calling.function === undefined && isGivenSortedInput(best, program)) {
    const doubt = `${best.routine.name} had to be called without the code that puts its input in order, so a person must mark it.`;
    return [...(whole ? [whole] : untypedWays(program, request)), ...ways.map((way) => ({ ...way, doubt }))];
  }
  if (!whole) return ways;
  if (!best.doesWork) return [whole, ...ways];
  if (best.way.standard) return ways;
  return needsItsProgram(best, program) ? [whole, ...ways] : [...ways, whole];
}

async function waysByRank(
  ranked: readonly Candidate[],
  program: ParsedProgram,
  request: Request,
): Promise<Way[] | Ungradable> {
  const whole = wholeProgramWay(program, request);
  const [best] = ranked;
  if (!best) return whole ? [whole] : lastResorts(program, request);

  const meant = uncallableBetter(best, program.routines, request);
  if (meant && isForAnotherMethod(best, meant, request)) return whole ? [whole] : functionFault(meant, request);

  const others = runnersUp(ranked, program.routines, request);
  const rival = rivalOf(ranked, request) ?? usedInstead(ranked, program, request);
  if (!rival) {
    const rivals = [
      ...others.filter((other) => mayRival(other, best, request)).map(({ routine }) => routine),
      ...(meant ? [meant] : []),
    ].map(({ name }) => name);
    const obstacle = meant && functionFault(meant, request);
    return inOrderToTry({ ...best, obstacle, way: { ...best.way, rivals } }, whole, program, request);
  }
  if (whole) return [whole];
  const equals = [best, ...others].filter(({ score }) => score === best.score);
  const version = equals.includes(rival) && (await versionThatKeepsRules(equals, program, request));
  return version
    ? [wayThrough(version, program, request)]
    : cannotChoose(
        best.routine,
        rival.routine,
        equals.map(({ routine }) => routine),
      );
}

async function waysInto(program: ParsedProgram, request: Request): Promise<Way[] | Ungradable> {
  const ranked = rankFunctions(program.routines, request);
  const ways = await waysByRank(ranked, program, request);
  const [best] = ranked;
  if (best?.way.standard || (best?.doesWork && best.score >= 0)) return ways;
  if (!(ways instanceof Ungradable))
    return ways.map((way, at) => (at === 0 ? withRewritingNext(way, program, request) : way));
  const rewritten = await wayByRewriting(program, request, ways);
  return rewritten ? [{ ...rewritten, isLastResort: true }] : ways;
}

async function parsed(sources: readonly Source[]): Promise<ParsedProgram> {
  const file = sources[0]?.path ?? "";
  const routines = await outline(sources);
  return { file, sources, routines, reads: routines.length > MAX_ROUTINES ? [] : findReads(file, routines) };
}

/**
 * The ways in, in the order to try them. With none, the answer says why. `sources` are the program's first file and
 * those that it needs.
 */
export async function findWays(sources: readonly Source[], request: Request): Promise<Way[] | Ungradable> {
  const file = sources[0]?.path ?? "";
  if (sources[0]?.text.trim() === "") return new Ungradable("The file is empty.", { file });
  const stated =
    request.calling.pixel === undefined ? undefined : await withStatedPixels(sources, request.calling.pixel);
  const program = await parsed(stated?.sources ?? sources);
  if (program.routines.length > MAX_ROUTINES) return tooManyFunctions(file, MAX_ROUTINES, request);
  const ways = await waysInto(program, request);
  if (ways instanceof Ungradable || !stated) return ways;
  return ways.map((way) => ({ ...way, sources: way.sources ?? stated.sources, notes: [...way.notes, stated.note] }));
}
