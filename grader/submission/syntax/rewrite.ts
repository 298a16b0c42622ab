/** Puts other text in place of some nodes of a program. */
import type { Source } from "../../model/program.ts";
import type { Syntax } from "./parse.ts";

export interface Replacement {
  readonly file: string;
  readonly node: Syntax;
  readonly text: string;
}

function replaceOne(code: string, { node, text }: Replacement): string {
  const before = code.slice(0, node.start);
  const after = code.slice(node.start + node.text.length);
  const lineBreaks = node.text.replace(/[^\n]/g, "");
  return before + text + lineBreaks + after;
}

/** The sources with some nodes replaced. Every line keeps its number. */
export function rewritten(sources: readonly Source[], replacements: readonly Replacement[]): Source[] {
  // Working from the end leaves the earlier nodes where the parser found them.
  const lastFirst = replacements.toSorted((one, other) => other.node.start - one.node.start);
  return sources.map((source) => {
    const inFile = lastFirst.filter(({ file }) => file === source.path);
    return inFile.length > 0 ? { ...source, text: inFile.reduce(replaceOne, source.text) } : source;
  });
}

/** The text of a node, with other text in place of some nodes inside it. They are given in order. */
export function textWith(whole: Syntax, inside: readonly Syntax[], text: string): string {
  return inside.reduceRight((code, node) => {
    const from = node.start - whole.start;
    return code.slice(0, from) + text + code.slice(from + node.text.length);
  }, whole.text);
}
