/**
 * Finds the ways into a program that the fast path in `standard.ts` did not settle. A way in is how the program is
 * given the exercise's input:
 *
 * - `function/` calls one of the student's functions.
 * - `stdin/` runs the whole program, and types at its prompts.
 * - `program/` runs the whole program with a command line, or with its constants replaced.
 *
 * All of them use `names/` to read what the student's names stand for.
 */

import { Ungradable } from "../../model/errors.ts";
import type { Request, Source } from "../../model/program.ts";
import { outline } from "../syntax/outline.ts";
import type { Candidate } from "./function/candidates.ts";
import { fixedAnswer } from "./function/fixed-answer.ts";
import { needsItsProgram } from "./function/needs-program.ts";
import { rankFunctions, rivalOf, runnersUp, usedInstead } from "./function/ranking.ts";
import { cannotChoose, noWayIn, suggestingConstants, tooManyFunctions } from "./no-way-in.ts";
import type { ParsedProgram } from "./parsed-program.ts";
import { throughCommandLine } from "./program/command-line.ts";
import { throughConstants } from "./program/constants.ts";
import { withOneMethod } from "./program/one-method.ts";
import { findReads } from "./stdin/find-reads.ts";
import { throughStdin } from "./stdin/typed-input.ts";
import type { Way } from "./way.ts";

const MAX_ROUTINES = 500;

/** A function that paints must start from the grader's screen, and a whole program would draw its own. */
function mayRunWhole({ signature, calling }: Request): boolean {
  const isFunctionStated = calling.function !== undefined && calling.function !== "main";
  return signature.draws !== "paint" && !isFunctionStated;
}

function wholeProgramWay(program: ParsedProgram, request: Request): Way | undefined {
  if (!mayRunWhole(request)) return undefined;
  const way = throughStdin(program, request) ?? throughCommandLine(program, request);
  return way && withOneMethod(way, program, request);
}

/** For a program that can be given the input neither by a call nor by being run. */
function lastResort(program: ParsedProgram, request: Request): Way[] | Ungradable {
  const takesNoInput = request.calling.function === undefined && program.reads.length === 0;
  if (!takesNoInput) return noWayIn(program, request);

  const fixed = fixedAnswer(program.routines, request);
  if (fixed) return [fixed];

  const constants = mayRunWhole(request) ? throughConstants(program, request) : undefined;
  if (!constants) return noWayIn(program, request);
  return request.calling.constants ? [constants] : suggestingConstants(noWayIn(program, request));
}

/** The function goes first, unless it does not do the whole job. */
function inOrderToTry(best: Candidate, whole: Way, program: ParsedProgram): Way[] {
  if (!best.doesWork) return [whole, best.way];
  if (best.way.standard) return [best.way];
  return needsItsProgram(best, program) ? [whole, best.way] : [best.way, whole];
}

function waysInto(program: ParsedProgram, request: Request): Way[] | Ungradable {
  const whole = wholeProgramWay(program, request);
  const ranked = rankFunctions(program.routines, request);
  const [best] = ranked;
  if (!best) return whole ? [whole] : lastResort(program, request);

  const others = runnersUp(ranked, program.routines, request);
  const rival = rivalOf(ranked, request) ?? usedInstead(best, others, program);
  if (rival) return whole ? [whole] : cannotChoose(best.routine, rival.routine, request);

  const chosen = { ...best, way: { ...best.way, rivals: others.map(({ routine }) => routine.name) } };
  return whole ? inOrderToTry(chosen, whole, program) : [chosen.way];
}

/**
 * The ways in, in the order to try them. With none, the answer says why. `sources` are the program's first file and
 * those that it needs.
 */
export async function findWays(sources: readonly Source[], request: Request): Promise<Way[] | Ungradable> {
  const file = sources[0]?.path ?? "";
  if (sources[0]?.text.trim() === "") return new Ungradable("The file is empty.", { file });
  const routines = await outline(sources);
  if (routines.length > MAX_ROUTINES) return tooManyFunctions(file, MAX_ROUTINES, request);
  return waysInto({ file, sources, routines, reads: findReads(file, routines) }, request);
}
