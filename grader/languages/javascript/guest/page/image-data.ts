/** ImageData. Its bytes are a real array, which counts when and where it is put on a canvas. */
import { FAINTEST, INK, TRANSPARENT, withOpacity } from "../../../recording.ts";
import { borrowKit } from "../kit.ts";
import { IDENTITY, translation } from "../matrix.ts";
import { type Bounds, type Box, boxFigure } from "./figures.ts";
import { putScreenImage, screenImage } from "./screen-bytes.ts";
import type { Image, Size, Surface } from "./surface.ts";

const { recorder, extras, replacedAny } = borrowKit();

/** An image with this many pixels holds a picture. A smaller one is a brush, or a patch round the figure. */
const PICTURE_AREA = 2500;
const MOST_PICTURES = 4;
const SAMPLES = 31;

/** What is known of an array of bytes. A word is the four bytes of a pixel. */
interface Tracked {
  /** Without the array, as the engine is slow to free things that refer to each other. */
  readonly image: Size;
  readonly words: Uint32Array;
  /** The words as they were when it was last got or put, and the commonest of those. */
  readonly before: Uint32Array;
  ground: number;
  /** Where that was, and the canvas's count of changes then. */
  place: { readonly surface: Surface; readonly x: number; readonly y: number; readonly changes?: number };
  isHandedIn?: boolean;
}

const tracked = new WeakMap<Uint8ClampedArray, Tracked>();
/** The latest pictures, which may be kept from one call to the next. */
let pictures: Tracked[] = [];
let hasPut = false;

const swapRedAndBlue = (word: number): number => ((word & 0xff) << 16) | (word & 0xff00) | ((word >> 16) & 0xff);

function colourOf(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 0) return TRANSPARENT;
  if (extras.shades) return withOpacity(swapRedAndBlue(word), alpha / 255);
  return alpha < 255 * FAINTEST ? recorder.lack("paint that is all but transparent") : swapRedAndBlue(word);
}

function wordOf(colour: number): number {
  return colour === TRANSPARENT ? 0 : (0xff000000 | swapRedAndBlue(colour === INK ? 0 : colour)) >>> 0;
}

const isPicture = ({ width, height }: Size): boolean => width * height >= PICTURE_AREA;

function track(image: Image, place: Tracked["place"], ground = 0): Tracked {
  const { data, width, height } = image;
  const words = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  const entry = { image: { width, height }, words, before: new Uint32Array(words.length), ground, place };
  tracked.set(data, entry);
  if (isPicture(image)) pictures = [entry, ...pictures].slice(0, MOST_PICTURES);
  return entry;
}

export function createImage(surface: Surface, width: number, height: number, bytes?: Uint8ClampedArray): Image {
  if (extras.paints && !bytes) return screenImage(surface, width, height);
  const size = { width: Math.abs(width | 0), height: Math.abs(height | 0) };
  const length = 4 * size.width * size.height;
  if (length === 0 || (bytes && bytes.length !== length)) throw new RangeError("The ImageData's size is not valid.");
  const image = { ...size, data: bytes ?? new Uint8ClampedArray(length) };
  if (!tracked.has(image.data)) track(image, { surface, x: 0, y: 0 });
  return image;
}

/** One for a function's parameter. Its caller is the one to put it. */
export function handedImage(surface: Surface, width: number, height: number): Image {
  const image = createImage(surface, width, height);
  Object.assign(tracked.get(image.data) ?? {}, { isHandedIn: true });
  return image;
}

/** It holds the canvas's ground and dots. Shapes are not turned into pixels, so a program that may look for one is refused. */
export function getImage(surface: Surface, ...box: Box): Image {
  if (extras.paints) return screenImage(surface, box[2], box[3], box[0], box[1]);
  const [x, y] = [box[0] | 0, box[1] | 0];
  const image = createImage(surface, box[2], box[3]);
  const entry = tracked.get(image.data) as Tracked;
  const { words } = entry;
  const isOnePixel = words.length === 1;
  const isRead = isOnePixel || extras.readsBytes;
  const ground = isRead ? surface.readBack.groundOf([x, y, x + image.width, y + image.height]) : undefined;
  entry.ground = wordOf(ground ?? surface.ground);
  entry.place = { surface, x, y, changes: surface.changes };
  words.fill(entry.ground);
  for (const at of surface.placesToSearch([x, y, x + image.width, y + image.height])) {
    const [column, row, colour] = [(at % surface.width) - x, Math.floor(at / surface.width) - y, surface.dots.get(at)];
    if (colour !== undefined && column >= 0 && column < image.width) words[row * image.width + column] = wordOf(colour);
  }
  if (isOnePixel) words[0] = wordOf(surface.colourAt(x, y));
  entry.before.set(words);
  return image;
}

/** A picture keeps its ground until none of that is left in a spread of its pixels. */
function groundOf({ image, words, ground }: Tracked): number {
  if (!isPicture(image) || Math.min(image.width, image.height) < SAMPLES) return ground;
  const golden = (Math.sqrt(5) - 1) / 2;
  const sample = (turn: number): number => words[Math.floor(((turn * golden) % 1) * words.length)] as number;
  if (sample(1) === ground) return ground;
  const samples = Array.from({ length: SAMPLES }, (_, turn) => sample(turn));
  return samples.includes(ground) ? ground : (samples.sort()[SAMPLES >> 1] as number);
}

function coverWithGround(surface: Surface, box: Box, colour: number): void {
  const figure = boxFigure("putImageData", IDENTITY, box);
  if (surface.isCoveredBy(figure)) surface.clear(colour);
  else if (figure.kind === "dot") surface.dot(figure.call, box[0], box[1], colour);
  else surface.shape(figure, colour, true);
}

/** Habit: writing to the array with no test of x, so that a figure which leaves by one side comes back at the other. */
function refuseIfWrapped({ image: { width }, words }: Tracked, changed: Uint32Array, ground: number): void {
  const isLit = (at: number): boolean => (words[at] ?? ground) !== ground;
  const wrapsAt = (at: number): boolean => (at + 1) % width === 0 && isLit(at) && isLit(at + 1);
  if (extras.testsBounds || !changed.some(wrapsAt)) return;
  const problem = "A figure that does not fit the canvas wraps round in its array of pixels.";
  recorder.refuse("wraps", `${problem} Skip the pixels that are outside it.`);
}

/** Only what has changed is recorded if the canvas still shows the rest. `part` is a box within the image. */
function record(entry: Tracked, { surface, x, y }: Tracked["place"], isShowing: boolean, part?: Bounds): void {
  const { image, words, before } = entry;
  const { width, height } = image;
  const [left, top, right, bottom] = part ?? [0, 0, width, height];
  const ground = groundOf(entry);
  const isUpdate = isShowing && ground === entry.ground;
  if (!isUpdate) before.fill(ground);
  const changed = extras.differences(words, before);
  if (isPicture(image)) refuseIfWrapped(entry, changed, ground);
  // Where the grader stands in for the program's pixel function, the figure never reaches the image.
  const hasGround = !isUpdate && changed.length < words.length && !(replacedAny() && surface.isInRecording);
  // A patch cannot have saved the pixels that are beside the canvas, so it does not rub them out.
  const [from, to] = isPicture(image)
    ? [x + left, x + right]
    : [Math.max(0, x + left), Math.min(surface.width, x + right)];
  if (hasGround && from < to) coverWithGround(surface, [from, y + top, to - from, bottom - top], colourOf(ground));

  const placement = isPicture(image) ? translation(x, y) : IDENTITY;
  for (const at of changed) {
    const [column, row] = [at % width, Math.floor(at / width)];
    if (column < left || column >= right || row < top || row >= bottom) continue;
    before[at] = words[at] as number;
    surface.dot("putImageData", x + column, y + row, colourOf(words[at] as number), placement);
  }
  entry.ground = ground;
  entry.place = { surface, x, y, ...((isUpdate || !part) && { changes: surface.changes }) };
}

function boundsWithin({ width, height }: Image, [x, y, across, down]: Box): Bounds {
  const [left, top] = [Math.min(x, x + across), Math.min(y, y + down)];
  const [right, bottom] = [left + Math.abs(across), top + Math.abs(down)];
  return [Math.max(0, left), Math.max(0, top), Math.min(width, right), Math.min(height, bottom)];
}

/** No transform, clip or opacity applies. */
export function putImage(surface: Surface, image: Image, atX: number, atY: number, dirty?: Box): void {
  if (extras.paints) return void putScreenImage(surface, image, atX, atY);
  const entry = tracked.get(image?.data);
  if (!entry) throw new TypeError("putImageData was not given an ImageData.");
  const [x, y] = [Math.trunc(atX), Math.trunc(atY)];
  const { place } = entry;
  const isShowing = place.surface === surface && place.x === x && place.y === y && place.changes === surface.changes;
  notePut();
  record(entry, { surface, x, y }, isShowing, dirty && boundsWithin(image, dirty));
}

export function discardImage({ data }: Image): void {
  pictures = pictures.filter((entry) => entry !== tracked.get(data));
}

export function notePut(): void {
  hasPut = true;
}

/** Habit: a function writes the pixels, and code that we do not run puts them on the canvas. */
export const isPutByCaller = (): boolean => extras.puts > Number(hasPut);

extras.onBegin.push(() => {
  hasPut = false;
  for (const entry of pictures) {
    entry.ground = groundOf(entry);
    entry.words.fill(entry.ground);
    entry.before.fill(entry.ground);
  }
  pictures = pictures.filter(({ isHandedIn }) => !isHandedIn);
});

extras.onReturn.push(() => {
  for (const entry of recorder.picture() ? [] : pictures) {
    if (entry.isHandedIn || isPutByCaller()) record(entry, entry.place, true);
  }
});
