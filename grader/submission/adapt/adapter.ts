import type { Point } from "../../../reference/types.ts";
import type { Recording } from "../../languages/language.ts";
import type { Call, Drawing, Failure, Request } from "../../model/program.ts";
import type { Box } from "../../model/rough-figure.ts";
import type { Way } from "../entry/way.ts";

/** Turns the exercise's calls into the program's, and what the program did into drawings. One serves a whole submission. */
export interface Adapter {
  call(call: Call): Call;
  /** `call` is the exercise's own. */
  drawing(recording: Recording, call: Call): Drawing;
  /** Where the program can draw, if it skips the pixels outside. */
  readonly window?: Box;
  readonly yDown: boolean;
  readonly notes: readonly string[];
}

/** A program that is open, and about which nothing is known yet. */
export interface Subject {
  readonly request: Request;
  readonly way: Way;
  /** All its source, without comments and strings. */
  readonly code: string;
  /** Runs one call from a fresh start. */
  probe(call: Pick<Call, "args" | "screen"> & Partial<Call>): Promise<Recording>;
}

const MAX_COORDINATE = 1e6;

/** The failure for the first point that is no place on a screen. */
export function badValue(points: readonly Point[]): Failure | undefined {
  const bad = points.find(([x, y]) => !(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE));
  if (!bad) return undefined;
  const fault = bad.some(Number.isNaN) ? "is not a pair of numbers" : "is far beyond any screen";
  return { kind: "bad-value", message: `The point (${bad[0]}, ${bad[1]}) ${fault}.` };
}

export function pixelsOf({ pixels }: Recording): Point[] {
  const points: Point[] = [];
  for (let at = 0; at < pixels.length; at += 3) points.push([pixels[at] ?? 0, pixels[at + 1] ?? 0]);
  return points;
}

/** Rounds points to pixels, as far as the first that is unusable. `slack` is the fraction that is only noise. */
export function toDrawing(points: readonly Point[], { prints, failure }: Recording, slack = 0): Drawing {
  const pixels: Point[] = [];
  let fractional = false;
  for (const point of points) {
    const x = point[0];
    const y = point[1];
    if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)) break;
    const pixel: Point = [Math.floor(x + 0.5) | 0, Math.floor(y + 0.5) | 0];
    fractional ||= Math.abs(pixel[0] - x) > slack || Math.abs(pixel[1] - y) > slack;
    pixels.push(pixel);
  }
  const fault = failure ?? (pixels.length < points.length ? badValue(points) : undefined);
  return {
    pixels,
    ...(fractional && { fractional }),
    ...(prints && { prints: prints.slice(0, 2000) }),
    ...(fault && { failure: fault }),
  };
}
