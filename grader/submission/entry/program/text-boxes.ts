/** Habit: a button's handler that reads the input from text boxes. It is called, with the input in place of each read. */
import { lineText } from "../../../model/errors.ts";
import type { Request } from "../../../model/program.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { isLoop } from "../../syntax/tree.ts";
import type { Callable } from "../function/callable.ts";
import { suitability } from "../names/affinity.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import { type Settled, withInputFor } from "./given-values.ts";
import { variableWritesIn } from "./variable-writes.ts";

/** The whole value is one box's text, turned into a number. */
const READS_BOX =
  /^[\w$.]*\(?\s*\+?[\w$.>-]+(\([^()]*\))?(\.getText\(\)(\.trim\(\))?|\.get\(\)|\.value|\.val\(\)|(\.|->)(text|value)\(\)(\.to\w+\(\))?)(, ?10)?\s*\)?$/;

/** Only the box knows whether this gives a number or its text. */
const MAY_BE_TEXT = /^[\w.>-]+(\.|->)(get|getText|text)\(\)$/;

export interface Handler {
  readonly callable: Callable;
  /** The program with the reads replaced. */
  readonly sources: ParsedProgram["sources"];
}

function asHandler(routine: Routine, program: ParsedProgram, request: Request): Handler | undefined {
  const reads = variableWritesIn([routine]).filter(
    (write): write is Settled => READS_BOX.test(write.value?.text ?? "") && !MAY_BE_TEXT.test(write.value?.text ?? ""),
  );
  const given = reads.length > 0 ? withInputFor(reads, program, request) : undefined;
  if (!given || !reachableFrom([routine], program.routines).some(({ nodes }) => nodes.some(isLoop))) return undefined;
  const { name, file, line, owner } = routine;
  const parameters = routine.parameters
    .filter(({ optional }) => !optional)
    .map(({ type }) => ({ value: { kind: "surface" as const }, type }));
  const notes = [
    `Called ${name}, on ${lineText(file, line)} of ${file}, with the input in place of the text boxes for ${reads.map((read) => read.name).join(", ")}.`,
  ];
  const entry = { kind: "function" as const, file, name, owner, parameters };
  const way = { entry, standard: false, isTentative: true, missing: given.missing, notes };
  return {
    sources: given.sources,
    callable: { routine, guesses: 0, parameters, way, withBridge: (sources) => sources },
  };
}

/** There must be only one, or one whose name suits the exercise best. */
export function throughTextBoxes(program: ParsedProgram, request: Request): Handler | undefined {
  const scoreOf = ({ callable }: Handler): number => suitability(callable.routine.name, request);
  const [best, next] = program.routines
    .filter(({ name, hidden }) => name !== TOP_LEVEL && !hidden && (request.calling.function ?? name) === name)
    .flatMap((routine) => asHandler(routine, program, request) ?? [])
    .sort((one, other) => scoreOf(other) - scoreOf(one));
  return best && scoreOf(best) >= 0 && (!next || scoreOf(next) < scoreOf(best)) ? best : undefined;
}
