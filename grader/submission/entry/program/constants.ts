/** Gives input to a program that has it written in, as in `int x1 = 100`, by replacing those numbers. */
import type { Request } from "../../../model/program.ts";
import { numbersOfPoint } from "../function/point-parameters.ts";
import { isMeaningful } from "../names/meaning.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Way } from "../way.ts";
import { type Settled, withInputFor } from "./given-values.ts";
import { type VariableWrite, variableWritesIn } from "./variable-writes.ts";

const NUMBER = /^\s*-?\d+(\.\d*)?f?\s*$/;

function isConstant(write: VariableWrite): write is Settled {
  return NUMBER.test(write.value?.text ?? "");
}

/** A variable that starts at 0 and is set again is more likely a counter, or waiting for its value. */
function isStartingValue({ name, value }: Settled, writes: readonly VariableWrite[]): boolean {
  const isSetAgain = writes.filter((write) => write.name === name).length > 1;
  return Number.parseFloat(value.text) === 0 && isSetAgain;
}

/** `start = (2, 3)` sets "start x" and "start y". */
function byCoordinate(write: VariableWrite): VariableWrite[] {
  const numbers = write.value && numbersOfPoint(write.name, write.value);
  return numbers?.map((value, axis) => ({ ...write, name: `${write.name} ${"xy"[axis]}`, value })) ?? [write];
}

function replacing(constants: readonly Settled[], program: ParsedProgram, request: Request): Way | undefined {
  const given = withInputFor(constants, program, request);
  if (!given) return undefined;
  const { file } = program;
  const names = constants.map(({ name }) => name).join(", ");
  const notes = [`Ran the whole of ${file} with the input in place of the numbers given to ${names}.`];
  return { entry: { kind: "program", file, stdin: "" }, standard: false, ...given, notes };
}

export function throughConstants(program: ParsedProgram, request: Request): Way | undefined {
  const writes = variableWritesIn(program.routines).flatMap(byCoordinate);
  const constants = writes.filter(isConstant).filter(({ name }) => isMeaningful(name, request));
  const likeliest = constants.filter((constant) => !isStartingValue(constant, writes));
  return replacing(likeliest, program, request) ?? replacing(constants, program, request);
}
