/** Works out what to pass for each parameter of a student's function. */
import type { Argument, FunctionEntry } from "../../../languages/language.ts";
import type { Request } from "../../../model/program.ts";
import type { Formal } from "../../syntax/formal.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Routine } from "../../syntax/routine.ts";
import { type Binding, bind } from "../names/binding.ts";
import { isMeaningful, meaningOf } from "../names/meaning.ts";
import { isOffset, valueForExtra, valueForLeftover, valueForSwitch, ZERO } from "./extra-parameters.ts";
import { valueOfNamedConstant } from "./named-constants.ts";
import { isPoint, isPointList, numbersListedIn } from "./point-parameters.ts";
import { usesOf, valueForFlag } from "./switches.ts";
import { nameFromUsage } from "./usage.ts";

/** A number that the function takes, with three names that may tell what it is. A point is two of them. */
interface Slot {
  readonly formal: Formal;
  readonly declaredAs: string;
  readonly usedAs: string;
  /** What the student's own first call passes for it. */
  readonly passedAs: string;
  /** It is one item of a flat list of numbers. */
  readonly isListed?: boolean;
}

type Parameter = FunctionEntry["parameters"][number];

/** What one of the function's parameters gets. Several values go to it as a list. */
export type Given = readonly [Parameter, ...Parameter[]];

export interface Arguments {
  readonly given: readonly Given[];
  readonly binding: Binding;
  /** A parameter of unknown purpose was given a variable's first value. */
  readonly isTentative?: boolean;
}

/** `shape.radius` shows that `shape` is no number. */
function isObject(formal: Formal, routine: Routine): boolean {
  const uses = usesOf(formal, routine);
  return (
    uses.length > 0 &&
    uses.every(({ parent }) =>
      /^(attribute|method_invocation|field_access|(field|member)_expression)$/.test(parent?.type ?? ""),
    )
  );
}

/** A fill's `o[1]` is the old colour's green, and no y. */
function isColourInput({ name }: Formal, request: Request): boolean {
  const kind = meaningOf(name, request)?.kind;
  return request.signature.parameters.some((parameter) => parameter.role === "colour" && parameter.name === kind);
}

function slotsOf(routine: Routine, sites: readonly Invocation[], request: Request): Slot[] {
  return routine.parameters.flatMap((formal, at) => {
    const listed = numbersListedIn(formal, routine, request);
    if (listed.length > 0)
      return listed.map((name) => ({ formal, declaredAs: name, usedAs: name, passedAs: name, isListed: true }));
    if (valueForExtra(formal, routine, request)) return [];
    const isList = isPointList(formal, routine);
    if (!isColourInput(formal, request) && (isList || isPoint(formal, routine, request.signature))) {
      // With no number in these names, points are taken in the order written.
      return [...(isList ? "xyxy" : "xy")].map((axis) => ({ formal, declaredAs: axis, usedAs: axis, passedAs: axis }));
    }
    if (isObject(formal, routine)) return [];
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

/** The inputs or the points that a parameter was bound to. */
function inputsFor(formal: Formal, slots: readonly Slot[], { indexes }: Binding): Argument[] {
  const own = indexes.filter((_, at) => slots[at]?.formal === formal).filter((index) => index !== undefined);
  const isFlat = slots.some((slot) => slot.formal === formal && slot.isListed);
  if (own.length === 1 || isFlat) return own.map((index) => ({ kind: "input", index }));
  return own.flatMap((x, at) => (at % 2 === 0 ? { kind: "point", x, y: own[at + 1] ?? x } : []));
}

/** What to pass, if every parameter can be given a value. `sites` are the student's own calls of the routine. */
export function argumentsFor(routine: Routine, sites: readonly Invocation[], request: Request): Arguments | undefined {
  const formals = routine.parameters;
  const all = slotsOf(routine, sites, request);
  const offsets = bindSlots(all, request) || request.signature.draws !== "pixels" ? [] : formals.filter(isOffset);
  const slots = all.filter(({ formal }) => !offsets.includes(formal));
  const binding = bindSlots(slots, request);
  if (!binding) return undefined;

  let isTentative = offsets.length > 0 || undefined;
  const requiredValue = (formal: Formal, at: number): Argument | undefined => {
    if (offsets.includes(formal)) return ZERO;
    const known = valueForExtra(formal, routine, request) ?? valueForLeftover(routine, at, sites);
    if (known || request.signature.draws !== "pixels") return known;
    isTentative = true;
    return valueOfNamedConstant(at, sites);
  };
  const otherValue = (formal: Formal, at: number): Argument | undefined => {
    if (!formal.optional) return requiredValue(formal, at);
    if (formals[at - 1]?.optional) return undefined;
    return valueForSwitch(formal, at, sites) ?? valueForFlag(formal, routine);
  };
  const given = formals.map((formal, at): Given | undefined => {
    const [value = otherValue(formal, at), ...more] = inputsFor(formal, slots, binding);
    return (
      value && [{ value, type: more.length > 0 ? undefined : formal.type }, ...more.map((next) => ({ value: next }))]
    );
  });

  // Optional parameters can be left off the end of a call, but not out of its middle.
  const lastNeeded = formals.findLastIndex((formal, at) => given[at] !== undefined || !formal.optional);
  const passed = given.slice(0, lastNeeded + 1);
  return passed.every((one) => one !== undefined) ? { given: passed, binding, isTentative } : undefined;
}
