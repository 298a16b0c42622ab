import type { Request, Source } from "../../model/program.ts";
import { snakeCase } from "../../model/signature.ts";
import { familyOf } from "../../model/source-files.ts";
import { type Heading, headings } from "../syntax/bare-code.ts";
import { bind } from "./names/meaning.ts";
import type { Way } from "./way.ts";

/** The names of plain number parameters, as in `int x0`, `x0: number` or `x0`. Any other gives an empty name. */
export function plainNames({ parameters }: Heading): string[] {
  const plain = /^(?:(?:const )?(?:int|long|float|double) +)?(\w+)(?: ?: ?(?:number|int|float))?$/;
  return parameters.map((parameter) => plain.exec(parameter)?.[1] ?? "");
}

/** The exercise's own function, when the text alone leaves no doubt that it is that. Most submissions end here. */
export function standardWay(source: Source, request: Request): Way | undefined {
  const { signature, calling } = request;
  if (calling.function || calling.parameters || familyOf(source.path) === "java") return undefined;
  const all = headings(source);
  const [own, twin] = all.filter(({ name }) => name === signature.name || name === snakeCase(signature.name));
  if (!own?.outermost || twin) return undefined;
  const names = plainNames(own);
  const binding = bind([names], request);
  const inOrder = binding?.indexes.every((index, at) => index === at) && binding.guesses + binding.missing.length === 0;
  // One that neither loops nor recurses may only wrap the library's shape, beside the code that does the work.
  const works = /\b(for|while)\b/.test(own.body.split(/\n(?=[^\s{])/)[0] ?? "") || own.body.includes(`${own.name}(`);
  const alone = all.length === 1 && !/\b(input|prompt)\(/.test(source.text);
  if (!inOrder || !(works || alone) || /\b(class|struct|namespace)\b[^;]*\bpublic\b/.test(source.text))
    return undefined;
  const parameters = names.map((_, index) => ({ value: { kind: "input" as const, index } }));
  const entry = { kind: "function" as const, file: source.path, name: own.name, parameters };
  return { entry, standard: true, missing: [], notes: [] };
}
