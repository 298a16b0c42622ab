/** Works out what to pass for each parameter of a student's function. */
import type { Argument, FunctionEntry } from "../../../languages/language.ts";
import type { Request } from "../../../model/program.ts";
import type { Formal } from "../../syntax/formal.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Routine } from "../../syntax/routine.ts";
import { type Binding, bind } from "../names/binding.ts";
import { isMeaningful } from "../names/meaning.ts";
import { valueForExtra, valueForLeftover, valueForSwitch } from "./extra-parameters.ts";
import { isPoint } from "./point-parameters.ts";
import { nameFromUsage } from "./usage.ts";

/** A number that the function takes, with three names that may tell what it is. A point is two of them. */
interface Slot {
  readonly formal: Formal;
  readonly declaredAs: string;
  readonly usedAs: string;
  /** What the student's own first call passes for it. */
  readonly passedAs: string;
}

export interface Arguments {
  readonly parameters: FunctionEntry["parameters"];
  readonly binding: Binding;
}

function slotsOf(routine: Routine, sites: readonly Invocation[], request: Request): Slot[] {
  return routine.parameters.flatMap((formal, at) => {
    if (valueForExtra(formal, routine.parameters, request.signature)) return [];
    if (isPoint(formal, routine, request.signature)) {
      // With no number in these names, points are taken in the order written.
      return ["x", "y"].map((axis) => ({ formal, declaredAs: axis, usedAs: axis, passedAs: axis }));
    }
    // One such as `speed=3` keeps its default.
    if (formal.optional && !isMeaningful(formal.name, request)) return [];
    const usedAs = nameFromUsage(formal.name, routine, request.habits);
    return [{ formal, declaredAs: formal.name, usedAs, passedAs: sites[0]?.args[at]?.text ?? "" }];
  });
}

function bindSlots(slots: readonly Slot[], request: Request): Binding | undefined {
  const declared = slots.map(({ declaredAs }) => declaredAs);
  const used = slots.map(({ usedAs }) => usedAs);
  const passed = slots.map(({ passedAs }) => passedAs);
  return bind([declared, used, passed], request);
}

/** The input, or the pair of inputs, that a parameter was bound to. */
function inputFor(formal: Formal, slots: readonly Slot[], { indexes }: Binding): Argument | undefined {
  const own = indexes.filter((_, at) => slots[at]?.formal === formal);
  const [first, second] = own.filter((index) => index !== undefined);
  if (first === undefined) return undefined;
  return second === undefined ? { kind: "input", index: first } : { kind: "point", x: first, y: second };
}

/** What to pass, if every parameter can be given a value. `sites` are the student's own calls of the routine. */
export function argumentsFor(routine: Routine, sites: readonly Invocation[], request: Request): Arguments | undefined {
  const formals = routine.parameters;
  const slots = slotsOf(routine, sites, request);
  const binding = bindSlots(slots, request);
  if (!binding) return undefined;

  const values = formals.map((formal, at) => {
    const input = inputFor(formal, slots, binding);
    if (input) return input;
    if (formal.optional) return formals[at - 1]?.optional ? undefined : valueForSwitch(formal, at, sites);
    return valueForExtra(formal, formals, request.signature) ?? valueForLeftover(formal, at, sites);
  });

  // Optional parameters can be left off the end of a call, but not out of its middle.
  const lastNeeded = formals.findLastIndex((formal, at) => values[at] !== undefined || !formal.optional);
  const passed = values.slice(0, lastNeeded + 1);
  if (!passed.every((value) => value !== undefined)) return undefined;
  return { parameters: passed.map((value, at) => ({ value, type: formals[at]?.type })), binding };
}
