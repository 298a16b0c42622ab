/** Mistakes that any shape can have, and the wording of those that several share. */

import type { Point } from "../../reference/types.ts";
import { hasCrashed, type Mistake, most, neverEnds, rightDrawing, stopped } from "./mistake.ts";
import { pointAlong } from "./polygon/geometry.ts";
import type { Fault } from "./shape.ts";

export const libraryCall: Mistake = {
  id: "library-call",
  message: "The library's own shape draws the answer.",
  hint: "Only the pixels that your code picks count. Check that your loop runs, and that it plots each pixel itself.",
  cost: { marks: 8 },
  // Where the answer is segments or triangles, the library is meant to draw them.
  applies: ({ algorithm }) => !["lines", "triangles", "outline"].includes(algorithm.shape.signature.draws),
  model: () => ({ pixels: [], libraryCall: "line" }),
  find({ all, ordinary }) {
    const failures = ordinary.filter(({ fault }) => fault);
    const leans = most(failures, 0.5, ({ drawing }) => drawing.libraryCall !== undefined && drawing.pixels.length <= 8);
    // A program that gets some figures right by itself only draws the library's as a guide.
    const ownRight = ordinary.filter(({ fault, drawing }) => !fault && drawing.pixels.length > 8);
    return leans && ownRight.length < 0.03 * ordinary.length
      ? all.filter(({ drawing }) => drawing.libraryCall !== undefined)
      : [];
  },
};

export const endlessLoop: Mistake = {
  id: "endless-loop",
  message: "A loop never ends, or runs far too long.",
  hint: "Look at the test that should end it. Does its variable change on every pass, and can it step past the value that it waits for, or away from it?",
  cost: { marks: 8, by: "nearness" },
  model: (input, context) => ({ ...rightDrawing(input, context), failure: stopped("hang").failure }),
  find({ all }) {
    const endless = all.filter(neverEnds);
    return endless.some(({ edge }) => !edge) ? endless : [];
  },
};

export const crash: Mistake = {
  id: "crash",
  message: "The program stops with an error before its figure is finished.",
  hint: "Read the error, and follow your code by hand on this input as far as that line.",
  cost: { marks: 8, by: "nearness" },
  model(input, context) {
    const { pixels, strokes } = rightDrawing(input, context);
    const half = <Item>(items: readonly Item[]): Item[] => items.slice(0, items.length >> 1);
    const halfWay = ([from = [0, 0], to = from]: readonly Point[]): Point[] => [from, pointAlong([from, to], 0.5)];
    const drawn = strokes?.length === 1 ? strokes.map(halfWay) : strokes && half(strokes);
    return { ...stopped("exception", half(pixels)), strokes: drawn };
  },
  find: ({ ordinary, all }) => (ordinary.some(hasCrashed) ? all.filter(hasCrashed) : []),
};

export const TRUNCATION = {
  id: "truncation",
  message: "The fraction is cut off instead of rounded.",
  hint: "Find where a real coordinate becomes a whole number. A cast, or a call that takes an int, turns 0.9 into 0.",
  cost: { marks: 1.5 },
};

export const NEGATIVE_ROUNDING = {
  id: "negative-rounding",
  message: "Rounding goes wrong below zero.",
  hint: "Adding a half and cutting off the fraction moves towards zero. Try your rounding on -0.7 and -1.2.",
  cost: { marks: 0.5 },
};

export const DECISION_INITIAL = {
  id: "decision-initial",
  message: "The decision value starts wrong, or is on another scale than its updates.",
  hint: "Work out the first value from the first midpoint. If one formula is doubled to clear a half, all must be.",
  cost: { marks: 1.5 },
};

export const ANGLE_UNITS = {
  id: "angle-units",
  message: "Degrees are used as radians.",
  hint: "The angles that you are given are in degrees. Which unit do sin and cos take?",
  cost: { marks: 4 },
};

export const MIRRORED = {
  id: "mirrored",
  message: "The figure is mirrored.",
  hint: "Positive angles turn anticlockwise, and y points up. Check the sign of each turn and each sine.",
  cost: { marks: 2 },
};

/** A drawing that only lacks pixels shows no wrong choice. */
export function takesWrongPixel(_: unknown, fault?: Fault): boolean {
  return !!fault?.extra?.length && !!fault.missing?.length;
}

/** For a walk that no particular slip accounts for. */
export const DECISION_UPDATE = {
  id: "decision-update",
  message: "The walk often takes the wrong one of its two next pixels.",
  hint: "Print the decision value at each step, and compare it with the reference's table. Is the first value wrong, an update, or the order of testing, stepping and plotting?",
  cost: { marks: 5.5, least: 1.5, beyond: 1.7, by: "nearness" },
  isPlainCase: takesWrongPixel,
} as const;

/** A well-known way of drawing the figure that is not quite exact. Each has a message of its own. */
export const NEAR_VARIANT = { id: "near-variant", cost: { marks: 1 } };
