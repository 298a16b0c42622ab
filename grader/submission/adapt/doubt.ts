import type { Recording } from "../../languages/language.ts";
import { Ungradable } from "../../model/errors.ts";
import { boxOf } from "../../model/rough-figure.ts";
import { spell } from "../../model/signature.ts";
import { pixelsOf, type Subject } from "./adapter.ts";
import { movingShapes } from "./library.ts";
import { probeSets } from "./probes.ts";

const PLOTS = /\b(put_?pixel|set_?pixel|glVertex\w*|set_at|setRGB)\s*\(/i;
/** It writes to a table of its own, such as `grid[y][x] = 1`. */
const STORES = /[\w\]]\[[^\]\n]{1,80}\]\s*=(?!=)/;

/** A window's event loop draws the same picture for ever, where an endless algorithm runs off or sticks at one point. */
function isRedrawn(recording: Recording): boolean {
  const points = pixelsOf(recording);
  const distinct = new Set(points.map(String)).size;
  return distinct > 8 && (recording.failure?.kind === "hang" ? distinct < 500 : distinct < points.length / 20);
}

/**
 * Throws `Ungradable` when the probes suggest that the program was called in the wrong way, or draws where we cannot
 * see. Marking it would then report our own blindness as the student's mistake.
 */
export function refuseIfUnseen({ request, way, code }: Subject, tried: readonly Recording[], seen: boolean): void {
  const { entry, standard } = way;
  const { draws } = request.signature;
  const who = entry.kind === "function" ? entry.name : "The program";
  const call = { pixels: "setPixel(x, y)", paint: "getPixel and setPixel", lines: "line", triangles: "triangle" }[
    draws
  ];
  const mend = `Write the algorithm as a function ${spell(request.signature)} that draws with ${call}.`;
  const [first] = tried;
  const failure = first?.failure;
  if (failure && tried.every((recording) => recording.failure)) {
    const ownFault = entry.kind === "function" ? failure.kind !== "exception" : failure.kind === "pixel-flood";
    if (standard || (ownFault && !isRedrawn(first))) return;
    const message = `${who} failed on every input that was tried. ${failure.message.replace(/\.?$/, ".")} ${mend}`;
    throw new Ungradable(message, failure.place ?? { file: entry.file });
  }
  if (seen) return;
  const finished = tried.filter((recording) => !recording.failure);
  const [shape] = movingShapes(finished.map(({ shapes }) => shapes)).flat();
  if (shape && draws === "pixels") {
    const message = `${who} leaves the choice of pixels to the library's ${shape.call}. Plot each pixel as a point.`;
    throw new Ungradable(message, { file: entry.file });
  }
  const visible = entry.kind === "function" && (standard || PLOTS.test(code)) && !STORES.test(code);
  if (!visible)
    throw new Ungradable(`${who} ran, but drew nothing that the grader can see. ${mend}`, { file: entry.file });
}

/** A function that returns an octant or a quadrant, for its caller to mirror, is only a part of a right program. */
export function refuseIfPartial({ request, way, code }: Subject, [first]: readonly Recording[]): void {
  const { entry, standard, missing } = way;
  if (
    !request.habits.isMirrored ||
    standard ||
    entry.kind !== "function" ||
    !first?.returned.length ||
    first.pixels.length > 0
  )
    return;
  const { low, high } = boxOf(first.returned);
  const radius = probeSets(request, missing)[0]?.[0][2] ?? 0;
  const mirrors = /-\s*\w?x\w?\s*[,+]/.test(code) && /-\s*\w?y\w?\s*[)\],+]/.test(code);
  if (mirrors && Math.max(high[0] - low[0], high[1] - low[1]) < 1.2 * radius) {
    const message = `${entry.name} returns only a part of the curve, which other code mirrors. Do the mirroring in it.`;
    throw new Ungradable(message, { file: entry.file });
  }
}
