import type { Settings } from "../model/settings.ts";
import { endlessLoop, libraryCall } from "./common-mistakes.ts";
import type { Mistake } from "./mistake.ts";
import type { Algorithm } from "./shape.ts";

/** The known mistakes of an algorithm, in the order in which they are looked for. */
export function mistakesOf(algorithm: Algorithm, settings: Settings): Mistake[] {
  return [libraryCall, ...algorithm.mistakes, endlessLoop].filter(
    (mistake) => mistake.applies?.({ algorithm, settings }) ?? true,
  );
}
