/** Makes a way in out of one of the student's functions. */
import type { Argument } from "../../../languages/language.ts";
import type { OtherForm } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { type Signature, spell } from "../../../model/signature.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Routine } from "../../syntax/routine.ts";
import { isStandardName } from "../names/standard-name.ts";
import type { Way } from "../way.ts";
import { argumentsFor } from "./arguments.ts";

export interface Callable {
  readonly routine: Routine;
  readonly way: Way;
  /** How many of its parameters had names that said nothing. */
  readonly guesses: number;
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

function callWithSignature(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const found = argumentsFor(routine, sites, request);
  if (!found) return undefined;
  const { parameters, binding } = found;
  const { signature } = request;
  const { name, file, line, owner } = routine;

  const shown = parameters.map(({ value }) => describe(value, signature)).join(", ");
  const takesInputAsAsked = `${signature.name}(${shown})` === spell(signature);
  const standard = takesInputAsAsked && isStandardName(name, signature);
  const notes = standard ? [] : [`Called as ${name}(${shown}), the function on line ${line} of ${file}.`];
  const entry = { kind: "function" as const, file, name, owner, parameters };
  return { routine, guesses: binding.guesses, way: { entry, standard, missing: binding.missing, notes } };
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

/**
 * How to call a routine, if its parameters can be the exercise's. The shape's other form is used when that takes fewer
 * guesses. `sites` are the student's own calls of the routine.
 */
export function callable(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const asAsked = callWithSignature(routine, sites, request);
  const { otherForm } = request.habits;
  const inOtherForm = otherForm && callInOtherForm(otherForm, routine, sites, request);
  if (!asAsked || !inOtherForm) return asAsked ?? inOtherForm;
  return inOtherForm.guesses < asAsked.guesses ? inOtherForm : asAsked;
}
