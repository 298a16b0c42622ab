/** Picks the function that holds the algorithm from among a program's helpers, wrappers and other algorithms. */
import type { Request } from "../../../model/program.ts";
import { isRecursive, type Routine, reach, targets } from "../../syntax/outline.ts";
import { ancestors, exclusive, type Invocation, isLoop } from "../../syntax/tree.ts";
import { affinity, suitability } from "../names/affinity.ts";
import { type Callable, callable, isStandardName } from "./arguments.ts";

export interface Candidate extends Callable {
  /** It loops or recurses, itself or through what it calls. A helper that plots eight points does not. */
  readonly works: boolean;
  /** The calls of it from other routines. */
  readonly sites: readonly Invocation[];
  readonly score: number;
}

const callsOf = (called: Routine, caller: Routine): Invocation[] =>
  caller === called ? [] : caller.calls.filter((call) => targets(call, [called]).length > 0);

const isFractal = ({ signature }: Request): boolean => signature.parameters.some(({ role }) => role === "depth");

function works(routine: Routine, routines: readonly Routine[]): boolean {
  const repeats = ({ nodes, calls }: Routine): boolean =>
    nodes.some(isLoop) || calls.some(({ name }) => /^(map|forEach|from|linspace|arange)$/.test(name));
  return reach([routine], routines).some((reached) => repeats(reached) || isRecursive(reached, routines));
}

function candidateOf(routine: Routine, routines: readonly Routine[], request: Request): Candidate | undefined {
  const { signature, calling } = request;
  const { name, owner = "" } = routine;
  if (routine.hidden || name === "" || (calling.function !== undefined && name !== calling.function)) return undefined;
  const sites = routines.flatMap((caller) => callsOf(routine, caller));
  const found = callable(routine, sites, request);
  if (!found) return undefined;
  const working = signature.onePixel || works(routine, routines);
  const { shape, method, sideline } = affinity(name, request);
  const recursesAsAsked = isFractal(request) && isRecursive(routine, routines);
  const named = shape > 0 || method > 0 || calling.function !== undefined || /fill/i.test(name) || recursesAsAsked;
  const unlikely = shape < 0 || (!named && (sideline || !working || name === "main"));
  const vague = !named && method === 0 && found.guesses > 0 && found.way.missing.length > 0;
  if ((unlikely || vague) && calling.function === undefined) return undefined;
  const score =
    (isStandardName(name, signature) ? 20 : 0) +
    suitability(
      shape === 0 || method === 0 ? `${name} ${affinity(owner, request).shape < 0 ? "" : owner}` : name,
      request,
    ) -
    found.guesses / 2 -
    found.way.missing.length -
    (/8|eight/i.test(name) && signature.draws === "paint" ? 1 : 0);
  return { ...found, works: working, sites, score };
}

/** It draws several of the inner figure, as a rectangle does with lines, or runs several algorithms to compare them. */
function composes(outer: Candidate, inner: readonly Candidate[], request: Request): boolean {
  const calls = inner.flatMap(({ routine }) => callsOf(routine, outer.routine));
  const methods = new Set(inner.map(({ routine }) => affinity(routine.name, request).method));
  if (methods.has(1) && methods.has(-1)) return true;
  // An ellipse's two regions and a fill's spans are parts of one figure. A snowflake's sides are not, whatever its name.
  const { name } = outer.routine;
  if ((affinity(name, request).shape > 0 && !isFractal(request)) || isStandardName(name, request.signature)) {
    return false;
  }
  const returns = ({ node }: Invocation): boolean => node.parent?.type === "return_statement";
  return calls.some(
    (call, at) =>
      ancestors(call.node).some(isLoop) ||
      calls.slice(at + 1).some((later) => !returns(call) && !exclusive(call.node, later.node)),
  );
}

/** Best first. A function that sorts out cases for others stands in for them, and takes the best of their scores. */
export function rankFunctions(routines: readonly Routine[], request: Request): Candidate[] {
  const all = routines.flatMap((routine) => candidateOf(routine, routines, request) ?? []);
  const below = (outer: Candidate): Candidate[] =>
    all.filter(({ routine, works }) => works && callsOf(routine, outer.routine).length > 0);
  const single = all.filter((outer) => outer.way.standard || !composes(outer, below(outer), request));
  const lifted = single.map((outer) => {
    const parts = affinity(outer.routine.name, request).sideline ? [] : below(outer).filter(({ way }) => !way.standard);
    return { ...outer, score: Math.max(outer.score, ...parts.map(({ score }) => score + 0.25)) };
  });
  const used = ({ sites }: Candidate): number => Math.min(sites.length, 1);
  return lifted.sort((one, other) => +other.works - +one.works || other.score - one.score || used(other) - used(one));
}

/** The runner-up, when nothing sets it apart from the best or the two share the cases between them. */
export function rivalOf([best, next]: readonly Candidate[], request: Request): Candidate | undefined {
  if (!best || !next?.works || best.way.standard || callsOf(next.routine, best.routine).length > 0) return undefined;
  if (best.score === next.score && best.sites.length > 0 === next.sites.length > 0) return next;
  const sameMethod = affinity(next.routine.name, request).method >= affinity(best.routine.name, request).method;
  const shared = best.sites.some((one) => next.sites.some((other) => exclusive(one.node, other.node)));
  return sameMethod && shared && best.score - next.score < 3 ? next : undefined;
}
