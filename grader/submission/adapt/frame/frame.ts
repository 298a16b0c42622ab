/** A frame is where a program puts the origin, which way up it draws, and at what scale. */
import type { Point } from "../../../../reference/types.ts";
import type { View } from "../../../languages/recording.ts";
import type { RoughFigure } from "../../../model/rough-figure.ts";
import type { Subject } from "../adapter.ts";
import { perAxis, X, Y } from "../points.ts";
import type { ProbeSet } from "../probe-set.ts";

/** The program draws the point p at `(p + offset) * scale`. A flip is a negative y scale. */
export interface Frame {
  readonly scale: Point;
  readonly offset: Point;
}

/** What a frame is worked out from. */
export interface Evidence {
  /** What each probe drew, in the program's own coordinates and without scenery. */
  readonly drawings: ProbeSet<readonly Point[]>;
  /** What each probe asked for. */
  readonly figures: ProbeSet<RoughFigure>;
  readonly view?: View;
}

/** The program draws in the exercise's own coordinates. */
export const PLAIN: Frame = { scale: [1, 1], offset: [0, 0] };

/** Gives `PLAIN` itself where it can, which `unframe` passes through at no cost. */
export function frameOf(scale: Point, offset: Point): Frame {
  const isPlain = scale.every((value) => value === 1) && offset.every((value) => value === 0);
  return isPlain ? PLAIN : { scale, offset };
}

/** The frame that the exercise states, which also serves when none can be found. */
export function statedFrame({ request }: Subject): Frame {
  return frameOf(PLAIN.scale, request.calling.origin ?? PLAIN.offset);
}

export function isFlipped({ scale }: Frame): boolean {
  return scale[Y] < 0;
}

/** From the program's coordinates to the exercise's. */
export function unframe(points: readonly Point[], frame: Frame): readonly Point[] {
  if (frame === PLAIN) return points;
  const [scaleX, scaleY] = frame.scale;
  const [offsetX, offsetY] = frame.offset;
  return points.map(([x, y]) => [x / scaleX - offsetX, y / scaleY - offsetY]);
}

function showNumber(value: number): string {
  return String(Number(value.toPrecision(5)));
}

function showScale(scale: number): string {
  return scale < 1 ? `1/${showNumber(1 / scale)}` : showNumber(scale);
}

/** A note for the report, or none if the frame is plain. */
export function describeFrame(frame: Frame): string[] {
  const { scale, offset } = frame;
  const [originX, originY] = perAxis((axis) => showNumber(offset[axis] * scale[axis]));
  const width = showScale(scale[X]);
  const height = showScale(Math.abs(scale[Y]));

  const habits: string[] = [];
  if (offset.some(Boolean)) habits.push(`puts the origin at (${originX}, ${originY})`);
  if (isFlipped(frame)) habits.push("flips the y axis");
  if (width !== height) habits.push(`draws at a scale of ${width} by ${height}`);
  else if (width !== "1") habits.push(`draws at a scale of ${width}`);
  return habits.length > 0 ? [`The program ${habits.join(" and ")}. Its drawings were read that way.`] : [];
}
