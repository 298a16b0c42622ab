/** A program that skips the pixels beyond its window is right to. It is asked for each figure where it can draw it. */

import type { Point } from "../../../reference/types.ts";
import type { View } from "../../languages/language.ts";
import type { Briefing } from "../../model/habits.ts";
import type { Call, Drawing } from "../../model/program.ts";
import { type Box, boxOf } from "../../model/rough-figure.ts";
import type { Signature } from "../../model/signature.ts";
import type { Subject } from "./adapter.ts";
import { type Frame, unframe } from "./frame.ts";

const GUARD = /\b(?!d)\w*[xy]\w*\s*(>=|<)\s*0\b|\b0\s*<=?\s*\w*[xy]|ImageData/i;

/** The first probes were drawn in here. */
const KNOWN: Box = { low: [8, 8], high: [60, 60] };

function moved({ parameters }: Signature, args: readonly number[], [dx, dy]: Point): number[] {
  return args.map((value, at) => value + (parameters[at]?.role === "x" ? dx : parameters[at]?.role === "y" ? dy : 0));
}

/**
 * The part of the plane that the program draws, if it clips. `count` gives the number of pixels that it draws for some
 * input, and `args` is an input that it is known to draw.
 */
export async function findWindow(
  { request: { signature, habits }, code }: Subject,
  drawn: { view: View; frame: Frame; args: readonly number[] },
  count: (args: readonly number[]) => Promise<number>,
): Promise<Box | undefined> {
  const { view, frame, args } = drawn;
  if (!GUARD.test(code) || (await count(moved(signature, args, [-3000, -3000]))) > 0) return undefined;
  const whole = await count(args);
  if (whole === 0) return undefined;
  const [left, right, bottom, top] = view.world ?? [0, view.width, 0, view.height];
  const edges = boxOf(
    unframe(
      [
        [left, bottom],
        [right, top],
      ],
      frame,
    ),
  );
  const low: Point = [Math.ceil(edges.low[0]) + 2, Math.ceil(edges.low[1]) + 3];
  const high: Point = [Math.floor(edges.high[0]) - 3, Math.floor(edges.high[1]) - 3];
  const figure = habits.roughly(args);
  const countAt = (corner: Point, own: Point): Promise<number> =>
    count(moved(signature, args, [corner[0] - own[0], corner[1] - own[1]]));
  const holds = (await countAt(low, figure.low)) === whole && (await countAt(high, figure.high)) === whole;
  return holds && high[0] - low[0] > 30 && high[1] - low[1] > 30 ? { low, high } : KNOWN;
}

/** Draws a figure a windowful at a time. One that fits takes a single call, and is not moved if it is inside already. */
export async function drawInWindow(
  { signature, habits }: Briefing,
  window: Box,
  call: Call,
  draw: (call: Call) => Promise<Drawing>,
): Promise<Drawing> {
  const figure = (habits.bounds ?? habits.roughly)(call.args);
  const [columns = [], rows = []] = ([0, 1] as const).map((axis) => {
    const [from, to] = [Math.floor(figure.low[axis]), Math.ceil(figure.high[axis])];
    const size = window.high[axis] - window.low[axis];
    const inside = from >= window.low[axis] && to <= window.high[axis];
    const last = Math.floor((to - from) / size);
    return Array.from({ length: last + 1 }, (_, at) => ({
      shift: inside ? 0 : window.low[axis] - from - at * size,
      has: (value: number) => Math.min(last, Math.max(0, Math.floor((value - from) / size))) === at,
    }));
  });
  let whole: Drawing = { pixels: [] };
  for (const column of columns) {
    for (const row of rows) {
      const part = await draw({ ...call, args: moved(signature, call.args, [column.shift, row.shift]) });
      const back = part.pixels.map(([x, y]): Point => [x - column.shift, y - row.shift]);
      whole = { ...whole, ...part, pixels: whole.pixels.concat(back.filter(([x, y]) => column.has(x) && row.has(y))) };
      if (part.failure) return whole;
    }
  }
  return whole;
}
