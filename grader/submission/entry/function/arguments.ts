/** Works out what to pass for each parameter of a student's function. */

import type { Argument } from "../../../languages/language.ts";
import type { Habits } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { type Signature, snakeCase } from "../../../model/signature.ts";
import type { Formal, Routine } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { assignmentOf, type Invocation, parts } from "../../syntax/tree.ts";
import { wordsOf } from "../names/affinity.ts";
import { bind, bindAsStated, isMeaningful } from "../names/meaning.ts";
import type { Way } from "../way.ts";

const SURFACE_TYPE = /Graphics|\bGL\d?\b|Surface|Context|Image|Canvas|HDC|GraphWin|Turtle|Drawable/;
const SURFACE =
  /^(g|g 2( d)?|gl|ctx|context|screen|surface|surf|win|window|canvas|img|im|image|draw|pen|turtle|t|ax|plt)$/;
const CALLBACK = /^(plot|(set|put|get|draw|plot)_?(pixel|point)|callback|cb|line|triangle)$/i;
const NUMBER_TYPE = /^(const |unsigned |final )*(GL)?(int|float|double|long|short|number)\s*&?$/;
const POINT =
  /^((p|pt|point|v|vertex) ?(\d|[abc])|(start|end|begin|src|source|dest|dst|cent(er|re)|origin|seed)( (p|pt|point|pos))?)$/;
const CONSTANT = /^(-?[\d.]+f?|"[^"]*"|'[^']*'|true|false|True|False|[A-Z][A-Z_]+)$/;

function isPoint({ name, type, pattern }: Formal, { nodes }: Routine): boolean {
  if (type) return !/vector|List|\w\[\]$/.test(type.replace(/^(number|int)\[\]$/, "")) && isPointType(type);
  const isOpened = (node: Syntax): boolean => {
    const { target, value } = assignmentOf(node) ?? {};
    return [`${name}[1]`, `${name}.y`].includes(node.text) || (value?.text === name && parts(target).length === 2);
  };
  return (
    pattern === true ||
    POINT.test(wordsOf(name)) ||
    (!/col|clr|fill|bound|old|new|^[bfi]?c$/i.test(name) && nodes.some(isOpened))
  );
}

const isPointType = (type: string): boolean => /point|^pt|vec2|coord|pair|tuple|vertex|^[[{]|^number\[\]$/i.test(type);

/** The value for a parameter that is plainly none of the exercise's inputs. */
function furniture(formal: Formal, all: readonly Formal[], { draws }: Signature): Argument | undefined {
  const [words, type] = [wordsOf(formal.name), formal.type ?? ""];
  const rgb = all.findIndex((_, at) => /^r\w*,g\w*,b\w*$/i.test(`${all.slice(at, at + 3).map(({ name }) => name)}`));
  if (rgb >= 0 && all.slice(rgb, rgb + 3).includes(formal)) return { kind: "literal", text: "1" };
  if (CALLBACK.test(formal.name) || /Consumer|=>/.test(type)) return { kind: "surface" };
  if (SURFACE_TYPE.test(type) || (!NUMBER_TYPE.test(type) && SURFACE.test(words))) return { kind: "surface" };
  if (draws !== "paint" && (/colou?r|^(col|clr|cor|warna)$/.test(words) || /Colou?r/.test(type))) {
    return { kind: "colour" };
  }
  if (/vector|List/.test(type) || /^(points|pts|pixels|result|out|output|coords)$/.test(words)) return { kind: "list" };
  return /thick|^(line|stroke|pen) (width|weight)$/.test(words) ? { kind: "literal", text: "1" } : undefined;
}

/** The value for a parameter that is left over: the constant that the student's own call passes. */
function spare(formal: Formal, at: number, sites: readonly Invocation[]): Argument | undefined {
  const text = sites.map(({ args }) => args[at]?.text ?? "").find((passed) => CONSTANT.test(passed));
  if (/^c$/i.test(formal.name)) return { kind: "colour" };
  return text === undefined ? undefined : { kind: "literal", text };
}

/** What the body shows a parameter to be: `dx = c - a`, `x = a` and `putpixel(x, y, c1)` each give one away. */
function usage(name: string, routine: Routine, habits: Habits): string {
  if (routine.calls.some((call) => /(put|set)_?pixel/i.test(call.name) && call.args[2]?.text === name)) return "fill";
  for (const { target, value } of routine.nodes.flatMap((node) => assignmentOf(node) ?? [])) {
    const [, axis] = /^d(?:elta)?_?([xy])$/i.exec(target.text) ?? [];
    if (axis && /(\w+) ?- ?(\w+)/.exec(value.text)?.includes(name)) return axis;
    if (habits.copiesParameters && value.text === name) return target.text;
  }
  return "";
}

export const isStandardName = (name: string, { name: wanted }: Signature): boolean =>
  name === wanted || name === snakeCase(wanted);

export interface Callable {
  readonly routine: Routine;
  readonly way: Way;
  readonly guesses: number;
}

function callWith(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const { signature, calling } = request;
  const { parameters: formals, name, file, owner } = routine;
  const fixed = formals.map((formal) => furniture(formal, formals, signature));
  const slots = formals.flatMap((formal, at) => {
    if (fixed[at] || (formal.optional && !isPoint(formal, routine) && !isMeaningful(formal.name, request))) return [];
    const hints = [formal.name, usage(formal.name, routine, request.habits), sites[0]?.args[at]?.text ?? ""];
    // Points are taken in the order written.
    return isPoint(formal, routine) ? ["x", "y"].map((axis) => ({ at, hints: [axis, axis, axis] })) : [{ at, hints }];
  });
  const readings = [0, 1, 2].map((source) => slots.map(({ hints }) => hints[source] ?? ""));
  const stated = calling.parameters && bindAsStated(calling.parameters, slots.length, signature);
  const binding = calling.parameters ? stated : bind(readings, request);
  if (!binding) return undefined;

  const values = formals.map((formal, at): Argument | undefined => {
    const [index, y] = slots.flatMap((slot, place) => (slot.at === at ? (binding.indexes[place] ?? []) : []));
    if (index !== undefined) return y === undefined ? { kind: "input", index } : { kind: "point", x: index, y };
    return formal.optional ? undefined : (fixed[at] ?? spare(formal, at, sites));
  });
  while (values.length > 0 && !values.at(-1) && formals[values.length - 1]?.optional) values.pop();
  const parameters = values.flatMap((value, at) => (value ? [{ value, type: formals[at]?.type }] : []));
  if (parameters.length < values.length) return undefined;

  const nameAt = (index: number): string | undefined => signature.parameters[index]?.name;
  const shown = parameters.map(({ value }) => {
    if (value.kind === "point") return `(${nameAt(value.x)}, ${nameAt(value.y)})`;
    return value.kind === "input" ? nameAt(value.index) : value.kind === "literal" ? value.text : `a ${value.kind}`;
  });
  const call = `${name}(${shown.join(", ")})`;
  const asAsked = `${shown}` === `${signature.parameters.map((parameter) => parameter.name)}`;
  const standard = asAsked && isStandardName(name, signature);
  const notes = standard ? [] : [`Called as ${call}, the function on line ${routine.line} of ${file}.`];
  const entry = { kind: "function" as const, file, name, owner, parameters };
  return { routine, guesses: binding.guesses, way: { entry, standard, missing: binding.missing, notes } };
}

/** How to call a routine, if its parameters can be the exercise's. `sites` are the student's own calls of it. */
export function callable(routine: Routine, sites: readonly Invocation[], request: Request): Callable | undefined {
  const direct = callWith(routine, sites, request);
  const form = request.habits.otherForm;
  if (!form || direct?.guesses === 0) return direct;
  const ends = callWith(routine, sites, { ...request, signature: form.signature });
  if (!ends || (direct && direct.guesses <= ends.guesses)) return direct;
  const notes = [`Called ${routine.name} with ${form.description}.`];
  return { ...ends, way: { ...ends.way, standard: false, form, notes } };
}
