/** A region is a picture: `#` is a wall, `.` is open, and `o` is a pixel of some third colour. The first row is the top. */

import { neighbours } from "../../../reference/neighbours.ts";
import type { Canvas, Point } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Screen } from "../../model/program.ts";
import { PixelSet } from "../geometry/pixel-set.ts";

/** It has `boundary` for a boundary fill, and `old` for a flood fill. */
export type Fill = Readonly<Record<"x" | "y" | "fill", number>> & {
  readonly region: readonly string[];
  readonly boundary?: number;
  readonly old?: number;
};

export function cellAt(region: readonly string[], [x, y]: Point): string {
  return region[region.length - 1 - y]?.[x] ?? "#";
}

export function cellsOf(region: readonly string[], wanted: (cell: string) => boolean): Point[] {
  return region.flatMap((row, down) =>
    [...row].flatMap((cell, x): Point[] => (wanted(cell) ? [[x, region.length - 1 - down]] : [])),
  );
}

/** A boundary fill paints over the third colour, and a flood fill stops at it. */
export function isOpen(input: Fill, cell: string): boolean {
  return cell === "." || (cell === "o" && input.old === undefined);
}

/** The open pixels joined to the seed, nearest first. */
export function reachable(input: Fill, steps: (x: number, y: number) => Point[]): Point[] {
  const found = new PixelSet([[input.x, input.y]]);
  for (const [x, y] of found.pixels) {
    for (const next of steps(x, y)) if (isOpen(input, cellAt(input.region, next))) found.add(next);
  }
  return found.pixels;
}

export function insideOf(input: Fill, connectivity: 4 | 8): Point[] {
  return reachable(input, (x, y) => neighbours(x, y, connectivity));
}

export function screenOf({ region, fill, boundary, old }: Fill): Screen {
  const spare = (...choices: number[]): number =>
    choices.find((colour) => colour !== fill && colour !== boundary && colour !== old) ?? 0;
  const wall = boundary ?? spare(15, 7, 8);
  const colours: Record<string, number> = { "#": wall, ".": old ?? spare(0, 8, 7), o: spare(2, 3, 5) };
  return {
    width: region[0]?.length ?? 0,
    height: region.length,
    colours: [...region].reverse().flatMap((row) => [...row].map((cell) => colours[cell] ?? wall)),
    outside: wall,
  };
}

/** The reverse of `screenOf`. */
export function fillOf({ width, height, colours, outside }: Screen, numbers: Input): Input {
  const open = colours[Number(numbers.y) * width + Number(numbers.x)];
  const cells = colours.map((colour) => (colour === outside ? "#" : colour === open ? "." : "o")).join("");
  const rows = Array.from({ length: height }, (_, y) => cells.slice(y * width, (y + 1) * width));
  return { ...numbers, region: rows.reverse() };
}

export function canvasOf({ width, height, colours, outside }: Screen): Canvas {
  const now = [...colours];
  const isOn = (x: number, y: number): boolean => x >= 0 && x < width && y >= 0 && y < height;
  return {
    getPixel: (x, y) => (isOn(x, y) ? (now[y * width + x] as number) : outside),
    setPixel(x, y, colour) {
      if (isOn(x, y)) now[y * width + x] = colour;
    },
  };
}
