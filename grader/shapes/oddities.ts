/** Faults that are no part of the algorithm. They are set aside first, since each would hide every other mistake. */
import type { Point } from "../../reference/types.ts";
import type { Drawing } from "../model/program.ts";
import { resembles } from "./compare.ts";
import { setOf } from "./geometry/pixel-set.ts";
import { apart } from "./geometry/points.ts";
import { memo } from "./lazy.ts";
import {
  type Evidence,
  hasCrashed,
  isRightFor,
  type Mistake,
  most,
  type Observation,
  rightDrawing,
} from "./mistake.ts";

/** Enough of the largest drawings to judge by, since in a small one everything is near everything else. */
function largest({ ordinary }: Evidence): Observation[] {
  return ordinary.slice(-40);
}

const hasDrawn = ({ drawing }: Observation): boolean => drawing.pixels.length > 0 || !!drawing.strokes?.length;

function finished({ drawing }: Observation): Drawing {
  return { ...drawing, failure: undefined };
}

/** Every part of the figure has a pixel beside it, so the crash cut nothing short. */
function isComplete(observation: Observation, evidence: Evidence): boolean {
  if (isRightFor(observation.input, finished(observation), evidence)) return true;
  const { pixels, strokes } = rightDrawing(observation.input, evidence);
  const drawn = setOf(observation.drawing.pixels);
  return (
    !strokes &&
    !observation.drawing.colours &&
    2 * drawn.size > pixels.length + 8 &&
    pixels.every((pixel) => drawn.hasNear(pixel, 2))
  );
}

export const crashAfterDrawing: Mistake = {
  id: "crash-after-drawing",
  message: "The program draws its figure, and then crashes.",
  hint: "The fault is not in the drawing. Read the error, and look at what runs after the last pixel.",
  cost: { marks: 1.5 },
  model: (input, context) => ({
    ...rightDrawing(input, context),
    failure: { kind: "exception", message: "The program crashed." },
  }),
  find(evidence) {
    const crashes = evidence.ordinary.filter(hasCrashed);
    // It may draw some classes of input badly, and crash after those too.
    const isCompleteIn = (name: string): boolean =>
      most(crashes.filter(({ group }) => group.name === name).slice(-8), 1, (one) => isComplete(one, evidence));
    const classes = new Set(crashes.flatMap(({ group }) => (group.weight >= 1 ? group.name : [])));
    const isAlways = crashes.length >= 0.9 * evidence.ordinary.length && [...classes].some(isCompleteIn);
    const isAfterRight = (one: Observation): boolean => isRightFor(one.input, finished(one), evidence);
    if (isAlways) return evidence.all.filter((one) => hasCrashed(one) && (hasDrawn(one) || isAfterRight(one)));
    // Where the right answer is nothing, a crash before any drawing leaves a right picture too.
    return crashes.some(hasDrawn) && most(crashes, 1, isAfterRight) ? crashes : [];
  },
  setAside: finished,
};

/** Splits a drawing into what may be strays and the rest. */
type Split = (pixels: readonly Point[]) => { strays: readonly Point[]; rest: readonly Point[] };

/** A stray is plotted by a statement outside the loop, so it comes first or last. */
const SPLITS: readonly Split[] = [1, 2].flatMap((count): Split[] => [
  (pixels) => ({ strays: pixels.slice(0, count), rest: pixels.slice(count) }),
  (pixels) => ({ strays: pixels.slice(-count), rest: pixels.slice(0, -count) }),
]);

const FAR = 4;

const strayingSplit = memo((evidence: Evidence): Split | undefined => {
  const drawn = largest(evidence).filter(({ drawing }) => !drawing.failure && drawing.pixels.length > 8);
  const isAlone = (stray: Point, others: readonly Point[]): boolean => others.every((one) => apart(one, stray) > FAR);
  return SPLITS.find((split) => {
    const showing = drawn.filter(({ input, drawing }) => {
      const { strays, rest } = split(drawing.pixels);
      if (!strays.every((stray) => isAlone(stray, rest))) return false;
      const right = rightDrawing(input, evidence).pixels;
      // More points that are as far out, such as the ends of guide lines, come of something else than a stray plot.
      const hasMore = [rest[0], rest.at(-1)].some((next) => next && isAlone(next, right));
      return !hasMore && strays.every((stray) => isAlone(stray, right));
    });
    // The program may lose most directions as well.
    const besideFigure = showing.filter(({ input, drawing }) =>
      resembles(rightDrawing(input, evidence).pixels, split(drawing.pixels).rest),
    );
    return showing.length >= drawn.length / 3 && besideFigure.length >= 4;
  });
});

export const strayPixel: Mistake = {
  id: "stray-pixel",
  message: "A stray pixel is plotted away from the figure.",
  hint: "Look at each statement that plots outside your loop. Does it use the same coordinates as those inside?",
  cost: { marks: 0.5 },
  applies: ({ algorithm: { shape } }) => shape.signature.draws === "pixels" && !shape.signature.onePixel,
  model(input, context) {
    const { pixels } = rightDrawing(input, context);
    return { pixels: [[-500, -500], ...pixels] };
  },
  find(evidence) {
    const split = strayingSplit(evidence);
    if (!split) return [];
    return evidence.all.filter(({ drawing, fault }) =>
      split(drawing.pixels).strays.some((stray) => setOf(fault?.extra ?? []).has(stray)),
    );
  },
  setAside: ({ drawing }, evidence) => ({ ...drawing, pixels: strayingSplit(evidence)?.(drawing.pixels).rest ?? [] }),
};
