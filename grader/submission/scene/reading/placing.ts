/** Learns where a program draws the original figure, and where its answer. */
import type { Point } from "../../../../reference/types.ts";

import type { Args } from "../../../model/habits.ts";
import { type Box, boxOf, distanceBetween } from "../../../model/rough-figure.ts";
import { verticesIn } from "../../../model/stage.ts";
import { mayGuess } from "../../adapt/adapter.ts";
import type { SceneRequest } from "../way.ts";
import {
  areOne,
  describeFrame,
  type Frame,
  type Framing,
  framed,
  framesShowing,
  frameThrough,
  ontoViewport,
  PLAIN,
  type Sighting,
  shows,
} from "./frames.ts";
import { cornersOf, type Piece, scenesOf } from "./pieces.ts";
import type { Performer, Shown } from "./reading.ts";

/** A run, with the pieces of it that depend on its figure. */
export interface Sifted extends Shown {
  readonly pieces: readonly Piece[];
}

export interface Placing {
  /** The figures that it may draw beside the answer, as they would be drawn. The original comes first. */
  figures(args: Args): Point[][];
  readonly answer: Framing;
  /** A second place where it draws the answer. */
  readonly echo?: Framing;
  /** Some figure with known corners was found there. */
  readonly isSeen: boolean;
  readonly notes: readonly string[];
}

const EXACT = 0.05;

function sightings(runs: readonly Sifted[], wanted: (args: Args) => readonly Point[]): Sighting[] {
  return runs.map(({ args, pieces }) => ({ wanted: wanted(args), drawn: cornersOf(pieces) }));
}

/** Habit: showing the clipped figure again, stretched over a viewport that is always in one place. */
function viewportOf(still: readonly Sifted[], { stage, signature }: SceneRequest): Framing | undefined {
  const { window } = stage;
  const [first] = still;
  if (!window || !first) return undefined;
  const drawn = scenesOf(first.recording, false).flat();
  const boxes = drawn.slice(0, 200).map((_, at): Box => boxOf(drawn.slice(at, at + 4).flatMap(({ ends }) => ends)));
  const seen = sightings(still, (args) => verticesIn(signature, args));
  const onto =
    (box: Box): Framing =>
    (args) =>
      ontoViewport(window(args), box);
  return boxes
    .map(onto)
    .find((framing) =>
      still.every(({ args }, at) => !areOne(framing(args), PLAIN) && shows(framing(args), seen[at] as Sighting)),
    );
}

/** Habit: reflecting in an axis that is drawn across the screen, away from its edge. That moves the image by a fixed amount. */
function mirroredOnScreen(base: Frame, seen: readonly Sighting[]): Frame | undefined {
  return framesShowing(seen).find(({ scale }) => distanceBetween(scale, base.scale) < 1e-6);
}

/** A level or upright line that is this long is an axis, or a mirror. */
const GUIDE_LENGTH = 250;

/** The image is a reflection, but in none of the lines that are drawn for one. */
function isMirroredElsewhere(base: Frame, image: Frame, { args, recording }: Shown, request: SceneRequest): boolean {
  const [[corner], [reflected]] = [verticesIn(request.signature, args), request.stage.answer(args)];
  const long = scenesOf(recording, false)
    .flat()
    .filter(({ ends }) => distanceBetween(...ends) >= GUIDE_LENGTH);
  return ([0, 1] as const).some((axis) => {
    if (!corner || !reflected || Math.abs(corner[axis] + reflected[axis]) > EXACT) return false;
    const mirror = (base.origin[axis] + image.origin[axis]) / 2;
    const guides = long.filter(({ ends: [from, to] }) => from[axis] === to[axis]);
    return guides.length > 0 && guides.every(({ ends: [from] }) => Math.abs(from[axis] - mirror) > 3);
  });
}

/** A curve starts at its first control point, and that is the first thing that nearly every program draws. */
function startOfCurve(acting: readonly Sifted[], { signature }: SceneRequest): Frame | undefined {
  const seen = sightings(acting, (args) => verticesIn(signature, args).slice(0, 1));
  const isNear = (frame: Frame, reach: number): boolean =>
    seen.every(({ wanted: [start], drawn }) =>
      drawn.some((point) => start && distanceBetween(point, framed(frame, start)) <= reach),
    );
  const { wanted: [start] = [], drawn: [first] = [] } = seen[0] ?? {};
  const moved = start && first ? [1, -1].map((flip) => frameThrough([1, flip], start, first)) : [];
  const rounded = moved.map(({ scale, origin: [x, y] }): Frame => ({ scale, origin: [Math.round(x), Math.round(y)] }));
  return [
    ...[PLAIN, ...rounded].filter((frame) => isNear(frame, 1)),
    ...[PLAIN].filter((frame) => isNear(frame, 8)),
  ][0];
}

/** A curve that is scaled to fit the screen shows how by its ends, if both runs agree all but exactly. */
function endsOfCurve(acting: readonly Sifted[], { signature }: SceneRequest): Frame | undefined {
  const ends = (points: readonly Point[]): Point[] => [...points.slice(0, 1), ...points.slice(-1)];
  const seen = acting.map(({ args, pieces }) => ({
    wanted: ends(verticesIn(signature, args)),
    drawn: ends(pieces.flatMap((piece) => piece.ends)),
  }));
  return framesShowing(seen).find((frame) => seen.every((one) => shows(frame, one, EXACT)));
}

export function learnPlacing(
  acting: readonly Sifted[],
  still: readonly Sifted[],
  { request, way }: Performer,
): Placing {
  const { stage, signature, calling } = request;
  const original = (args: Args): Point[] => verticesIn(signature, args);
  const view = acting[0]?.recording.view;
  const stated: Frame = { ...PLAIN, origin: calling.origin ?? [0, 0] };
  const isFree = mayGuess({ request }) && !calling.origin && (view !== undefined || !way.standard);
  const find = (runs: readonly Sifted[]): Frame[] => {
    const seen = sightings(runs, original);
    return isFree
      ? framesShowing(seen)
      : [stated].filter((frame) => seen.length > 0 && seen.every((one) => shows(frame, one)));
  };

  const [ofOriginal, ofStill] = [find(acting), find(still)];
  const found =
    ofOriginal[0] ??
    ofStill[0] ??
    (isFree && signature.draws === "curve"
      ? (startOfCurve(acting, request) ?? endsOfCurve(acting, request))
      : undefined);
  const base = found ?? stated;
  const onScreen = (wanted: (args: Args) => readonly Point[]): Frame =>
    (isFree &&
      found &&
      !stage.still &&
      signature.draws === "outline" &&
      mirroredOnScreen(base, sightings(acting, wanted))) ||
    base;
  // A transform's answer that is larger than it should be, or upside down, is a mistake and no second view.
  const mayShowAnswer = ({ scale }: Frame): boolean =>
    !!stage.window || distanceBetween(scale, base.scale) < 0.05 * Math.abs(base.scale[0]);
  const beside = ofStill.find(
    (frame) => mayShowAnswer(frame) && ![...ofOriginal, base].some((other) => areOne(frame, other)),
  );
  const viewport = isFree && !beside ? viewportOf(still, request) : undefined;
  const answer = beside ?? onScreen(stage.answer);

  const isAdrift =
    !beside && !areOne(answer, base) && acting.every((run) => isMirroredElsewhere(base, answer, run, request));

  const companions = (args: Args): (readonly Point[])[] => stage.companions?.(args) ?? [];
  const companionFrames = companions(acting[0]?.args ?? []).map((_, at) =>
    onScreen((args) => companions(args)[at] ?? []),
  );
  return {
    figures: (args) =>
      [original(args), ...companions(args)].map((corners, at) =>
        corners.map((corner) => framed(companionFrames[at - 1] ?? base, corner)),
      ),
    answer: viewport ?? (() => answer),
    echo: viewport || beside ? () => base : undefined,
    isSeen: (found !== undefined || viewport !== undefined) && !isAdrift,
    notes: [
      ...describeFrame(base),
      ...(viewport
        ? ["Its answer was read from its viewport."]
        : areOne(answer, base)
          ? []
          : ["Its answer is drawn away from the original figure, always by the same amount, and was moved back."]),
    ],
  };
}
