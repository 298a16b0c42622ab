import type { Source } from "../../model/program.ts";
import type { Syntax } from "./parse.ts";

export interface Replacement {
  readonly file: string;
  readonly node: Syntax;
  readonly text: string;
}

/** The sources with some nodes replaced. Every line keeps its number. */
export function rewritten(sources: readonly Source[], replacements: readonly Replacement[]): Source[] {
  const lastFirst = replacements.toSorted((one, other) => other.node.start - one.node.start);
  return sources.map(({ path, text: whole }) => ({
    path,
    text: lastFirst
      .filter(({ file }) => file === path)
      .reduce(
        (code, { node, text }) =>
          code.slice(0, node.start) +
          text +
          node.text.replace(/[^\n]/g, "") +
          code.slice(node.start + node.text.length),
        whole,
      ),
  }));
}
