/** Works out the arguments of a program that takes its input on the command line. */

import type { Request } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import type { Routine } from "../../syntax/outline.ts";
import { bind, bindAsStated } from "../names/meaning.ts";
import type { Way } from "../way.ts";
import { settingsIn } from "./variable-writes.ts";

/** How each language reads one, and the index of the first. */
const WORDS = {
  c: [/\bargv\[(\d)\]/, 1],
  python: [/\bargv\[(\d)[\]:]/, 1],
  java: [/\barg[sv]?\[(\d)\]/, 0],
  script: [/\bargv(?:\[|\.slice\()(\d)/, 2],
} as const;

export function throughCommandLine(file: string, routines: readonly Routine[], request: Request): Way | undefined {
  const { signature, calling } = request;
  const [pattern, first] = WORDS[familyOf(file) ?? "c"];
  const found: string[] = [];
  for (const { name, value, share = 0 } of settingsIn(routines)) {
    const index = Number(pattern.exec(value?.text ?? "")?.[1]) - first + share;
    if (index >= 0) found[index] ??= name;
  }
  const names = Array.from(found, (name) => name ?? "");
  const binding = calling.parameters
    ? bindAsStated(calling.parameters, names.length, signature)
    : bind([names], request);
  const words = binding?.indexes.flatMap((index) => index ?? []) ?? [];
  if (!binding || binding.guesses > 0 || words.length < Math.max(1, names.length)) return undefined;
  const shown = words.map((index) => signature.parameters[index]?.name).join(" ");
  return {
    entry: { kind: "program", file, stdin: "", words },
    standard: false,
    missing: binding.missing,
    notes: [`Ran the whole of ${file} with this on its command line: ${shown}.`],
  };
}
