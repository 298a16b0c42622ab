/** Reads a harness's replies. The student's code can write to the channel, so nothing in one is trusted. */

import type { Point } from "../../../reference/types.ts";
import type { Place } from "../../model/errors.ts";
import type { Failure } from "../../model/program.ts";
import { shapeDetails, viewDetails } from "../read-details.ts";
import type { LibraryShape, Recording, View } from "../recording.ts";
import { SHAPE_KINDS } from "../recording.ts";

export type Reply =
  | { readonly kind: "ready"; readonly notes: readonly string[] }
  | {
      readonly kind: "answer";
      readonly recording: Recording;
      readonly notes: readonly string[];
      readonly doubt?: string;
    }
  | { readonly kind: "done"; readonly exit: boolean }
  | { readonly kind: "ungradable"; readonly message: string; readonly place?: Place }
  | { readonly kind: "unsupported"; readonly name: string }
  | { readonly kind: "garbage" };

const FAILURES: readonly Failure["kind"][] = [
  "exception",
  "hang",
  "recursion",
  "memory",
  "pixel-flood",
  "print-flood",
  "bad-value",
];

function demand(holds: boolean): asserts holds {
  if (!holds) throw new TypeError("Not a reply");
}

function fields(value: unknown): Record<string, unknown> {
  demand(typeof value === "object" && value !== null);
  return value as Record<string, unknown>;
}

function list(value: unknown): unknown[] {
  const items = value ?? [];
  demand(Array.isArray(items));
  return items;
}

function numbers(value: unknown, group: number): number[] {
  const items = list(value);
  demand(items.length % group === 0 && items.every(Number.isFinite));
  return items as number[];
}

function text(value: unknown, most = Infinity): string {
  demand(typeof value === "string");
  return value.slice(0, most);
}

function oneOf<Word extends string>(value: unknown, words: readonly Word[]): Word {
  demand(words.includes(value as Word));
  return value as Word;
}

function points(value: unknown): Point[] {
  const flat = numbers(value, 2);
  return Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at] ?? 0, flat[2 * at + 1] ?? 0]);
}

function shape(value: unknown): LibraryShape {
  const given = fields(value);
  return {
    call: text(given.call, 80),
    kind: oneOf(given.kind, SHAPE_KINDS),
    points: points(given.points),
    ...shapeDetails(given),
  };
}

function place(value: unknown): { place?: Place } {
  if (!value) return {};
  const { file, line } = fields(value);
  return { place: { file: text(file, 1000), ...(Number.isInteger(line) && { line: line as number }) } };
}

function view(value: unknown): View {
  const given = fields(value);
  const [width = 0, height = 0] = numbers([given.width, given.height], 2);
  const [left, right = 0, bottom = 0, top = 0] = numbers(given.world, 4);
  const window = {
    library: text(given.library, 80),
    width,
    height,
    yDown: given.yDown === true,
    ...viewDetails(given),
  };
  return left === undefined ? window : { ...window, world: [left, right, bottom, top] };
}

function failure(value: unknown): Failure {
  const given = fields(value);
  return { kind: oneOf(given.kind, FAILURES), message: text(given.message, 2000), ...place(given.place) };
}

function recording(given: Record<string, unknown>): Recording {
  demand("pixels" in given);
  return {
    pixels: numbers(given.pixels, 3),
    shapes: list(given.shapes).map(shape),
    returned: points(given.returned),
    prints: text(given.prints ?? ""),
    ...(given.view ? { view: view(given.view) } : {}),
    ...(given.failure ? { failure: failure(given.failure) } : {}),
  };
}

export function readReply(line: string): Reply {
  try {
    const given = fields(JSON.parse(line));
    const notes = list(given.notes).map((note) => text(note, 500));
    if (given.ready) return { kind: "ready", notes };
    if (given.done) return { kind: "done", exit: given.exit === true };
    if (given.unsupported) return { kind: "unsupported", name: text(given.unsupported, 200) };
    if (given.ungradable) return { kind: "ungradable", message: text(given.ungradable, 4000), ...place(given.place) };
    return {
      kind: "answer",
      recording: recording(given),
      notes,
      ...(given.doubt ? { doubt: text(given.doubt, 500) } : {}),
    };
  } catch {
    return { kind: "garbage" };
  }
}
