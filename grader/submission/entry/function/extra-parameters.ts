/** Finds harmless values for the parameters that are none of the exercise's inputs. */

import type { Argument } from "../../../languages/language.ts";
import { matchesAny, type Words } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { assignmentOf } from "../../syntax/assignment.ts";
import type { Formal } from "../../syntax/formal.ts";
import { type Invocation, invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { hasTwoIndexes } from "../../syntax/routine.ts";
import { isMeaningful } from "../names/meaning.ts";
import { wordsOf } from "../names/words.ts";
import { DRAWING_CALL } from "../pixels/plotters.ts";
import { isPoint, isPointList } from "./point-parameters.ts";
import { usesOf, valueForFlag, valueForMethodName } from "./switches.ts";

export const ZERO: Argument = { kind: "literal", text: "0" };
const ONE: Argument = { kind: "literal", text: "1" };
const ROOMY: Argument = { kind: "literal", text: "1024" };

/** The names of the drawing tools that a harness gives, and of callbacks in general. */
const CALLBACK_NAMES: Words = [
  /^plot$/i,
  /^(set|put|get|draw|plot)_?(pixel|point)$/i,
  /^callback$/i,
  /^cb$/i,
  /^line$/i,
  /^triangle$/i,
];
const CALLBACK_TYPES: Words = [/Consumer/, /=>/];

const SURFACE_TYPES: Words = [
  /Graphics/,
  /\bGL\d?\b/,
  /Surface/,
  /Context/,
  /Image/,
  /Canvas/,
  /HDC/,
  /GraphWin/,
  /Turtle/,
  /Drawable/,
  /Painter/,
  /Render(er|Window|Target)/,
];
/** As `wordsOf` gives them. */
const SURFACE_NAMES = new Set([
  ...["g", "g 2", "g 2 d", "gl", "ctx", "context"],
  ...["screen", "surface", "surf", "win", "window", "canvas"],
  ...["img", "im", "image", "draw"],
  ...["pen", "turtle", "t"],
  ...["scene", "painter", "qp"],
  ...["ax", "plt"],
]);
const STORE_WORDS =
  /\b(buf|buff|buffer|framebuffer|fb|raster|scene|painter|renderer|bitmap|screen|canvas|img|image|grid|matrix|board|parent)\b/;
const NUMBER_TYPE = /^(const |unsigned |final )*(GL)?(int|float|double|long|short|number)\s*&?$/;

/** "Cor" is Portuguese and "warna" Indonesian. */
const COLOUR_NAMES: Words = [/colou?r/, /^col$/, /^clr$/, /^cor$/, /^warna$/, /^rgba?$/, /^couleur$/, /^farbe$/];
const LIST_TYPES: Words = [/vector/, /List/];
const LIST_NAMES = new Set(["points", "pts", "pixels", "result", "out", "output", "coords"]);
const THICKNESS_NAMES: Words = [/thick/, /^(line|stroke|pen) (width|weight)$/];
const PAUSE_OR_TALLY = /\b(delay|pause|sleep|wait|time gap|interval)\b|^(count|counter|cnt)$/;
const OFFSET = /^(offset|off|origin|shift|min|cent(er|re)) ?[xy]$|^[xy] ?(offset|off|origin|shift|min|cent(er|re))$/;
const SETS_THICKNESS = /(PointSize|lineWidth|setWidth|strokeWeight|pensize)$/i;
const SETS_COLOUR = /((fill|stroke)Style|^set_?colou?r|^setPaint|^pencolor|^glColor3fv|^(fill|colou?r|outline)=)$/i;
const CELL_SIZE = /^(pixel|cell|block|point|dot|tile) size$/;

const CONSTANTS: Words = [
  /^-?[\d.]+f?$/,
  /^"[^"]*"$/,
  /^'[^']*'$/,
  /^[Tt]rue$/,
  /^[Ff]alse$/,
  /^[A-Z][A-Z_]+$/, // such as WHITE
];

/** One of three in a row such as `r, g, b` or `red, green, blue`. */
function isColourChannel(formal: Formal, formals: readonly Formal[]): boolean {
  const nameAt = (at: number): string => formals[at]?.name ?? "";
  const red = formals.findIndex(
    (_, at) => /^r\w*$/i.test(nameAt(at)) && /^g\w*$/i.test(nameAt(at + 1)) && /^b\w*$/i.test(nameAt(at + 2)),
  );
  return red >= 0 && formals.slice(red, red + 3).includes(formal);
}

/** A function to draw with: `plot`, or `BiConsumer<Integer, Integer> out`. */
function isCallback({ name, type = "" }: Formal): boolean {
  return matchesAny(CALLBACK_NAMES, name) || matchesAny(CALLBACK_TYPES, type);
}

/** Something to draw on: `Graphics g` or `screen`, but not `float t`. */
function isSurface({ name, type = "" }: Formal): boolean {
  if (matchesAny(SURFACE_TYPES, type)) return true;
  return SURFACE_NAMES.has(wordsOf(name)) && !NUMBER_TYPE.test(type);
}

/** A lone `pen` is a turtle. Beside a scene, it says what colour to draw in. */
function isPenBesideSurface(formal: Formal, { parameters }: Routine): boolean {
  return wordsOf(formal.name) === "pen" && parameters.some((other) => other !== formal && isSurface(other));
}

/** `lineColour`, or `Color c`. */
function isColour({ name, type = "" }: Formal): boolean {
  return matchesAny(COLOUR_NAMES, wordsOf(name)) || /Colou?r|^rgba?\b/i.test(type);
}

/** A list to add the pixels to: `points`, or `vector<Point> &v`. */
function isOutputList({ name, type = "" }: Formal): boolean {
  return matchesAny(LIST_TYPES, type) || LIST_NAMES.has(wordsOf(name));
}

/** `thickness`, `strokeWidth`. */
function isThickness({ name }: Formal): boolean {
  return matchesAny(THICKNESS_NAMES, wordsOf(name));
}

/** `offsetX`, `y_origin`. Beside a whole set of inputs, it only moves the drawing. */
export function isOffset({ name }: Formal): boolean {
  return OFFSET.test(wordsOf(name));
}

/** `delay` or `count`, where it decides nothing. */
function isPauseOrTally(formal: Formal, routine: Routine): boolean {
  const isInSum = ({ parent }: Syntax): boolean => /^(binary|comparison)_/.test(parent?.type ?? "");
  const words = wordsOf(formal.name);
  const isTally = /^c/.test(words);
  return (
    PAUSE_OR_TALLY.test(words) && !(isTally && (usesOf(formal, routine).some(isInSum) || !formal.type?.includes("&")))
  );
}

/** `int **`, `int[][]` or `vector<vector<int>>`, unless it is named as a list of points. */
function isTable({ name, type = "" }: Formal): boolean {
  const isNested = /vector\s*<\s*(std::)?vector/.test(type) && STORE_WORDS.test(wordsOf(name));
  return isNested || hasTwoIndexes(type);
}

/** What a value is the whole of the setting for: "glPointSize" in `glPointSize(n)`, "pen.fillStyle" in `pen.fillStyle = c`, "fill=" in `dot(fill=c)`. */
function settingGiven(use: Syntax): string {
  const holder = use.parent as Syntax;
  if (holder.type === "keyword_argument") return `${holder.children[0]?.text}=`;
  const assignment = assignmentOf(holder);
  if (assignment) return assignment.value === use ? assignment.target.text : "";
  const call = holder.parent && invocationOf(holder.parent);
  return call?.args.length === 1 && call.args[0] === use ? call.name : "";
}

/** A table, or something of a type of the program's own that is named for holding a picture. */
function isStore(formal: Formal): boolean {
  const { name, type = "" } = formal;
  return isTable(formal) || (!NUMBER_TYPE.test(type) && STORE_WORDS.test(wordsOf(`${name} ${type}`)));
}

/** It is only handed on to what draws, or has things called on it or stored in it. */
function onlySaysWhere(formal: Formal, routine: Routine): boolean {
  const isGivenToDrawing = ({ parent }: Syntax): boolean =>
    routine.calls.some(({ name, args }) => DRAWING_CALL.test(name) && args[0]?.parent === parent);
  const isHolder = ({ field: role }: Syntax): boolean => role === "object" || role === "argument" || role === "array";
  return usesOf(formal, routine).every((use) => isGivenToDrawing(use) || isHolder(use));
}

/** The value for a parameter whose name or type shows that it only says where or how to draw. */
export function valueForExtra(formal: Formal, routine: Routine, request: Request): Argument | undefined {
  const coloursAreInputs = request.signature.draws === "paint";
  const choice = valueForFlag(formal, routine) ?? valueForMethodName(formal, routine, request);
  if (choice) return choice;
  if (isColourChannel(formal, routine.parameters)) return ONE;
  if (isPenBesideSurface(formal, routine)) return { kind: "colour" };
  if (isCallback(formal) || isSurface(formal)) return { kind: "surface" };
  if (isColour(formal) && !coloursAreInputs) return { kind: "colour" };
  if (isOutputList(formal) && !isPointList(formal, routine) && !isTable(formal)) return { kind: "list" };
  if (isThickness(formal)) return ONE;
  return isStore(formal) &&
    !isPoint(formal, routine, request.signature) &&
    !(coloursAreInputs && isMeaningful(formal.name, request))
    ? { kind: "surface" }
    : undefined;
}

/**
 * The value for a parameter that is left over once the inputs have theirs. A lone `c` is a colour. Any other gets the
 * constant that the student's own call passes, as the 7 in `draw(1, 2, 3, 4, 7)`, or else a harmless value if it
 * plays no part in the arithmetic. `at` is its place in the list.
 */
export function valueForLeftover(routine: Routine, at: number, sites: readonly Invocation[]): Argument | undefined {
  const formal = routine.parameters[at] as Formal;
  const { name, type = "" } = formal;
  if (name === "c" || name === "C") return { kind: "colour" };
  const passed = sites.map(({ args }) => args[at]?.text ?? "");
  const constant = passed.find((text) => matchesAny(CONSTANTS, text));
  if (constant !== undefined) return { kind: "literal", text: constant };
  if (/^((canvas|image|img|screen|window) )?(width|height)$/.test(wordsOf(name))) return ROOMY;
  if (isPauseOrTally(formal, routine)) return ZERO;
  const uses = usesOf(formal, routine);
  const onlySets = (setting: RegExp): boolean => uses.every((use) => setting.test(settingGiven(use)));
  if (uses.length === 0 && /^bool(ean)?$/.test(type)) return { kind: "literal", text: "false" };
  if (onlySets(SETS_THICKNESS) && (uses.length > 0 || NUMBER_TYPE.test(type))) return ONE;
  if (uses.length > 0 && onlySets(SETS_COLOUR)) return { kind: "colour" };
  if (CELL_SIZE.test(wordsOf(name))) return ONE;
  // Any other number that is handed on to the pixel function may be the size of a brush, which no value suits.
  return !NUMBER_TYPE.test(type) && onlySaysWhere(formal, routine) ? { kind: "surface" } : undefined;
}

/** An optional parameter such as `preview=True` gets the truth value that all the student's own calls give it. */
export function valueForSwitch({ name }: Formal, at: number, sites: readonly Invocation[]): Argument | undefined {
  const given = sites.map(({ args }) => {
    const texts = args.map(({ text }) => text.replaceAll(" ", ""));
    return texts.find((text) => text.startsWith(`${name}=`))?.slice(name.length + 1) ?? texts[at] ?? "";
  });
  const [text = ""] = given;
  return /^(true|false)$/i.test(text) && given.every((each) => each === text) ? { kind: "literal", text } : undefined;
}
