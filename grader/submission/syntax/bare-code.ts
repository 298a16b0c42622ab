/** Blanks out comments and strings without a parser, so that a pattern finds only code. */
import type { Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";

// Whatever is never closed ends with its line or its file. Otherwise each opening would start the search again.
const QUOTED = [/"(?:\\.|[^"\\\n])*"?/, /'(?:\\.|[^'\\\n])*'?/];
const TRIPLE_QUOTED = [/"""[\s\S]*?(?:"""|$)/, /'''[\s\S]*?(?:'''|$)/];
const HASH_COMMENT = /#.*/;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/;
const SLASH_COMMENT = /\/\/.*/;

function anyOf(patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

const PYTHON_PROSE = anyOf([...TRIPLE_QUOTED, HASH_COMMENT, ...QUOTED]);
const OTHER_PROSE = anyOf([BLOCK_COMMENT, SLASH_COMMENT, ...QUOTED]);

/** The code with spaces in place of its comments and strings. Everything else keeps its line and column. */
export function bareCode({ path, text }: Source): string {
  const prose = familyOf(path) === "python" ? PYTHON_PROSE : OTHER_PROSE;
  return text.replace(prose, (found) => found.replace(/./g, " "));
}
