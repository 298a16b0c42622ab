/** Reads a filled polygon from a program's pixels and level lines. */
import type { Point } from "../../../../reference/types.ts";
import type { Args } from "../../../model/habits.ts";
import { boxOf, distanceBetween } from "../../../model/rough-figure.ts";
import { inPairs, type Segment } from "../../../model/stage.ts";
import { mayGuess } from "../../adapt/adapter.ts";
import { describeFrame, type Frame, framesShowing, frameThrough, PLAIN, unframed } from "./frames.ts";
import { cornersOf, isBeside, isLevel, isPoint, type Piece, pixelsAlong } from "./pieces.ts";
import type { Performer, Reading, Shown } from "./reading.ts";
import { type Sifter, sifterFor } from "./selection.ts";

/** The frame in which the drawings fill the boxes around their polygons. */
function frameByBoxes(runs: readonly { args: Args; pieces: readonly Piece[] }[]): Frame | undefined {
  const boxes = runs.map(({ args, pieces }) => ({ wanted: boxOf(inPairs(args)), drawn: cornersOf(pieces) }));
  const fits = (frame: Frame): boolean =>
    boxes.every(({ wanted, drawn }) => {
      const { low, high } = boxOf(drawn.map((point) => unframed(frame, [point, point])[0]));
      return distanceBetween(low, wanted.low) <= 4 && distanceBetween(high, wanted.high) <= 4;
    });
  const [first] = boxes;
  const middleOf = (points: readonly Point[]): Point =>
    [0, 1].map((axis) => Math.round(((boxOf(points).low[axis] ?? 0) + (boxOf(points).high[axis] ?? 0)) / 2)) as [
      number,
      number,
    ];
  const moved = first
    ? [1, -1].map((flip) =>
        frameThrough([1, flip], middleOf([first.wanted.low, first.wanted.high]), middleOf(first.drawn)),
      )
    : [];
  return [PLAIN, ...moved].find(fits);
}

function reachesMiddle(args: Args, pieces: readonly Piece[], frame: Frame): boolean {
  const corners = inPairs(args);
  const mean = (axis: 0 | 1): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return isBeside(
    [mean(0), mean(1)],
    pieces.filter(isLevel).map(({ ends }) => unframed(frame, ends)),
    3,
  );
}

const isPainted = (pieces: readonly Piece[]): boolean => pieces.filter(isLevel).length > 10;

/** A program may fill as each corner is clicked, so the last picture counts, unless that is wiped before it ends. */
async function sifterOfFinishedFill(acting: readonly Shown[], performer: Performer): Promise<Sifter> {
  const last = await sifterFor({ back: 0 }, acting, performer);
  const pictures = await Promise.all(acting.map(last));
  return pictures.every(isPainted) ? last : sifterFor({}, acting, performer);
}

/** It gives nothing where the polygon cannot be found in the drawing. */
export async function readArea(acting: readonly Shown[], performer: Performer): Promise<Reading | undefined> {
  const { request, way } = performer;
  const sift = await sifterOfFinishedFill(acting, performer);
  const runs: { args: Args; pieces: Piece[] }[] = [];
  for (const shown of acting) runs.push({ args: shown.args, pieces: await sift(shown) });
  const isFree =
    mayGuess(performer) && !request.calling.origin && (!way.standard || acting[0]?.recording.view !== undefined);
  const outlines = runs.map(({ args, pieces }) => ({
    wanted: inPairs(args),
    drawn: cornersOf(pieces.filter((piece) => !isLevel(piece))),
  }));
  const byOutline = isFree
    ? framesShowing(outlines).find(({ scale }) => scale[0] === 1)
    : { ...PLAIN, origin: request.calling.origin ?? PLAIN.origin };
  const frame = byOutline ?? frameByBoxes(runs) ?? (way.standard ? PLAIN : undefined);
  const paints =
    runs.some(({ pieces }) => isPainted(pieces)) || acting.some(({ recording }) => recording.returned.length > 0);
  const fillsByLibrary = acting.every(({ recording }) =>
    recording.shapes.some(({ kind, filled }) => kind === "fill" || (kind === "polygon" && filled)),
  );
  if (!frame || !(paints || way.standard)) return undefined;
  // An outline that is plotted pixel by pixel may be all that it shows until some key is pressed.
  if (way.isListening && !runs.some(({ args, pieces }) => reachesMiddle(args, pieces, frame))) return undefined;

  const background = acting[0]?.recording.view?.background;
  const inInk = (pieces: readonly Piece[]): Piece[] => pieces.filter(({ colour }) => colour !== background);
  const paintsInInk = runs.every(({ pieces }) => isPainted(inInk(pieces)));

  return {
    async answer(recording, args) {
      const pieces = (await sift({ recording, args })).filter(isLevel);
      // Some programs paint what is outside in the background's colour.
      const shown = paintsInInk || inInk(pieces).some(isPoint) ? inInk(pieces) : pieces;
      const spans = [
        ...shown.map(({ ends }) => unframed(frame, ends)),
        ...recording.returned.map((point): Segment => [point, point]),
      ];
      return {
        pixels: spans.flatMap(pixelsAlong),
        ...(fillsByLibrary && !paints && { pixels: [], libraryCall: "polygon" }),
      };
    },
    yDown: false,
    doubt:
      byOutline || frame === PLAIN
        ? undefined
        : "Where the program puts its origin could only be told to within a pixel.",
    notes: describeFrame(frame),
  };
}
