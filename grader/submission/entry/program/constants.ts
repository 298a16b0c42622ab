/** Gives input to a program that has it written in, as in `int x1 = 100`, by replacing those numbers. */
import type { Request } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import { bindByNames } from "../names/binding.ts";
import { isMeaningful } from "../names/meaning.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Way } from "../way.ts";
import { type VariableWrite, variableWritesIn } from "./variable-writes.ts";

/** A variable or macro that is set to a plain number. */
interface Constant extends VariableWrite {
  readonly value: Syntax;
}

const NUMBER = /^\s*-?\d+(\.\d*)?f?\s*$/;

function isConstant(write: VariableWrite): write is Constant {
  return NUMBER.test(write.value?.text ?? "");
}

/** A variable that starts at 0 and is set again is more likely a counter, or waiting for its value. */
function isStartingValue({ name, value }: Constant, writes: readonly VariableWrite[]): boolean {
  const isSetAgain = writes.filter((write) => write.name === name).length > 1;
  return Number.parseFloat(value.text) === 0 && isSetAgain;
}

/** The type that C and Java give to `1`, `1.0` and `1.0f`. */
function typeOfNumber(written: string): string {
  if (written.includes("f")) return "float";
  return written.includes(".") ? "double" : "int";
}

/** Code for the input at an index, of the same type as the number that it replaces. Every harness has `rg_given`. */
function codeForInput(index: number, { file, value }: Constant): string {
  const input = `rg_given(${index})`;
  const type = typeOfNumber(value.text);
  switch (familyOf(file)) {
    case "script":
      return input;
    case "python":
      return value.text.includes(".") ? `float(${input})` : input;
    default:
      // The space keeps `#define R 50` from becoming a macro with parameters.
      return ` ((${type}) ${input})`;
  }
}

/** There is a way when each constant is named for an input, and no two for the same one. */
function replacing(constants: readonly Constant[], program: ParsedProgram, request: Request): Way | undefined {
  const names = constants.map(({ name }) => name);
  const hasRepeats = new Set(names).size < names.length;
  if (hasRepeats) return undefined;
  const binding = bindByNames([names], request);
  if (!binding || binding.guesses > 0) return undefined;

  const replacements: Replacement[] = [];
  for (const [at, constant] of constants.entries()) {
    const index = binding.indexes[at];
    if (index === undefined) return undefined;
    replacements.push({ file: constant.file, node: constant.value, text: codeForInput(index, constant) });
  }
  const { file, sources } = program;
  return {
    entry: { kind: "program", file, stdin: "" },
    standard: false,
    missing: binding.missing,
    sources: rewritten(sources, replacements),
    notes: [`Ran the whole of ${file} with the input in place of the numbers given to ${names.join(", ")}.`],
  };
}

export function throughConstants(program: ParsedProgram, request: Request): Way | undefined {
  const writes = variableWritesIn(program.routines);
  const constants = writes.filter(isConstant).filter(({ name }) => isMeaningful(name, request));
  const likeliest = constants.filter((constant) => !isStartingValue(constant, writes));
  return replacing(likeliest, program, request) ?? replacing(constants, program, request);
}
