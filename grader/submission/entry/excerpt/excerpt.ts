/**
 * Lifts an algorithm out of a C, C++ or Java project that cannot be built here, such as one for a toolkit that we
 * lack. Its methods become plain functions in one file, with the constants and types that they need.
 */
import type { FunctionEntry } from "../../../languages/language.ts";
import type { Source } from "../../../model/program.ts";
import { familyOf, languageOf } from "../../../model/source-files.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { descend, field } from "../../syntax/tree.ts";
import { libraryPointsFor, openCvAliases } from "./library-points.ts";
import { usesIn } from "./names.ts";
import { formalNodesOf, Trimming } from "./trim.ts";

export interface Excerpt {
  readonly source: Source;
  readonly entry: FunctionEntry;
}

const JAVA_CLASS = "Excerpt";
const JAVA_IMPORTS =
  "import java.util.*; import java.awt.Point; import java.awt.geom.Point2D; import static java.lang.Math.*;";

/** Each header, for the code that shows a need of it. */
const C_HEADERS: readonly (readonly [header: string, sign: RegExp])[] = [
  ["<GL/gl.h>", /\bGL[a-z]/],
  ["<QtMath>", /\bq([A-Z]|real)/],
  ["<QPoint>", /\bQPoint/],
  ["<stdint.h>", /int\d+_t/],
];
const CPP_HEADERS = ["cmath", "cstdlib", "algorithm", "utility", "tuple", "vector", "array", "stack", "queue"];

/** What takes the place of something that is dropped from `holder`. */
function standInFor(holder: Syntax | undefined): string {
  if (holder?.type === "return_statement") return "";
  return /^(argument_list|\w+_declarator)$/.test(holder?.type ?? "") ? "0" : ";";
}

/** The code with what is dropped and each own qualifier taken out. It has as many lines as before. */
function trimmedText(root: Syntax, { dropped, owners }: Trimming): string {
  const isDropped = (node: Syntax): boolean => dropped.has(node);
  const gone = descend(root, isDropped).flatMap(({ children }) => children.filter(isDropped));
  const edits = [
    ...gone.map(({ start, text, parent }) => ({
      start,
      end: start + text.length,
      put: standInFor(parent),
    })),
    ...usesIn(root, owners, isDropped).flatMap(({ node, qualifier }) =>
      qualifier ? { start: qualifier.start, end: node.start, put: "" } : [],
    ),
  ];
  return edits
    .sort((one, other) => other.start - one.start)
    .reduce((text, { start, end, put }) => {
      const [from, to] = [start - root.start, end - root.start];
      return text.slice(0, from) + put + text.slice(from, to).replace(/[^\n]/g, "") + text.slice(to);
    }, root.text);
}

/** A constructor cannot keep its class's name. */
const nameOf = ({ name, hidden }: Routine): string => (hidden ? `make${name}` : name);

function headOf(routine: Routine, trimming: Trimming, withDefaults: boolean): string {
  const formals = formalNodesOf(routine).map((node, at) => {
    const { name = "", optional } = routine.parameters[at] ?? {};
    const text = trimming.foreignIn.get(routine)?.has(name)
      ? `int rg_unused${at}${optional ? " = 0" : ""}`
      : trimmedText(node, trimming);
    return withDefaults ? text : text.split("=")[0];
  });
  const definition = routine.nodes[0]?.parent;
  const pointer = /^[*&]*/.exec(field(definition, "declarator")?.text ?? "")?.[0] ?? "";
  const result = trimming.resultless.has(routine) ? "void " : `${field(definition, "type")?.text ?? "void"} ${pointer}`;
  return `${result}${nameOf(routine)}(${formals.join(", ")})`.replace(/\/\/.*|\s+/g, " ");
}

const bodyOf = ({ nodes }: Routine): Syntax => nodes[0] as Syntax;
const declarationsOf = ({ needed }: Trimming): string[] => [...new Set([...needed].map(({ text }) => text))];

function cText(trimming: Trimming, isCpp: boolean, program: string): string {
  const routines = [...trimming.foreignIn.keys()];
  const code = [
    ...declarationsOf(trimming),
    ...routines.map((routine) => `${headOf(routine, trimming, true)};`),
    ...routines.map(
      (routine) =>
        `#line ${bodyOf(routine).line}\n${headOf(routine, trimming, false)} ${trimmedText(bodyOf(routine), trimming)}`,
    ),
  ].join("\n");
  const isUsed = (header: string, at: number): boolean =>
    at < 4 || code.includes(header) || (header === "tuple" && /\btie\b/.test(code));
  const standard = isCpp ? CPP_HEADERS.filter(isUsed) : ["math.h", "stdlib.h", "stdbool.h"];
  const headers = [
    ...standard.map((name) => `<${name}>`),
    ...C_HEADERS.flatMap(([header, sign]) => (sign.test(code) ? header : [])),
  ];
  const own = [...trimming.needed].map(({ name }) => name);
  const opening = [...headers.map((header) => `#include ${header}`), isCpp ? "using namespace std;" : ""];
  const aliases = own.includes("Point") ? [] : openCvAliases(code, program);
  return [...opening, ...libraryPointsFor([code, ...aliases].join("\n"), own, isCpp), ...aliases, code].join("\n");
}

/** Java has no `#line`, so blank lines keep the methods of the graded file in their places. */
function javaText(trimming: Trimming, home: string): string {
  const placeOf = (routine: Routine): number => (routine.file === home ? bodyOf(routine).line : Infinity);
  let text = `${JAVA_IMPORTS} class ${JAVA_CLASS} {`;
  for (const routine of [...trimming.foreignIn.keys()].sort((one, other) => placeOf(one) - placeOf(other) || 0)) {
    const gap = routine.file === home ? placeOf(routine) - text.split("\n").length : 1;
    text += `${"\n".repeat(Math.max(0, gap))} static ${headOf(routine, trimming, false)} ${trimmedText(bodyOf(routine), trimming)}`;
  }
  return [text, ...declarationsOf(trimming).map((declaration) => `static ${declaration}`), "}"].join("\n");
}

/** `routines` are those of the program once its pixels go to the grader. `parameters` are what `graded` was to be given. */
export function excerptOf(
  graded: Routine,
  routines: readonly Routine[],
  parameters: FunctionEntry["parameters"],
): Excerpt | undefined {
  const kindAt = (at: number): string => parameters[at]?.value.kind ?? "literal";
  const extras = graded.parameters
    .filter((_, at) => ["surface", "colour"].includes(kindAt(at)))
    .map(({ name }) => name);
  const trimming = new Trimming(graded, routines);
  if (!trimming.succeeds(extras)) return undefined;

  const isForeign = (at: number): boolean =>
    trimming.foreignIn.get(graded)?.has(graded.parameters[at]?.name ?? "") ?? false;
  if (parameters.some((_, at) => isForeign(at) && ["input", "point"].includes(kindAt(at)))) return undefined;
  const passed = parameters.map((one, at) =>
    isForeign(at) ? { value: { kind: "literal" as const, text: "0" }, type: "int" } : one,
  );
  const program = routines.flatMap(({ name, nodes }) => (name === TOP_LEVEL ? (nodes[0]?.text ?? []) : [])).join("\n");
  const isJava = familyOf(graded.file) === "java";
  const text = isJava ? javaText(trimming, graded.file) : cText(trimming, languageOf(graded.file) !== "c", program);
  const owner = isJava ? JAVA_CLASS : undefined;
  return {
    source: { path: graded.file, text },
    entry: { kind: "function", file: graded.file, name: nameOf(graded), owner, parameters: passed },
  };
}
