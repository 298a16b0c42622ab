import type { Point } from "../../../reference/types.ts";
import { keyOf } from "../../shapes/geometry/pixel-set.ts";

export interface Layer {
  /** One character, perhaps coloured. */
  readonly mark: string;
  readonly pixels: readonly Point[];
}

export interface Window {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export function boundsOf(points: readonly Point[]): Window {
  const least = (axis: 0 | 1, sign: number): number =>
    points.reduce((low, point) => Math.min(low, sign * point[axis]), sign * (points[0]?.[axis] ?? 0));
  const [left, bottom] = [least(0, 1), least(1, 1)];
  return { left, bottom, width: 1 - least(0, -1) - left, height: 1 - least(1, -1) - bottom };
}

/** The part of `whole` round `focus` that fits in the given size. */
export function crop(whole: Window, [x, y]: Point, most: { width: number; height: number }): Window {
  const [width, height] = [Math.min(whole.width, most.width), Math.min(whole.height, most.height)];
  const start = (centre: number, low: number, all: number, size: number): number =>
    Math.max(low, Math.min(centre - (size >> 1), low + all - size));
  return {
    left: start(x, whole.left, whole.width, width),
    bottom: start(y, whole.bottom, whole.height, height),
    width,
    height,
  };
}

/** Labels every column when each fits under it, and otherwise every second or fifth. */
function xLabels({ left, width }: Window): string {
  const longest = Math.max(String(left).length, String(left + width - 1).length);
  const every = longest === 1 ? 1 : longest < 4 || width < 5 ? 2 : 5;
  let line = "";
  for (let at = 0; at < width; at++) {
    const fits = line === "" || line.length < 2 * at;
    if (fits && ((left + at) % every === 0 || width === 1)) line = line.padEnd(2 * at) + String(left + at);
  }
  return line;
}

/** Pixels as characters, with y up. A later layer covers an earlier one. */
export function gridLines(layers: readonly Layer[], window: Window, blank: string): string[] {
  const { left, bottom, width, height } = window;
  const marks = new Map(layers.flatMap(({ mark, pixels }) => pixels.map(([x, y]) => [keyOf(x, y), mark] as const)));
  const margin = Math.max(String(bottom).length, String(bottom + height - 1).length);
  const rows = Array.from({ length: height }, (_, down) => {
    const y = bottom + height - 1 - down;
    const cells = Array.from({ length: width }, (_, at) => marks.get(keyOf(left + at, y)) ?? blank);
    return `${String(y).padStart(margin)} │ ${cells.join(" ")}`;
  });
  return [...rows, `${" ".repeat(margin)} └${"─".repeat(2 * width)}`, " ".repeat(margin + 3) + xLabels(window)];
}
