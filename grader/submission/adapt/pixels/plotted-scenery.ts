/** Habit: axes, grids and examples that are plotted point by point, the same for every input. */
import type { Point } from "../../../../reference/types.ts";
import { X, Y } from "../points.ts";

/** Points in the order of their plotting. */
type Run = readonly Point[];

export type Scenery = readonly Run[];

/** Fewer points than this that never move are a bug, such as plotting a variable before it is set. */
const MIN_POINTS = 20;

/** A longer run that is all there is must be a grid, with the figure drawn on it in some other way. */
const MAX_ANSWER_BY_HEART = 99;

/** The runs of points that come before and after the figure in every one of some different drawings. */
export function findScenery(drawings: readonly Run[]): Scenery {
  const before = sharedStart(drawings);
  const after = sharedEnd(drawings.map((drawing) => drawing.slice(before.length)));
  const runs = [before, after].filter((run) => run.length >= MIN_POINTS);
  const drawsMore = drawings.some((drawing) => drawing.length > before.length + after.length);
  // A program that draws nothing else has its answer by heart, and that is marked.
  return drawsMore ? runs : runs.filter((run) => run.length > MAX_ANSWER_BY_HEART);
}

/** Takes out whole runs, not places, so a pixel of the figure that falls on an axis stays. */
export function withoutScenery(points: Run, scenery: Scenery): Run {
  if (scenery.length === 0) return points;
  const kept: Point[] = [];
  let at = 0;
  while (at < points.length) {
    const run = scenery.find((candidate) => occursAt(candidate, points, at));
    if (run) {
      at += run.length;
    } else {
      kept.push(points[at] as Point);
      at++;
    }
  }
  return kept;
}

function occursAt(run: Run, points: Run, start: number): boolean {
  return run.every((point, step) => isSame(point, points[start + step]));
}

function sharedStart(drawings: readonly Run[]): Run {
  const [first = []] = drawings;
  const firstDifference = first.findIndex((point, at) => drawings.some((drawing) => !isSame(point, drawing[at])));
  return firstDifference < 0 ? first : first.slice(0, firstDifference);
}

function sharedEnd(drawings: readonly Run[]): Run {
  return sharedStart(drawings.map((drawing) => drawing.toReversed())).toReversed();
}

function isSame(point: Point, other: Point | undefined): boolean {
  return other !== undefined && point[X] === other[X] && point[Y] === other[Y];
}
