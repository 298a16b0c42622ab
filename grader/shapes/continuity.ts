import type { Point } from "../../reference/types.ts";
import { findBreak } from "./geometry/pieces.ts";
import { setOf } from "./geometry/pixel-set.ts";
import type { Fault } from "./shape.ts";
import { showPoint } from "./words.ts";

/** The pixels form one piece, joined at sides or corners, with no more than `gap` missing in a row. */
export function continuityFault(pixels: readonly Point[], gap: number): Fault | undefined {
  const found = findBreak(setOf(pixels), 1 + gap);
  return found && { explanation: `There is a gap between ${showPoint(found[0])} and ${showPoint(found[1])}.` };
}
