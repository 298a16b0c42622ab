/** What the text of a file shows without a parser, which takes longer to load than most programs take to grade. */

import type { Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";

/** A string that is never closed ends with its line, or each of its quotes would start the search again. */
const QUOTED = /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/.source;
const PYTHON_PROSE = new RegExp(`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|#.*|${QUOTED}`, "g");
const OTHER_PROSE = new RegExp(`/\\*[^]*?(?:\\*/|$)|//.*|${QUOTED}`, "g");

/** The code with its comments and strings blanked out. */
export function bareCode({ path, text }: Source): string {
  return text.replace(familyOf(path) === "python" ? PYTHON_PROSE : OTHER_PROSE, (prose) => prose.replace(/./g, " "));
}

export interface Heading {
  readonly name: string;
  /** Each as written. */
  readonly parameters: readonly string[];
  /** It starts at the margin, so it is in no class and no other function. */
  readonly outermost: boolean;
  /** The code from it to the next heading. */
  readonly body: string;
}

const LIST = /\(([^()]{0,400})\)/.source;
const PYTHON_HEADING = new RegExp(`\\bdef (\\w+) ?${LIST}`, "g");
const OTHER_HEADING = new RegExp(
  `\\b(\\w{1,80})(?: ?= ?(?:function\\*? ?\\w*)?| ?)${LIST}\\s{0,80}(?::[^={};()]{1,80}|throws [\\w, ]{1,80})?(?:\\{|=>)`,
  "g",
);

/** The function definitions of a file, as far as they are written in the usual ways. */
export function headings(source: Source): Heading[] {
  const code = bareCode(source);
  const hits = [...code.matchAll(familyOf(source.path) === "python" ? PYTHON_HEADING : OTHER_HEADING)].filter(
    ([, name]) => !/^(if|for|while|switch|catch|function|return)$/.test(name ?? ""),
  );
  return hits.map(({ 0: whole, 1: name = "", 2: list = "", index }, at) => ({
    name,
    parameters: list.split(",").flatMap((parameter) => parameter.trim() || []),
    outermost: /\S/.test(code.charAt(code.lastIndexOf("\n", index) + 1)),
    body: code.slice(index + whole.length, hits[at + 1]?.index),
  }));
}
