/** Programs cut in any order of sides, so most of these are known by the lines that they spoil. */
import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import type { Segment } from "../../model/stage.ts";
import { apart } from "../geometry/points.ts";
import {
  type Context,
  hasCrashed,
  ifAll,
  type Mistake,
  most,
  neverEnds,
  type Observation,
  rightDrawing,
  stopped,
} from "../mistake.ts";
import { cutsByWholeSlope, INTEGER_SLOPE, WRONG_INTERSECTION, windowMistakes } from "../polygon/clip-mistakes.ts";
import { isNear, lengthOf, turnAt } from "../polygon/geometry.ts";
import { outlineOf, runAlike, segmentsOf } from "../polygon/outline.ts";
import { cutAtSides, grown, holds, partWithin } from "../polygon/window.ts";
import { bySymptom } from "../slips.ts";
import { type Clipped, fateOf, hasEndInCorner, isCut, isParallel, segmentOf } from "./shape.ts";

type Seen = Observation<Clipped>;
type Model = Mistake<Clipped>["model"];

const NEAR = 3;

const isOutside = (input: Clipped): boolean => fateOf(input) === "beyond" || fateOf(input) === "past";
const isSlantedCut = (input: Clipped): boolean => isCut(input) && !isParallel(input);
const drewSomething = ({ drawing }: Seen): boolean => !drawing.failure && segmentsOf(drawing).length > 0;
const drewNothing = ({ drawing }: Seen): boolean => !drawing.failure && segmentsOf(drawing).length === 0;
const isCohenSutherland = ({ algorithm }: Context<Clipped>): boolean => algorithm.id === "clip-cohen-sutherland";
const endsOf = ({ drawing }: Seen): Point[] => (drawing.failure ? [] : segmentsOf(drawing).flat());
const isOnLine = (input: Clipped, point: Point): boolean => isNear(point, [segmentOf(input)], NEAR);

/** Off the line even if that ran on for ever. A point beyond its ends comes of a wrong choice of cut, not a wrong formula. */
function isBesideLine(input: Clipped, point: Point): boolean {
  const line = segmentOf(input);
  return Math.abs(turnAt(...line, point)) > NEAR * lengthOf(line);
}

function drewOneOf(seen: Seen, segments: readonly Segment[]): boolean {
  return drewSomething(seen) && segments.some((segment) => runAlike([segment], segmentsOf(seen.drawing), 2 * NEAR));
}

/** A model that is wrong on some inputs, and right on the rest. */
function onlyWhere(concerns: (input: Clipped) => boolean, draw: (input: Clipped) => Drawing): Model {
  return (input, context) => (concerns(input) ? draw(input) : rightDrawing(input, context));
}

const drawnWhole = (input: Clipped): Drawing => outlineOf(segmentOf(input));

/** The line with only its first end cut off, and with only its second. */
function halfClipped(input: Clipped): Segment[] {
  const [from, to] = segmentOf(input);
  return partWithin([from, to], input).flatMap(([start, end]): Segment[] => [
    [start, to],
    [from, end],
  ]);
}

/** From the end that is outside, to where the line enters the window. */
function discarded(input: Clipped): Segment {
  const [from, to] = segmentOf(input);
  const [start, end] = partWithin([from, to], input)[0] ?? [from, to];
  return holds(input, from) ? [end, to] : [from, start];
}

/** What a program whose slope is a whole number may leave of a line with one end outside. */
function leftByWholeSlope(input: Clipped): Segment[] {
  const [from, to] = segmentOf(input);
  const [inner, outer] = holds(input, from) ? [from, to] : [to, from];
  const x = Math.min(input.xMax, Math.max(input.xMin, outer[0]));
  return cutsByWholeSlope([outer, inner], x).map((cut) => [inner, cut]);
}

const isShallowSideCut = (input: Clipped): boolean =>
  fateOf(input) === "one-cut" &&
  !isParallel(input) &&
  Math.abs(input.y1 - input.y0) < Math.abs(input.x1 - input.x0) &&
  segmentOf(input).every(([, y]) => y >= input.yMin && y <= input.yMax);

/** The line from the first side that it is cut at, where an end is beyond two. */
function cutOnce(input: Clipped): Drawing {
  const pieces = cutAtSides(segmentOf(input), input);
  const [first, last] = [pieces[0], pieces.at(-1)] as [Segment, Segment];
  return outlineOf([holds(input, first[0]) ? first[0] : first[1], holds(input, last[1]) ? last[1] : last[0]]);
}

const isUprightInWindow = (input: Clipped): boolean => input.x0 === input.x1 && fateOf(input) !== "beyond";
const isParallelOutside = (input: Clipped): boolean => isParallel(input) && isOutside(input);
const isParallelInWindow = (input: Clipped): boolean => isParallel(input) && !isOutside(input);
const isPastCorner = (input: Clipped): boolean => fateOf(input) === "past";
const isCutTwice = (input: Clipped): boolean => fateOf(input) === "two-cuts";
const needsCutting = (input: Clipped): boolean => isCut(input) || isPastCorner(input);
const isCutFromCorner = (input: Clipped): boolean => isCut(input) && hasEndInCorner(input);
const isBeyondFromCorner = (input: Clipped): boolean => fateOf(input) === "beyond" && hasEndInCorner(input);

const OF_REJECTING: readonly Mistake<Clipped>[] = [
  {
    id: "rejected-line-drawn",
    message: "A line that misses the window is drawn all the same.",
    hint: "Your code may well find that the line is outside. What stops it from reaching the call that draws?",
    cost: { marks: 5 },
    model: onlyWhere(isOutside, drawnWhole),
    find(evidence) {
      const isSlantedBeyond = (input: Clipped): boolean => fateOf(input) === "beyond" && !isParallel(input);
      const isMade = bySymptom({ concerns: isSlantedBeyond, shows: drewSomething })(evidence).length > 0;
      return isMade ? evidence.all.filter((seen) => isOutside(seen.input) && drewSomething(seen)) : [];
    },
  },
  {
    id: "no-second-reject",
    message: "A line that passes a corner of the window is not rejected.",
    hint: "Such a line is not plainly outside at first, and is once it has been cut. Do you test again after each cut?",
    cost: { marks: 4 },
    model: onlyWhere(isPastCorner, cutOnce),
    find: (evidence) =>
      evidence.ordinary.some(({ input, fault }) => fault && isSlantedCut(input))
        ? []
        : bySymptom<Clipped>({
            concerns: isPastCorner,
            shows: (seen) =>
              neverEnds(seen) || (drewSomething(seen) && endsOf(seen).every((end) => isOnLine(seen.input, end))),
            share: 0.7,
          })(evidence),
  },
  {
    id: "crossing-line-rejected",
    message: "A line with both ends outside the window is always rejected, even if it crosses the window.",
    hint: "A line may be rejected only if both its ends are beyond the same side. Work out your test by hand for the codes 0001 and 0010: does it compare them bit by bit?",
    cost: { marks: 3 },
    applies: isCohenSutherland,
    model: onlyWhere(isCutTwice, () => outlineOf([])),
    find(evidence) {
      const withEndInside = evidence.ordinary.filter(({ input }) => fateOf(input) === "one-cut");
      const crossing = evidence.ordinary.filter(({ input }) => isCutTwice(input));
      return most(withEndInside, 0.75, drewSomething) ? ifAll(crossing, drewNothing) : [];
    },
  },
];

const OF_PARALLELS: readonly Mistake<Clipped>[] = [
  {
    id: "parallel-inside-dropped",
    message: "A level or upright line is lost, although it is in the window.",
    hint: "For such a line, one of your divisors is 0. What does the division give, and what does the next test make of it?",
    cost: { marks: 3 },
    model: onlyWhere(isParallelInWindow, () => outlineOf([])),
    isPlainCase: isParallelInWindow,
    find(evidence) {
      const cutsOthers = evidence.ordinary.some(
        (seen) => !seen.fault && isSlantedCut(seen.input) && drewSomething(seen),
      );
      const isLost = (seen: Seen): boolean => !drewSomething(seen) && !neverEnds(seen);
      const lost = bySymptom({ concerns: isParallelInWindow, shows: isLost, share: 0.75 })(evidence);
      // The same division, or the same test, also stops the program on such a line outside the window, or keeps that line.
      const outside = evidence.all.filter((seen) => isParallelOutside(seen.input) && !neverEnds(seen));
      return cutsOthers && lost.length > 0 ? [...lost, ...outside] : [];
    },
  },
  {
    id: "parallel-outside-kept",
    message: "A level or upright line outside the window is drawn.",
    hint: "A line that is parallel to a side never crosses it. What tells you whether it lies inside that side or beyond it?",
    cost: { marks: 3 },
    model: onlyWhere(isParallelOutside, drawnWhole),
    find: bySymptom({ concerns: isParallelOutside, shows: drewSomething, share: 0.3 }),
  },
  {
    id: "vertical-line",
    message: "An upright line goes wrong.",
    hint: "Its slope has no value. Where does your code divide by the difference of the two x?",
    cost: { marks: 2 },
    model: onlyWhere(isUprightInWindow, () => stopped("exception")),
    find: bySymptom({ concerns: ({ x0, x1 }) => x0 === x1, isConfined: true, share: 0.25 }),
  },
];

const OF_CUTTING: readonly Mistake<Clipped>[] = [
  {
    id: "one-end-clipped",
    message: "Only one end of the line is ever cut off.",
    hint: "Both ends may be outside. After one has been moved, what happens to the other?",
    cost: { marks: 3.5 },
    model: onlyWhere(isCutTwice, (input) => outlineOf(halfClipped(input)[0] ?? [])),
    find(evidence) {
      const isHalfClipped = (seen: Seen): boolean => drewOneOf(seen, halfClipped(seen.input));
      const isMade =
        bySymptom<Clipped>({
          concerns: (input) => isCutTwice(input) && !hasEndInCorner(input),
          shows: isHalfClipped,
        })(evidence).length > 0;
      return isMade
        ? evidence.all.filter(
            (seen) =>
              needsCutting(seen.input) && drewSomething(seen) && endsOf(seen).every((end) => isOnLine(seen.input, end)),
          )
        : [];
    },
  },
  {
    id: "wrong-end-updated",
    message: "The end that is inside is moved, and the one outside is kept.",
    hint: "The cut takes the place of the end whose code you used. Check the test that picks which end that is.",
    cost: { marks: 4 },
    model: onlyWhere(
      (input) => fateOf(input) === "one-cut",
      (input) => outlineOf(discarded(input)),
    ),
    find(evidence) {
      const isMade =
        bySymptom<Clipped>({
          concerns: (input) => fateOf(input) === "one-cut",
          shows: (seen) => drewOneOf(seen, [discarded(seen.input)]),
          share: 0.35,
        })(evidence).length > 0;
      return isMade ? evidence.all.filter(({ input }) => needsCutting(input)) : [];
    },
  },
  {
    ...INTEGER_SLOPE,
    model: onlyWhere(isShallowSideCut, (input) => outlineOf(leftByWholeSlope(input)[0] ?? [])),
    find(evidence) {
      const fits = (seen: Seen): boolean =>
        drewSomething(seen) && leftByWholeSlope(seen.input).some((cut) => runAlike([cut], segmentsOf(seen.drawing), 1));
      const isMade = bySymptom({ concerns: isShallowSideCut, shows: fits, share: 0.7 })(evidence).length > 0;
      return isMade
        ? evidence.all.filter(
            ({ input }) => !isParallel(input) && fateOf(input) !== "inside" && fateOf(input) !== "beyond",
          )
        : [];
    },
  },
  {
    id: "stale-outcode",
    message: "An end that is beyond two sides is cut only once, and is left outside.",
    hint: "After a cut, the new end may still be outside another side. Is its code worked out again?",
    cost: { marks: 2 },
    applies: isCohenSutherland,
    model: onlyWhere(isCutFromCorner, cutOnce),
    find(evidence) {
      const isLeftOutside = (seen: Seen): boolean =>
        endsOf(seen).every((end) => isOnLine(seen.input, end)) &&
        endsOf(seen).some(
          (end) => !holds(grown(seen.input, NEAR), end) && segmentOf(seen.input).every((own) => apart(own, end) > NEAR),
        );
      const isWrongElsewhere = evidence.ordinary.some(
        ({ input, fault }) => fault && isCut(input) && !hasEndInCorner(input),
      );
      const shown = bySymptom({ concerns: isCutFromCorner, shows: isLeftOutside, share: 0.15 })(evidence);
      if (isWrongElsewhere || shown.length === 0) return [];
      // Without the new code, a line that passes a corner is not rejected either.
      return [...shown, ...evidence.all.filter((seen) => isPastCorner(seen.input) && drewSomething(seen))];
    },
  },
  {
    id: "endless-cutting",
    message: "Once a line has to be cut, the loop never ends.",
    hint: "Each cut must bring the loop nearer its end. Print both ends and both codes on each pass: which of them should have changed?",
    cost: { marks: 4 },
    applies: isCohenSutherland,
    model: onlyWhere(needsCutting, () => stopped("hang")),
    find(evidence) {
      const isMade = bySymptom({ concerns: needsCutting, shows: neverEnds, isConfined: true })(evidence).length > 0;
      return isMade && evidence.ordinary.some(drewSomething) ? evidence.all.filter(neverEnds) : [];
    },
  },
  {
    id: "outcode-overwritten",
    message: "An end that is beyond two sides gets the bit of only one.",
    hint: "Work out by hand the code of a point that is above and to the left. Does your second test add to the first, or replace it?",
    cost: { marks: 3 },
    applies: isCohenSutherland,
    model: onlyWhere(isBeyondFromCorner, () => stopped("hang")),
    // Such a line is cut at a side that it never reaches, which may divide by 0, go on for ever or leave a dot.
    find: (evidence) =>
      evidence.ordinary.some(({ input, fault }) => fault && isBeyondFromCorner(input))
        ? bySymptom<Clipped>({
            concerns: (input) => isOutside(input) && hasEndInCorner(input),
            isConfined: true,
            share: 0.02,
          })(evidence)
        : [],
  },
  {
    ...WRONG_INTERSECTION,
    model(input, context) {
      const [part] = partWithin(segmentOf(input), input);
      return part && input.x0 < input.xMin
        ? outlineOf([[input.xMin, input.yMin], part[1]])
        : rightDrawing(input, context);
    },
    isPlainCase: (input) => !isParallel(input),
    find(evidence) {
      const isOffLine = (seen: Seen): boolean => endsOf(seen).some((end) => isBesideLine(seen.input, end));
      const isMade = bySymptom({ concerns: isSlantedCut, shows: isOffLine, share: 0.1 })(evidence).length > 0;
      // A cut in the wrong place can also lose the line, or keep one that misses the window.
      const cut = isMade ? evidence.all.filter(({ input }) => needsCutting(input)) : [];
      // A formula with x for y also divides by 0 on a level or upright line, but only on one that has to be cut.
      const stopsUncut = evidence.all.some((seen) => hasCrashed(seen) && !needsCutting(seen.input));
      return cut.filter((seen) => !seen.drawing.failure || (hasCrashed(seen) && isParallel(seen.input) && !stopsUncut));
    },
  },
];

export const LINE_CLIP_MISTAKES: readonly Mistake<Clipped>[] = [
  ...windowMistakes<Clipped>(),
  ...OF_REJECTING,
  ...OF_CUTTING,
  ...OF_PARALLELS,
];
