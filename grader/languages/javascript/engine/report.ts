/** Reads what the guest reports. It shares its engine with the student's code, so nothing in it is taken on trust. */

import type { Point } from "../../../../reference/types.ts";
import type { Place } from "../../../model/errors.ts";
import type { Failure, Source } from "../../../model/program.ts";
import { shapeDetails, viewDetails } from "../../read-details.ts";
import type { LibraryShape, View } from "../../recording.ts";
import { SHAPE_KINDS } from "../../recording.ts";
import { FAILURE_MESSAGES, type Part, type Refusal, SOURCE_NAME } from "../protocol.ts";

const FAILURES = ["exception", "recursion", "memory", "pixel-flood", "print-flood", "bad-value"] as const;
const FRAME = new RegExp(`${SOURCE_NAME}(\\d+):(\\d+)`);

function sound(condition: boolean): asserts condition {
  if (!condition) throw new TypeError("the guest's report is damaged");
}

function fields(value: unknown): Record<string, unknown> {
  sound(typeof value === "object" && value !== null);
  return value as Record<string, unknown>;
}

function list(value: unknown): unknown[] {
  sound(Array.isArray(value));
  return value;
}

function number(value: unknown): number {
  sound(typeof value === "number" && Number.isFinite(value));
  return value;
}

function text(value: unknown, most = 500): string {
  sound(typeof value === "string");
  return value.slice(0, most);
}

function oneOf<Kind>(kinds: readonly Kind[], value: unknown): Kind {
  sound(kinds.includes(value as Kind));
  return value as Kind;
}

function count(value: unknown, unit: number): number {
  sound(number(value) >= 0 && number(value) % unit === 0);
  return number(value);
}

/** The innermost frame of a stack trace that is in a student's file. */
export function placeIn(stack: unknown, sources: readonly Source[]): Place | undefined {
  const [, index, line] = (typeof stack === "string" && FRAME.exec(stack)) || [];
  const source = sources[Number(index)];
  return source && { file: source.path, line: Math.min(Number(line), source.text.trimEnd().split("\n").length) };
}

function shape(value: unknown): LibraryShape {
  const { call, kind, points } = fields(value);
  const point = (pair: unknown): Point => [number(list(pair)[0]), number(list(pair)[1])];
  return {
    call: text(call),
    kind: oneOf(SHAPE_KINDS, kind),
    points: list(points).map(point),
    ...shapeDetails(fields(value)),
  };
}

function view(value: unknown): View {
  const { library, width, height } = fields(value);
  return {
    library: text(library),
    width: number(width),
    height: number(height),
    yDown: true,
    ...viewDetails(fields(value)),
  };
}

function failure(value: unknown, sources: readonly Source[]): Failure {
  const { kind: named, message, stack } = fields(value);
  const kind = oneOf(FAILURES, named);
  const place = placeIn(stack, sources);
  const ours = kind === "memory" || kind === "recursion";
  return { kind, message: ours ? FAILURE_MESSAGES[kind] : text(message), ...(place && { place }) };
}

function part(value: unknown, sources: readonly Source[]): Part {
  const given = fields(value);
  return {
    pixels: count(given.pixels, 3),
    returned: count(given.returned, 2),
    ...(given.shapes !== undefined && { shapes: list(given.shapes).map(shape) }),
    ...(given.prints !== undefined && { prints: text(given.prints, Number.POSITIVE_INFINITY) }),
    ...(given.view !== undefined && { view: view(given.view) }),
    ...(given.failure !== undefined && { failure: failure(given.failure, sources) }),
  };
}

function refusal(value: unknown, sources: readonly Source[]): Refusal {
  const { kind, message, stack } = fields(value);
  return {
    kind: oneOf(["ungradable", "wraps", "lack"] as const, kind),
    message: text(message),
    place: placeIn(stack, sources),
  };
}

export interface Report {
  readonly parts: Part[];
  readonly notes: string[];
  readonly refusal?: Refusal;
}

/** Throws unless the report describes exactly `calls` calls and `numbers` numbers. */
export function readReport(
  json: string,
  sizes: { calls: number; numbers: number },
  sources: readonly Source[],
): Report {
  const given = fields(JSON.parse(json));
  const parts = list(given.parts).map((value) => part(value, sources));
  sound(parts.length === sizes.calls);
  sound(parts.reduce((sum, { pixels, returned }) => sum + pixels + returned, 0) === sizes.numbers);
  const notes = list(given.notes).slice(0, 10);
  return {
    parts,
    notes: notes.map((note) => text(note)),
    ...(given.refusal !== undefined && { refusal: refusal(given.refusal, sources) }),
  };
}
