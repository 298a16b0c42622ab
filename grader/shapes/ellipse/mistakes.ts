import { fourWays } from "../../../reference/symmetry.ts";
import type { Point, Step } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { ANGLE_UNITS, DECISION_INITIAL, MIRRORED } from "../common-mistakes.ts";
import {
  centreIgnored,
  isIncremental,
  type Relative,
  ROUNDING_MISTAKES,
  relatives,
  reshaping,
  sourcesOf,
} from "../curve/mistakes.ts";
import { setOf } from "../geometry/pixel-set.ts";
import { moved, pixelOf } from "../geometry/points.ts";
import { type Context, type Evidence, type Mistake, most, onlyAtEdge, rightDrawing } from "../mistake.ts";
import { choosesWrongly, type Quadrant, quadrants, wrongFromStart } from "./quadrant.ts";
import type { Ellipse, RotatedEllipse } from "./shape.ts";

const isRotated = ({ algorithm }: Context): boolean => algorithm.id === "ellipse-rotated";

function mirrored({ xc, yc }: Ellipse, walk: readonly Point[]): Drawing {
  return {
    pixels: moved(
      walk.flatMap(([x, y]) => fourWays(x, y)),
      [xc, yc],
    ),
  };
}

function keeping(keep: (step: Step) => boolean): Mistake<Ellipse>["model"] {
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

/** The quadrants that leave the right walk, if nearly all do so by a wrong choice between the two candidates. */
function misjudged(evidence: Evidence<Ellipse>): Quadrant[] {
  const astray = quadrants(evidence).filter(({ walk, agreed }) => agreed < walk.length);
  const symmetric = ({ pixels }: Quadrant): boolean =>
    pixels.every(([x, y]) => setOf(pixels).has([-x, -y]) && setOf(pixels).has([x, -y]));
  const sound =
    !evidence.found.has("axes-swapped") &&
    astray.length > 2 &&
    most(astray, 0.9, (one) => choosesWrongly(one) && symmetric(one));
  return sound ? astray : [];
}

const UPRIGHT: readonly Mistake<Ellipse>[] = [
  {
    id: "axes-swapped",
    message: "a and b are swapped.",
    hint: "a is the half-axis along x, and b the one along y. Check which one each formula uses, and where the walk starts.",
    ...reshaping<Ellipse>((input) => ({ ...input, a: input.b, b: input.a })),
  },
  {
    id: "region-2-missing",
    message: "The second region is never drawn.",
    hint: "Where the slope passes -1, a second loop has to take over, with y stepping every time. Does yours ever run?",
    applies: isIncremental,
    model: keeping(({ region }) => region === 1),
    find(evidence) {
      const cut = ({ walk, agreed, boundary }: Quadrant): boolean =>
        agreed === walk.length && Math.abs(agreed - boundary - 0.5) < 2;
      const telling = quadrants(evidence).filter(({ right, boundary }) => right.length - boundary > 4);
      return most(telling, 0.95, cut) ? sourcesOf(quadrants(evidence).filter(cut)) : [];
    },
  },
  {
    ...DECISION_INITIAL,
    hint: "Each region starts with f at its own first midpoint. Check both first values term by term, signs included.",
    applies: isIncremental,
    model: misjudging(-2, 0),
    find: (evidence) => (misjudged(evidence).filter(wrongFromStart).length > 1 ? sourcesOf(misjudged(evidence)) : []),
  },
  {
    id: "region-update",
    message: "A term or a sign in an update of the decision value is wrong.",
    hint: "The first choice in each region is right, and a later one is not. Derive each update as f at the next midpoint less f at this one.",
    applies: isIncremental,
    model: misjudging(0, -2),
    find: (evidence) => (evidence.found.has(DECISION_INITIAL.id) ? [] : sourcesOf(misjudged(evidence))),
  },
  {
    id: "tip-missing",
    message: "A tip of the ellipse is missing.",
    hint: "The quadrant starts on one axis and ends on the other. Check that your loops plot both the first pixel and the last.",
    applies: ({ algorithm }) => algorithm.id === "ellipse-midpoint" || algorithm.id === "ellipse-polynomial",
    model: keeping(({ y }) => y > 0),
    find(evidence) {
      if (evidence.found.has("region-2-missing") || evidence.found.has("axes-swapped")) return [];
      const lacksTip = ({ source: { input }, pixels }: Relative<Ellipse>): boolean => {
        const reaches = (axis: 0 | 1, value: number): boolean => pixels.some((pixel) => pixel[axis] === value);
        const top = !reaches(0, 0) && setOf(pixels).hasNear([0, input.b], 1);
        const side = isIncremental(evidence)
          ? !reaches(1, 0) && reaches(1, 1)
          : !reaches(0, input.a) && reaches(0, input.a - 1);
        return top || side;
      };
      const drawings = relatives(evidence);
      const telling = drawings.filter(({ source: { input } }) => Math.min(input.a, input.b) >= 4);
      return most(telling, 0.9, lacksTip) ? sourcesOf(drawings.filter(lacksTip)) : [];
    },
  },
  {
    id: "overflow",
    message: "A product such as a²b² overflows 32 bits.",
    hint: "Only very large ellipses fail. Work out how big your terms get, and hold them in a wider type from the first multiplication.",
    applies: ({ settings }) => settings.edgeCases.includes("overflow"),
    model: (input, context) =>
      (input.a * input.b) ** 2 < 2 ** 31 ? rightDrawing(input, context) : mirrored(input, [[0, input.b]]),
    find(evidence) {
      const large = onlyAtEdge(evidence, "overflow");
      // The largest of them overflows however the terms are grouped.
      return large.at(-1)?.fault ? large : [];
    },
  },
];

const ROTATED: readonly Mistake<RotatedEllipse>[] = [
  {
    ...ANGLE_UNITS,
    applies: isRotated,
    ...reshaping<RotatedEllipse>((input) => ({ ...input, angle: (input.angle * 180) / Math.PI })),
  },
  { ...MIRRORED, applies: isRotated, ...reshaping<RotatedEllipse>((input) => ({ ...input, angle: 0 - input.angle })) },
];

export const ELLIPSE_MISTAKES: readonly Mistake[] = [centreIgnored, ...ROTATED, ...UPRIGHT, ...ROUNDING_MISTAKES];
