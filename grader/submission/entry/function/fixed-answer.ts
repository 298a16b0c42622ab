/** Finds a function that has its pixels written out, as in `drawShape() { setPixel(1, 1); setPixel(2, 2); }`. */
import type { Request } from "../../../model/program.ts";
import { spell } from "../../../model/signature.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { field, operatorOf } from "../../syntax/tree.ts";
import { isStandardName } from "../names/standard-name.ts";
import type { Way } from "../way.ts";

/** No algorithm does without these. Adding is left out, as a loop over a list of answers does that too. */
const CALCULATING_OPERATORS = new Set(["-", "*", "/", "-=", "*=", "/="]);

/** `a - b` does, and `-1` does not. */
function calculates(node: Syntax): boolean {
  return CALCULATING_OPERATORS.has(operatorOf(node) ?? "") && field(node, "left") !== undefined;
}

/** The exercise's function, short of parameters and with no algorithm in it. It is called, so as to be marked wrong. */
export function fixedAnswer(routines: readonly Routine[], { signature }: Request): Way | undefined {
  const routine = routines.find(({ name, hidden }) => isStandardName(name, signature) && !hidden);
  if (!routine || routine.parameters.length >= signature.parameters.length) return undefined;
  const hasAlgorithm = reachableFrom([routine], routines).some(({ nodes }) => nodes.some(calculates));
  if (hasAlgorithm) return undefined;

  const { file, name, owner } = routine;
  const parameters = routine.parameters.map(({ type }, index) => ({ value: { kind: "input" as const, index }, type }));
  const notes = [`${name} does not take all of the exercise's input. It should be ${spell(signature)}.`];
  return { entry: { kind: "function", file, name, owner, parameters }, standard: true, missing: [], notes };
}
