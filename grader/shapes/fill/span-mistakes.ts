/** Mistakes of the fills that paint a whole run of a row at a time. */
import type { Point } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import { PixelSet, setOf } from "../geometry/pixel-set.ts";
import { memo } from "../lazy.ts";
import { type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import { changesOf } from "./expectation.ts";
import { type Fill, insideOf } from "./region.ts";

export const painted = memo(
  ({ input, drawing }: Observation<Fill>) => new PixelSet(changesOf(input, drawing).map(({ pixel }) => pixel)),
);

function inside(input: Fill, { connectivity }: Settings): Point[] {
  return input.fill === input.old ? [] : insideOf(input, connectivity);
}

/** The regions with nothing in them but their outer wall, and room for a span to have two ends. */
function plainBoxes({ ordinary }: Evidence<Fill>): Observation<Fill>[] {
  return ordinary.filter(({ input: { region } }) => {
    const rows = region.slice(1, -1);
    return rows.length > 1 && rows.every((row) => /^#\.{3,}#$/.test(row));
  });
}

const finished = ({ ordinary }: Evidence<Fill>): Observation<Fill>[] =>
  ordinary.filter(({ drawing }) => !drawing.failure);

/** In a plain box, all that is wrong lies in these columns, counted from the walls. */
function isWrongOnlyAt(depth: number, side: "missing" | "extra", { input, fault }: Observation<Fill>): boolean {
  const width = input.region[0]?.length ?? 0;
  const other = fault?.[side === "missing" ? "extra" : "missing"];
  return other?.length === 0 && most(fault?.[side] ?? [], 1, ([x]) => Math.min(x, width - 1 - x) === depth);
}

/** What is painted is made of whole runs along this step, each from wall to wall. */
function isInWholeRuns(fill: Observation<Fill>, [dx, dy]: Point): boolean {
  const missing = setOf(fill.fault?.missing ?? []);
  const isCutShort = ([x, y]: Point): boolean => missing.has([x + dx, y + dy]) || missing.has([x - dx, y - dy]);
  return !fill.drawing.failure && !fill.fault?.extra?.length && !painted(fill).pixels.some(isCutShort);
}

const SPAN_ENDS = {
  id: "span-ends",
  hint: "Follow one row by hand. When your scan stops, is x on the last open pixel or on the wall?",
  cost: { marks: 2 },
};

export const SPAN_MISTAKES: readonly Mistake<Fill>[] = [
  {
    ...SPAN_ENDS,
    message: "Each run of a row stops a pixel short of the wall.",
    model(input, { settings }) {
      const pixels = inside(input, settings);
      return { pixels: pixels.filter(([x, y]) => setOf(pixels).has([x + 1, y])) };
    },
    find: (evidence) =>
      most(plainBoxes(evidence), 0.7, (box) => isWrongOnlyAt(1, "missing", box)) ? finished(evidence) : [],
  },
  {
    ...SPAN_ENDS,
    message: "Each run of a row paints over the wall at its end.",
    model: (input, { settings }) => ({
      pixels: inside(input, settings).flatMap(([x, y]): Point[] => [
        [x, y],
        [x + 1, y],
      ]),
    }),
    find: (evidence) =>
      most(plainBoxes(evidence), 0.7, (box) => isWrongOnlyAt(0, "extra", box)) ? finished(evidence) : [],
  },
  {
    id: "runs-missed",
    message: "Whole runs of pixels are missed where the region branches or bends.",
    hint: "The row next to a run may hold several separate runs. Each of them needs a seed of its own, above and below.",
    cost: { marks: 3 },
    model(input, { settings }) {
      const pixels = inside(input, settings);
      const isOpenBetween = ([x, y]: Point, [u, v]: Point): boolean =>
        Array.from({ length: Math.abs(x - u + y - v) + 1 }).every((_, step) =>
          setOf(pixels).has([u + step * Math.sign(x - u), v + step * Math.sign(y - v)]),
        );
      const isReached = ([x, y]: Point): boolean =>
        isOpenBetween([input.x, y], [input.x, input.y]) && isOpenBetween([x, y], [input.x, y]);
      return { pixels: pixels.filter(isReached) };
    },
    find(evidence) {
      const fillsBoxes = most(plainBoxes(evidence), 1, ({ fault }) => !fault);
      const steps: Point[] = [
        [1, 0],
        [0, 1],
      ];
      const isInRuns = steps.some((step) => evidence.ordinary.every((fill) => isInWholeRuns(fill, step)));
      const failsAmongWalls = evidence.ordinary.some(({ fault, group }) => fault && group.weight > 1);
      // The seed's own run is never missed.
      const starts = evidence.ordinary.every((fill) => !fill.fault || painted(fill).size > 0);
      return fillsBoxes && isInRuns && failsAmongWalls && starts ? evidence.ordinary : [];
    },
  },
];
