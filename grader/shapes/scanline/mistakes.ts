import type { Point, Points } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { boxOf } from "../../model/rough-figure.ts";
import { type Segment, sidesOf } from "../../model/stage.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { type Mistake, type Observation, rightDrawing } from "../mistake.ts";
import { INTEGER_SLOPE } from "../polygon/clip-mistakes.ts";
import { bySymptom, type Slip, simulated } from "../slips.ts";
import { isFree } from "./exact.ts";
import { hasLevelSide } from "./shape.ts";

type Made = ReadonlySet<string>;

/** A loop paints nothing of a span that runs backwards, where a line paints it all. An edge table lists the lowest edges first. */
const UNSORTED = ["unsorted-either-way", "unsorted-crossings", "unsorted-active-edges"];

/** As text, 9.6 comes after 12. Rounded to 10, it comes before. */
const AS_TEXT = ["text-either-way", "text-forwards", "rounded-text-either-way", "rounded-text-forwards"];

/** The forms in which a span that runs backwards is not painted. */
const FORWARDS_ONLY = ["unsorted-crossings", "text-forwards", "rounded-text-forwards"];

const bottomOf = ([from, to]: Segment): number => Math.min(from[1], to[1]);

/** The edges that a program with these slips meets, in the order in which it meets them. */
function edgesOf({ points }: Points, made: Made): Segment[] {
  const lowest = boxOf(points).low[1];
  const isLost = (side: Segment): boolean =>
    (made.has("downward-edges-lost") && side[0][1] > side[1][1]) ||
    (made.has("first-row-edges-lost") && bottomOf(side) === lowest);
  const edges = sidesOf(points).filter((side) => !isLost(side));
  return made.has("unsorted-active-edges") ? edges.sort((a, b) => bottomOf(a) - bottomOf(b)) : edges;
}

function sortedWith(xs: readonly number[], made: Made): number[] {
  if (UNSORTED.some((form) => made.has(form))) return [...xs];
  const asText = AS_TEXT.find((form) => made.has(form));
  if (!asText) return xs.toSorted((a, b) => a - b);
  const texts = xs.map((x) => String(asText.startsWith("rounded") ? Math.round(x) : x));
  return texts.sort().map(Number);
}

function crossingsOf(edges: readonly Segment[], y: number, made: Made): number[] {
  const crossing = (side: Segment): number[] => {
    const [[x0, y0], [x1, y1]] = side[0][1] <= side[1][1] ? side : [side[1], side[0]];
    if (y0 === y1) return made.has("horizontal-edge-counted") && y === y0 ? [x0] : [];
    if (y < y0 || y > y1 || (y === y1 && !made.has("vertex-counted-twice"))) return [];
    const slope = (x1 - x0) / (y1 - y0);
    if (made.has("whole-slope-as-listed")) return [side[0][0] + (y - side[0][1]) * Math.trunc(slope)];
    return [x0 + (y - y0) * (made.has("integer-slope") ? Math.trunc(slope) : slope)];
  };
  const xs = sortedWith(edges.flatMap(crossing), made);
  if (made.has("convex-only") && xs.length > 0) return [Math.min(...xs), Math.max(...xs)];
  if (made.has("first-span-only")) return xs.slice(0, 2);
  return made.has("last-span-only") ? xs.slice(-2) : xs;
}

function drawWith(input: Points, made: Made): Drawing {
  const { low, high } = boxOf(input.points);
  const edges = edgesOf(input, made);
  const isForwardsOnly = FORWARDS_ONLY.some((form) => made.has(form));
  const pixels: Point[] = [];
  for (let y = low[1]; y <= high[1]; y++) {
    const xs = crossingsOf(edges, y, made);
    // A leftover crossing is paired with the 0 that follows it in an array.
    if (made.has("reads-past-crossings") && y === low[1] + 1) xs.push(0, xs[0] ?? 0);
    for (let at = 0; at + 1 < xs.length; at += 2) {
      const ends = [xs[at], xs[at + 1]] as [number, number];
      const [left, right] = isForwardsOnly ? ends : [Math.min(...ends), Math.max(...ends)];
      for (let x = Math.ceil(left); x <= right; x++) pixels.push([x, y]);
    }
  }
  return { pixels };
}

const SLIPS: readonly Slip<Points>[] = [
  {
    id: "convex-only",
    message: "Each row is painted as one span, across any gap.",
    hint: "A row may leave a concave polygon and enter it again. How many crossings can it have, and how do they pair up?",
    cost: { marks: 3 },
    applies: ({ settings }) => settings.concave === true,
  },
  {
    id: "spans-missed",
    forms: ["first-span-only", "last-span-only"],
    message: "Only one span of each row is painted.",
    hint: "A row may leave a concave polygon and enter it again. What happens to a row's third and fourth crossings?",
    cost: { marks: 3 },
    applies: ({ settings }) => settings.concave === true,
  },
  {
    id: "unsorted-crossings",
    forms: UNSORTED,
    message: "A row's crossings are paired in the order of the edges, and not from left to right.",
    hint: "Print one row's crossings just before you pair them. If you sort them, does the sort reach the last one?",
    cost: { marks: 2.5 },
  },
  {
    id: "sorted-as-text",
    forms: AS_TEXT,
    message: "A row's crossings are sorted as text, so 12 comes before 9.",
    hint: "Print one row's crossings just after you sort them. How does your language's sort compare two items, unless it is told how?",
    cost: { marks: 2 },
  },
  { ...INTEGER_SLOPE, forms: ["integer-slope", "whole-slope-as-listed"] },
  {
    id: "downward-edges-lost",
    message: "The edges that run downwards are never met.",
    hint: "An edge may be listed from its top. Does your table, or your test of a row, cope with either end coming first?",
    cost: { marks: 5 },
  },
  {
    id: "first-row-edges-lost",
    message: "The edges that start in the lowest row are never met.",
    hint: "Follow the first pass of your loop. In which row does it look for new edges?",
    cost: { marks: 4 },
  },
];

/** How far from the outline, and from a model's outline, the rounding of crossings can reach. */
const ROUNDING = 2;

function agrees(model: Drawing, { input, drawing }: Observation<Points>): boolean {
  const rows = new Set(input.points.map(([, y]) => y));
  const isOdd =
    (others: readonly Point[]) =>
    (pixel: Point): boolean =>
      !rows.has(pixel[1]) && !setOf(others).hasNear(pixel, 1) && !isFree(input, pixel, ROUNDING);
  return !drawing.pixels.some(isOdd(model.pixels)) && !model.pixels.some(isOdd(drawing.pixels));
}

/** Every wrong pixel passes the test. */
function isWrongOnly({ fault, drawing }: Observation<Points>, test: (pixel: Point) => boolean): boolean {
  return !drawing.failure && [...(fault?.missing ?? []), ...(fault?.extra ?? [])].every(test);
}

function isInRowsOf(corners: readonly Point[]): (pixel: Point) => boolean {
  return (pixel) => corners.some(([, y]) => y === pixel[1]);
}

const levelCorners = ({ points }: Points): Point[] =>
  sidesOf(points)
    .filter(([from, to]) => from[1] === to[1])
    .flat();

/** The polygon is painted, and so is something at x = 0. If most rows run all the way there, it is no stray. */
function hasStraySpan({ input, fault }: Observation<Points>): boolean {
  const { missing = [], extra = [] } = fault ?? {};
  const { low, high } = boxOf(input.points);
  const rowsRunningOut = extra.filter(([x]) => x === 2).length;
  return missing.length === 0 && extra.some(([x]) => x <= 1) && 2 * rowsRunningOut < high[1] - low[1];
}

/** These spoil single rows, in ways that depend on what a program does with an odd crossing. */
const OF_ROWS: readonly Mistake<Points>[] = [
  {
    id: "vertex-counted-twice",
    message: "A row that passes through a corner is painted wrongly.",
    hint: "Two edges meet at a corner. Where the outline goes straight on through the row, exactly one of them must count.",
    cost: { marks: 2 },
    model: (input) => drawWith(input, new Set(["vertex-counted-twice"])),
    find(evidence) {
      const isAtCorners = (seen: Observation<Points>): boolean => isWrongOnly(seen, isInRowsOf(seen.input.points));
      const isMade =
        bySymptom<Points>({ concerns: (input) => !hasLevelSide(input), shows: isAtCorners, share: 0.1 })(evidence)
          .length > 0;
      return isMade ? evidence.all.filter(isAtCorners) : [];
    },
  },
  {
    id: "horizontal-edge-counted",
    message: "A row that runs along a level edge is painted wrongly.",
    hint: "A level edge has no one crossing. Does it still add to the row's list?",
    cost: { marks: 1.5 },
    model: (input) => drawWith(input, new Set(["horizontal-edge-counted"])),
    find: bySymptom({
      concerns: hasLevelSide,
      shows: (seen) => isWrongOnly(seen, isInRowsOf(levelCorners(seen.input))),
      share: 0.05,
    }),
  },
  {
    id: "reads-past-crossings",
    message: "A stray span runs out of the polygon to the edge of the screen.",
    hint: "Your loop over the crossings takes two at a time. Can it take one that this row never stored?",
    cost: { marks: 2 },
    model: (input) => drawWith(input, new Set(["reads-past-crossings"])),
    find: bySymptom({ concerns: () => true, shows: hasStraySpan, share: 0.5 }),
  },
];

const outlineOnly: Mistake<Points> = {
  id: "outline-only",
  message: "Only the ends of each span are painted.",
  hint: "Every pixel between a pair of crossings is inside.",
  cost: { marks: 6 },
  model: (input, context) => ({
    pixels: rightDrawing(input, context).pixels.filter((pixel) => isFree(input, pixel, 1)),
  }),
  find: bySymptom({
    concerns: () => true,
    shows: ({ input, drawing }) =>
      drawing.pixels.length > 2 * input.points.length &&
      drawing.pixels.every((pixel) => isFree(input, pixel, ROUNDING)),
  }),
};

export const SCANLINE_MISTAKES: readonly Mistake<Points>[] = [
  outlineOnly,
  ...OF_ROWS,
  ...simulated(SLIPS, { draw: drawWith, agrees }),
];
