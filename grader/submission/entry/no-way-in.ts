/** Says why a program has no way in, and the smallest change that would give it one. */
import { lineText, SeveralVersions, Ungradable } from "../../model/errors.ts";
import type { Request } from "../../model/program.ts";
import { spell } from "../../model/signature.ts";
import type { Routine } from "../syntax/routine.ts";
import { suitability } from "./names/affinity.ts";
import { isStandardName } from "./names/standard-name.ts";
import type { ParsedProgram } from "./parsed-program.ts";

const MAX_NAMES_SHOWN = 12;
const UNMATCHED = "which could not be matched to the exercise's input";
const BY_ADAPTER = "An instructor can instead call it from an adapter, with the exercise's files key.";

/** Calls that take input from the mouse or from a text box. */
const BY_HAND_CALLS = new Set(["getText", "getElementById", "getMouse", "getX", "glutMouseFunc"]);

/** The routine whose name suits the request best, if any suits it at all. */
function bestNamed(routines: readonly Routine[], request: Request): Routine | undefined {
  const score = ({ name }: Routine): number => suitability(name, request);
  const suitable = routines.filter((routine) => score(routine) > 0 && !routine.hidden);
  const standard = suitable.find(({ name }) => isStandardName(name, request.signature));
  const [best] = suitable.sort((one, other) => score(other) - score(one));
  return standard && best && score(standard) === score(best) ? standard : best;
}

export function functionFault(routine: Routine, { signature }: Request): Ungradable {
  const { name, file, line } = routine;
  if (routine.hidden) {
    return new Ungradable(`${name} cannot be called from outside. Add a function ${spell(signature)}.`, { file, line });
  }
  const taken = routine.parameters.map((formal) => formal.name).join(", ");
  const wanted = signature.parameters.map((parameter) => parameter.name).join(", ");
  const fault = taken ? `takes (${taken}), ${UNMATCHED}` : "takes no input";
  return new Ungradable(`${name} ${fault}. Give it the parameters (${wanted}). ${BY_ADAPTER}`, { file, line });
}

/** Completes "The program …". */
function programFault({ routines, reads }: ParsedProgram): string {
  const namesRead = reads.flatMap(({ names }) => names).filter((name) => name !== "");
  if (namesRead.length > 0) return `reads ${namesRead.slice(0, MAX_NAMES_SHOWN).join(", ")}, ${UNMATCHED}`;
  const calls = routines.flatMap((routine) => routine.calls);
  if (calls.some(({ name }) => BY_HAND_CALLS.has(name))) return "takes its input from the mouse or from text boxes";
  return "has no function that takes the exercise's input, and reads none";
}

export function noWayIn(program: ParsedProgram, request: Request): Ungradable {
  const { file, routines } = program;
  const statedName = request.calling.function;
  const stated = routines.find(({ name }) => name === statedName);
  if (statedName && !stated) return new Ungradable(`There is no function named ${statedName}.`, { file });

  const meant = stated ?? bestNamed(routines, request);
  if (meant) return functionFault(meant, request);

  const mend = `Move the algorithm into a function ${spell(request.signature)}. ${BY_ADAPTER}`;
  return new Ungradable(`The program ${programFault(program)}. ${mend}`, { file });
}

export function suggestingConstants({ message, place }: Ungradable): Ungradable {
  const offer = "Its constants could be replaced, but that has been turned off. --constants turns it on.";
  return new Ungradable(`${message} ${offer}`, place);
}

/** `equals` are any others that are as likely. */
export function cannotChoose(best: Routine, rival: Routine, equals: readonly Routine[]): Ungradable {
  const hasOneName = best.name === rival.name;
  const told = ({ name, file, line }: Routine): string => (hasOneName ? `${name} on ${lineText(file, line)}` : name);
  const fault = `Either ${told(best)} or ${told(rival)} could be the function to grade.`;
  const mend = hasOneName
    ? "Rename the one that is not."
    : "Name the right one with --function, or with the exercise's calling key.";
  const names = [...new Set([best, rival, ...equals])].map(({ name }) => name);
  const place = { file: best.file, line: best.line };
  const canBeNamed = new Set(names).size === names.length;
  return canBeNamed ? new SeveralVersions(`${fault} ${mend}`, place, names) : new Ungradable(`${fault} ${mend}`, place);
}

export function tooManyFunctions(file: string, limit: number, { signature }: Request): Ungradable {
  const fault = `The program has more than ${limit} functions to search.`;
  return new Ungradable(`${fault} Add a function ${spell(signature)}.`, { file });
}
