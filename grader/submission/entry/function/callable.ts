/** Makes a way in out of one of the student's functions. */
import type { Argument, FunctionEntry } from "../../../languages/language.ts";
import { lineText, type Ungradable } from "../../../model/errors.ts";
import type { OtherForm } from "../../../model/habits.ts";
import type { Request, Source } from "../../../model/program.ts";
import { type Signature, spell } from "../../../model/signature.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Routine } from "../../syntax/routine.ts";
import { isStandardName } from "../names/standard-name.ts";
import type { Way } from "../way.ts";
import { argumentsFor } from "./arguments.ts";
import { bridgeTo, callText } from "./bridge.ts";
import { twoPointForm } from "./two-points.ts";

export interface Callable {
  readonly routine: Routine;
  /** The constructor that takes the input. It may be `routine` itself. */
  readonly maker?: Routine;
  readonly way: Way;
  /** What each parameter gets, unless one gets a list. */
  readonly parameters?: FunctionEntry["parameters"];
  /** Adds to the program whatever `way` needs to call it. */
  withBridge(sources: readonly Source[]): readonly Source[];
  /** How many of its parameters had names that said nothing. */
  readonly guesses: number;
  /** Why a function with a better name cannot be called. It is the reason to give if this one draws nothing. */
  readonly obstacle?: Ungradable;
}

/** How an argument is shown in the report: "x0", "(x0, y0)", "7" or "a colour". */
function describe(value: Argument, { parameters }: Signature): string {
  switch (value.kind) {
    case "input":
      return parameters[value.index]?.name ?? "";
    case "point":
      return `(${parameters[value.x]?.name}, ${parameters[value.y]?.name})`;
    case "literal":
      return value.text;
    default:
      return `a ${value.kind}`;
  }
}

/** An object's constructor and method take the input between them, as one function would. */
function joined(maker: Routine | undefined, routine: Routine): Routine {
  if (!maker || maker === routine) return routine;
  return {
    ...routine,
    parameters: [...maker.parameters, ...routine.parameters],
    nodes: [...maker.nodes, ...routine.nodes],
    calls: [...maker.calls, ...routine.calls],
  };
}

export function callWithSignature(
  routine: Routine,
  sites: readonly Invocation[],
  request: Request,
  maker?: Routine,
): Callable | undefined {
  const found = argumentsFor(joined(maker, routine), sites, request);
  if (!found) return undefined;
  const { given, binding, isTentative } = found;
  const { signature } = request;
  const { name, file, line, owner } = routine;
  const hasList = given.some(({ length }) => length > 1);
  if (hasList && owner && !maker) return undefined;

  const shown = given.map((some) => {
    const each = some.map(({ value }) => describe(value, signature)).join(", ");
    return some.length > 1 ? `[${each}]` : each;
  });
  const takesInputAsAsked = !maker && `${signature.name}(${shown.join(", ")})` === spell(signature);
  const standard = takesInputAsAsked && isStandardName(name, signature);
  const notes = standard
    ? []
    : [`Called as ${callText(routine, maker, shown)}, the function on ${lineText(file, line)} of ${file}.`];
  const bridge = hasList || maker ? bridgeTo(routine, maker, given) : undefined;
  const entry = bridge?.entry ?? { kind: "function" as const, file, name, owner, parameters: given.flat() };
  return {
    routine,
    maker,
    guesses: binding.guesses,
    parameters: hasList ? undefined : given.flat(),
    withBridge: bridge?.addTo ?? ((sources) => sources),
    way: {
      entry,
      functionName: name,
      standard,
      isTentative,
      isOrderGuessed: binding.guesses > 0,
      missing: binding.missing,
      notes,
    },
  };
}

function callInOtherForm(
  form: OtherForm,
  routine: Routine,
  sites: readonly Invocation[],
  request: Request,
): Callable | undefined {
  const call = callWithSignature(routine, sites, { ...request, signature: form.signature });
  if (!call) return undefined;
  const notes = [`Called ${routine.name} with ${form.description}.`];
  return { ...call, way: { ...call.way, standard: false, form, notes } };
}

function callWithTwoPoints(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const recast = twoPointForm(routine, request);
  const call = recast && callWithSignature(routine, sites, { ...request, signature: recast.signature });
  if (!recast || !call || call.guesses > 0) return undefined;
  const notes = [...call.way.notes, `The two points were ${recast.description}.`];
  return { ...call, way: { ...call.way, standard: false, isTentative: true, recast, notes } };
}

/**
 * How to call a routine, if its parameters can be the exercise's. The shape's other form is used when that takes fewer
 * guesses. `sites` are the student's own calls of the routine.
 */
export function callable(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const asAsked = callWithSignature(routine, sites, request) ?? callWithTwoPoints(routine, sites, request);
  const { otherForm } = request.habits;
  const inOtherForm = otherForm && callInOtherForm(otherForm, routine, sites, request);
  if (!asAsked || !inOtherForm) return asAsked ?? inOtherForm;
  return inOtherForm.guesses < asAsked.guesses ? inOtherForm : asAsked;
}
