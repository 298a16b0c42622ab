/** Habit: plotting the centre of a curve, to show where it is. */
import type { Point } from "../../../../reference/types.ts";
import { distanceBetween } from "../../../model/rough-figure.ts";
import { type Evidence, type Frame, unframe } from "../frame/frame.ts";
import { PROBE_NAMES } from "../probe-set.ts";

/** More are a bug: the four or eight mirror images of a step that was never taken also land on the centre. */
const MAX_MARKS = 3;

/** Takes in a point that is half a pixel off both ways, but not the next pixel. */
const REACH = 0.75;

/** How many times the program marks the centre. It must do so as often for every probe. */
export function countCentreMarks({ drawings, figures }: Evidence, frame: Frame): number {
  const [count = 0, ...others] = PROBE_NAMES.map((name) => {
    const { centre } = figures[name];
    return centre ? unframe(drawings[name], frame).filter((point) => isAt(centre, point)).length : 0;
  });
  return count <= MAX_MARKS && others.every((other) => other === count) ? count : 0;
}

/** Takes out only as many as are marks, since a tiny figure has pixels of its own there. */
export function withoutCentreMarks(points: readonly Point[], centre: Point, marks: number): readonly Point[] {
  if (marks === 0) return points;
  const kept: Point[] = [];
  let removed = 0;
  for (const point of points) {
    if (removed < marks && isAt(centre, point)) removed++;
    else kept.push(point);
  }
  return kept;
}

function isAt(centre: Point, point: Point): boolean {
  return distanceBetween(point, centre) < REACH;
}
