/** The colours of a fill's screen as a canvas holds them, and the numbers that a recording has in their place. */
import { isBag } from "../kit.ts";
import { channels, colourValue, pack, paintOf } from "./colours.ts";

const SCREEN_COLOURS = [
  0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xffa500, 0xc0c0c0, 0x808080, 0x0000ff, 0x00ff00,
  0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff,
];

/** Always the same objects, so that `===` compares them. */
export const screenValues = SCREEN_COLOURS.map((rgb) => colourValue(rgb));

export function rgbOf(value: unknown): number {
  if (isBag(value)) return pack(value[0] ?? value.r, value[1] ?? value.g, value[2] ?? value.b);
  return paintOf(value)?.colour ?? 0;
}

let last: { value: unknown; label: number } = { value: "black", label: 0 };

function nearestTo(rgb: number): number {
  const exact = SCREEN_COLOURS.indexOf(rgb);
  if (exact >= 0) return exact;
  const wanted = channels(rgb);
  const distances = SCREEN_COLOURS.map((each) =>
    Math.hypot(...channels(each).map((level, at) => level - (wanted[at] ?? 0))),
  );
  return distances.indexOf(Math.min(...distances));
}

/** The number of the nearest of the screen's colours. */
export function labelOf(value: unknown): number {
  if (typeof value === "number") return value;
  if (value !== last.value) last = { value, label: nearestTo(rgbOf(value)) };
  return last.label;
}
