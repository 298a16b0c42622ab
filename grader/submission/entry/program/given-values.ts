/** Puts the exercise's input in place of the values that a program gives to some of its variables. */
import type { Request, Source } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import { bindByNames } from "../names/binding.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { VariableWrite } from "./variable-writes.ts";

/** A variable or macro that is given a value. */
export interface Settled extends VariableWrite {
  readonly value: Syntax;
}

/** The type that C and Java give to `1`, `1.0`, `1.0f` and `Double.parseDouble(text)`. */
function typeOf(written: string): string {
  if (/\df\s*$|float/i.test(written)) return "float";
  return /^\s*-?\d+\.|double/i.test(written) ? "double" : "int";
}

/** Code for the input at an index, as a number of that type. Every harness has `rg_given`. */
export function inputAs(type: string, index: number, file: string): string {
  const input = `rg_given(${index})`;
  switch (familyOf(file)) {
    case "script":
      return input;
    case "java":
      return `((${type}) rastergrade.Tools.${input})`;
    case "python":
      return type === "int" ? input : `float(${input})`;
    default:
      // The space keeps `#define R 50` from becoming a macro with parameters.
      return ` ((${type}) ${input})`;
  }
}

/** A box's text or an answer is a string, until the script converts it. */
export const SCRIPT_TEXT = /^(?!\+|parse|Number|Math).*\.val(ue|\(\))$|^(window\.)?prompt\(/;

/** Code for the input at an index, of the same type as the value that it replaces. */
export function codeForInput(index: number, { file, value }: Settled): string {
  const input = inputAs(typeOf(value.text), index, file);
  return familyOf(file) === "script" && SCRIPT_TEXT.test(value.text) ? `String(${input})` : input;
}

/** Each variable must be named for an input, and no two for the same one. */
export function withInputFor(
  variables: readonly Settled[],
  { sources }: ParsedProgram,
  request: Request,
): { sources: Source[]; missing: readonly string[] } | undefined {
  const names = variables.map(({ name }) => name);
  const hasRepeats = new Set(names).size < names.length;
  const binding = hasRepeats ? undefined : bindByNames([names], request);
  if (!binding || binding.guesses > 0) return undefined;

  const replacements: Replacement[] = [];
  for (const [at, variable] of variables.entries()) {
    const index = binding.indexes[at];
    if (index === undefined) return undefined;
    replacements.push({ file: variable.file, node: variable.value, text: codeForInput(index, variable) });
  }
  return { sources: rewritten(sources, replacements), missing: binding.missing };
}
