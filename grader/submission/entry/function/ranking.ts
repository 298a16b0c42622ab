/** Picks the function that holds the algorithm from among a program's helpers, wrappers and other algorithms. */

import type { Request } from "../../../model/program.ts";
import { callsBetween, reachableFrom, startingPoints } from "../../syntax/call-graph.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, areAlternatives, isLoop } from "../../syntax/tree.ts";
import type { Mention } from "../names/affinity.ts";
import { affinity, METHOD_SCORE, suitability } from "../names/affinity.ts";
import { isStandardName } from "../names/standard-name.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import { type Candidate, findCandidates, isSelfSimilar } from "./candidates.ts";
import { withMethodAskedFirst } from "./other-method.ts";

/** Less than any other difference of score, so that it only puts a function just ahead of those that it calls. */
const DISPATCHER_BONUS = 0.25;
/** Two functions that share the cases are rivals, unless one scores this much more. */
const CLEAR_LEAD = 3;
/** Functions that a page or a toolkit calls: `onload`, `mouseClicked`, `actionPerformed`. */
const HANDLER = /^on(load|click|mouse|key|[A-Z_])|^(mouse|key)[A-Z]|^(actionPerformed|paintEvent)$/;

/** The candidates that `outer` calls, and that do work of their own. */
function workersOf(outer: Candidate, all: readonly Candidate[]): Candidate[] {
  return all.filter(({ routine, doesWork }) => doesWork && callsBetween(outer.routine, routine).length > 0);
}

/** `both() { dda(); bresenham(); }`, or a `drawLine` that runs whichever a menu chose. */
function comparesMethods(workers: readonly Candidate[], request: Request): boolean {
  const methods = workers.map(({ routine }) => affinity(routine.name, request).method);
  return methods.includes("asked") && methods.includes("other");
}

/**
 * A function with the shape's name draws one figure, however many regions or spans it calls for. That is not so of a
 * self-similar figure: a snowflake is three curves, and is often named for them.
 */
function isNamedForOneFigure({ name }: Routine, request: Request): boolean {
  if (isStandardName(name, request.signature)) return true;
  return affinity(name, request).shape === "asked" && !isSelfSimilar(request);
}

/** One of the calls is in a loop, or can be followed by another. */
function canRunSeveral(calls: readonly Invocation[]): boolean {
  return calls.some(({ node }, at) => {
    if (ancestors(node).some(isLoop)) return true;
    const isReturned = node.parent?.type === "return_statement";
    return !isReturned && calls.slice(at + 1).some((later) => !areAlternatives(node, later.node));
  });
}

/** `nineCircles(x, y, r)` calls `midpointCircle(x, y, r)` again and again. A helper for an octant takes more than its caller. */
function isPatternOf(outer: Routine, worker: Routine, request: Request): boolean {
  const { shape, method } = affinity(worker.name, request);
  const isWholeAlgorithm =
    shape === "asked" && method === "asked" && worker.parameters.length <= outer.parameters.length;
  const calls = callsBetween(outer, worker);
  return isWholeAlgorithm && calls.length > 2 && canRunSeveral(calls);
}

/** `frame() { side(); side(); }` draws several of the figure, and so is not the function to grade. */
function drawsSeveralFigures(outer: Candidate, workers: readonly Candidate[], request: Request): boolean {
  if (comparesMethods(workers, request)) return true;
  if (outer.way.standard) return false;
  if (workers.some((worker) => isPatternOf(outer.routine, worker.routine, request))) return true;
  if (isNamedForOneFigure(outer.routine, request)) return false;
  return canRunSeveral(workers.flatMap(({ routine }) => callsBetween(outer.routine, routine)));
}

/** `go() { if (steep) high(); else low(); }` sorts out the cases, so it stands in for them and beats their scores. */
function scoreAsDispatcher(outer: Candidate, workers: readonly Candidate[], request: Request): number {
  if (affinity(outer.routine.name, request).isSideline) return outer.score;
  const cases = workers.filter(({ routine }) => !isStandardName(routine.name, request.signature));
  return Math.max(outer.score, ...cases.map(({ score }) => score + DISPATCHER_BONUS));
}

function isCalled({ sites }: Candidate): boolean {
  return sites.length > 0;
}

function bestFirst(one: Candidate, other: Candidate): number {
  if (one.doesWork !== other.doesWork) return one.doesWork ? -1 : 1;
  if (one.score !== other.score) return other.score - one.score;
  return Number(isCalled(other)) - Number(isCalled(one));
}

/** Best first. */
export function rankFunctions(routines: readonly Routine[], request: Request): readonly Candidate[] {
  const all = findCandidates(routines, request);
  const scored = all.flatMap((candidate) => {
    const workers = workersOf(candidate, all);
    if (drawsSeveralFigures(candidate, workers, request)) return [];
    return [{ ...candidate, score: scoreAsDispatcher(candidate, workers, request) }];
  });
  return withMethodAskedFirst(scored.sort(bestFirst), routines, request);
}

/** `if (m < 1) gentle(…); else steep(…);` in `main`, where neither function is the whole algorithm. */
function shareTheCases(best: Candidate, next: Candidate, request: Request): boolean {
  const methodScore = ({ routine }: Candidate): number => METHOD_SCORE[affinity(routine.name, request).method];
  if (methodScore(next) < methodScore(best) || best.score - next.score >= CLEAR_LEAD) return false;
  return best.sites.some((one) => next.sites.some((other) => areAlternatives(one.node, other.node)));
}

/** Which of a method and its override is run depends on the object, which the text does not show. */
function overrides({ routine, score }: Candidate, best: Candidate): boolean {
  const { name, owner = "" } = best.routine;
  return routine.name === name && routine.bases?.includes(owner) === true && score >= best.score;
}

/**
 * An override of the best, a version for the method asked, or the runner-up when nothing sets it apart or the two share
 * the cases between them.
 */
export function rivalOf(ranked: readonly Candidate[], request: Request): Candidate | undefined {
  const [best, next] = ranked;
  const override = best?.doesWork ? ranked.find((other) => overrides(other, best)) : undefined;
  if (override) return override;
  if (best?.contestedBy) return best.contestedBy;
  if (!best || !next?.doesWork || best.way.standard) return undefined;
  const isHelperOfBest = callsBetween(best.routine, next.routine).length > 0;
  if (isHelperOfBest) return undefined;
  const isTie = best.score === next.score && isCalled(best) === isCalled(next);
  return isTie || shareTheCases(best, next, request) ? next : undefined;
}

/** The other functions that do the whole job: not the best's own parts or callers. */
function independentOf(best: Candidate, others: readonly Candidate[], routines: readonly Routine[]): Candidate[] {
  const reaches = (from: Candidate, to: Candidate): boolean =>
    reachableFrom([from.routine], routines).includes(to.routine);
  return others
    .filter((other) => other.doesWork && other.routine.name !== best.routine.name)
    .filter((other) => !reaches(best, other) && !reaches(other, best));
}

function routinesThatRun({ file, routines }: ParsedProgram): Routine[] {
  const handlers = routines.filter(({ name }) => HANDLER.test(name));
  return reachableFrom([...startingPoints(file, routines), ...handlers], routines);
}

/**
 * The functions that could be meant if the best turns out not to be. One that is named for another method is not,
 * where the best is named for this one.
 */
export function runnersUp(
  [best, ...others]: readonly Candidate[],
  routines: readonly Routine[],
  request: Request,
): Candidate[] {
  if (!best || isStandardName(best.routine.name, request.signature)) return [];
  const methodOf = ({ routine }: Candidate): Mention => affinity(routine.name, request).method;
  return independentOf(best, others, routines).filter(
    (other) => methodOf(best) !== "asked" || methodOf(other) !== "other",
  );
}

/** Beside a `bresenhamCircle` that is in use, a `spiral` or a `circle2` is not the answer, however wrong the first turns out to be. */
export function mayRival(other: Candidate, best: Candidate, request: Request): boolean {
  const namesMethod = ({ routine }: Candidate): boolean => affinity(routine.name, request).method === "asked";
  return !(namesMethod(best) && isCalled(best) && best.guesses === 0) || namesMethod(other);
}

/**
 * Habit: keeping a draft. The best is never called, and the program really draws with another. A function with the
 * exercise's own name may be there for the grader alone, so it is doubted only for one that is named for the job too.
 */
export function usedInstead(
  ranked: readonly Candidate[],
  program: ParsedProgram,
  request: Request,
): Candidate | undefined {
  const [best, ...rest] = ranked;
  const running = routinesThatRun(program);
  if (!best || isCalled(best) || running.includes(best.routine)) return undefined;
  const others = isStandardName(best.routine.name, request.signature)
    ? independentOf(best, rest, program.routines).filter(({ routine }) => suitability(routine.name, request) > 0)
    : runnersUp(ranked, program.routines, request);
  return others.find(({ routine }) => running.includes(routine));
}
