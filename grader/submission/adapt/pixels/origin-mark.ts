/** Habit: plotting one point where the axes cross. With no axes, a point that never moves is a bug. */
import type { Point } from "../../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import { findSceneryKeys, shapeKey } from "../library-scenery.ts";
import type { Axis } from "../points.ts";
import { X, Y } from "../points.ts";
import type { ProbeSet } from "../probe-set.ts";
import { listProbes } from "../probe-set.ts";
import type { Scenery } from "./plotted-scenery.ts";

/** An axis that is plotted point by point has at least this many. */
const MIN_AXIS_POINTS = 10;

/** `axis` is the one that the line runs along. */
function isOnDrawnAxis(point: Point, axis: Axis, shapes: readonly LibraryShape[], plotted: readonly Point[]): boolean {
  const across = axis === X ? Y : X;
  const isInLine = (other: Point): boolean => Math.abs(other[across] - point[across]) < 1e-6;
  const hasSideInLine = ({ points }: LibraryShape): boolean =>
    points.some((from, at) => at > 0 && isInLine(from) && isInLine(points[at - 1] as Point));
  return (
    shapes.some((shape) => shape.kind === "path" && hasSideInLine(shape)) ||
    plotted.filter(isInLine).length >= MIN_AXIS_POINTS
  );
}

/** `drawings` are the probes' points, less the `plotted` scenery. */
export function findOriginMark(
  recordings: ProbeSet<Recording>,
  drawings: ProbeSet<readonly Point[]>,
  plotted: Scenery,
): Point | undefined {
  const sceneryKeys = findSceneryKeys(listProbes(recordings));
  const shapes = recordings.first.shapes.filter((shape) => sceneryKeys.has(shapeKey(shape)));
  if (shapes.length === 0 && plotted.length === 0) return undefined;
  const places = listProbes(drawings).map((points) => new Set(points.map(String)));
  return drawings.first
    .filter((point) => places.every((place) => place.has(String(point))))
    .find((point) => ([X, Y] as const).every((axis) => isOnDrawnAxis(point, axis, shapes, plotted.flat())));
}

/** Takes out only one, since the figure may pass through the origin too. */
export function withoutOriginMark(points: readonly Point[], mark: Point | undefined): readonly Point[] {
  const at = mark ? points.findIndex(([x, y]) => x === mark[X] && y === mark[Y]) : -1;
  return at < 0 ? points : points.toSpliced(at, 1);
}
