/** Tells when the code around a function does a part of its job, so that a call of it alone would be unfair. */

import { matchesAny } from "../../../model/habits.ts";
import { type Assignment, assignmentsAmong } from "../../syntax/assignment.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import { type Invocation, invocationsAmong } from "../../syntax/invocation.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { ancestors, areAlternatives, descend, field, isLoop, isName, namesIn } from "../../syntax/tree.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Read } from "../stdin/find-reads.ts";
import type { Candidate } from "./candidates.ts";
import { COLOUR_NAMES } from "./point-parameters.ts";

/** `x1 = x2` or `x1, x2 = x2, x1`, where those are passed to the function. */
function movesArguments({ target, value }: Assignment, passed: ReadonlySet<string>): boolean {
  const comesFromArguments = value.text.split(",").every((name) => passed.has(name.trim()));
  return comesFromArguments && namesIn(target).some((name) => passed.has(name));
}

/** `if (x1 > x2) swap(x1, x2);` before the call. */
function callerOrdersTheEnds(sites: readonly Invocation[], outside: readonly Routine[]): boolean {
  const passed = new Set(sites.flatMap(({ args }) => args.map(({ text }) => text)));
  const callers = outside.filter(({ calls }) => calls.some((call) => sites.includes(call)));
  return callers.some(({ nodes, calls }) => {
    const callsSwap = calls.some(({ name }) => /swap/i.test(name));
    return callsSwap || assignmentsAmong(nodes).some((assignment) => movesArguments(assignment, passed));
  });
}

/** `if (x1 < x2) draw(x1, y1, x2, y2); else draw(x2, y2, x1, y1);` */
function callerPicksTheCase(sites: readonly Invocation[]): boolean {
  return sites.some((one, at) => sites.slice(at + 1).some((other) => areAlternatives(one.node, other.node)));
}

/** A test of two of its arguments decides in which order the function gets them, so it may rightly take them one way only. */
export function isGivenSortedInput({ sites }: Candidate, { routines }: ParsedProgram): boolean {
  const passed = new Set(sites.flatMap(({ args }) => args.flatMap(namesIn)));
  const callers = routines.filter(({ calls }) => calls.some((call) => sites.includes(call)));
  return callers.some(({ nodes }) =>
    nodes.some((choice) => {
      const tested = new Set(namesIn(field(choice, "condition")).filter((name) => passed.has(name)));
      if (choice.type !== "if_statement" || tested.size < 2) return false;
      const inside = descend(choice);
      return (
        callerPicksTheCase(sites.filter(({ node }) => inside.includes(node))) ||
        invocationsAmong(inside).some(({ name }) => /swap/i.test(name)) ||
        assignmentsAmong(inside).some((assignment) => movesArguments(assignment, passed))
      );
    }),
  );
}

/** `if (a == b) circle(xc, yc, a); else ellipse(xc, yc, a, b);`, where the input chooses, as a menu does not. */
function callerTakesShortcut({ node, args }: Invocation, outside: readonly Routine[]): boolean {
  const choice = ancestors(node).find(({ type }) => type === "if_statement");
  const condition = field(choice, "condition");
  if (!choice || !condition || !namesIn(condition).some((name) => args.some(({ text }) => text === name))) return false;
  const loops = (name: string): boolean => outside.some((each) => each.name === name && each.nodes.some(isLoop));
  return outside.some(({ calls }) =>
    calls.some(
      (other) => loops(other.name) && ancestors(other.node).includes(choice) && areAlternatives(node, other.node),
    ),
  );
}

/** The variable that a read fills: "p" for `p.x`. */
function variableOf(nameRead: string): string {
  return /^\w*/.exec(nameRead)?.[0] ?? "";
}

/** The variables that are read, and those that the code in `outside` works out from them. */
function variablesHoldingInput(reads: readonly Read[], outside: readonly Routine[]): Set<string> {
  const variables = new Set(reads.flatMap(({ names }) => names.map(variableOf)));
  for (const { target, value } of outside.flatMap(({ nodes }) => assignmentsAmong(nodes))) {
    const comesFromInput = namesIn(value).some((name) => variables.has(name));
    if (!comesFromInput) continue;
    for (const name of namesIn(target)) variables.add(name);
  }
  return variables;
}

/** The names that a routine uses, but does not take, declare or set. */
function globalsUsedBy({ parameters, nodes }: Routine): string[] {
  const names = nodes.filter(isName);
  const own = new Set([
    ...parameters.map(({ name }) => name),
    ...names.filter(({ field }) => field === "declarator").map(({ text }) => text),
    ...assignmentsAmong(nodes).flatMap(({ target }) => namesIn(target)),
  ]);
  return names.map(({ text }) => text).filter((name) => !own.has(name));
}

/** `main` sets a global `m = dy / dx`, and the function uses it. */
function getsInputByGlobals(inside: readonly Routine[], outside: readonly Routine[], reads: readonly Read[]): boolean {
  const holdingInput = variablesHoldingInput(reads, outside);
  return inside.flatMap(globalsUsedBy).some((name) => holdingInput.has(name));
}

/** A fill has its colours in globals, which another function sets before it calls the fill. */
export function leansOnColours(routine: Routine, { routines }: ParsedProgram): boolean {
  const inside = reachableFrom([routine], routines);
  const set = routines
    .filter((other) => other.name !== TOP_LEVEL && !inside.includes(other))
    .flatMap(({ nodes }) => assignmentsAmong(nodes))
    .flatMap(({ target }) => namesIn(target));
  return inside.flatMap(globalsUsedBy).some((name) => set.includes(name) && matchesAny(COLOUR_NAMES, name));
}

/** The function uses globals that are set from what the program reads. */
export function leansOnInput(routine: Routine, { routines, reads }: ParsedProgram): boolean {
  if (reads.length === 0) return false;
  const inside = reachableFrom([routine], routines);
  const outside = routines.filter((other) => !inside.includes(other));
  return getsInputByGlobals(inside, outside, reads);
}

export function needsItsProgram({ routine, sites, way }: Candidate, { routines, reads }: ParsedProgram): boolean {
  const inside = reachableFrom([routine], routines);
  const outside = routines.filter((other) => !inside.includes(other));
  const lacksSomeInput = way.missing.length > 0;
  const { entry } = way;
  const overridesDefaults =
    entry.kind === "function" && sites.some(({ args }) => args.length > entry.parameters.length);
  const readsForItself = reads.some((read) => inside.includes(read.routine));
  return (
    lacksSomeInput ||
    overridesDefaults ||
    readsForItself ||
    getsInputByGlobals(inside, outside, reads) ||
    callerOrdersTheEnds(sites, outside) ||
    callerPicksTheCase(sites) ||
    sites.some((site) => callerTakesShortcut(site, outside))
  );
}
