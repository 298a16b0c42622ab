/** The code that makes each argument of the student's function, in the type that it declares. */

import type { Signature } from "../../model/signature.ts";
import type { Argument } from "../language.ts";
import type { Declared } from "./scan.ts";

export interface Passed {
  readonly before?: string;
  readonly value: string;
  /** Reads back the points that were put in it. `rg_count` is what a function that returns a number returned. */
  readonly after?: string;
}

export interface Context {
  readonly cpp: boolean;
  readonly signature: Signature;
  /** All of the student's code, from `codeOf`. */
  readonly code: string;
}

/** A variable to pass: `base` is its type, or that of its items where it is an array. */
interface Slot {
  readonly name: string;
  readonly base: string;
  readonly isArray: boolean;
  readonly bounds: string;
}

const SCALAR = /^(?:(?:unsigned|signed|long|short|int|char|float|double|bool|u?int\d+_t|rg_\w+|GL\w+|COLORREF) ?)+$/;
const REAL = /float|double|clamp/;
const LIGHT_RED = "12";
const WHITE = "15";
const LIST_ROOM = 1 << 20;

function slotFor({ type, bounds }: Declared, name: string): Slot {
  const base = type.replace(/\b(const|register)\b|[*&\s]+$/g, "").trim();
  return { name, base: base.replace(/[*&\s]+$/, ""), isArray: /\*[\s&]*(const)?$/.test(type) || bounds !== "", bounds };
}

function hasChannels({ base, isArray }: Slot, { code }: Context): boolean {
  if (isArray || /\b(vector|array)\b/.test(base)) return true;
  const name = /\w*$/.exec(base)?.[0];
  const record = new RegExp(
    `\\b(struct|class)\\s+${name}\\b|\\bstruct\\s*\\w*\\s*\\{[^{}]*\\}\\s*${name}\\b|\\b${name}\\s*\\[[34]\\]`,
  );
  return !SCALAR.test(base) && record.test(code);
}

function colour(slot: Slot, number: string, context: Context): Passed {
  const { name, base, isArray } = slot;
  const channels = (full: number): string => [0, 1, 2].map((at) => `rg_channel(${number}, ${at}, ${full})`).join(", ");
  if (base === "COLORREF") return { value: `RGB(${channels(255)})` };
  if (!hasChannels(slot, context)) return { before: `${base} ${name} = (${base})${number};`, value: name };
  const bytes = SCALAR.test(base) ? !REAL.test(base) : /\bGL_UNSIGNED_BYTE\b/.test(context.code);
  return { before: `${base} ${name}${isArray ? "[4]" : ""} = {${channels(bytes ? 255 : 1)}};`, value: name };
}

/** A colour that is no part of the input. It is a light red, which shows on black and on white. */
function spareColour(slot: Slot, { name }: Declared, context: Context): Passed {
  if (slot.isArray && slot.base === "char") return { value: '"red"' };
  const isOneChannel = REAL.test(slot.base) && !slot.isArray && !slot.base.includes("<");
  if (isOneChannel) return { value: /^(g|b|green|blue)$/i.test(name) ? "0.33" : "1" };
  return colour(slot, context.signature.draws === "paint" ? WHITE : LIGHT_RED, context);
}

function point({ name, base, isArray }: Slot, x: string, y: string, { cpp }: Context): Passed {
  if (isArray && SCALAR.test(base)) return { before: `${base} ${name}[3] = {${x}, ${y}};`, value: name };
  const made = cpp ? `rg_call::point<${base}>(${x}, ${y}, rg_call::best())` : `{${x}, ${y}}`;
  return { before: `${base} ${name} = ${made};`, value: isArray ? `&${name}` : name };
}

function list({ name, base, isArray, bounds }: Slot): Passed {
  if (!isArray || base.includes("<")) {
    return { before: `${base} ${name};`, value: isArray ? `&${name}` : name, after: `rg_call::take(${name});` };
  }
  const inner = bounds.replace(/^\[[^\]]*\]/, "");
  const item = `${name}[rg_at]`;
  const flat = `${name}[2 * rg_at], ${name}[2 * rg_at + 1]`;
  const pair = inner ? `${item}[0], ${item}[1]` : SCALAR.test(base) ? flat : `${item}.x, ${item}.y`;
  return {
    before: `static ${base} ${name}[${LIST_ROOM}]${inner};`,
    value: name,
    after: `for (rg_int rg_at = 0; rg_at < rg_count; rg_at++) rg_return(${pair});`,
  };
}

function surface({ name, base, isArray, bounds }: Slot, { cpp }: Context): Passed {
  if (bounds) return { before: `static ${base} ${name}${bounds.replace(/^\[\s*\]/, "[1024]")};`, value: name };
  if (isArray) return { value: `(${base} *)__builtin_calloc(1, 4096)` };
  return cpp
    ? { value: `*rg_call::fresh<${base}>(rg_call::best())` }
    : { before: `static ${base} ${name};`, value: name };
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
    case "colour":
      return spareColour(slot, parameter, context);
    case "list":
      return list(slot);
    case "surface":
      return surface(slot, context);
    case "literal":
      return { value: argument.text };
  }
}
