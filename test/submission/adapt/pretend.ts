/** Programs that are plain functions from a call to a recording, so that a guess is tested without a language. */
import { adaptPaint } from "../../../grader/submission/adapt/paint/adapt-paint.ts";
import { adaptPixels } from "../../../grader/submission/adapt/pixels/adapt-pixels.ts";
import { adaptStrokes } from "../../../grader/submission/adapt/strokes/adapt-strokes.ts";
import { requestFor } from "../request.ts";

export const WINDOW = { library: "test", width: 640, height: 480, yDown: true };

const ADAPTERS = { pixels: adaptPixels, paint: adaptPaint, lines: adaptStrokes, triangles: adaptStrokes };

/** `program(args, screen)` gives any part of a recording, with `points` for its pixels. */
export async function adapt(algorithm, program, { code = "", calling = {}, ...way } = {}) {
  function record({ args, screen }) {
    const { points = [], ...rest } = program(args, screen);
    const pixels = points.flatMap(([x, y, colour = 0]) => [x, y, colour]);
    return { pixels, shapes: [], returned: [], prints: "", ...rest };
  }
  const probes = [];
  const request = requestFor(algorithm, calling);
  const adapter = await ADAPTERS[request.signature.draws]({
    request,
    code,
    way: { entry: { kind: "function", file: "lab", name: "draw" }, standard: false, missing: [], notes: [], ...way },
    async probe(call) {
      probes.push(call.args);
      return record(call);
    },
  });
  const draw = (args, screen) => adapter.drawing(record(adapter.call({ args, screen })), { args, screen });
  return { ...adapter, probes, draw, notes: adapter.notes.join(" ") };
}

/** The nearest pixels to a line that has some length. */
export function linePoints([x0, y0, x1, y1]) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const along = (from, to, step) => Math.round(from + ((to - from) * step) / steps);
  return Array.from({ length: steps + 1 }, (_, step) => [along(x0, x1, step), along(y0, y1, step)]);
}

/** Pixels around a circle, anticlockwise from its right tip. */
export function ringPoints([xc, yc, r]) {
  const angles = Array.from({ length: 8 * r }, (_, step) => (step * Math.PI) / 4 / r);
  return angles.map((angle) => [xc + Math.round(r * Math.cos(angle)), yc + Math.round(r * Math.sin(angle))]);
}

/** `shape("path", 0, 0, 5, 0)` is a library's line from (0, 0) to (5, 0). */
export function shape(kind, ...numbers) {
  const points = Array.from({ length: numbers.length / 2 }, (_, at) => numbers.slice(2 * at, 2 * at + 2));
  return { call: kind, kind, points };
}
