/** The ways into one program, in the order to try them. */
import { Ungradable } from "../../model/errors.ts";
import type { Request, Source } from "../../model/program.ts";
import { spell } from "../../model/signature.ts";
import { mentions, outline, type Routine, reach } from "../syntax/outline.ts";
import { assignmentOf, exclusive, field, isName, namesIn } from "../syntax/tree.ts";
import { isStandardName } from "./function/arguments.ts";
import { type Candidate, rankFunctions, rivalOf } from "./function/ranking.ts";
import { suitability } from "./names/affinity.ts";
import { throughCommandLine } from "./program/command-line.ts";
import { throughConstants } from "./program/constants.ts";
import { withOneMethod } from "./program/one-method.ts";
import { findReads, type Read } from "./stdin/find-reads.ts";
import { wholeProgram } from "./stdin/typed-input.ts";
import type { Way } from "./way.ts";

const MAX_ROUTINES = 500;
const OR_CONSTANTS = "Or have the input put in place of its constants, with --constants or the exercise's calling key.";

/** The names that hold input, or a value that was worked out from it, outside some routines. */
function inputNames(reads: readonly Read[], outside: readonly Routine[]): Set<string> {
  const names = new Set(reads.flatMap((read) => read.names.map((name) => /\w*/.exec(name)?.[0] ?? "")));
  for (const { target, value } of outside.flatMap(({ nodes }) => nodes.flatMap((node) => assignmentOf(node) ?? []))) {
    if (namesIn(value).some((name) => names.has(name))) for (const name of namesIn(target)) names.add(name);
  }
  return names;
}

function usesGlobal(routine: Routine, names: ReadonlySet<string>): boolean {
  const own = new Set([
    ...routine.parameters.map(({ name }) => name),
    ...routine.nodes.flatMap((node) => namesIn(assignmentOf(node)?.target)),
    ...routine.nodes.filter((node) => isName(node) && node.field === "declarator").map(({ text }) => text),
  ]);
  return [...mentions(routine)].some((name) => names.has(name) && !own.has(name));
}

/** The code around a function does part of its job: it holds some of the input, orders the ends or picks the case. */
function needsItsProgram(best: Candidate, reads: readonly Read[], routines: readonly Routine[]): boolean {
  const inside = reach([best.routine], routines);
  const outside = routines.filter((routine) => !inside.includes(routine));
  const names = inputNames(reads, outside);
  const passed = new Set(best.sites.flatMap(({ args }) => args.map(({ text }) => text)));
  const callers = outside.filter(({ calls }) => calls.some((call) => best.sites.includes(call)));
  const swaps = callers.some(
    ({ nodes, calls }) =>
      calls.some(({ name }) => /swap/i.test(name)) ||
      nodes.some((node) => {
        const { target, value } = assignmentOf(node) ?? {};
        const copies = value?.text.split(",").every((name) => passed.has(name.trim()));
        return copies && namesIn(target).some((name) => passed.has(name));
      }),
  );
  return (
    swaps ||
    best.way.missing.length > 0 ||
    inside.some((routine) => reads.some((read) => read.routine === routine) || usesGlobal(routine, names)) ||
    best.sites.some((one, at) => best.sites.slice(at + 1).some((other) => exclusive(one.node, other.node)))
  );
}

/** The exercise's function, short of parameters and with no algorithm in it: it gives a fixed answer, which is wrong. */
function byHeart(routines: readonly Routine[], { signature }: Request): Way | undefined {
  const routine = routines.find(({ name, hidden }) => isStandardName(name, signature) && !hidden);
  if (!routine || routine.parameters.length >= signature.parameters.length) return undefined;
  const nodes = reach([routine], routines).flatMap((reached) => reached.nodes);
  if (nodes.some((node) => /^[-*/]=?$/.test(field(node, "operator")?.text ?? "") && field(node, "left")))
    return undefined;
  const { file, name, owner } = routine;
  const parameters = routine.parameters.map(({ type }, index) => ({ value: { kind: "input" as const, index }, type }));
  const notes = [`${name} does not take all of the exercise's input. It should be ${spell(signature)}.`];
  return { entry: { kind: "function", file, name, owner, parameters }, standard: true, missing: [], notes };
}

/** Says the smallest change that would give the program a way in. */
function noWayIn(file: string, routines: readonly Routine[], reads: readonly Read[], request: Request): Ungradable {
  const { signature, calling } = request;
  const wanted = spell(signature);
  const list = wanted.slice(signature.name.length);
  const score = ({ name }: Routine): number => suitability(name, request) + (name === calling.function ? 99 : 0);
  const [near] = routines
    .filter((routine) => score(routine) > 0 && (!routine.hidden || routine.name === calling.function))
    .sort((one, other) => score(other) - score(one));
  if (calling.function && near?.name !== calling.function) {
    return new Ungradable(`There is no function named ${calling.function}.`, { file });
  }
  if (near) {
    const place = { file: near.file, line: near.line };
    if (near.hidden)
      return new Ungradable(`${near.name} cannot be called from outside. Add a function ${wanted}.`, place);
    const takes = near.parameters.map(({ name }) => name).join(", ");
    const fault = takes ? `takes (${takes}), which could not be matched to the exercise's input` : "takes no input";
    return new Ungradable(`${near.name} ${fault}. Give it the parameters ${list}.`, place);
  }
  const asked = reads.flatMap(({ names }) => names).filter(Boolean);
  const byHand = routines.some(({ calls }) =>
    calls.some(({ name }) => /^(getText|getElementById|getMouse|getX|glutMouseFunc)$/.test(name)),
  );
  const none = byHand
    ? "takes its input from the mouse or from text boxes"
    : "has no function that takes the exercise's input, and reads none";
  const fault =
    asked.length > 0
      ? `reads ${asked.slice(0, 12).join(", ")}, which could not be matched to the exercise's input`
      : none;
  return new Ungradable(`The program ${fault}. Move the algorithm into a function ${wanted}.`, { file });
}

/** `sources` are the program's first file and those that it needs. With no way in, the answer says why. */
export async function findWays(sources: readonly Source[], request: Request): Promise<Way[] | Ungradable> {
  const file = sources[0]?.path ?? "";
  if (sources[0]?.text.trim() === "") return new Ungradable("The file is empty.", { file });
  const routines = await outline(sources);
  if (routines.length > MAX_ROUTINES) {
    const message = `The program has more than ${MAX_ROUTINES} functions to search. Add a function ${spell(request.signature)}.`;
    return new Ungradable(message, { file });
  }
  const ranked = rankFunctions(routines, request);
  const reads = findReads(file, routines);
  const named = request.calling.function;
  const mayRunWhole = request.signature.draws !== "paint" && (named === undefined || named === "main");
  const typed = mayRunWhole
    ? (wholeProgram(file, reads, request) ?? throughCommandLine(file, routines, request))
    : undefined;
  const whole = typed && withOneMethod(typed, sources, routines, request);
  const [best] = ranked;
  if (!best) {
    const isClosed = named === undefined && reads.length === 0;
    const way = whole ?? (isClosed ? byHeart(routines, request) : undefined);
    if (way) return [way];
    const constants = isClosed && mayRunWhole ? throughConstants(file, sources, routines, request) : undefined;
    if (constants && request.calling.constants) return [constants];
    const { message, place } = noWayIn(file, routines, reads, request);
    return new Ungradable(constants ? `${message} ${OR_CONSTANTS}` : message, place);
  }
  const rival = rivalOf(ranked, request);
  if (rival) {
    const message =
      `Either ${best.routine.name} or ${rival.routine.name} could be the function to grade. ` +
      `Add a function ${spell(request.signature)} that calls the right one.`;
    return whole ? [whole] : new Ungradable(message, { file: best.routine.file, line: best.routine.line });
  }
  if (!whole || (best.way.standard && best.works)) return [best.way];
  return !best.works || needsItsProgram(best, reads, routines) ? [whole, best.way] : [best.way, whole];
}
