/** Keeps what each call of a batch draws, returns and prints. */

import type { Call, Failure, Screen } from "../../../model/program.ts";
import { INK, type LibraryShape, type Matrix, type View } from "../../recording.ts";
import type { Refusal } from "../protocol.ts";
import { isBag } from "./kit.ts";
import { compose, IDENTITY } from "./matrix.ts";

export interface Fault<Kind> {
  kind: Kind;
  message: string;
  stack: string;
}

export type Shape = { -readonly [Key in keyof LibraryShape]: LibraryShape[Key] };
type Details = Pick<Shape, "colour" | "filled" | "surface">;

interface Sheet {
  pixels: number;
  returned: number;
  shapes?: Shape[];
  prints?: string;
  view?: Omit<View, "yDown">;
  failure?: Fault<Failure["kind"]>;
}

const FARTHEST = 1e9;
const MOST_PRINTED = 1_000_000;
const DEMO_MARKS = 300_000;
// Taken before the student's code can replace them.
const Numbers = Float64Array;
const { stringify } = JSON;
const { floor } = Math;

let room = 4096;
let numbers = new Numbers(room);
let size = 0;
let sheetStart = 0;
let returned: number[] = [];
let sheets: Sheet[] = [];
/** Until the first call, this is a sheet for the top-level code's drawing, which is thrown away. */
let sheet: Sheet = { pixels: 0, returned: 0 };
let failures = 0;
let inUse = 0;
let pixelPlacement: Matrix | undefined;
let figurePlacement: Matrix | undefined;
let marksLeft = DEMO_MARKS;
let screen: (Screen & { colours: number[] }) | undefined;
let refusal: Fault<Refusal["kind"]> | undefined;
const notes: string[] = [];

/** Thrown to end a program that has finished, such as by `process.exit`. */
export const EXIT = Symbol("exit");

function stackOf(error: unknown): string {
  return isBag(error) && typeof error.stack === "string" ? error.stack.slice(0, 2000) : "";
}

/** The failure stands even if the student's code catches what is thrown. */
function fail(kind: Failure["kind"], message: string): never {
  // Code that catches every error would go on for long, as making one is slow. An empty loop uses up its time quickly.
  while (++failures > 100);
  const error = new Error(message);
  sheet.failure ??= { kind, message, stack: stackOf(error) };
  throw error;
}

export function refuse(kind: Refusal["kind"], message: string, stack?: string): never {
  const error = new Error(message);
  refusal ??= { kind, message, stack: stack ?? stackOf(error) };
  throw error;
}

export function lack(what: string): never {
  return refuse("lack", `The grader has no stand-in for ${what}, which the program uses.`);
}

export function caught(error: unknown): void {
  if (error === EXIT || sheet.failure) return;
  const message = error instanceof Error ? `${error.name}: ${error.message}` : `It threw ${String(error)}.`;
  // The engine throws null when it has no room left for an error.
  const memory = error === null || /^InternalError: (?:out of memory|string too long)/.test(message);
  const kind = /^\w+: stack overflow/.test(message) ? "recursion" : memory ? "memory" : "exception";
  sheet.failure = { kind, message, stack: stackOf(error) };
}

export const failure = (): Sheet["failure"] => sheet.failure;
export const refused = (): boolean => refusal !== undefined;
export const marks = (): number => marksLeft;
export const picture = (): Screen | undefined => screen;

/** Takes back a refusal that top-level code met, which matters only if the function turns out to need that code. */
export function withdrawRefusal(): typeof refusal {
  const withdrawn = refusal;
  refusal = undefined;
  return withdrawn;
}

/** Takes back the failure of a drawing call that was given no numbers. */
export function withdrawBadValue(): void {
  if (sheet.failure?.kind === "bad-value") delete sheet.failure;
}

export function note(sentence: string): void {
  if (!notes.includes(sentence)) notes.push(sentence);
}

function flood(): never {
  return fail("pixel-flood", "It drew far more than the figure needs, and was stopped.");
}

function coordinate(value: unknown, call: string): number {
  const number =
    typeof value === "number" || typeof value === "bigint" || (value && typeof value === "string")
      ? Number(value)
      : Number.NaN;
  if (number > -FARTHEST && number < FARTHEST) return number;
  return fail("bad-value", `${call} was given ${isBag(value) ? "an object" : String(value)} as a coordinate.`);
}

function makeRoom(more: number): void {
  room = 2 * (size + more);
  const larger = new Numbers(room);
  larger.set(numbers);
  numbers = larger;
}

function placeOnScreen(x: number, y: number, { width, height }: Screen): number {
  const column = floor(x + 0.5);
  const row = floor(y + 0.5);
  return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
}

export function pixel(x: unknown, y: unknown, colour: number, call: string): void {
  if (--marksLeft < 0) flood();
  if (size + 3 > room) makeRoom(3);
  // A call of `coordinate` costs as much as all the rest, so the usual case goes without.
  const across = typeof x === "number" && x > -FARTHEST && x < FARTHEST ? x : coordinate(x, call);
  const up = typeof y === "number" && y > -FARTHEST && y < FARTHEST ? y : coordinate(y, call);
  numbers[size++] = across;
  numbers[size++] = up;
  numbers[size++] = colour;
  if (!screen) return;
  if (!(colour >= 0 && colour % 1 === 0)) fail("bad-value", `${call} was not given one of the colours to paint with.`);
  const at = placeOnScreen(across, up, screen);
  if (at >= 0) screen.colours[at] = colour;
}

/** Wraps `setPixel` so that its usual use takes one call, where a call costs more than a step of the student's loop. */
export function quickened(general: (x: unknown, y: unknown, colour?: unknown) => void): typeof general {
  return function setPixel(x, y, colour) {
    if (typeof x !== "number" || typeof y !== "number" || screen || marksLeft < 1 || size + 3 > room)
      return general(x, y, colour);
    if (!(x * x + y * y < FARTHEST)) return general(x, y, colour);
    marksLeft--;
    numbers[size] = x;
    numbers[size + 1] = y;
    numbers[size + 2] = INK;
    size += 3;
  };
}

export function colourAt(x: unknown, y: unknown): number {
  if (!screen) return 0;
  const at = placeOnScreen(coordinate(x, "getPixel"), coordinate(y, "getPixel"), screen);
  return screen.colours[at] ?? screen.outside;
}

function addShape(call: string, kind: Shape["kind"], flat: readonly unknown[], details?: Details): Shape {
  const points: [number, number][] = [];
  for (let at = 0; at < flat.length; at += 2) points.push([coordinate(flat[at], call), coordinate(flat[at + 1], call)]);
  const added: Shape = { call, kind, points, ...details };
  if (size > sheetStart) added.after = (size - sheetStart) / 3;
  sheet.shapes ??= [];
  sheet.shapes.push(added);
  return added;
}

export function shape(
  call: string,
  kind: Shape["kind"],
  flat: readonly unknown[],
  details?: Details,
  placement?: Matrix,
): Shape {
  if (--marksLeft < 0) flood();
  figurePlacement = placement;
  return addShape(call, kind, flat, details);
}

export function event(kind: "clear" | "show" | "use" | "copy", flat: readonly number[] = [], details?: Details): void {
  const last = sheet.shapes?.at(-1);
  const isRepeat = last?.kind === kind && (last.after ?? 0) === (size - sheetStart) / 3;
  if (isRepeat && (kind === "show" || kind === "clear")) Object.assign(last, details);
  else addShape(kind, kind, flat, details);
}

/** A person could look at the window now. */
export function show(): void {
  if (!sheet.view || screen) return;
  if (inUse !== 0) use(0, sheet.view);
  event("show");
}

export const surfaceInUse = (): number => inUse;

export function use(surface: number, { width, height }: Pick<View, "width" | "height">, colour?: number): void {
  inUse = surface;
  event("use", [width, height], { surface, colour });
}

/** Call it before a library's first pixel. It counts if that is the first of all. */
export function placeFirstPixel(placement: Matrix): void {
  if (size === sheetStart) pixelPlacement = placement;
}

/** The first pixel has been copied to the window through this transform. */
export function movePlacement(matrix: Matrix): void {
  pixelPlacement &&= compose(matrix, pixelPlacement);
}

/** How far the call's recording has got. */
export interface Position {
  readonly numbers: number;
  readonly shapes: number;
  readonly prints: number;
}

export function position(): Position {
  return { numbers: size - sheetStart, shapes: sheet.shapes?.length ?? 0, prints: sheet.prints?.length ?? 0 };
}

export function since(start: Position): {
  pixels: Float64Array;
  shapes: Shape[];
  prints: string;
  view?: Sheet["view"];
} {
  return {
    pixels: numbers.subarray(sheetStart + start.numbers, size),
    shapes: sheet.shapes?.slice(start.shapes) ?? [],
    prints: sheet.prints?.slice(start.prints) ?? "",
    view: sheet.view,
  };
}

/** Forgets all that came after a position. */
export function rewind(to: Position): void {
  size = sheetStart + to.numbers;
  sheet.shapes?.splice(to.shapes);
  sheet.prints &&= sheet.prints.slice(0, to.prints);
}

export function refund(marks: number): void {
  marksLeft += marks;
}

export function point(x: unknown, y: unknown): void {
  if (--marksLeft < 0) flood();
  returned.push(coordinate(x, "A returned point"), coordinate(y, "A returned point"));
}

export function print(text: string): void {
  sheet.prints = (sheet.prints ?? "") + text.slice(0, MOST_PRINTED);
  if (sheet.prints.length >= MOST_PRINTED)
    fail("print-flood", "It printed over a million characters, and was stopped.");
}

export function view(window: NonNullable<Sheet["view"]>): void {
  sheet.view = window;
}

export function resizeView({ width, height }: Pick<View, "width" | "height">): void {
  sheet.view &&= { ...sheet.view, width, height };
}

function closeSheet(): void {
  const placement = size > sheetStart ? pixelPlacement : figurePlacement;
  if (sheet.view && placement?.some((value, at) => value !== IDENTITY[at])) sheet.view = { ...sheet.view, placement };
  sheet.pixels = size - sheetStart;
  sheet.returned = returned.length;
  if (returned.length === 0) return;
  if (size + returned.length > room) makeRoom(returned.length);
  numbers.set(returned, size);
  size += returned.length;
  returned = [];
}

export function openSheet(call: Call): void {
  if (sheets.length > 0) closeSheet();
  else size = 0;
  sheetStart = size;
  sheet = { pixels: 0, returned: 0 };
  sheets.push(sheet);
  marksLeft = call.maxMarks;
  failures = inUse = 0;
  pixelPlacement = figurePlacement = undefined;
  screen = call.screen as typeof screen;
}

/** A batch ends early rather than take the memory that the student's code is entitled to. */
export function batchIsFull(): boolean {
  return size > 500_000 || (sheet.prints?.length ?? 0) > 50_000 || (sheet.shapes?.length ?? 0) > 2000;
}

export function takeNumbers(): ArrayBuffer {
  if (sheets.length > 0) closeSheet();
  else size = 0;
  return numbers.buffer.slice(0, 8 * size);
}

export function takeReport(): string {
  const parts = sheets;
  sheets = [];
  return stringify({ parts, notes, refusal });
}
