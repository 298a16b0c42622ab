/** Judges each function by itself: whether it could be the one that holds the algorithm, and how likely that is. */
import type { Request } from "../../../model/program.ts";
import { callsBetween, isRecursive, reachableFrom } from "../../syntax/call-graph.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { isLoop } from "../../syntax/tree.ts";
import { affinity, suitability } from "../names/affinity.ts";
import { isStandardName } from "../names/standard-name.ts";
import { type Callable, callable, callWithSignature } from "./callable.ts";

export interface Candidate extends Callable {
  /** It loops or recurses, itself or through what it calls. A helper that plots eight points does not. */
  readonly doesWork: boolean;
  /** The calls of it from other routines. */
  readonly sites: readonly Invocation[];
  readonly score: number;
  /** Another function, which says that it uses the method asked for where this one does not. */
  readonly contestedBy?: Candidate;
}

/** More than any other name can score. */
const STANDARD_NAME_BONUS = 20;
const PENALTY_PER_GUESS = 0.5;
const PENALTY_PER_MISSING_INPUT = 1;
const RECAST_PENALTY = 1.5;
const EIGHT_CONNECTED_PENALTY = 1;

/** Calls that stand in for a loop, as in `Array.from({ length }, step)` and `np.linspace(x0, x1)`. */
const LOOPING_CALLS = new Set(["map", "forEach", "from", "linspace", "arange"]);

/** A figure that has a depth is made of smaller copies of itself. */
export function isSelfSimilar({ signature }: Request): boolean {
  return signature.parameters.some(({ role }) => role === "depth");
}

function hasLoop({ nodes, calls }: Routine): boolean {
  return nodes.some(isLoop) || calls.some(({ name }) => LOOPING_CALLS.has(name));
}

export function loopsOrRecurses(routine: Routine, routines: readonly Routine[]): boolean {
  return reachableFrom([routine], routines).some((reached) => hasLoop(reached) || isRecursive(reached, routines));
}

/** Its name has the shape or the method, or just says `fill`, or it recurses as the figure does. */
function looksMeant(routine: Routine, routines: readonly Routine[], request: Request): boolean {
  const { shape, method } = affinity(routine.name, request);
  if (shape === "asked" || method === "asked" || /fill/i.test(routine.name)) return true;
  return isSelfSimilar(request) && isRecursive(routine, routines);
}

/** Many functions take a few numbers. One with no sign of being meant must have nothing against it. */
function isPlausible(candidate: Candidate, routines: readonly Routine[], request: Request): boolean {
  const { routine, doesWork, guesses, way } = candidate;
  const { shape, method, isSideline } = affinity(routine.name, request);
  if (shape === "other") return false;
  if (looksMeant(routine, routines, request)) return true;
  // Such as `wait(n)`, whose one number could be anything.
  const isVague = method === "none" && guesses > 0 && way.missing.length > 0;
  return doesWork && !isSideline && !isVague && routine.name !== "main";
}

/** A class can say what its method's name leaves out, as in `Bresenham.draw`. */
export function nameWithOwner({ name, owner = "" }: Routine, request: Request): string {
  const { shape, method } = affinity(name, request);
  const saysItAll = shape !== "none" && method !== "none";
  const ownerIsAnotherShape = affinity(owner, request).shape === "other";
  if (saysItAll) return name;
  return `${name} ${ownerIsAnotherShape ? "" : owner}`;
}

/** Students often write `fill4` and `fill8`, and the first is the one that is meant. */
function isEightConnected(name: string, { signature }: Request): boolean {
  return signature.draws === "paint" && /8|eight/i.test(name);
}

function scoreOf({ routine, guesses, way }: Callable, request: Request): number {
  let score = suitability(nameWithOwner(routine, request), request);
  if (isStandardName(routine.name, request.signature)) score += STANDARD_NAME_BONUS;
  if (isEightConnected(routine.name, request)) score -= EIGHT_CONNECTED_PENALTY;
  if (way.recast) score -= RECAST_PENALTY;
  score -= guesses * PENALTY_PER_GUESS;
  score -= way.missing.length * PENALTY_PER_MISSING_INPUT;
  return score;
}

function candidateOf(routine: Routine, routines: readonly Routine[], request: Request): Candidate | undefined {
  if (routine.hidden || routine.name === TOP_LEVEL) return undefined;
  const sites = routines.flatMap((caller) => callsBetween(caller, routine));
  const call = callable(routine, sites, request);
  if (!call) return undefined;
  const doesWork = request.signature.onePixel || loopsOrRecurses(routine, routines);
  return { ...call, doesWork, sites, score: scoreOf(call, request) };
}

export function isConstructor({ name, owner, hidden }: Routine): boolean {
  return hidden && owner !== undefined && [owner, "__init__", "constructor"].includes(name);
}

/** Habit: giving the input to a constructor. That draws the figure, or else a method does. The best come first. */
export function throughConstructors(routines: readonly Routine[], request: Request): Candidate[] {
  const stated = request.calling.function;
  const found = routines.filter(isConstructor).flatMap((maker) => {
    const methods = routines.filter(({ owner, hidden }) => owner === maker.owner && !hidden);
    const working = (hasLoop(maker) ? [maker] : methods).filter((routine) => loopsOrRecurses(routine, routines));
    return (stated ? methods.filter(({ name }) => name === stated) : working).flatMap((routine): Candidate[] => {
      const sites = routines.flatMap((caller) => callsBetween(caller, maker));
      const call = callWithSignature(routine, sites, request, maker);
      const isTold = call?.guesses === 0 && call.way.missing.length === 0;
      return call && isTold ? [{ ...call, doesWork: true, sites, score: scoreOf(call, request) }] : [];
    });
  });
  return found.filter(({ score }) => stated || score >= 0).sort((one, other) => other.score - one.score);
}

/** In source order. A function that the exercise or a flag names is taken on trust, and no other is looked at. */
export function findCandidates(routines: readonly Routine[], request: Request): Candidate[] {
  const candidatesAmong = (some: readonly Routine[]): Candidate[] =>
    some.flatMap((routine) => candidateOf(routine, routines, request) ?? []);
  const statedName = request.calling.function;
  if (statedName !== undefined) return candidatesAmong(routines.filter(({ name }) => name === statedName));
  return candidatesAmong(routines).filter((candidate) => isPlausible(candidate, routines, request));
}
