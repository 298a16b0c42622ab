/** Finds a file's functions without the parser, which takes longer to load than most programs take to grade. */
import type { Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";
import { bareCode } from "./bare-code.ts";

/** The first line of a function's definition, and what follows it. */
export interface Heading {
  readonly name: string;
  /** Each as written. */
  readonly parameters: readonly string[];
  /** It starts at the margin, so it is in no class and no other function. */
  readonly outermost: boolean;
  /** The code from it to the next heading. */
  readonly body: string;
}

// The pieces have limits on their length, so that a search of hostile text stays quick.
const NAME = /\b(?<name>\w{1,80})/.source;
/** Between the name and the list: ` = function `, ` = `, a space or nothing. */
const LINK = /(?: ?= ?(?:function\*? ?\w*)?| ?)/.source;
const PARAMETER_LIST = /\((?<list>[^()]{0,400})\)/.source;
/** `: void` or `throws IOException`, if either is there. */
const RESULT = /\s{0,80}(?::[^={};()]{1,80}|throws [\w, ]{1,80})?/.source;
const BODY_START = /(?:\{|=>)/.source;

const PYTHON_HEADING = new RegExp(`\\bdef (?<name>\\w+) ?${PARAMETER_LIST}`, "g");
const OTHER_HEADING = new RegExp(NAME + LINK + PARAMETER_LIST + RESULT + BODY_START, "g");

/** `while (x) {` looks like a heading too. */
const KEYWORDS = new Set(["if", "for", "while", "switch", "catch", "function", "return"]);

function isOnUnindentedLine(code: string, index: number): boolean {
  const lineStart = code.lastIndexOf("\n", index) + 1;
  return /\S/.test(code.charAt(lineStart));
}

function splitParameters(list: string): string[] {
  const parameters = list.split(",").map((parameter) => parameter.trim());
  return parameters.filter((parameter) => parameter !== "");
}

/** The function definitions of a file, as far as they are written in the usual ways. */
export function headings(source: Source): Heading[] {
  const code = bareCode(source);
  const pattern = familyOf(source.path) === "python" ? PYTHON_HEADING : OTHER_HEADING;
  const matches = [...code.matchAll(pattern)].filter(({ groups }) => !KEYWORDS.has(groups?.name ?? ""));
  return matches.map((match, at) => ({
    name: match.groups?.name ?? "",
    parameters: splitParameters(match.groups?.list ?? ""),
    outermost: isOnUnindentedLine(code, match.index),
    body: code.slice(match.index + match[0].length, matches[at + 1]?.index),
  }));
}

/** A body up to the next line that starts at the margin, which is where an outermost function ends. */
export function indentedBody({ body }: Heading): string {
  return body.split(/\n(?=\S)/)[0] ?? "";
}
