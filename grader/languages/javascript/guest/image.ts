/** Arrays of red, green, blue and alpha bytes, as ImageData and p5's `pixels` have. Writing to one draws. */
import { screenValues } from "./colours.ts";
import { type Bag, borrowKit } from "./kit.ts";
import type { Pen, Size } from "./pen.ts";

const { recorder } = borrowKit();

/** `size` is read at each use, as a fill's screen decides it. */
export function pixelBytes(pen: Pen, size: Size, left = 0, top = 0): number[] {
  const written: number[] = [0, 0, 0, 255];
  let lastPixel = Number.NaN;
  let lastChannel = 4;
  const placeOf = (pixel: number): [number, number] => {
    const row = Math.floor(pixel / size.width);
    return [left + pixel - row * size.width, top + row];
  };
  const read = (index: number): number | undefined =>
    recorder.picture() ? screenValues[recorder.colourAt(...placeOf(index >> 2))]?.[index & 3] : 0;
  const members: Record<PropertyKey, unknown> = {
    fill: () => {},
    slice: (start = 0, end = 4) => Array.from({ length: end - start }, (_, at) => read(start + at)),
    [Symbol.iterator]: () => [0, 1, 2, 3].map(read).values(),
  };
  return new Proxy([], {
    get(_, key) {
      if (key === "length") return 4 * size.width * size.height;
      if (typeof key === "symbol" || Object.hasOwn(members, key)) return members[key];
      return Number.isNaN(Number(key)) ? recorder.lack(`the ${key} of an array of pixels`) : read(Number(key));
    },
    set(_, key, level) {
      // A real array ignores an index with a fraction.
      if (!Number.isInteger(Number(key))) return true;
      const [pixel, channel] = [Number(key) >> 2, Number(key) & 3];
      written[channel] = level;
      const complete = recorder.picture() ? channel === 2 : pixel !== lastPixel || channel <= lastChannel;
      [lastPixel, lastChannel] = [pixel, channel];
      if (complete) pen.dot("ImageData", ...placeOf(pixel), recorder.picture() ? [...written] : "black");
      return true;
    },
  });
}

/** The size of a canvas, which is that of the screen during a fill. */
export function canvasSize(width: number, height: number): Size & Bag {
  const own = { width, height };
  return {
    get width() {
      return (recorder.picture() ?? own).width;
    },
    set width(value) {
      own.width = value;
    },
    get height() {
      return (recorder.picture() ?? own).height;
    },
    set height(value) {
      own.height = value;
    },
  };
}
