/** The pictures that fills are tried on. Each has a wall all round it, so no fill needs to test the screen's edges. */
import type { Pick } from "../shape.ts";

export function walled(rows: readonly string[]): string[] {
  const edge = "#".repeat((rows[0]?.length ?? 0) + 2);
  return [edge, ...rows.map((row) => `#${row}#`), edge];
}

export function picture(width: number, height: number, cell: (x: number, y: number) => string): string[] {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cell(x, y)).join(""));
}

const TINY = [
  [1, 1],
  [2, 1],
  [1, 2],
  [2, 2],
  [3, 1],
  [1, 3],
  [3, 2],
] as const;

/** Every arrangement of walls in a few tiny rooms. */
export function* tinyRegions(): Generator<string[]> {
  yield walled([".o."]);
  for (const [width, height] of TINY) {
    for (let walls = 0; walls < 2 ** (width * height) - 1; walls++) {
      yield walled(picture(width, height, (x, y) => ((walls >> (y * width + x)) & 1 ? "#" : ".")));
    }
  }
}

/** A diamond, a spiral, a comb, a ring round an island, a patch of another colour, and a large room. */
export const NAMED_REGIONS: readonly string[][] = [
  picture(9, 9, (x, y) => (Math.abs(x - 4) + Math.abs(y - 4) === 3 ? "#" : ".")),
  [".......", ".#####.", ".#...#.", ".#.#.#.", ".#.###.", ".#.....", ".######"],
  [".#.#.#.", ".#.#.#.", ".......", "#.#.#.#", "#.#.#.#"],
  [".......", ".#####.", ".#...#.", ".#####.", "......."],
  ["..o....", "..o.oo.", "..o.oo.", "..o...."],
  picture(36, 36, () => "."),
].map(walled);

export function scatteredRegion(pick: Pick, width: number, height: number): string[] {
  const cells = `${".".repeat(pick(5, 14))}###${"o".repeat(pick(0, 1))}`;
  return walled(picture(width, height, () => cells[pick(0, cells.length - 1)] ?? "."));
}

/** The widest row, the tallest column, the largest room and the longest winding passage of a size. */
export function specialRegions(size: number): string[][] {
  const isBaffle = (x: number, y: number): boolean => y % 2 === 1 && x !== (y % 4 === 1 ? size - 1 : 0);
  return [
    picture(size, 1, () => "."),
    picture(1, size, () => "."),
    picture(size, size, () => "."),
    picture(size, size, (x, y) => (isBaffle(x, y) ? "#" : ".")),
  ].map((rows) => walled(rows));
}
