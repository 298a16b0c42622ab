import { posix } from "node:path";
import type { Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";
import { bareCode, headings } from "../syntax/bare-code.ts";

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((hit) => hit[1] ?? "");

function scriptImports(text: string): string[] {
  const endings = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", "/index.ts", "/index.js"];
  return captures(text, /\b(?:from|import|require)[\s(]{0,9}["'`](\.[^"'`\n]{0,200})["'`]/g).flatMap((name) => [
    ...endings.map((ending) => name + ending),
    name.replace(/\.([mc]?)js$/, ".$1ts"),
  ]);
}

function pythonImports(text: string): string[] {
  const statements = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+\(?([^\n#;]{1,500})/gm;
  return [...text.matchAll(statements)].flatMap(([, from = "", names = ""]) =>
    names.split(",").flatMap((name) => {
      const parts = `${from}.${name.trim().split(/[\s)]/)[0]}`.split(".").filter(Boolean);
      const stems = parts.map((_, at) => parts.slice(0, at + 1).join("/"));
      return stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
    }),
  );
}

/** A header brings the file that implements it. */
function includes(text: string): string[] {
  return captures(text, /^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"/gm)
    .map((name) => name.replaceAll("\\", "/"))
    .flatMap((name) => [name, ...[".c", ".cpp", ".cc"].map((ending) => name.replace(/\.h\w*$/i, ending))]);
}

/** Java reaches the classes beside it with no import. */
function javaClasses(text: string): string[] {
  const declared = new Set(captures(text, /\b(?:class|interface|enum|record)\s+(\w+)/g));
  const code = bareCode({ path: ".java", text });
  return captures(code, /\b([A-Z]\w*|(?<=new )\w+)/g).flatMap((name) => (declared.has(name) ? [] : [`${name}.java`]));
}

const READERS = { script: scriptImports, python: pythonImports, c: includes, java: javaClasses };

/** The paths that a file's imports could mean, whether or not they exist. None leads out of the submission. */
export function importedPaths({ path, text }: Source): string[] {
  const family = familyOf(path);
  const paths = (family ? READERS[family](text) : []).map((name) => posix.join(posix.dirname(path), name));
  return [...new Set(paths)].filter((name) => !name.startsWith("../") && name !== path);
}

/**
 * Scripts on one page and C files in one build share their functions with no import. A file with a `main`, or with a
 * function of the same name as one of ours, is another program.
 */
function lends(other: Source, user: Source): boolean {
  const family = familyOf(user.path);
  const shares = family === "c" || (family === "script" && !/\b(import|export|require)\b/.test(other.text));
  if (!shares || familyOf(other.path) !== family || posix.dirname(other.path) !== posix.dirname(user.path))
    return false;
  const [theirs = [], ours = []] = [other, user].map((source) => headings(source).map(({ name }) => name));
  if (theirs.some((name) => name === "main" || ours.includes(name))) return false;
  const called = new Set(captures(bareCode(user), /(?<![.\w])(\w+) ?\(/g));
  return theirs.some((name) => called.has(name) && !PROVIDED.test(name));
}

const PROVIDED = /^((set|put|get)_?pixel|line|circle|ellipse|triangle|point|abs|round|swap|min|max)$/i;

/** A file and all that it needs, directly or not. */
export function withImports(first: Source, sources: readonly Source[]): Source[] {
  const reached = new Set([first]);
  for (const source of reached) {
    const wanted = new Set(importedPaths(source).map((path) => path.toLowerCase()));
    for (const other of sources) if (wanted.has(other.path.toLowerCase())) reached.add(other);
  }
  for (const other of sources) if (!reached.has(other) && lends(other, first)) reached.add(other);
  return [...reached];
}
