/** Finds the other files that a file needs, from its text alone. */
import { posix } from "node:path";
import { matchesAny, type Words } from "../../model/habits.ts";
import type { Source } from "../../model/program.ts";
import { familyOf } from "../../model/source-files.ts";
import { bareCode } from "../syntax/bare-code.ts";
import { headings } from "../syntax/headings.ts";

/** `from "./a"`, `import("./a")` or `require("./a")`. A name with no dot at its start is a package's. */
const SCRIPT_IMPORT = /\b(?:from|import|require)[\s(]{0,9}["'`](\.[^"'`\n]{0,200})["'`]/g;
const SCRIPT_ENDINGS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", "/index.ts", "/index.js"];

/** `import a, b` or `from a import (b, c)`. */
const PYTHON_IMPORT = /^[ \t]*(?:from[ \t]+(?<from>[\w.]+)[ \t]+)?import[ \t]+\(?(?<items>[^\n#;]{1,500})/gm;

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"/gm;
const C_ENDINGS = [".c", ".cpp", ".cc"];

const JAVA_CLASS_DECLARATION = /\b(?:class|interface|enum|record)\s+(\w+)/g;
/** A word with a capital, or any word after `new`. */
const JAVA_CLASS_USE = /\b([A-Z]\w*|(?<=new )\w+)/g;

/** `name(`, with no object before it. */
const FUNCTION_CALL = /(?<![.\w])(\w+) ?\(/g;

/** Functions that the harness or a library has. A call of one does not need a neighbour that defines its own. */
const PROVIDED_FUNCTIONS: Words = [
  /^(set|put|get)_?pixel$/i,
  /^line$/i,
  /^circle$/i,
  /^ellipse$/i,
  /^triangle$/i,
  /^point$/i,
  /^abs$/i,
  /^round$/i,
  /^swap$/i,
  /^min$/i,
  /^max$/i,
];

/** The first group of each match. */
function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match[1] ?? "");
}

function scriptImports(text: string): string[] {
  return captures(text, SCRIPT_IMPORT).flatMap((name) => {
    // TypeScript imports `a.ts` as "./a.js".
    const asTypeScript = name.replace(/\.([mc]?)js$/, ".$1ts");
    return [...SCRIPT_ENDINGS.map((ending) => name + ending), asTypeScript];
  });
}

/** Each step of `a.b` can be a module or a package: a.py, a/__init__.py, a/b.py or a/b/__init__.py. */
function pythonFilesFor(dottedName: string): string[] {
  const steps = dottedName.split(".").filter((step) => step !== "");
  const stems = steps.map((_, at) => steps.slice(0, at + 1).join("/"));
  return stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
}

function pythonImports(text: string): string[] {
  return [...text.matchAll(PYTHON_IMPORT)].flatMap(({ groups }) => {
    const { from = "", items = "" } = groups ?? {};
    // An item can go on with `as other` or a closing bracket.
    const names = items.split(",").map((item) => item.trim().split(/[\s)]/)[0]);
    return names.flatMap((name) => pythonFilesFor(`${from}.${name}`));
  });
}

/** A header brings the file that implements it. */
function includes(text: string): string[] {
  const headers = captures(text, INCLUDE).map((name) => name.replaceAll("\\", "/"));
  return headers.flatMap((header) => [header, ...C_ENDINGS.map((ending) => header.replace(/\.h\w*$/i, ending))]);
}

/** Java reaches the classes beside it with no import. */
function javaClasses(text: string): string[] {
  const declared = new Set(captures(text, JAVA_CLASS_DECLARATION));
  const used = captures(bareCode({ path: ".java", text }), JAVA_CLASS_USE);
  return used.filter((name) => !declared.has(name)).map((name) => `${name}.java`);
}

const IMPORT_READERS = { script: scriptImports, python: pythonImports, c: includes, java: javaClasses };

/** The paths that a file's imports could mean, whether or not they exist. None leads out of the submission. */
export function importedPaths({ path, text }: Source): string[] {
  const family = familyOf(path);
  if (!family) return [];
  const names = IMPORT_READERS[family](text);
  const paths = new Set(names.map((name) => posix.join(posix.dirname(path), name)));
  return [...paths].filter((other) => !other.startsWith("../") && other !== path);
}

/** Scripts on one page and C files in one build share their functions with no import. */
function sharesScopeWith(other: Source, user: Source): boolean {
  const family = familyOf(user.path);
  if (familyOf(other.path) !== family || posix.dirname(other.path) !== posix.dirname(user.path)) return false;
  if (family === "script") return !/\b(import|export|require)\b/.test(other.text);
  return family === "c";
}

function functionNamesIn(source: Source): string[] {
  return headings(source).map(({ name }) => name);
}

/** `main.c` calls `plot()`, and `helpers.c` beside it defines it. */
function lendsFunctionsTo(other: Source, user: Source): boolean {
  if (!sharesScopeWith(other, user)) return false;
  const theirs = functionNamesIn(other);
  const ours = functionNamesIn(user);
  const isAnotherProgram = theirs.some((name) => name === "main" || ours.includes(name));
  if (isAnotherProgram) return false;
  const called = new Set(captures(bareCode(user), FUNCTION_CALL));
  return theirs.some((name) => called.has(name) && !matchesAny(PROVIDED_FUNCTIONS, name));
}

/** Case is ignored, as it is on the machines that most students use. */
function filesImportedBy(source: Source, sources: readonly Source[]): Source[] {
  const wanted = new Set(importedPaths(source).map((path) => path.toLowerCase()));
  return sources.filter(({ path }) => wanted.has(path.toLowerCase()));
}

/** A file and all that it needs, directly or not. */
export function withImports(first: Source, sources: readonly Source[]): Source[] {
  const imported = new Set([first]);
  for (const source of imported) {
    for (const other of filesImportedBy(source, sources)) imported.add(other);
  }
  const lenders = sources.filter((other) => !imported.has(other) && lendsFunctionsTo(other, first));
  return [...imported, ...lenders];
}
