/** Gives input to a program that has it written in, as in `int x1 = 100`, by replacing those numbers. */

import type { Request, Source } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import type { Routine } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { rewritten } from "../../syntax/rewrite.ts";
import { bind, isMeaningful } from "../names/meaning.ts";
import type { Way } from "../way.ts";
import { type Setting, settingsIn } from "./variable-writes.ts";

const NUMBER = /^\s*-?\d+(\.\d*)?f?\s*$/;

/** Every harness provides `rg_given`, which is the call's argument at an index. */
function given(index: number, file: string, { text }: Syntax): string {
  const [family, value] = [familyOf(file), `rg_given(${index})`];
  if (family === "script") return value;
  if (family === "python") return text.includes(".") ? `float(${value})` : value;
  return ` ((${text.includes("f") ? "float" : text.includes(".") ? "double" : "int"}) ${value})`;
}

/** There is a way when each input has one variable that is named for it and is set to a number in one place. */
export function throughConstants(
  file: string,
  sources: readonly Source[],
  routines: readonly Routine[],
  request: Request,
): Way | undefined {
  const all = settingsIn(routines);
  const numbers = all.filter(({ name, value }) => NUMBER.test(value?.text ?? "") && isMeaningful(name, request));
  // A variable that starts at 0 and is set again is more likely a counter, or waiting for its value.
  const isStart = ({ name, value }: Setting): boolean =>
    Number.parseFloat(value?.text ?? "") === 0 && all.filter((other) => other.name === name).length > 1;
  for (const chosen of [numbers.filter((setting) => !isStart(setting)), numbers]) {
    const names = chosen.map(({ name }) => name);
    const binding = new Set(names).size === names.length && bind([names], request);
    if (!binding || binding.guesses > 0 || binding.indexes.includes(undefined)) continue;
    const edits = chosen.flatMap(({ file, value }, at) =>
      value ? [{ file, node: value, text: given(binding.indexes[at] ?? 0, file, value) }] : [],
    );
    return {
      entry: { kind: "program", file, stdin: "" },
      standard: false,
      missing: binding.missing,
      sources: rewritten(sources, edits),
      notes: [`Ran the whole of ${file} with the input in place of the numbers given to ${names.join(", ")}.`],
    };
  }
  return undefined;
}
