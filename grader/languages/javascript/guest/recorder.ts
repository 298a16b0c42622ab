/** Keeps what each call of a batch draws, returns and prints. */

import type { Call, Failure, Screen } from "../../../model/program.ts";
import type { LibraryShape, View } from "../../recording.ts";
import type { Refusal } from "../protocol.ts";
import { isBag } from "./kit.ts";

export interface Fault<Kind> {
  kind: Kind;
  message: string;
  stack: string;
}

interface Sheet {
  pixels: number;
  returned: number;
  shapes?: LibraryShape[];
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
  const memory = /^InternalError: (?:out of memory|string too long)/.test(message);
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
    numbers[size + 2] = typeof colour === "number" ? colour : 0;
    size += 3;
  };
}

export function colourAt(x: unknown, y: unknown): number {
  if (!screen) return 0;
  const at = placeOnScreen(coordinate(x, "getPixel"), coordinate(y, "getPixel"), screen);
  return screen.colours[at] ?? screen.outside;
}

export function shape(call: string, kind: LibraryShape["kind"], flat: readonly unknown[]): void {
  if (--marksLeft < 0) flood();
  const points: [number, number][] = [];
  for (let at = 0; at < flat.length; at += 2) points.push([coordinate(flat[at], call), coordinate(flat[at + 1], call)]);
  sheet.shapes ??= [];
  sheet.shapes.push({ call, kind, points });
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

export function view(library: string, size: { width: unknown; height: unknown }): void {
  sheet.view ??= { library, width: Number(size.width) | 0, height: Number(size.height) | 0 };
}

function closeSheet(): void {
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
  failures = 0;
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
