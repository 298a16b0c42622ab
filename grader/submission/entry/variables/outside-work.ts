/** Tells when a part of the algorithm is done outside a function that finds its input in variables. */
import type { Request } from "../../../model/program.ts";
import { callsBetween, reachableFrom } from "../../syntax/call-graph.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { isLoop, parts } from "../../syntax/tree.ts";
import { suitability } from "../names/affinity.ts";
import { DRAWING_CALL } from "../pixels/plotters.ts";
import { SCRIPT_TEXT } from "../program/given-values.ts";
import { aliasOf, comesFromOutside, firstMentions, type Holder, isInputKind, kindOfPath } from "./holders.ts";
import { type Mention, mentionsIn, mentionsWithin } from "./mentions.ts";

const COMPARISON = /^(binary_expression|comparison_operator)$/;
const SORTS = /^(swap|min|max|sorted|sort)$/i;

/** `if (x1 > x2)` or `min(x1, x2)`. */
function comparesEnds(routine: Routine, request: Request): boolean {
  const comparisons = routine.nodes.filter(
    ({ type, children }) => COMPARISON.test(type) && children.some(({ text }) => /^([<>]=?|==)$/.test(text)),
  );
  const pairs = [
    ...comparisons.map(parts),
    ...routine.calls.flatMap(({ name, args }) => (SORTS.test(name) ? [args] : [])),
  ];
  return pairs.some((pair) => {
    const kinds = pair.map((side) => mentionsWithin(side, routine).map((one) => kindOfPath(one, request)));
    const isOfInputs = kinds.flat().some((kind) => isInputKind(kind, request));
    const isOfSlope = kinds.flat().some((kind) => kind !== undefined && !isInputKind(kind, request));
    return isOfSlope || (isOfInputs && kinds.every((some) => some.some(Boolean)));
  });
}

/** It sorts, or compares two things that vary. Where the input is set, that may order the ends or pick a case. */
function decides({ nodes, calls }: Routine): boolean {
  const varies = (side: Syntax): boolean => !/^(-?[\d.]+|[A-Z_]+)$|length|size\(|len\(/.test(side.text);
  const isOrdering = (node: Syntax): boolean =>
    COMPARISON.test(node.type) &&
    node.children.some(({ text }) => /^[<>]=?$/.test(text)) &&
    parts(node).every(varies) &&
    !isLoop(node.parent as Syntax);
  return nodes.some(isOrdering) || calls.some(({ name }) => SORTS.test(name));
}

/** Its caller draws at the input by the same means as it does, as when that plots the first pixel. */
function callerPlots(inside: readonly Routine[], outside: readonly Routine[], paths: readonly string[]): boolean {
  const graded = inside[0] as Routine;
  const means = inside.flatMap(({ calls }) => calls.map(({ name }) => name)).filter((name) => DRAWING_CALL.test(name));
  return outside.some(
    (caller) =>
      callsBetween(caller, graded).length > 0 &&
      caller.calls.some(
        ({ name, node }) =>
          means.includes(name) && mentionsWithin(node, caller).some(({ path }) => paths.includes(path)),
      ),
  );
}

/** The paths that are worked out from those of the input, as `steps` is by `steps = abs(x2 - x1)`. */
function derivedFrom(paths: readonly string[], writes: readonly Mention[]): Set<string> {
  const derived = new Set<string>();
  const isTainted = ({ path }: Mention): boolean => paths.includes(path) || derived.has(path);
  for (const { path, value, routine } of writes) {
    if (value && !paths.includes(path) && mentionsWithin(value, routine).some(isTainted)) derived.add(path);
  }
  return derived;
}

/** The pair or the object that a path is one part of: `start` for `start[0]`. */
function wholeOf(path: string): string {
  return path.replace(/\[\d\]$|\.[xy]$/, "");
}

/** `region1(); region2();`, where each walks a part of the figure. */
function hasPartner(graded: Routine, outside: readonly Routine[], paths: readonly string[], request: Request): boolean {
  const callers = outside.filter((caller) => callsBetween(caller, graded).length > 0);
  return outside.some(
    (other) =>
      suitability(other.name, request) >= 0 &&
      other.nodes.some(isLoop) &&
      mentionsIn(other).some(({ path, isLocal, isWritten }) => !isLocal && !isWritten && paths.includes(path)) &&
      callers.some((caller) => caller === other || callsBetween(caller, other).length > 0),
  );
}

/** `inside` is the graded routine and then all that it calls. */
export function needsOutsideWork(
  inside: readonly Routine[],
  holders: readonly Holder[],
  routines: readonly Routine[],
  request: Request,
): boolean {
  const graded = inside[0] as Routine;
  const outside = routines.filter((routine) => !inside.includes(routine));
  const paths = holders.map(({ first }) => first.path);
  const fetched = (one: Mention): Mention[] => {
    const value = aliasOf(one, mentionsIn(graded))?.value;
    return value ? mentionsWithin(value, graded) : [one];
  };
  const roots = holders
    .flatMap(({ first }) => (first.value ? mentionsWithin(first.value, graded) : first))
    .flatMap(fetched);
  if (roots.length === 0) return false;

  const setsInput = (routine: Routine): boolean =>
    mentionsIn(routine).some(
      ({ root, isWritten, isLocal }) => isWritten && !isLocal && roots.some((one) => one.root === root),
    );
  const leadsUp = outside.filter(
    (routine) =>
      suitability(routine.name, request) >= 0 &&
      (setsInput(routine) || reachableFrom([routine], routines).includes(graded)),
  );
  if (leadsUp.some((routine) => comparesEnds(routine, request) || (setsInput(routine) && decides(routine))))
    return true;
  if (callerPlots(inside, outside, paths)) return true;

  const writes = outside.flatMap(mentionsIn).filter(({ value }) => value);
  if (
    writes.some(({ path, value, isLocal }) => !isLocal && paths.includes(path) && SCRIPT_TEXT.test(value?.text ?? ""))
  )
    return true;
  const derived = derivedFrom([...paths, ...roots.flatMap(({ path }) => [path, wholeOf(path)])], writes);
  const firsts = firstMentions(inside);
  const usesDerived = firsts.some((first) => derived.has(first.path) && comesFromOutside(first, graded, firsts));
  return usesDerived || hasPartner(graded, outside, paths, request);
}
