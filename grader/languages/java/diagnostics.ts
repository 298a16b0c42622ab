/** Reads javac's first error, and says whether it is the student's or a limit of ours. */
import { DoesNotCompile, type GraderError, MissingLibrary, MissingPart, type Ungradable } from "../../model/errors.ts";
import type { Source } from "../../model/program.ts";
import { codeOf, packageOf } from "./code.ts";

const MISSING_PACKAGE = /error: package ([\w.]+) (?:does not exist|is not visible)/;
/** A name that begins like these and does not exist is a slip of the pen. */
const JDK_PACKAGE = /^(?:java|javax\.(?:swing|imageio))(?:\.|$)/;
/** Classes that courses put on the class path with no package. */
const COURSE_LIBRARY = /symbol:\s+(?:class|variable) (Std[A-Z]\w+|DrawingPanel)\b/;
/** What a class, method, overload or constant that a stand-in lacks looks like. */
const MAY_BE_LACKING =
  /cannot find symbol|does not exist|no suitable|cannot be applied|override|rastergrade\.|\b(?:P[A-Z]|GL)\w*\b/;

export function firstError(output: string, sources: readonly Source[]): Ungradable | undefined {
  const [, index, line, message] = /^source[\\/](\d+)[\\/].*?:(\d+): error: (.*)/m.exec(output) ?? [];
  const source = sources[Number(index)];
  if (!source) return undefined;
  const symbol = /^\s+symbol:\s+(.*)/m.exec(output)?.[1];
  const said = symbol ? `${message}: ${symbol}` : message;
  return new DoesNotCompile(`It does not compile: ${said}`, { file: source.path, line: Number(line) });
}

/** `com.example` for `com.example.lab.one`. */
function projectOf(name: string): string {
  return name.split(".").slice(0, 2).join(".");
}

/** Names the library whose absence stopped the build. `system.out` and a student's own lost package are not one. */
export function missingLibrary(output: string, sources: readonly Source[]): GraderError | undefined {
  const unpackaged = COURSE_LIBRARY.exec(output)?.[1];
  if (unpackaged) return new MissingLibrary(unpackaged);
  const name = MISSING_PACKAGE.exec(output)?.[1];
  if (!name || JDK_PACKAGE.test(name)) return undefined;
  const codes = sources.map(({ text }) => codeOf(text));
  const isImported = codes.some((code) => new RegExp(String.raw`\bimport\s+(?:static\s+)?${name}\.`).test(code));
  const isPackage = isImported || /^(?:com|org|net|edu|javafx|javax|sun)\./.test(name);
  const isOwn = codes.some((code) => projectOf(packageOf(code)) === projectOf(name));
  return isPackage && !isOwn ? new MissingLibrary(name) : undefined;
}

export function mayBeLacking({ message }: Ungradable): boolean {
  return MAY_BE_LACKING.test(message);
}

export function lacking({ place, message }: Ungradable, what: string): GraderError {
  return new MissingPart(`${place?.file}:${place?.line} uses ${what} ${message}`, place);
}
