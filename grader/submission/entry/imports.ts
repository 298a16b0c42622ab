import { posix } from "node:path";
import { familyOf } from "../languages.ts";
import type { Source } from "../program.ts";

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
  const code = text.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, "");
  return captures(code, /\b([A-Z]\w*)/g).flatMap((name) => (declared.has(name) ? [] : [`${name}.java`]));
}

const READERS = { script: scriptImports, python: pythonImports, c: includes, java: javaClasses };

/** The paths that a file's imports could mean, whether or not they exist. None leads out of the submission. */
export function importedPaths({ path, text }: Source): string[] {
  const family = familyOf(path);
  const paths = (family ? READERS[family](text) : []).map((name) => posix.join(posix.dirname(path), name));
  return [...new Set(paths)].filter((name) => !name.startsWith("../") && name !== path);
}

/** A file and all that it imports, directly or not. */
export function withImports(first: Source, sources: readonly Source[]): Source[] {
  const reached = new Set([first]);
  for (const source of reached) {
    const wanted = new Set(importedPaths(source).map((path) => path.toLowerCase()));
    for (const other of sources) if (wanted.has(other.path.toLowerCase())) reached.add(other);
  }
  return [...reached];
}
