/** The code that makes each argument of the student's function, in the type that it declares. */

import type { Argument } from "../language.ts";
import { type RecordType, recordOf, unaliased } from "./records.ts";
import type { Declared } from "./scan.ts";
import type { Context, Slot, Value } from "./values.ts";
import {
  assignments,
  bareName,
  colour,
  colourIfNamed,
  constructed,
  isScalar,
  slotFor,
  spareColour,
  surface,
} from "./values.ts";

export interface Passed extends Value {
  /** Reads back the points that were put in it. `rg_count` is what a function that returns a number returned. */
  readonly after?: string;
  /** For a list that was given: a statement that returns its point `rg_at`, or just the number for a list of x or of y. */
  readonly item?: string;
  /** Its length, where it keeps that itself. */
  readonly length?: string;
}

const LIST_ROOM = 1 << 20;
/** Such as `x`, `px`, `x0`, `posX` or `x_coord`, after `bareName`. */
const COORDINATE_NAME = /^(?:p|a|in|new|init|pos|coord)?_?([xy])_?(?:\d|x|y|in|val|pos|coord)?$/;

/** The names among `parts` that hold x and y, if both are there. */
function coordinatesAmong(parts: readonly Declared[]): readonly string[] | undefined {
  const names = ["x", "y"].flatMap((axis) => {
    const exact = parts.find(({ name }) => bareName(name) === axis);
    return (exact ?? parts.find(({ name }) => COORDINATE_NAME.exec(bareName(name))?.[1] === axis))?.name ?? [];
  });
  return names.length === 2 ? names : undefined;
}

/** Through its fields where it can be made empty, and otherwise through a constructor. Its colour is one that shows. */
function ownPoint(slot: Slot, record: RecordType, given: readonly string[], context: Context): string | undefined {
  const { name, base } = slot;
  const among = (parts: readonly Declared[]) => {
    const names = coordinatesAmong(parts);
    return (part: Slot): Value | undefined => {
      const value = given[names?.indexOf(part.label) ?? -1];
      return value ? { value: `(${part.base})${value}` } : colourIfNamed(part, context);
    };
  };
  const { constructors, fields } = record;
  const isGeneric = base.includes("<") || fields.some(({ type }) => /^[A-Z]$/.test(type));
  if (isGeneric) return undefined;
  const filledIn = assignments(slot, record, among(fields));
  const hasFields = coordinatesAmong(fields) !== undefined;
  if (hasFields && !constructors[0]?.required.length) return `${base} ${name} = {${context.cpp ? "" : 0}}; ${filledIn}`;
  const named = constructors.find(({ parameters }) => coordinatesAmong(parameters))?.parameters;
  const parameters = named ?? (hasFields ? constructors[0]?.required : undefined);
  if (!parameters) return undefined;
  const { before, value } = constructed(slot, parameters, context, among(parameters));
  return `${before} ${base} ${name}(${value}); ${named ? "" : filledIn}`;
}

function point(slot: Slot, x: string, y: string, context: Context): Passed {
  const { name, base, isArray } = slot;
  if (isArray && isScalar(base, context)) return { before: `${base} ${name}[3] = {${x}, ${y}};`, value: name };
  const record = recordOf(base, context.code);
  const isList = !context.cpp || unaliased(base, context.code).endsWith("]");
  const made = isList ? `{${x}, ${y}}` : `rg_call::point<${base}>(${x}, ${y}, rg_call::best())`;
  const before = (record && ownPoint(slot, record, [x, y], context)) ?? `${base} ${name} = ${made};`;
  return { before, value: isArray ? `&${name}` : name };
}

function list({ name, base, isArray, bounds }: Slot, context: Context): Passed {
  if (!isArray || base.includes("<")) {
    return { before: `${base} ${name};`, value: isArray ? `&${name}` : name, after: `rg_call::take(${name});` };
  }
  const inner = bounds.replace(/^\[[^\]]*\]/, "");
  const item = `${name}[rg_at]`;
  const flat = `${name}[2 * rg_at], ${name}[2 * rg_at + 1]`;
  const pair = inner ? `${item}[0], ${item}[1]` : isScalar(base, context) ? flat : `${item}.x, ${item}.y`;
  return {
    before: `static ${base} ${name}[${LIST_ROOM}]${inner};`,
    value: name,
    after: `for (rg_int rg_at = 0; rg_at < rg_count; rg_at++) rg_return(${pair});`,
  };
}

/** Room for all the corners that clipping can add to the longest list. */
const POINTS_ROOM = 256;

/** The exercise's list, as an array or a container of points, of rows, or of plain numbers. */
function points(slot: Slot, { from, axis }: Extract<Argument, { kind: "points" }>, context: Context): Passed {
  const { name, base, isArray, bounds } = slot;
  const [x, y] = [0, 1].map((offset) => `rg_inputs[${from + offset} + 2 * rg_at]`) as [string, string];
  const each = (statements: string): string =>
    `for (rg_int rg_at = 0; rg_at < rg_points_from(${from}); rg_at++) { ${statements} }`;
  const [own, item] = [axis === 0 ? x : y, `${name}[rg_at]`];
  if (!isArray || unaliased(base, context.code).includes("vector<")) {
    const made =
      axis === undefined ? `rg_call::point<decltype(${name})::value_type>(${x}, ${y}, rg_call::best())` : own;
    const before = `${base} ${name}; ${each(`${name}.push_back(${made});`)}`;
    return {
      before,
      value: isArray ? `&${name}` : name,
      item: axis === undefined ? `rg_call::take(${item});` : item,
      length: `${name}.size()`,
    };
  }
  const inner = bounds.replace(/^\[[^\]]*\]/, "");
  const array = (filling: string, read: string): Passed => ({
    before: `static ${base} ${name}[${POINTS_ROOM}]${inner}; ${each(filling)}`,
    value: name,
    item: read,
  });
  if (axis !== undefined) return array(`${item} = ${own};`, item);
  if (!inner && !isScalar(base, context)) {
    const one = point({ ...slot, name: `${name}_item`, isArray: false }, x, y, context);
    return array(`${one.before} ${item} = ${one.value};`, `rg_return(${item}.x, ${item}.y);`);
  }
  const [first, second] = inner ? [`${item}[0]`, `${item}[1]`] : [`${name}[2 * rg_at]`, `${name}[2 * rg_at + 1]`];
  // A row of three is in homogeneous coordinates.
  return array(
    `${first} = ${x}; ${second} = ${y}; ${inner === "[3]" ? `${item}[2] = 1;` : ""}`,
    `rg_return(${first}, ${second});`,
  );
}

export function pass(argument: Argument, parameter: Declared, place: number, context: Context): Passed {
  const slot = slotFor(parameter, `rg_argument${place}`);
  const input = (index: number): string => `rg_inputs[${index}]`;
  switch (argument.kind) {
    case "input":
      if (context.signature.parameters[argument.index]?.role === "colour") {
        return colour(slot, `(rg_int)${input(argument.index)}`, context);
      }
      return {
        before: `${slot.base} ${slot.name} = ${input(argument.index)};`,
        value: slot.isArray ? `&${slot.name}` : slot.name,
      };
    case "point":
      return point(slot, input(argument.x), input(argument.y), context);
    case "points":
      return points(slot, argument, context);
    case "count":
      return {
        before: `${slot.base} ${slot.name} = rg_points_from(${argument.from});`,
        value: slot.isArray ? `&${slot.name}` : slot.name,
      };
    case "colour":
      return spareColour(slot, context);
    case "list":
      return list(slot, context);
    case "surface":
      return surface(slot, context);
    case "literal":
      // A constant cannot be given to `int &count`.
      if (!/^[\w ]+&$/.test(parameter.type) || !isScalar(slot.base, context)) return { value: argument.text };
      return { before: `${slot.base} ${slot.name} = ${argument.text};`, value: slot.name };
  }
}
