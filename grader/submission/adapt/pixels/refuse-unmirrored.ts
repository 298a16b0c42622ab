/** Habit: a function that returns an octant or a quadrant, for its caller to mirror. It is a part of a right program. */
import type { Point } from "../../../../reference/types.ts";
import type { Recording } from "../../../languages/recording.ts";
import { Ungradable } from "../../../model/errors.ts";
import { boxOf, sizeOf } from "../../../model/rough-figure.ts";
import type { Subject } from "../adapter.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { argumentFor } from "../roles.ts";

/** As in `plot(-x, y)` and `plot(x, -y)`. */
const NEGATES_X = /-\s*\w?x\w?\s*[,+]/;
const NEGATES_Y = /-\s*\w?y\w?\s*[)\],+]/;

/** In units of the figure's first length. The whole figure is 2 across, and a quadrant is 1. */
const MAX_SIZE_OF_PART = 1.2;

/** Of the width and of the height. The arcs at the top and bottom of a circle have 0.7 of its width. */
const MIN_SHARE_OF_WHOLE = 0.8;

/** `first` is the first probe's recording. */
export function refuseIfUnmirrored(subject: Subject, first: Recording | undefined): void {
  const { request, way, code } = subject;
  const { entry } = way;
  if (!request.habits.isMirrored || way.standard || entry.kind !== "function") return;
  const mirrorsSomewhere = NEGATES_X.test(code) && NEGATES_Y.test(code);
  if (first && mirrorsSomewhere && returnsOnlyAPart(subject, first)) {
    const message = `${way.functionName ?? entry.name} returns only a part of the curve, which other code mirrors. Do the mirroring in it.`;
    throw new Ungradable(message, { file: entry.file });
  }
}

/** `points` are what the easiest input drew. */
export function refuseIfOnlyAPart(subject: Subject, points: readonly Point[]): void {
  const { request, way } = subject;
  const { low, high } = request.habits.roughly(easiestProbeSet(subject).first);
  const whole = sizeOf({ low, high });
  if (sizeOf(boxOf(points)).every((size, axis) => size >= MIN_SHARE_OF_WHOLE * (whole[axis] ?? 0))) return;
  const problem = "That gives only a part of the curve, which other code may mirror.";
  throw new Ungradable([...way.notes, problem].join(" "), { file: way.entry.file });
}

function returnsOnlyAPart(subject: Subject, { pixels, returned }: Recording): boolean {
  if (pixels.length > 0 || returned.length === 0) return false;
  const length = argumentFor(subject.request.signature, easiestProbeSet(subject).first, "length");
  return sizeOf(boxOf(returned)).every((size) => size < MAX_SIZE_OF_PART * length);
}
