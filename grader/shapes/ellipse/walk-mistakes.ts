/** Mistakes in the midpoint ellipse's two loops. */

import { fourWays } from "../../../reference/symmetry.ts";
import type { Point, Step } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { DECISION_INITIAL, NEAR_VARIANT, takesWrongPixel } from "../common-mistakes.ts";
import { about, isIncremental, relatives, sourcesOf } from "../curve/mistakes.ts";
import { isSymmetric, STRAYING_WALK, wrongSteps } from "../curve/walk-mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { pixelOf } from "../geometry/points.ts";
import { type Evidence, ifAll, type Mistake, most, type Observation } from "../mistake.ts";
import { choosesWrongly, isOffByAConstant, type Quadrant, quadrants, wrongFromStart } from "./quadrant.ts";
import type { Ellipse } from "./shape.ts";

export function mirrored(input: Ellipse, walk: readonly Point[]): Drawing {
  return about(
    input,
    walk.flatMap(([x, y]) => fourWays(x, y)),
  );
}

export function keeping(keep: (step: Step) => boolean): Mistake<Ellipse>["model"] {
  return (input, { algorithm, settings }) =>
    mirrored(input, algorithm.figure(input, settings).steps.filter(keep).map(pixelOf));
}

/** A midpoint ellipse whose first value, or whose update while y stays, is off by a multiple of b². */
function misjudging(atStart: number, eachStep: number): Mistake<Ellipse>["model"] {
  return (input) => {
    const [aa, bb] = [input.a ** 2, input.b ** 2];
    const walk: Point[] = [[0, input.b]];
    for (let [x, y] = [0, input.b]; y > 0; walk.push([x, y])) {
      if (bb * x < aa * y) {
        const p = bb * (x + 1) ** 2 + aa * (y - 0.5) ** 2 - aa * bb + bb * (atStart + eachStep * x);
        [x, y] = [x + 1, p < 0 ? y : y - 1];
      } else {
        [x, y] = [bb * (x + 0.5) ** 2 + aa * (y - 1) ** 2 < aa * bb ? x + 1 : x, y - 1];
      }
    }
    return mirrored(input, walk);
  };
}

/** Zingl's ellipse walks from the side to the top in one loop, by the error of the diagonal neighbour. */
function inOneLoop({ a, b }: Ellipse): Point[] {
  const walk: Point[] = [];
  let [x, y] = [a, 0];
  while (x >= 0) {
    walk.push([x, y]);
    const error = b * b * (x - 1) ** 2 + a * a * (y + 1) ** 2 - a * a * b * b;
    [x, y] = [x - Number(2 * error + b * b * (2 * x - 1) >= 0), y + Number(2 * error <= a * a * (2 * y + 1))];
  }
  const reached = walk.at(-1)?.[1] ?? b;
  return [...walk, ...Array.from({ length: Math.max(0, b - reached) }, (_, more): Point => [0, reached + more + 1])];
}

/** The quadrants that leave the right walk, if nearly all do so by a wrong choice between the two candidates. */
function misjudged(evidence: Evidence<Ellipse>): Quadrant[] {
  const astray = quadrants(evidence).filter(({ walk, agreed }) => agreed < walk.length);
  return astray.length > 2 && most(astray, 0.8, (one) => choosesWrongly(one) && isSymmetric(one)) ? astray : [];
}

const finished = ({ all }: Evidence<Ellipse>): Observation<Ellipse>[] => all.filter(({ drawing }) => !drawing.failure);

export const secondRegionMissing: Mistake<Ellipse> = {
  id: "region-2-missing",
  message: "The second region is never drawn.",
  hint: "Where the slope passes -1, a second loop has to take over, with y stepping every time. Does yours ever run?",
  cost: { marks: 3.5 },
  applies: isIncremental,
  model: keeping(({ region }) => region === 1),
  find(evidence) {
    const isCut = ({ walk, boundary }: Quadrant): boolean => Math.abs(walk.length - boundary - 0.5) < 2 + boundary / 8;
    const telling = quadrants(evidence).filter(({ right, boundary }) => right.length - boundary > 4 + boundary / 8);
    return most(telling, 0.9, isCut) && telling.some(({ walk }) => walk.length > 6) ? finished(evidence) : [];
  },
};

export const WALK_MISTAKES: readonly Mistake<Ellipse>[] = [
  {
    ...NEAR_VARIANT,
    message: "This is Zingl's one-loop ellipse, which is a pixel off the midpoint ellipse here and there.",
    hint: "It tests the diagonal neighbour and not a midpoint. The midpoint method has a loop for each of two regions.",
    applies: isIncremental,
    model: (input) => mirrored(input, inOneLoop(input)),
    find: ({ ordinary, all }) =>
      ifAll(ordinary, ({ input, drawing }) => {
        // Its forms differ in how they finish a thin tip.
        const offAxis = (pixels: readonly Point[]): Point[] => pixels.filter(([x]) => x !== input.xc);
        return setOf(offAxis(drawing.pixels)).equals(setOf(offAxis(mirrored(input, inOneLoop(input)).pixels)));
      }).length > 0
        ? all
        : [],
  },
  {
    id: "overshoot",
    message: "The walk goes a step past the x axis.",
    hint: "Follow the last pass through your second loop. If it steps and then plots, what is y when the test last succeeds?",
    cost: { marks: 0.5 },
    applies: isIncremental,
    model: (input, context) => ({
      pixels: [...keeping(() => true)(input, context).pixels, ...mirrored(input, [[input.a, 1]]).pixels],
    }),
    find(evidence) {
      const failures = relatives(evidence).filter(({ source }) => source.fault);
      const isBesideAxis = ({ source: { input, fault } }: (typeof failures)[number]): boolean =>
        fault?.missing?.length === 0 && most(fault.extra ?? [], 1, ([, y]) => Math.abs(y - input.yc) === 1);
      return failures.length > 2 && most(failures, 0.9, isBesideAxis) ? sourcesOf(failures) : [];
    },
  },
  {
    ...DECISION_INITIAL,
    hint: "Each region starts with f at its own first midpoint. Check both first values term by term, signs included.",
    cost: { marks: 3, least: 1, by: "nearness" },
    applies: isIncremental,
    model: misjudging(-2, 0),
    find(evidence) {
      const isFromStart = misjudged(evidence).filter(wrongFromStart).length > 1;
      return isFromStart && quadrants(evidence).every(isOffByAConstant) ? finished(evidence) : [];
    },
  },
  {
    id: "region-update",
    message: "The decision value is updated wrongly.",
    hint: "Each update is f at the next midpoint less f at this one. Check its terms and signs, and whether it reads x and y from before or after the step.",
    cost: STRAYING_WALK,
    applies: isIncremental,
    isPlainCase: takesWrongPixel,
    model: misjudging(0, -2),
    find(evidence) {
      const astray = misjudged(evidence);
      const isLater = astray.length > 0 && !astray.some(wrongFromStart);
      return isLater || !astray.every(isOffByAConstant) ? finished(evidence) : [];
    },
  },
  wrongSteps((input, context) => {
    const upper = keeping(({ region }) => region === 1)(input, context).pixels;
    const side = Array.from({ length: input.b }, (_, y): Point => [input.a, y]);
    return { pixels: [...upper, ...mirrored(input, side).pixels] };
  }),
];
