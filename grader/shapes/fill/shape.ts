import type { Point } from "../../../reference/types.ts";
import type { Signature } from "../../model/signature.ts";
import { optional, whole } from "../../model/signature.ts";
import { pickIn } from "../inputs.ts";
import type { Shape } from "../shape.ts";
import { BOUNDARY_HABITS, FLOOD_HABITS } from "./habits.ts";
import { cellAt, cellsOf, type Fill, fillOf, insideOf, screenOf } from "./region.ts";
import { NAMED_REGIONS, scatteredRegion, specialRegions, tinyRegions, walled } from "./regions.ts";
import { WRITTEN_REGION } from "./written-region.ts";

type Colours = Readonly<Record<string, number> & { fill: number }>;

const openCells = (region: readonly string[]): Point[] => cellsOf(region, (cell) => cell === ".");

function regionFault({ region, x, y, fill, boundary }: Fill): string | undefined {
  if (region.some((row) => row.length !== region[0]?.length)) return "the rows of its region differ in length";
  const rim = [region[0], region.at(-1), ...region.map((row) => `${row[0]}${row.at(-1)}`)];
  if (!/^#+$/.test(rim.join(""))) return "its region needs a wall of # all round it";
  if (fill === boundary) return "the fill and boundary colours must differ";
  return cellAt(region, [x, y]) === "."
    ? undefined
    : `(${x}, ${y}) is not a "." of its region, counting from the lower left`;
}

/** The region with one inner row or column taken out. */
function shrink(input: Fill): Fill[] {
  const { region, x, y } = input;
  const rows = region.map((_, down) => {
    const below = region.length - 1 - down < y;
    return { ...input, y: below ? y - 1 : y, region: region.toSpliced(down, 1) };
  });
  const columns = [...(region[0] ?? "")].map((_, at) => ({
    ...input,
    x: at < x ? x - 1 : x,
    region: region.map((row) => row.slice(0, at) + row.slice(at + 1)),
  }));
  return [...rows.slice(1, -1), ...columns.slice(1, -1)];
}

/** A second set of colours shows up a program that ignores the ones that it is given. */
function fillShape(own: Pick<Shape, "signature" | "habits" | "meaning">, usual: Colours, other: Colours): Shape<Fill> {
  const seeded = (region: readonly string[], [x, y]: Point, colours: Colours = usual): Fill => ({
    x,
    y,
    ...colours,
    region,
  });
  const unchanging = "old" in usual ? [walled([".."]), walled(["...", "..."])] : [];
  return {
    ...own,
    structures: { region: WRITTEN_REGION },
    ranges: { size: [1, 40] },
    defaults: usual,
    counts: { small: 120, random: 30 },
    *small() {
      for (const region of tinyRegions()) for (const seed of openCells(region)) yield seeded(region, seed);
    },
    random(pick, settings) {
      const side = (): number => Math.max(1, Math.ceil(pickIn(pick, settings, "size") / pick(1, 3)));
      const region = scatteredRegion(pick, side(), side());
      const open = openCells(region);
      return seeded(region, open[pick(0, Math.max(0, open.length - 1))] ?? [1, 1], pick(0, 2) === 0 ? other : usual);
    },
    special: () => [
      ...NAMED_REGIONS.flatMap((region) => {
        const open = openCells(region);
        return [open[0], open[open.length >> 1]].map((seed) => seeded(region, seed as Point));
      }),
      seeded(walled([".."]), [1, 1], other),
      ...unchanging.map((region) => seeded(region, [1, 1], { fill: usual.fill, old: usual.fill })),
    ],
    proportions: {
      sizes: ["size"],
      at: (size) =>
        specialRegions(size).flatMap((region) => {
          const open = openCells(region);
          return [open[0], open.at(-1)].map((seed) => seeded(region, seed as Point));
        }),
    },
    size: ({ region }) => region.join("").length,
    classOf(input) {
      if (insideOf(input, 4).length !== insideOf(input, 8).length)
        return { name: "regions with a diagonal wall", weight: 1 };
      if (input.region.some((row) => row.includes("o"))) return { name: "regions with a third colour", weight: 1 };
      return { name: "regions with plain walls", weight: 2 };
    },
    measures: ({ region }) => ({ size: Math.max(region.length, region[0]?.length ?? 0) - 2 }),
    measureNames: { size: "a region whose longer side, inside its outer wall, is" },
    fault: regionFault,
    edgeCase: ({ fill, old }) => (fill === old ? "same-colour" : undefined),
    screen: screenOf,
    fromScreen: fillOf,
    shrink,
    nudge(input, pick) {
      const rows = pick(0, 1) ? input.region : input.region.toReversed();
      const region = pick(0, 1) ? rows : rows.map((row) => [...row].reverse().join(""));
      const open = openCells(region);
      const area = insideOf(input, 4).length;
      // It ends, as the mirror image of the input's own seed is among the open cells.
      for (;;) {
        const [x, y] = open[pick(0, open.length - 1)] as Point;
        const other = { ...input, region, x, y };
        if (insideOf(other, 4).length === area) return other;
      }
    },
  };
}

function fillSignature(name: string, otherColour: string): Signature {
  const colours = optional(whole({ fill: "colour", [otherColour]: "colour" }));
  return { name, draws: "paint", parameters: [...whole({ x: "x", y: "y" }), ...colours] };
}

export const boundaryShape = fillShape(
  {
    signature: fillSignature("boundaryFill", "boundary"),
    habits: BOUNDARY_HABITS,
    meaning: "Paint outwards from `(x, y)` until the boundary colour, over any other colour.",
  },
  { fill: 4, boundary: 15 },
  { fill: 14, boundary: 1 },
);

export const floodShape = fillShape(
  {
    signature: fillSignature("floodFill", "old"),
    habits: FLOOD_HABITS,
    meaning: "Repaint the pixels of colour `old` that are joined to `(x, y)`.",
  },
  { fill: 4, old: 0 },
  { fill: 14, old: 1 },
);
