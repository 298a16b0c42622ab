import { neighbours } from "../../../reference/neighbours.ts";
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { samePoint } from "../geometry/points.ts";
import { hasCrashed, ifAll, isRightFor, type Mistake, type Observation, rightDrawing, stopped } from "../mistake.ts";
import { changesOf } from "./expectation.ts";
import { type Fill, isOpen, reachable } from "./region.ts";
import { painted, SPAN_MISTAKES } from "./span-mistakes.ts";

const STEPS = neighbours(0, 0, 8);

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

/** The sets of steps that pass a test on their bits, with the fewest changes from the right set first. */
function stepSets(connectivity: 4 | 8, test: (mask: number, changes: number) => boolean): Point[][] {
  const right = 2 ** connectivity - 1;
  const changes = (mask: number): number => (mask ^ right).toString(2).replaceAll("0", "").length;
  return Array.from({ length: 256 }, (_, mask) => mask)
    .filter((mask) => mask !== right && test(mask, changes(mask)))
    .sort((a, b) => changes(a) - changes(b))
    .map((mask) => STEPS.filter((_, bit) => (mask >> bit) & 1));
}

/** The four straight steps, with some or all of them made longer alike. */
function longerSteps(): Point[][] {
  const straight = STEPS.slice(0, 4);
  return [2, 3, 4, 5].flatMap((length) =>
    Array.from({ length: 15 }, (_, at) => 15 - at).map((mask) =>
      straight.map(([dx, dy], bit): Point => ((mask >> bit) & 1 ? [dx * length, dy * length] : [dx, dy])),
    ),
  );
}

/** The bits of the four steps that are not diagonal. */
const STRAIGHT = 0b1111;

/** The region as a fill sees it that stops at a third colour where it should not, or the other way about. */
function withThirdColourReversed(input: Fill): Fill {
  return { ...input, region: input.region.map((row) => row.replaceAll("o", isOpen(input, "o") ? "#" : ".")) };
}

const WRONG_CONNECTIVITY = {
  id: "wrong-connectivity",
  hint: "Diagonal steps slip between wall pixels that touch at a corner, and without them the fill stops there. Which does the statement ask for?",
};

function miscoloured({ input, drawing }: Observation<Fill>): Point[] {
  return changesOf(input, drawing).flatMap(({ colour, pixel }) => (colour === input.fill ? [] : [pixel]));
}

const isMiscoloured = (fill: Observation<Fill>): boolean => !hasCrashed(fill) && miscoloured(fill).length > 0;

/** A fill that paints in another colour than it tests for may never end, and that is no second mistake. */
function recoloured({ input, drawing }: Observation<Fill>): Drawing | undefined {
  return drawing.failure ? undefined : { ...drawing, colours: drawing.pixels.map(() => input.fill) };
}

/** The steps of a fill that has all four diagonals, and lacks a straight one. */
const DIAGONALS_FOR_ONE = [0, 1, 2, 3].map((lacking) => STEPS.filter((_, at) => at !== lacking));

export const FILL_MISTAKES: readonly Mistake<Fill>[] = [
  {
    id: "seed-colour",
    message: "The seed is painted in another colour than the rest.",
    hint: "The first pixel gets whatever colour was in use before. Is the colour set before you plot, or after?",
    cost: { marks: 1 },
    model(input, context) {
      const { pixels } = rightDrawing(input, context);
      return { pixels, colours: pixels.map((pixel) => input.fill - Number(samePoint(pixel, [input.x, input.y]))) };
    },
    find({ all, ordinary }) {
      const isSeedAlone = (fill: Observation<Fill>): boolean =>
        miscoloured(fill).every((pixel) => samePoint(pixel, [fill.input.x, fill.input.y]));
      const shown = ordinary.filter(isMiscoloured);
      const isShown = shown.every(isSeedAlone) && shown.some((fill) => painted(fill).size > 1);
      return isShown ? all.filter((fill) => !fill.drawing.failure && isMiscoloured(fill)) : [];
    },
    setAside: recoloured,
  },
  {
    id: "wrong-colour",
    message: "Some pixels are painted in another colour than the one given.",
    hint: "Follow the fill colour from the parameter to where you paint, and through each call that passes it on.",
    cost: { marks: 2.5 },
    model(input, context) {
      const { pixels } = rightDrawing(input, context);
      return { pixels, colours: pixels.map(() => input.fill - 1) };
    },
    find: ({ all, ordinary }) => (ordinary.some(isMiscoloured) ? all.filter(isMiscoloured) : []),
    setAside: recoloured,
  },
  {
    ...WRONG_CONNECTIVITY,
    message: "The fill steps diagonally, where it should go only four ways.",
    cost: { marks: 2 },
    applies: ({ settings }) => settings.connectivity === 4,
    ...stepping(() => [...stepSets(4, (mask) => (mask & STRAIGHT) === STRAIGHT).toReversed(), ...DIAGONALS_FOR_ONE]),
  },
  {
    ...WRONG_CONNECTIVITY,
    message: "The fill goes only four ways, where it should step diagonally too.",
    // The diagonal steps are all that such an exercise adds.
    cost: { marks: 6 },
    applies: ({ settings }) => settings.connectivity === 8,
    ...stepping(() => [STEPS.slice(0, 4)]),
  },
  {
    id: "neighbour-missing",
    message: "A neighbour is left out or mistyped.",
    hint: "List the offsets that you visit, and look for one that is there twice or not at all. A plain rectangle can hide this.",
    cost: { marks: 2.5 },
    ...stepping((connectivity) => stepSets(connectivity, (_, changes) => changes <= 2)),
  },
  {
    id: "step-too-long",
    message: "The fill steps over pixels.",
    hint: "A neighbour is one pixel away, however large you draw a point. A longer step leaves gaps, and jumps thin walls.",
    cost: { marks: 3 },
    applies: ({ settings }) => settings.connectivity === 4,
    ...stepping(longerSteps),
  },
  ...SPAN_MISTAKES,
  {
    id: "third-colour",
    message: "A pixel of a third colour is treated wrongly.",
    hint: "A flood fill spreads over the old colour alone. A boundary fill spreads over everything but the boundary. Which test is yours?",
    cost: { marks: 2 },
    model: (input, context) => rightDrawing(withThirdColourReversed(input), context),
    find: (evidence) =>
      ifAll(evidence.ordinary, ({ input, drawing }) => isRightFor(withThirdColourReversed(input), drawing, evidence)),
  },
  {
    id: "same-colour",
    message: "The fill never ends when the new colour equals the old.",
    hint: "A painted pixel then still looks unpainted. Decide what there is to do in that case before you start.",
    cost: { marks: 0.5 },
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
    cost: { marks: 6, by: "nearness" },
    model: (input, context) => stopped("recursion", rightDrawing(input, context).pixels),
    find({ all }) {
      const endless = all.filter(
        ({ drawing: { failure } }) => failure && !["exception", "bad-value"].includes(failure.kind),
      );
      // A large region alone may only be too deep for the stack.
      return endless.some(({ input, edge }) => !edge && input.region.join("").length < 200) ? endless : [];
    },
  },
];
