/** An array's edges are known. A program may clip at only some of them, or move what is beyond them onto them. */

import type { Point } from "../../../../reference/types.ts";
import type { View } from "../../../languages/recording.ts";
import type { Args } from "../../../model/habits.ts";
import type { Box } from "../../../model/rough-figure.ts";
import { boxOf } from "../../../model/rough-figure.ts";
import { cornersOfView } from "../../picture/replay.ts";
import type { Subject } from "../adapter.ts";
import type { Frame } from "../frame/frame.ts";
import { unframe } from "../frame/frame.ts";
import { perAxis } from "../points.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { movedBy } from "../roles.ts";
import { FAR, MARGIN, refuseIfTiny } from "./find-window.ts";

/** A figure that keeps this share of its pixels when it is moved far away has not been clipped. */
const MIN_SHARE_KEPT = 0.8;

/** The array in the exercise's coordinates, less a margin. */
function insideOf(view: View, frame: Frame): Box {
  const { low, high } = boxOf(unframe(cornersOfView(view), frame));
  return {
    low: perAxis((axis) => Math.ceil(low[axis]) + MARGIN + 1),
    high: perAxis((axis) => Math.floor(high[axis]) - MARGIN - 1),
  };
}

/** The part of the plane that the program draws, if it keeps to its array. */
export async function windowOfArray(
  subject: Subject,
  view: View,
  frame: Frame,
  countPixels: (args: Args) => Promise<number>,
): Promise<Box | undefined> {
  const { signature, habits } = subject.request;
  const easy = easiestProbeSet(subject).first;
  const countMoved = (move: Point): Promise<number> => countPixels(movedBy(signature, easy, move));
  const window = insideOf(view, frame);
  const fullCount = await countMoved(perAxis((axis) => window.low[axis] - habits.roughly(easy).low[axis]));
  const farCounts = [await countMoved([-FAR, -FAR]), await countMoved([FAR, FAR])];
  if (farCounts.every((count) => count >= MIN_SHARE_KEPT * fullCount)) return undefined;
  refuseIfTiny(window, subject);
  return window;
}
