/** Habit: skipping the pixels that are beyond the window. A program is right to, so we find where it can draw. */

import type { Point } from "../../../../reference/types.ts";
import type { View } from "../../../languages/recording.ts";
import { Ungradable } from "../../../model/errors.ts";
import { type Args, matchesAny, type Words } from "../../../model/habits.ts";
import { type Box, boxOf, sizeOf } from "../../../model/rough-figure.ts";
import { cornersOfView } from "../../picture/replay.ts";
import type { Subject } from "../adapter.ts";
import { type Frame, unframe } from "../frame/frame.ts";
import { perAxis } from "../points.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { movedBy } from "../roles.ts";

const SIGNS_OF_CLIPPING: Words = [
  /\b(?!d)\w*[xy]\w*\s*(>=|<)\s*0\b/i, // `x >= 0` or `py < 0`, but not `dx < 0`
  /\b0\s*<=?\s*\w*[xy]/i, // `0 <= x`
  /viewport|clip/i, // The library is told to clip.
  /ImageData/i, // A canvas's buffer drops what is written outside it.
];

/** A move that takes a probe's figure out of any window. */
const FAR_AWAY: Point = [-3000, -3000];

/** Kept clear inside the window's edges, as programs differ by a pixel or two on where those are. */
const LOW_MARGIN: Point = [2, 3];
const HIGH_MARGIN: Point = [3, 3];

/** A window is of use only if it is wider and taller than this. */
const MIN_WINDOW_SIZE = 30;

/** A smaller window onto an array would take too many calls for each figure. */
const MIN_ARRAY_WINDOW_SIZE = 10;

/** A figure that keeps this share of its pixels when it is moved far away has not been clipped. */
const MIN_SHARE_KEPT = 0.8;

/** The first probes were drawn in here, so it serves when the program clips to something other than its window. */
const PROVEN_WINDOW: Box = { low: [8, 8], high: [60, 60] };

/** What is known of how the program draws. */
interface Display {
  readonly view: View;
  readonly frame: Frame;
  /** Probes it, and counts the pixels of its figure. */
  countPixels(args: Args): Promise<number>;
}

/** The part of the plane that the program draws, if it clips. */
export async function findWindow(subject: Subject, { view, frame, countPixels }: Display): Promise<Box | undefined> {
  if (!view.array && !matchesAny(SIGNS_OF_CLIPPING, subject.code)) return undefined;
  const { signature, habits } = subject.request;
  const easy = easiestProbeSet(subject).first;
  const countMoved = (move: Point): Promise<number> => countPixels(movedBy(signature, easy, move));

  const window = insideOf(view, frame);
  const figure = habits.roughly(easy);
  if (view.array) return windowOfArray(window, figure, countMoved);

  if ((await countMoved(FAR_AWAY)) > 0) return undefined;
  const fullCount = await countPixels(easy);
  if (fullCount === 0) return undefined;

  for (const corner of ["low", "high"] as const) {
    const intoCorner = perAxis((axis) => window[corner][axis] - figure[corner][axis]);
    if ((await countMoved(intoCorner)) !== fullCount) return PROVEN_WINDOW;
  }
  return sizeOf(window).every((size) => size > MIN_WINDOW_SIZE) ? window : PROVEN_WINDOW;
}

/** An array's edges are known. It may clip at only some of them, or move what is beyond them onto them. */
async function windowOfArray(
  window: Box,
  figure: Box,
  countMoved: (move: Point) => Promise<number>,
): Promise<Box | undefined> {
  const fullCount = await countMoved(perAxis((axis) => window.low[axis] - figure.low[axis]));
  const farCounts = [await countMoved(FAR_AWAY), await countMoved(perAxis((axis) => -FAR_AWAY[axis]))];
  if (farCounts.every((count) => count >= MIN_SHARE_KEPT * fullCount)) return undefined;
  if (sizeOf(window).every((size) => size >= MIN_ARRAY_WINDOW_SIZE)) return window;
  throw new Ungradable("The program's image is too small for the exercise's figures, and it skips what is beyond it.");
}

/** The library's window in the exercise's coordinates, less the margins. */
function insideOf(view: View, frame: Frame): Box {
  const { low, high } = boxOf(unframe(cornersOfView(view), frame));
  return {
    low: perAxis((axis) => Math.ceil(low[axis]) + LOW_MARGIN[axis]),
    high: perAxis((axis) => Math.floor(high[axis]) - HIGH_MARGIN[axis]),
  };
}
