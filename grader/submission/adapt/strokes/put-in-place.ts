/** Habit: taking no start or no direction, as a turtle's function does, and drawing from the origin along the x axis. */
import type { Point } from "../../../../reference/types.ts";
import type { Args } from "../../../model/habits.ts";
import { drawsAtOrigin } from "../../entry/way.ts";
import type { Subject } from "../adapter.ts";
import { argumentFor, positionOf, takesNoAngle } from "../roles.ts";
import type { Stroke } from "./from-shapes.ts";

/** Moves and turns the strokes to where `args` ask for them. */
export function putInPlace(strokes: Stroke[], args: Args, { way, request: { signature } }: Subject): Stroke[] {
  if (way.missing.length === 0) return strokes;
  const [startX, startY] = positionOf(signature, args);
  const [drawnX, drawnY] = drawsAtOrigin(way, signature) ? [0, 0] : [startX, startY];
  const degrees = takesNoAngle(way, signature) ? argumentFor(signature, args, "angle") : 0;
  const radians = (degrees * Math.PI) / 180;
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);

  function place([x, y]: Point): Point {
    const dx = x - drawnX;
    const dy = y - drawnY;
    return [startX + dx * cos - dy * sin, startY + dx * sin + dy * cos];
  }
  return strokes.map((stroke) => stroke.map(place));
}
