/** Reads an outline or a curve from what a program draws, trying the plainest parts of its run first. */
import type { Args } from "../../../model/habits.ts";
import { inPairs, type Segment, sidesOf, verticesIn } from "../../../model/stage.ts";
import { isCongruent, isCrowded, isMostlyOriginal, isOriginal, type Left } from "./clarity.ts";
import { areOne, PLAIN, unframed } from "./frames.ts";
import { areAlike, distinct, isBeside, isPoint, type Piece } from "./pieces.ts";
import { learnPlacing, type Placing, type Sifted } from "./placing.ts";
import type { Performer, Reading, Shown } from "./reading.ts";
import { type Copy, learnCopies, withoutCopies, withoutCurveEnds } from "./scenery.ts";
import { type Selection, selectionsFor, sifterFor } from "./selection.ts";

/** The easy runs that a reading is learnt from. */
export interface Runs {
  readonly acting: readonly Shown[];
  readonly still: readonly Shown[];
  readonly gone: readonly Shown[];
}

interface Candidate {
  readonly reading: Reading;
  /** Something is left where the figure must change. */
  readonly hasAnswer: boolean;
  readonly isClear: boolean;
  /** One figure is left, which is typed in and is not quite the original where it should be. */
  readonly hasSlip: boolean;
  /** Nothing is left of a figure that is outside the window. */
  readonly dropsRejected: boolean;
}

/** How far from a control point its marker can reach. */
const MARKER_SIZE = 12;
const LEAST_OF_A_CURVE = 4;

/** A curve has several pieces, and does not all lie about its control points, even if its origin was taken from a marker. */
function isMoreThanMarkers(segments: readonly Segment[], controls: Args): boolean {
  const markers = inPairs(controls).map((point): Segment => [point, point]);
  return segments.length >= LEAST_OF_A_CURVE && segments.flat().some((end) => !isBeside(end, markers, 2 * MARKER_SIZE));
}

/** Where the answer is shown twice, only the pieces of the copy that is read are kept. */
function withoutEcho(pieces: readonly Piece[], { answer, echo }: Placing, args: Args): readonly Piece[] {
  if (!echo) return pieces;
  const isEchoOf = (one: Piece, other: Piece): boolean =>
    one !== other && areAlike(unframed(echo(args), one.ends), unframed(answer(args), other.ends), 2.5);
  return pieces.filter((piece) => !pieces.some((other) => isEchoOf(piece, other)));
}

/** A program may leave its figure open, or join its corners in an order of its own. The image is then judged by its corners. */
function joinsInOrder(copies: readonly Copy[], count: number): boolean | undefined {
  const joined = copies
    .filter(({ ends: [from, to] }) => from[0] === 0 && from[1] !== to[1])
    .map(({ ends }) =>
      ends
        .map(([, corner]) => corner)
        .sort()
        .join(),
    );
  if (joined.length === 0) return undefined;
  return Array.from({ length: count }, (_, at) => [at, (at + 1) % count].sort().join()).every((side) =>
    joined.includes(side),
  );
}

/** A segment carried on a long way beyond both its ends. */
function produced([[x0, y0], [x1, y1]]: Segment): Segment {
  const [dx, dy] = [100 * (x1 - x0), 100 * (y1 - y0)];
  return [
    [x0 - dx, y0 - dy],
    [x1 + dx, y1 + dy],
  ];
}

async function candidateFor(selection: Selection, runs: Runs, performer: Performer): Promise<Candidate> {
  const { request, way } = performer;
  const { signature, stage } = request;
  const isCurve = signature.draws === "curve";
  const markerSize = isCurve ? MARKER_SIZE : 0;
  const sift = await sifterFor(selection, runs.acting, performer);
  const siftAll = async (some: readonly Shown[]): Promise<Sifted[]> => {
    const sifted: Sifted[] = [];
    for (const shown of some) sifted.push({ ...shown, pieces: await sift(shown) });
    return sifted;
  };
  const [acting, still, gone] = [await siftAll(runs.acting), await siftAll(runs.still), await siftAll(runs.gone)];
  const placing = learnPlacing(acting, still, performer);
  const finished = acting.filter(({ recording }) => !recording.failure);
  const drawings = (finished.length > 0 ? finished : acting).map(({ args, pieces }) => ({
    pieces,
    figures: placing.figures(args),
  }));

  // Habit: rejecting a line by setting all four of its numbers to 0 or -1, which shows as a dot at most.
  const isParked = (piece: Piece): boolean =>
    isPoint(piece) && gone.some(({ pieces }) => pieces.some(({ ends }) => areAlike(ends, piece.ends, 0)));
  const leftOf = ({ args, pieces }: Sifted, some: readonly Copy[]): Segment[] => {
    const left = distinct(withoutCopies(pieces, some, placing.figures(args), markerSize)).filter(
      (piece) => !isParked(piece),
    );
    // Beside an outline's sides, dots only mark its corners.
    const sides = isCurve || left.every(isPoint) ? left : left.filter((piece) => !isPoint(piece));
    return withoutEcho(sides, placing, args).map(({ ends }) => unframed(placing.answer(args), ends));
  };
  const leavesSomething = (some: readonly Copy[]): boolean =>
    acting.some((run) => (isCurve ? isMoreThanMarkers(leftOf(run, some), run.args) : leftOf(run, some).length > 0));
  const count = verticesIn(signature, acting[0]?.args ?? []).length;
  const repeated = learnCopies(drawings, markerSize);
  const learnt = isCurve ? withoutCurveEnds(repeated, count) : repeated;
  // A figure that could be a companion is the answer itself, if there is no other.
  const copies = leavesSomething(learnt) ? learnt : learnt.filter(({ ends: [[figure]] }) => figure === 0);
  const left = (some: readonly Sifted[]): Left[] =>
    some.map((run) => ({ args: run.args, segments: leftOf(run, copies), hasFailed: !!run.recording.failure }));

  const isJoined = ({ args, segments }: Left): boolean =>
    sidesOf(verticesIn(signature, args)).every((side) => segments.some((segment) => areAlike(side, segment, 2.5)));
  const isByCorners =
    !isCurve &&
    !stage.window &&
    !(joinsInOrder(copies, count) ?? (way.standard || count < 4 || left(still).every(isJoined)));
  const keepsOnlyWhatIsInside = stage.window !== undefined && left(still).every((one) => isOriginal(one, request));
  const hasAnswer = leavesSomething(copies) || keepsOnlyWhatIsInside || (finished.length === 0 && still.length > 0);
  const isStray = ({ args, segments }: Left): boolean =>
    segments.flat().some((end) => !isBeside(end, sidesOf(verticesIn(signature, args)).map(produced), 2.5));
  const hasStrayWhenGone = !signature.takesPoints && left(gone).some(isStray) && !way.standard;
  const isClicked = way.entry.kind === "program" && way.entry.clicks !== undefined;
  const isMisaimed = isClicked && !isCurve && !stage.window && !areOne(placing.answer(acting[0]?.args ?? []), PLAIN);
  const view = runs.acting[0]?.recording.view;
  return {
    hasAnswer,
    isClear:
      hasAnswer &&
      (placing.isSeen || way.standard) &&
      left(still).every((one) => isOriginal(one, request)) &&
      (isCurve || still.length > 0 || way.standard || left(finished).every((one) => isCongruent(one, request))) &&
      !left(finished).some((one) => isCrowded(one, request)),
    hasSlip:
      hasAnswer &&
      placing.isSeen &&
      !(way.hasConstants || way.standard || stage.window) &&
      still.length > 0 &&
      left(still).every((one) => isMostlyOriginal(one, request)) &&
      left(acting).every(({ segments }) => segments.length <= count),
    dropsRejected: left(gone).every(({ segments }) => segments.length === 0),
    reading: {
      async answer(recording, args) {
        const segments = leftOf({ args, recording, pieces: await sift({ args, recording }) }, hasAnswer ? copies : []);
        return { pixels: [], strokes: isByCorners ? segments.flat().map((corner) => [corner, corner]) : segments };
      },
      yDown: !!view?.yDown && placing.answer(acting[0]?.args ?? []).scale[1] > 0,
      doubt: hasStrayWhenGone
        ? "For a line outside the window, the program draws something that could be scenery or its answer."
        : isMisaimed
          ? "The program's coordinates are not those of the clicks that it was given."
          : undefined,
      notes: [
        ...placing.notes,
        ...(hasAnswer && copies.length > 0 && !isCurve
          ? ["It draws the original figure too, which was left out."]
          : []),
      ],
    },
  };
}

/** `clear` is absent where the answer cannot be told from the scenery. `plain` reads the whole run. */
export async function readDrawn(
  runs: Runs,
  performer: Performer,
): Promise<{ clear?: Reading; plain: Reading; hasAnswer: boolean }> {
  const [first, ...others] = selectionsFor(runs.acting[0] as Shown);
  const plain = await candidateFor(first ?? {}, runs, performer);
  let best = plain.isClear ? plain : undefined;
  for (const selection of others) {
    if (best?.dropsRejected) break;
    const candidate = await candidateFor(selection, runs, performer);
    // A rejected figure may be shown in a colour of its own.
    const isBetter = best ? candidate.dropsRejected && selection.back === undefined : true;
    if (candidate.isClear && isBetter) best = candidate;
  }
  return {
    clear: best?.reading ?? (plain.hasSlip ? plain.reading : undefined),
    plain: plain.reading,
    hasAnswer: plain.hasAnswer,
  };
}
