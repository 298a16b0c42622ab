/** Says what is wrong with a file that cannot be parsed. */
import { transform } from "sucrase";
import type { Source } from "../../../model/program.ts";
import { Refused } from "./refused.ts";

type ParseError = Error & { readonly pos?: number; readonly loc?: { readonly line: number } };

const ENDS_EARLY = "the file ends in the middle of something. Is a } or ) missing?";

function isAtEnd({ pos }: ParseError, text: string): boolean {
  return pos !== undefined && pos >= text.trimEnd().length;
}

/** `error` is the transformer's, which puts the end of a file on the line after its last. */
export function syntaxRefusal({ path, text }: Source, error: ParseError): Refused {
  const line = error.loc && Math.min(error.loc.line, text.trimEnd().split("\n").length);
  const message = isAtEnd(error, text) ? ENDS_EARLY : `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, "")}`;
  return new Refused({ kind: "ungradable", message, place: { file: path, ...(line && { line }) } });
}

/** The engine reads a script inside a wrapper, and blames the wrapper's brackets when the script leaves one open. */
export function refusalIfUnfinished(source: Source): Refused | undefined {
  try {
    transform(source.text, { transforms: [], disableESTransforms: true });
    return undefined;
  } catch (error) {
    return isAtEnd(error as ParseError, source.text) ? syntaxRefusal(source, error as ParseError) : undefined;
  }
}
