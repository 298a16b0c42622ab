/** Habit: a slip after the drawing is done, as in a last line that prints a count. Every probe then ends in a crash. */
import type { Entry } from "../languages/language.ts";
import type { Recording } from "../languages/recording.ts";
import { AlwaysFailed } from "./adapt/refusals.ts";

/** The program failed on every probe, but only after it had drawn, and not because of how it was run. */
export class LateCrash extends AlwaysFailed {}

/** Errors that come of running a function without its program, of a question that was left unanswered, or of a stand-in. */
const MAY_BE_OUR_DOING =
  /NameError|ReferenceError|None|null|undefined|Headless|EOF|NoSuchElement|FileNotFound|No such file|segmentation/i;

/** It was given the exercise's numbers, and nothing that we made up. */
function takesOnlyNumbers(entry: Entry): boolean {
  if (entry.kind === "program") return /^(\{\d+\}|[\s,])*$/.test(entry.stdin);
  return entry.parameters.every(({ value }) => value.kind === "input");
}

export function isLateCrash({ failure, pixels, shapes, prints }: Recording, entry: Entry): boolean {
  if (failure?.kind !== "exception" || !takesOnlyNumbers(entry)) return false;
  // A whole program has all its own names.
  const isOwnName = entry.kind === "program" && /NameError|ReferenceError/.test(failure.message);
  const hasDrawn = pixels.length + shapes.length > 0 || prints.split("\n").length > 6;
  return hasDrawn && (isOwnName || !MAY_BE_OUR_DOING.test(failure.message));
}

/** The recording as it would be if the program had ended where it crashed. */
export function withoutLateCrash(recording: Recording, entry: Entry): Recording {
  return isLateCrash(recording, entry) ? { ...recording, failure: undefined } : recording;
}
