/** A fill's screen as an array of red, green, blue and alpha bytes. It is always up to date, and writing to it paints. */
import { borrowKit } from "../kit.ts";
import { labelOf, screenValues } from "./screen-colours.ts";
import type { Image, Size, Surface } from "./surface.ts";

const { recorder } = borrowKit();

/** `size` is read at each use, as the screen decides it. */
function screenBytes(surface: Surface, size: Size, left: number, top: number): Uint8ClampedArray {
  const written: number[] = [0, 0, 0, 255];
  const placeOf = (pixel: number): [number, number] => {
    const row = Math.floor(pixel / size.width);
    return [left + pixel - row * size.width, top + row];
  };
  const read = (index: number): number | undefined =>
    screenValues[recorder.colourAt(...placeOf(index >> 2))]?.[index & 3];
  const members: Record<PropertyKey, unknown> = {
    fill: () => {},
    slice: (start = 0, end = 4) => Array.from({ length: end - start }, (_, at) => read(start + at)),
    [Symbol.iterator]: () => [0, 1, 2, 3].map(read).values(),
  };
  return new Proxy([] as unknown as Uint8ClampedArray, {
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
      if (channel === 2) surface.dot("ImageData", ...placeOf(pixel), labelOf([...written]));
      return true;
    },
  });
}

/** An image of one pixel is a brush, which paints where it is put. Any other paints as it is written to. */
export function screenImage(surface: Surface, width: number, height: number, left = 0, top = 0): Image {
  if (width === 1 && height === 1) {
    const colour = recorder.picture() && screenValues[recorder.colourAt(left, top)];
    return { width, height, data: Uint8ClampedArray.from(colour ?? [0, 0, 0, 0]) };
  }
  const isWhole = width === surface.width && height === surface.height;
  const size = isWhole ? surface : { width, height };
  return {
    get width() {
      return size.width;
    },
    get height() {
      return size.height;
    },
    data: screenBytes(surface, size, left, top),
  };
}

export function putScreenImage(surface: Surface, { width, height, data }: Image, x: number, y: number): void {
  if (width === 1 && height === 1) surface.dot("putImageData", x, y, labelOf(Array.from(data)));
}
