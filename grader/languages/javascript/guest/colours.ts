/** Colours as canvas and p5 programs hold them, and the numbers that a recording has in their place. */
import { borrowKit, isBag } from "./kit.ts";

const { recorder } = borrowKit();

const SCREEN_COLOURS = [
  0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xffa500, 0xc0c0c0, 0x808080, 0x0000ff, 0x00ff00,
  0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff,
];
const NAMED: Record<string, number> = { black: 0, white: 0xffffff, red: 0xff0000, green: 0x8000, blue: 0xff };

const channels = (rgb: number): [number, number, number] => [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255];
const pack = (r: unknown, g: unknown, b: unknown): number => (Number(r) << 16) | (Number(g) << 8) | Number(b);

/** One value that reads as `[r, g, b, a]`, as `{ r, g, b, a }`, as a p5 colour and as a CSS string. */
export function colourValue(rgb: number): number[] {
  const [r, g, b] = channels(rgb);
  return Object.assign([r, g, b, 255], {
    r,
    g,
    b,
    a: 255,
    levels: [r, g, b, 255],
    toString: () => `rgb(${r},${g},${b})`,
  });
}

/** Always the same objects, so that `===` compares them. */
export const screenValues = SCREEN_COLOURS.map(colourValue);

export function rgbOf(value: unknown): number {
  if (isBag(value)) return pack(value[0] ?? value.r, value[1] ?? value.g, value[2] ?? value.b);
  const text = String(value).toLowerCase();
  if (/^#[\da-f]{3}$/.test(text)) return Number.parseInt(text.slice(1).replace(/./g, "$&$&"), 16);
  if (/^#[\da-f]{6}/.test(text)) return Number.parseInt(text.slice(1, 7), 16);
  const numbers = text.match(/[\d.]+/g) ?? [];
  if (numbers.length >= 3) return pack(numbers[0], numbers[1], numbers[2]);
  // Other names only have to differ from one another.
  return NAMED[text] ?? [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) & 0xffffff, 0);
}

let last: { value: unknown; rgb: number } = { value: "black", rgb: 0 };

/** On a screen, the number of the nearest of its colours. Elsewhere, the colour itself. */
export function labelOf(value: unknown): number {
  if (value !== last.value) last = { value, rgb: rgbOf(value) };
  if (!recorder.picture()) return last.rgb;
  if (typeof value === "number") return value;
  const exact = SCREEN_COLOURS.indexOf(last.rgb);
  if (exact >= 0) return exact;
  const wanted = channels(last.rgb);
  const distances = SCREEN_COLOURS.map((rgb) =>
    Math.hypot(...channels(rgb).map((level, at) => level - (wanted[at] ?? 0))),
  );
  return distances.indexOf(Math.min(...distances));
}
