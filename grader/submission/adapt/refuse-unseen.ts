/** Gives no mark where a mark would report our own blindness as the student's mistake. */

import type { Recording } from "../../languages/recording.ts";
import { Ungradable } from "../../model/errors.ts";
import { matchesAny, type Words } from "../../model/habits.ts";
import type { Failure } from "../../model/program.ts";
import { type Signature, spell } from "../../model/signature.ts";
import { isLateCrash, LateCrash } from "../late-crash.ts";
import type { Picture } from "../picture/finished-picture.ts";
import type { Subject } from "./adapter.ts";
import { findSceneryKeys, movingShapes } from "./library-scenery.ts";
import { AlwaysFailed, DrewNothing } from "./refusals.ts";
import { pixelsOf } from "./to-drawing.ts";

/** Calls whose pixels we would have seen, had they been reached. */
const PLOTTING_CALLS: Words = [
  /\bput_?pixel\s*\(/i,
  /\bset_?pixel\s*\(/i,
  /\bglVertex\w*\s*\(/i,
  /\bset_at\s*\(/i,
  /\bsetRGB\s*\(/i,
];

/** Habit: keeping the picture in a table of one's own, as in `grid[y][x] = 1`. */
const STORES_IN_TABLE = /[\w\]]\[[^\]\n]{1,80}\]\s*=(?!=)/;

/** As in `getpixel(320 + x, 240 - y)`, `getpixel(toScreenX(x), toScreenY(y))` and `glReadPixels(x, height - y, …)`. */
const READS_MOVED_PIXEL = /\b(get_?pixel|glReadPixels)\s*\(([^,;()]*,)?[^,;()]*(\w\s*\(|[-+]\s*(\d\d|[a-z]))/i;

/** As in `here.r != edge.r && here.g != edge.g`, less its spaces and brackets. */
const ALL_CHANNELS_DIFFER = /(\.r|\[0\])!=\w+\1(&&|and)\w+(\.g|\[1\])!=/;

/** Habit: keeping the points in a list, for a display function to plot. */
const STORES_IN_LIST = /\.(push_back|emplace_back|push|append|extend|add|insert)\s*\(/;

/** Habit: making each pixel a widget, or an element of the page. */
const PLACES_WIDGETS = /\.(setBounds|setLocation|place|grid|appendChild|createElement(NS)?)\s*\(/;

const DRAWING_TOOLS: Record<Signature["draws"], string> = {
  pixels: "setPixel(x, y)",
  shades: "setPixel(x, y, intensity)",
  paint: "getPixel and setPixel",
  lines: "line",
  triangles: "triangle",
  outline: "line",
  area: "setPixel(x, y)",
  curve: "setPixel(x, y) or line",
};

/** A loop that is stuck plots one point, or its mirror images. */
const MAX_PIXELS_WHEN_STUCK = 8;
/** A probe's picture has fewer pixels than this. A loop that runs off has more by the time that it is stopped. */
const MIN_PIXELS_WHEN_RUNNING_OFF = 500;
/** A flood is one picture over and over if it plots each pixel more often than this. */
const MIN_REDRAWS = 20;

/**
 * Throws `Ungradable` when the probes suggest that the program was called in the wrong way, or draws where we cannot
 * see. `sawDrawing` says whether anything of the figure was found in them.
 */
export function refuseIfUnseen(subject: Subject, tried: readonly Picture[], sawDrawing: boolean): void {
  const [first] = tried;
  if (first?.failure && tried.every(({ failure }) => failure)) {
    if (!isOwnFault(subject, first)) throw alwaysFailed(subject, first.failure, isLateCrash(first, subject.way.entry));
  } else if (!sawDrawing && !tried.some(({ hasLostPixels }) => hasLostPixels)) {
    refuseIfLibraryChoosesPixels(subject, tried);
    if (!wouldHaveBeenSeen(subject)) throw drewNothing(subject);
  }
}

/** Where the way in was guessed, an exception may come of the guess, and a whole program may hang waiting for input. */
function isOwnFault({ way }: Subject, recording: Recording): boolean {
  if (way.standard) return true;
  const kind = recording.failure?.kind;
  const isRunaway = way.entry.kind === "function" ? kind !== "exception" : kind === "pixel-flood";
  return isRunaway && !isEventLoop(recording);
}

/** Habit: a window's loop that draws the same picture for ever. An endless algorithm runs off, or sticks. */
function isEventLoop(recording: Recording): boolean {
  const points = pixelsOf(recording);
  const distinct = new Set(points.map(String)).size;
  if (distinct <= MAX_PIXELS_WHEN_STUCK) return false;
  if (recording.failure?.kind === "hang") return distinct < MIN_PIXELS_WHEN_RUNNING_OFF;
  return distinct < points.length / MIN_REDRAWS;
}

/** Habit: joining the points that were worked out with the library's lines, in place of plotting them. */
function refuseIfLibraryChoosesPixels(subject: Subject, tried: readonly Recording[]): void {
  if (subject.request.signature.draws !== "pixels") return;
  const finished = tried.filter(({ failure }) => !failure);
  const sceneryKeys = findSceneryKeys(finished);
  const [shape] = finished.flatMap((recording) => movingShapes(recording, sceneryKeys));
  if (!shape) return;
  const problem = `${nameOf(subject)} leaves the choice of pixels to the library's ${shape.call}.`;
  throw new Ungradable(`${problem} Plot each pixel as a point.`, { file: subject.way.entry.file });
}

/** A fill paints only a table of its own, or reads the screen about an origin of its own. */
export function mayPaintElsewhere(code: string): boolean {
  return (STORES_IN_TABLE.test(code) && !matchesAny(PLOTTING_CALLS, code)) || READS_MOVED_PIXEL.test(code);
}

/** The function draws by means that we know, so an empty drawing is truly empty and can be marked. */
function wouldHaveBeenSeen({ way, code, request, isAdapted }: Subject): boolean {
  // An adapter may never have reached the student's code.
  if (way.isTentative || way.leansOnInput || isAdapted) return false;
  // A fill of the student's own may paint with other colours than those that we chose for it.
  if (request.signature.draws === "paint" && (!way.standard || mayPaintElsewhere(code))) return false;
  const plotsVisibly = (way.standard && !PLACES_WIDGETS.test(code)) || matchesAny(PLOTTING_CALLS, code);
  return way.entry.kind === "function" && plotsVisibly && !STORES_IN_TABLE.test(code) && !STORES_IN_LIST.test(code);
}

function alwaysFailed(subject: Subject, { message, place }: Failure, isLate: boolean): Ungradable {
  const reason = message.endsWith(".") ? message : `${message}.`;
  const problem = `${nameOf(subject)} failed on every input that was tried. ${reason}`;
  const Refusal = isLate ? LateCrash : AlwaysFailed;
  return new Refusal(`${problem} ${howToMend(subject)}`, place ?? { file: subject.way.entry.file }, message);
}

function drewNothing(subject: Subject): Ungradable {
  if (subject.request.signature.draws === "paint" && ALL_CHANNELS_DIFFER.test(subject.code.replace(/[\s()]/g, ""))) {
    const problem = `${nameOf(subject)} takes two colours to differ only if their red, green and blue all do, so it paints nothing in the exercise's colours.`;
    return new Ungradable(`${problem} Colours differ if any one of those does.`, { file: subject.way.entry.file });
  }
  const problem = `${nameOf(subject)} ran, but drew nothing that the grader can see.`;
  return new DrewNothing(`${problem} ${howToMend(subject)}`, { file: subject.way.entry.file });
}

function nameOf({ way: { entry, functionName } }: Subject): string {
  return entry.kind === "function" ? (functionName ?? entry.name) : "The program";
}

export function howToMend({ request: { signature } }: Subject): string {
  const stated = signature.draws === "pixels" ? ", or name the function that sets its pixels with --pixel" : "";
  return `Write the algorithm as a function ${spell(signature)} that draws with ${DRAWING_TOOLS[signature.draws]}${stated}.`;
}
