/** Drawings that a person might read otherwise than we do. No mark rests on our reading of one. */

import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import { Ungradable } from "../../../model/errors.ts";
import { boxOf, nearness, sizeOf } from "../../../model/rough-figure.ts";
import type { Subject } from "../adapter.ts";
import { PLOTTED } from "../channels/channel.ts";
import { findSceneryKeys, movingShapes } from "../library-scenery.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { colourOf, pixelsOf } from "../to-drawing.ts";
import type { Interpretation } from "./interpretation.ts";
import { readDrawing } from "./read-drawing.ts";

/** Fewer pixels of one colour may only mark an end or the centre. */
const MIN_ANNOTATION_PIXELS = 3;

/** Fewer solid shapes may only mark the ends and the centre, or back a caption. */
const MIN_SHAPES_OF_A_FIGURE = 5;

/** Two thin boxes may be a cross that marks a point. */
const MIN_SPANS = 3;

/** Shapes with this many corners for each pixel that is plotted are the figure, and no decoration of it. */
const CORNERS_A_PIXEL = 8;

/** However wrong a figure is, this share of it is near its place if the input went where it was meant to. */
const MIN_NEAR_WHEN_CALLED_RIGHT = 0.1;

const SPANS = "The program paints runs of pixels as boxes, which are not read as pixels. Plot each pixel by itself.";
const ANNOTATED =
  "The program plots its figure in one colour and other pixels in another. They may be an annotation, such as a radius, or a mistake. Leave them out, or draw them with the library's lines.";
const TRANSPOSED =
  "The function returns each point with y first. That may be a row and a column, or a mistake. Return x first.";
const UNSCALED =
  "The program scales its coordinates down to between -1 and 1, and the scale could not be found, as its figure is not where the input puts it.";
const MISCALLED =
  "The names of the function's parameters do not say what they are, and its figure is not where the input puts it. Say what they are with --parameters, or with the exercise's calling key.";
const SHAPES =
  "The program gives its points to the library's lines or polygons, and plots next to none of them. Plot each pixel by itself.";
const MIXED =
  "For some inputs only, the program draws solid shapes among its pixels. Plot every pixel of the figure in the same way.";

/** Why a failure may come of our reading, if the probes' recordings show a reason. */
export function doubtAbout(
  subject: Subject,
  probes: readonly Recording[],
  interpretation: Interpretation,
): string | undefined {
  const [first] = probes;
  if (!first) return undefined;
  if (interpretation.channel === PLOTTED && paintsSpans(probes)) return SPANS;
  if (!interpretation.fits && isNormalised(first)) return UNSCALED;
  if (!interpretation.fits && mayBeMiscalled(subject, first)) return MISCALLED;
  if (isMadeOfShapes(subject, probes, interpretation)) return SHAPES;
  if (isAnnotated(subject, first, interpretation)) return ANNOTATED;
  return returnsRowFirst(subject, first) ? TRANSPOSED : undefined;
}

/** Two nameless numbers may be a window's size, say, and no centre. */
function mayBeMiscalled(subject: Subject, recording: Recording): boolean {
  const figure = subject.request.habits.roughly(easiestProbeSet(subject).first);
  return subject.way.isOrderGuessed === true && nearness(pixelsOf(recording), figure) < MIN_NEAR_WHEN_CALLED_RIGHT;
}

/** Habit: dividing by the window's size, for OpenGL. Read as pixels, the whole figure would be a dot. */
function isNormalised(recording: Recording): boolean {
  const values = pixelsOf(recording).flat();
  return values.some((value) => !Number.isInteger(value)) && values.every((value) => Math.abs(value) <= 2);
}

/** Habit: painting a run of pixels as one box, one pixel thick. */
function paintsSpans(probes: readonly Recording[]): boolean {
  const sceneryKeys = findSceneryKeys(probes);
  const isSpan = ({ kind, filled, points }: LibraryShape): boolean =>
    kind === "box" && filled === true && Math.min(...sizeOf(boxOf(points))) === 1;
  return probes.some((probe) => movingShapes(probe, sceneryKeys).filter(isSpan).length >= MIN_SPANS);
}

/** Habit: shading a curve with a fan of triangles or with spokes, in place of plotting it. */
function isMadeOfShapes(subject: Subject, probes: readonly Recording[], interpretation: Interpretation): boolean {
  const [first] = probes as [Recording];
  const corners = movingShapes(first, findSceneryKeys(probes)).flatMap(({ points }) => points).length;
  const { pixels, libraryCall } = readDrawing(first, easiestProbeSet(subject).first, interpretation, subject);
  return !libraryCall && corners >= CORNERS_A_PIXEL * Math.max(2, pixels.length);
}

/** Habit: adding a radius, ticks or a frame in a second colour. The commonest colour is all on the figure. */
function isAnnotated(subject: Subject, first: Recording, interpretation: Interpretation): boolean {
  const layers = byColour(first);
  if (layers.length < 2) return false;
  const args = easiestProbeSet(subject).first;
  const figure = subject.request.habits.roughly(args);
  const [main, ...others] = layers
    .map((layer) => readDrawing(layer, args, interpretation, subject).pixels)
    .sort((one, other) => other.length - one.length);
  if (!main || nearness(main, figure) < 1) return false;
  return others.some((pixels) => pixels.length >= MIN_ANNOTATION_PIXELS && nearness(pixels, figure) < 1);
}

/** A recording for each colour that was plotted. */
function byColour(recording: Recording): Recording[] {
  const layers = new Map<number, number[]>();
  pixelsOf(recording).forEach(([x, y], turn) => {
    const colour = colourOf(recording, turn) as number;
    const layer = layers.get(colour) ?? [];
    layer.push(x, y, colour);
    layers.set(colour, layer);
  });
  return [...layers.values()].map((pixels) => ({ ...recording, pixels }));
}

/** Habit: returning indices into an image, for the caller to set. The exercise's own function is told what to return. */
function returnsRowFirst(subject: Subject, { pixels, returned }: Recording): boolean {
  if (subject.way.standard || pixels.length > 0) return false;
  const figure = subject.request.habits.roughly(easiestProbeSet(subject).first);
  const swapped = returned.map(([row, column]) => [column, row] as const);
  return nearness(swapped, figure) === 1 && nearness(returned, figure) < 1;
}

/** Shapes are left out as scenery, which those that no probe showed cannot be. */
export function refuseIfMixed(recording: Recording, probes: readonly Recording[]): void {
  const solidsIn = ({ shapes }: Recording): number => shapes.filter(({ filled }) => filled).length;
  const hasBoth = recording.pixels.length > 0 && solidsIn(recording) >= MIN_SHAPES_OF_A_FIGURE;
  if (hasBoth && !recording.failure && probes.every((probe) => solidsIn(probe) === 0)) throw new Ungradable(MIXED);
}
