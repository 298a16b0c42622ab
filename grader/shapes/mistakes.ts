import type { Settings } from "../model/settings.ts";
import { ARC_MISTAKES } from "./arc/mistakes.ts";
import { CIRCLE_MISTAKES } from "./circle/mistakes.ts";
import { endlessLoop, libraryCall } from "./common-mistakes.ts";
import { ELLIPSE_MISTAKES } from "./ellipse/mistakes.ts";
import { FILL_MISTAKES } from "./fill/mistakes.ts";
import { FRACTAL_MISTAKES } from "./fractal/mistakes.ts";
import { LINE_MISTAKES } from "./line/mistakes.ts";
import type { Mistake } from "./mistake.ts";
import { POINT_MISTAKES } from "./point/mistakes.ts";
import type { Algorithm } from "./shape.ts";

const BY_TOPIC: Record<Algorithm["topic"], readonly Mistake[]> = {
  Points: POINT_MISTAKES,
  Lines: LINE_MISTAKES,
  Circles: CIRCLE_MISTAKES,
  Ellipses: ELLIPSE_MISTAKES,
  Arcs: ARC_MISTAKES,
  Fills: FILL_MISTAKES,
  Fractals: FRACTAL_MISTAKES,
};

/** The known mistakes of an algorithm, in the order in which they are looked for. */
export function mistakesOf(algorithm: Algorithm, settings: Settings): Mistake[] {
  return [libraryCall, ...BY_TOPIC[algorithm.topic], endlessLoop].filter(
    (mistake) => mistake.applies?.({ algorithm, settings }) ?? true,
  );
}
