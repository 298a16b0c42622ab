import type { Point } from "../../../reference/types.ts";

/** Part of an ellipse: (a cos t, b sin t) for t from `start` to `end` degrees, turned by `angle` about its centre. */
export type Oval = Readonly<Record<"xc" | "yc" | "a" | "b" | "angle" | "start" | "end", number>>;

const RADIANS = Math.PI / 180;

export function wholeOval(xc: number, yc: number, a: number, b: number, angle: number = 0): Oval {
  return { xc, yc, a, b, angle, start: 0, end: 360 };
}

export function ovalPoint({ xc, yc, a, b, angle }: Oval, t: number): Point {
  const [u, v] = [a * Math.cos(t * RADIANS), b * Math.sin(t * RADIANS)];
  if (angle === 0) return [xc + u, yc + v];
  const [cos, sin] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
  return [xc + u * cos - v * sin, yc + u * sin + v * cos];
}

/** The step in t, in degrees, that never moves a point more than one pixel. */
export function pixelOfArc({ a, b }: Oval): number {
  return 1 / Math.max(a, b) / RADIANS;
}

export function ovalAngles({ start, end }: Oval, step: number): number[] {
  const count = Math.max(1, Math.ceil((end - start) / step));
  return Array.from({ length: count + 1 }, (_, at) => start + ((end - start) * at) / count);
}

/** The curve as a report draws it. */
export function ovalCurve(oval: Oval): Point[][] {
  const short = (value: number): number => Math.round(value * 100) / 100 + 0;
  const points = ovalAngles(oval, Math.max(oval.a, oval.b) > 30 ? 2 : 5).map((t) => ovalPoint(oval, t));
  return [points.map(([x, y]) => [short(x), short(y)])];
}
