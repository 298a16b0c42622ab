import { neighbours } from "../../../reference/neighbours.ts";
import type { Point } from "../../../reference/types.ts";
import { PixelSet, setOf } from "../geometry/pixel-set.ts";
import { memo } from "../lazy.ts";
import { ifAll, type Mistake, type Observation, rightDrawing, stopped } from "../mistake.ts";
import { changesOf } from "./expectation.ts";
import { type Fill, reachable } from "./region.ts";

const STEPS = neighbours(0, 0, 8);

const painted = memo(
  ({ input, drawing }: Observation<Fill>) => new PixelSet(changesOf(input, drawing).map(({ pixel }) => pixel)),
);

function spreading(input: Fill, steps: readonly Point[]): Point[] {
  return input.fill === input.old ? [] : reachable(input, (x, y) => steps.map(([dx, dy]) => [x + dx, y + dy]));
}

/** A fill that spreads by one of these sets of steps. */
function stepping(sets: (connectivity: 4 | 8) => Point[][]): Pick<Mistake<Fill>, "model" | "find"> {
  return {
    model: (input, { settings }) => ({ pixels: spreading(input, sets(settings.connectivity)[0] ?? []) }),
    find({ ordinary, settings }) {
      // The smallest go last here, as they are cheap and tell the sets apart.
      const observations = ordinary.toReversed();
      for (const steps of sets(settings.connectivity)) {
        const shown = ifAll(
          observations,
          (one) => !one.drawing.failure && painted(one).equals(setOf(spreading(one.input, steps))),
        );
        if (shown.length > 0) return shown;
      }
      return [];
    },
  };
}

/** Every set of at least two steps that lacks one of the right ones, with the fewest changes first. */
function incomplete(connectivity: 4 | 8): Point[][] {
  const right = 2 ** connectivity - 1;
  const changes = (mask: number): number => (mask ^ right).toString(2).replaceAll("0", "").length;
  return Array.from({ length: 256 }, (_, mask) => mask)
    .filter((mask) => (mask & right) !== right && changes(mask) <= 2)
    .sort((a, b) => changes(a) - changes(b))
    .map((mask) => STEPS.filter((_, bit) => (mask >> bit) & 1));
}

export const FILL_MISTAKES: readonly Mistake<Fill>[] = [
  {
    id: "wrong-connectivity",
    message: "The fill uses the wrong connectivity.",
    hint: "Diagonal steps slip between wall pixels that touch at a corner, and without them the fill stops there. Which does the statement ask for?",
    ...stepping((connectivity) => [STEPS.slice(0, 12 - connectivity)]),
  },
  {
    id: "neighbour-missing",
    message: "A neighbour is left out or mistyped.",
    hint: "List the offsets that you visit, and look for one that is there twice or not at all. A plain rectangle can hide this.",
    ...stepping(incomplete),
  },
  {
    id: "same-colour",
    message: "The fill never ends when the new colour equals the old.",
    hint: "A painted pixel then still looks unpainted. Decide what there is to do in that case before you start.",
    applies: ({ settings }) => settings.edgeCases.includes("same-colour"),
    model: (input, context) => (input.fill === input.old ? stopped("recursion") : rightDrawing(input, context)),
    find: ({ all, ordinary }) =>
      ordinary.some(({ drawing }) => drawing.failure)
        ? []
        : all.filter(({ edge, drawing }) => edge === "same-colour" && drawing.failure),
  },
  {
    id: "endless-loop",
    message: "The fill never ends.",
    hint: "Each pixel's neighbours lead back to it. What stops your code from visiting a pixel that it has painted already?",
    model: () => stopped("recursion"),
    find: ({ ordinary }) =>
      ordinary.filter(
        ({ input, drawing: { failure } }) =>
          failure && failure.kind !== "exception" && failure.kind !== "bad-value" && input.region.join("").length < 200,
      ),
  },
];
