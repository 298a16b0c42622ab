/**
 * Habit: a function that takes no input. It finds the input in globals or in its object's fields, or sets variables
 * of its own from constants, text boxes or anything else. It is called with the input put in those variables.
 */
import type { FunctionEntry } from "../../../languages/language.ts";
import { lineText } from "../../../model/errors.ts";
import type { Request } from "../../../model/program.ts";
import { calleesOf, reachableFrom } from "../../syntax/call-graph.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { isLoop } from "../../syntax/tree.ts";
import { nameWithOwner } from "../function/candidates.ts";
import { valueForExtra, valueForLeftover } from "../function/extra-parameters.ts";
import { affinity, suitability } from "../names/affinity.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Handler } from "../program/text-boxes.ts";
import { withInputIn } from "./give-input.ts";
import { aliasOf, type Holders, holdersIn } from "./holders.ts";
import { mentionsIn } from "./mentions.ts";
import { needsOutsideWork } from "./outside-work.ts";

interface Worker extends Holders {
  readonly routine: Routine;
  /** The routine and then all that it calls. */
  readonly inside: readonly Routine[];
  readonly parameters: FunctionEntry["parameters"];
  readonly score: number;
}

/** Something harmless for each parameter. One that holds the input, or is never used, can be any object. */
function parametersFor(routine: Routine, { holders }: Holders, request: Request): Worker["parameters"] | undefined {
  const sources = holders.flatMap(
    ({ first }) => (first.value ?? aliasOf(first, mentionsIn(routine))?.value)?.text.match(/\w+/g) ?? first.root,
  );
  const parameters = routine.parameters.map((formal, at) => {
    const isUsed = mentionsIn(routine).some(({ root }) => root === formal.name);
    const isAnyObject = !isUsed || sources.includes(formal.name);
    const value = isAnyObject
      ? { kind: "surface" as const }
      : (valueForExtra(formal, routine, request) ?? valueForLeftover(routine, at, []));
    return value && { value, type: formal.type };
  });
  const passed = parameters.slice(
    0,
    parameters.findLastIndex((one, at) => one || !routine.parameters[at]?.optional) + 1,
  );
  return passed.every((one) => one !== undefined) ? passed : undefined;
}

function asWorker(routine: Routine, routines: readonly Routine[], request: Request): Worker | undefined {
  const stated = request.calling.function;
  if (routine.hidden || routine.name === TOP_LEVEL || /main$/i.test(routine.name)) return undefined;
  const score = suitability(nameWithOwner(routine, request), request);
  const isForAnother = score < 0 || affinity(routine.owner ?? "", request).shape === "other";
  if (stated === undefined ? isForAnother : stated !== routine.name) return undefined;

  // The `x` of another class's method is that class's own.
  const sharesVariables = ({ owner }: Routine): boolean =>
    !owner || owner === routine.owner || routine.bases?.includes(owner) === true;
  const nearby = [routine, ...calleesOf(routine, routines)].filter(sharesVariables);
  if (!nearby.some(({ nodes }) => nodes.some(isLoop))) return undefined;

  const inside = reachableFrom([routine], routines.filter(sharesVariables));
  const found = holdersIn(inside, request);
  const isVague = score <= 0 && !stated && found?.missing.length !== 0;
  const parameters = found && !isVague && parametersFor(routine, found, request);
  return found && parameters ? { ...found, routine, inside, parameters, score } : undefined;
}

/**
 * The one whose name suits the exercise best, or else the one that its equals all call. If its caller sorts out the
 * cases for it, that takes its place.
 */
function choose(workers: readonly Worker[], routines: readonly Routine[], request: Request): Worker | undefined {
  const equals = workers.filter(({ score }) => workers.every((other) => other.score <= score));
  const callsAll = (some: readonly Worker[], { inside }: Worker): boolean =>
    some.every(({ routine }) => inside.includes(routine));
  const isWhole = ({ inside, holders }: Worker): boolean => !needsOutsideWork(inside, holders, routines, request);
  const innermost = equals.find((one) => equals.every((other) => callsAll([one], other)));
  if (innermost && isWhole(innermost)) return innermost;
  if (equals.some(isWhole) && !equals.some((one) => callsAll(equals, one))) return undefined;
  const drawsOthers = ({ inside }: Worker): boolean =>
    inside.some(({ name, nodes }) => nodes.some(isLoop) && suitability(name, request) < 0);
  const callers = workers.filter((one) => callsAll(equals, one) && !drawsOthers(one) && isWhole(one));
  return callers.find((one) => callers.every((other) => callsAll([one], other)));
}

export function throughVariables({ routines, sources }: ParsedProgram, request: Request): Handler | undefined {
  const { signature, calling } = request;
  const takesWholeNumbers = signature.parameters.every(({ real }) => !real);
  if (signature.draws !== "pixels" || !takesWholeNumbers || calling.constants === false || calling.parameters)
    return undefined;
  const workers = routines.flatMap((routine) => asWorker(routine, routines, request) ?? []);
  const best = choose(workers, routines, request);
  const filledIn = best && withInputIn(best.holders, best.inside, sources);
  if (!best || !filledIn) return undefined;

  const { routine, parameters, holders, missing } = best;
  const { name, file, line, owner } = routine;
  const paths = holders.map(({ first }) => first.path).join(", ");
  const notes = [`Called ${name}, on ${lineText(file, line)} of ${file}, with the input in ${paths}.`];
  const entry = { kind: "function" as const, file, name, owner, parameters };
  const way = { entry, standard: false, isTentative: true, mayBePart: true, missing, notes };
  return { sources: filledIn, callable: { routine, guesses: 0, parameters, way, withBridge: (all) => all } };
}
