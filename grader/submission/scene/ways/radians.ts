/** Habit: turning degrees into radians before the call, so that the function itself takes radians. */
import type { Argument } from "../../../languages/language.ts";
import { familyOf } from "../../../model/source-files.ts";
import type { ParsedProgram } from "../../entry/parsed-program.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import type { Routine } from "../../syntax/routine.ts";
import type { SceneRequest } from "../way.ts";

const CONVERTS = /180|radians|deg2rad|\bpi\b|M_PI|3\.14|0\.017/i;
/** `from math import radians as rad`. */
const RENAMED = /\b(?:radians|deg2rad|pi) as (\w+)/g;

/** The program converts an angle, but not in this function or any that it calls. */
export function mayTakeRadians(
  routine: Routine,
  { routines, sources }: ParsedProgram,
  { signature }: SceneRequest,
): boolean {
  const aliases = sources.flatMap(({ text }) => [...text.matchAll(RENAMED)].map(([, alias]) => alias));
  const isConversion = (code: string): boolean =>
    CONVERTS.test(code) || code.split(/\W+/).some((word) => aliases.includes(word));
  const converts = ({ name, nodes, calls }: Routine): boolean =>
    name === ""
      ? calls.some((call) => isConversion(call.name === routine.name ? call.node.text : call.name))
      : isConversion(nodes[0]?.text ?? "");
  const hasAngle = signature.parameters.some(({ role }) => role === "angle");
  return hasAngle && routines.some(converts) && !reachableFrom([routine], routines).some(converts);
}

export function inRadians(value: Argument, { file }: Routine, { signature }: SceneRequest): Argument {
  if (value.kind !== "input" || signature.parameters[value.index]?.role !== "angle") return value;
  const radians = `(rg_given(${value.index}) * ${Math.PI / 180})`;
  return { kind: "literal", text: familyOf(file) === "java" ? `(float) ${radians}` : radians };
}
