/** Mistakes in how a curve divides a segment. They are told from the pieces: how many, how long, and the turns between them. */
import { advance } from "../../../reference/advance.ts";
import type { Curve, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import { distanceBetween } from "../../model/rough-figure.ts";
import { memo } from "../lazy.ts";
import { type Context, type Evidence, type Mistake, most, type Observation } from "../mistake.ts";
import type { Stroke } from "./strokes.ts";

/** What one level makes of a segment: pieces with these headings in degrees, each shorter by `ratio`. */
interface Division {
  readonly headings: readonly number[];
  readonly ratio: number;
}

export const isCurve = ({ algorithm }: Context): boolean => algorithm.shape.signature.draws === "lines";
const isKoch = ({ algorithm }: Context): boolean => algorithm.id === "koch-curve";

function divisionOf(context: Context): Division {
  const turn = context.settings.peak === "left" ? 60 : -60;
  return isKoch(context) ? { headings: [0, turn, -turn, 0], ratio: 3 } : { headings: [45, -45], ratio: Math.SQRT2 };
}

/** The curve as a pen draws it, each piece from where the last one ended. */
function penned({ x, y, length, angle, depth }: Curve, { headings, ratio }: Division): Stroke[] {
  let all = [angle];
  for (let level = 0; level < depth; level++) all = all.flatMap((heading) => headings.map((by) => heading + by));
  let pen: Point = [x, y];
  return all.map((heading) => {
    const from = pen;
    pen = advance(...from, length / ratio ** depth, heading);
    return [from, pen];
  });
}

const lengthOf = ([from = [0, 0], to = from]: Stroke): number => distanceBetween(from, to);
const headingOf = ([from = [0, 0], to = from]: Stroke): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** In radians, from each piece to the next. */
function turnsOf(strokes: readonly Stroke[]): number[] {
  return strokes.slice(1).map((stroke, at) => headingOf(stroke) - headingOf(strokes[at] as Stroke));
}

/** A drawing beside the right curve with as many pieces. */
interface Divided {
  readonly drawn: readonly Stroke[];
  readonly due: readonly Stroke[];
  /** How far a piece's end may be from its place for no worse a reason than rounding. */
  readonly slack: number;
}

/** Pieces shorter than this may be rounded out of all shape, or to nothing. */
const SHORTEST = { whole: 12, real: 4 };
const DEEPEST = 4;

/** The drawings that are coarse enough to read, if each has the pieces of a curve that is `deeper` than asked. */
function dividedAt(deeper: number, evidence: Evidence<Curve>): Divided[] {
  const division = divisionOf(evidence);
  const divided = evidence.ordinary.flatMap(({ input, drawing: { strokes = [], wholeCorners, failure } }) => {
    const depth = input.depth + deeper;
    const isCoarse = input.length / division.ratio ** depth >= SHORTEST[wholeCorners ? "whole" : "real"];
    if (failure || depth < 1 || depth > DEEPEST || !isCoarse) return [];
    return { drawn: strokes, due: penned({ ...input, depth }, division), slack: wholeCorners ? 4 : 0.5 };
  });
  return most(divided, 1, ({ drawn, due }) => drawn.length === due.length) ? divided : [];
}

const readPieces = memo((evidence: Evidence<Curve>): { deeper: number; divided: Divided[] } => {
  const readings = [0, 1, -1].map((deeper) => ({ deeper, divided: dividedAt(deeper, evidence) }));
  return readings.find(({ divided }) => divided.length > 0) ?? { deeper: 0, divided: [] };
});

function hasRightLengths({ drawn, due: [piece = []], slack }: Divided): boolean {
  return drawn.every((stroke) => Math.abs(lengthOf(stroke) - lengthOf(piece)) <= slack);
}

/** To either side, since the side is another mistake. */
function hasRightTurns({ drawn, due, slack }: Divided): boolean {
  const [turns, dueTurns] = [turnsOf(drawn), turnsOf(due)];
  const leeway = slack / lengthOf(due[0] ?? []) + 0.01;
  const isNear = (turn: number, other: number): boolean => Math.cos(turn - other) >= Math.cos(leeway);
  return [1, -1].some((side) => turns.every((turn, at) => isNear(turn, side * (dueTurns[at] ?? 0))));
}

const isAt = (slack: number, one?: Point, other?: Point): boolean =>
  !!one && !!other && distanceBetween(one, other) <= slack;

function isJoined({ drawn, slack }: Divided): boolean {
  return drawn.slice(1).every(([from], at) => isAt(slack, from, drawn[at]?.[1]));
}

/** The first and last of a Koch curve's four pieces are in place. */
function hasRightBase({ drawn, due, slack }: Divided): boolean {
  return [0, 3].every((piece) => [0, 1].every((end) => isAt(slack, drawn[piece]?.[end], due[piece]?.[end])));
}

function isSound(divided: Divided): boolean {
  const isInPlace = isAt(3 * divided.slack, divided.drawn.at(-1)?.[1], divided.due.at(-1)?.[1]);
  return isInPlace && isJoined(divided) && hasRightLengths(divided) && hasRightTurns(divided);
}

/** The finished drawings, if the pieces show something. */
function whenPieces(show: (divided: readonly Divided[]) => boolean): Mistake<Curve>["find"] {
  return (evidence) => {
    const { divided, deeper } = readPieces(evidence);
    const isDivided = ({ input, drawing }: Observation<Curve>): boolean => !drawing.failure && input.depth + deeper > 0;
    return divided.length > 0 && show(divided) ? evidence.ordinary.filter(isDivided) : [];
  };
}

const asDrawing = (strokes: readonly Stroke[]): Drawing => ({ pixels: [], strokes });

function dividing(change: (right: Division) => Partial<Division>): Mistake<Curve>["model"] {
  return (input, context) => asDrawing(penned(input, { ...divisionOf(context), ...change(divisionOf(context)) }));
}

/** A wrong depth, in a curve that is too far out in other ways to be matched corner by corner. */
export const depthByCount: Pick<Mistake<Curve>, "applies" | "model" | "find" | "setAside"> = {
  applies: isCurve,
  model: (input, context) => asDrawing(penned({ ...input, depth: input.depth + 1 }, divisionOf(context))),
  find: (evidence) =>
    readPieces(evidence).deeper === 0 ? [] : evidence.ordinary.filter((one) => !one.drawing.failure),
  // A drawing is kept if there is a second mistake to find in it.
  setAside({ input, drawing }, evidence) {
    const { divided, deeper } = readPieces(evidence);
    return input.depth + deeper <= 0 || most(divided, 0.8, isSound) ? undefined : drawing;
  },
};

export const PIECE_MISTAKES: readonly Mistake<Curve>[] = [
  {
    id: "wrong-turn",
    message: "The pieces are the right length, but a turn between them is wrong.",
    hint: "Draw depth 1 by hand, and write down each piece's heading. Check the size and the direction of each turn, and that the last piece leaves you facing the right way.",
    cost: { marks: 3 },
    applies: isCurve,
    model: dividing(({ headings }) => ({ headings: headings.map((by) => Math.abs(by) + by / 3) })),
    find: whenPieces((all) => all.every(hasRightLengths) && !most(all, 0.5, hasRightTurns)),
  },
  {
    id: "peak-misplaced",
    message: "The outer thirds are right, but the peak between them is in the wrong place.",
    hint: "The peak is the middle third turned by 60 degrees about its start. Check that angle and each sign in your formula, on a segment that is not level.",
    cost: { marks: 3 },
    applies: isKoch,
    model(input, context) {
      const strokes = penned(input, divisionOf(context));
      const flattened = (stroke: Stroke, at: number): Stroke => {
        const [from = [0, 0], to = from] = [strokes[at - (at % 4)]?.[1], strokes[at - (at % 4) + 3]?.[0]];
        const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
        return [stroke, [from, middle], [middle, to], stroke][at % 4] as Stroke;
      };
      return asDrawing(strokes.map(flattened));
    },
    find: whenPieces((all) => {
      const once = all.filter(({ due }) => due.length === 4);
      return most(once, 1, (one) => hasRightBase(one) && isJoined(one)) && !most(all, 0.5, hasRightLengths);
    }),
  },
  {
    id: "wrong-scale",
    message: "The turns are right, but the pieces are the wrong length.",
    hint: "The pieces of one level must together span the segment that they replace. What do you divide the length by, and is the fraction kept?",
    cost: { marks: 2.5 },
    applies: isCurve,
    model: dividing(({ ratio }) => ({ ratio: ratio + 1 })),
    find: whenPieces((all) => all.every(hasRightTurns) && !most(all, 0.5, hasRightLengths)),
  },
  {
    id: "pieces-apart",
    message: "The pieces have the right lengths and turns, but do not join up.",
    hint: "Each piece starts where the one before it ends. Check how you move the starting point between one call and the next.",
    cost: { marks: 3 },
    applies: isCurve,
    model: (input, context) =>
      asDrawing(
        penned(input, divisionOf(context)).map((stroke): Stroke => {
          const start: Point = [input.x, input.y];
          return [start, advance(...start, lengthOf(stroke), (headingOf(stroke) * 180) / Math.PI)];
        }),
      ),
    find: whenPieces(
      (all) => all.every((one) => hasRightLengths(one) && hasRightTurns(one)) && !most(all, 0.5, isJoined),
    ),
  },
];
