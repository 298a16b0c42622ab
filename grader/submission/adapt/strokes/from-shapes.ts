/** Turns the shapes that a program asked the library for into the segments or triangles that the judge expects. */
import type { Point } from "../../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import { distanceBetween } from "../../../model/rough-figure.ts";
import type { Signature } from "../../../model/signature.ts";

/** Two points for a segment, three for a triangle. */
export type Stroke = readonly Point[];

/** Ends that are closer than this are one corner. */
const ROUNDING_NOISE = 1e-6;

export function strokesOf(
  { shapes, returned }: Pick<Recording, "shapes" | "returned">,
  { draws }: Signature,
): Stroke[] {
  const figures = withoutMarkers(shapes);
  if (draws === "triangles") return trianglesOf(figures);
  // Habit: returning a curve's points, for the caller to join.
  return figures.length > 0 ? figures.flatMap(segmentsOf) : segmentsThrough(returned);
}

/** Habit: marking the ends or the corners with dots. Where there is nothing else, the dots are the corners. */
function withoutMarkers(shapes: readonly LibraryShape[]): readonly LibraryShape[] {
  const others = shapes.filter(({ call }) => call !== "scatter");
  return others.length > 0 ? others : shapes;
}

function segmentsOf({ kind, points }: LibraryShape): Stroke[] {
  if (kind === "polygon") return segmentsThrough([...points, ...points.slice(0, 1)]);
  return kind === "path" || kind === "series" ? segmentsThrough(points) : [];
}

function segmentsThrough(points: readonly Point[]): Stroke[] {
  return points.slice(1).map((end, at) => [points[at] as Point, end]);
}

function trianglesOf(shapes: readonly LibraryShape[]): Stroke[] {
  const drawnWhole = shapes.filter((shape) => isTriangle(shape) && !isJoinInStrip(shape)).map(({ points }) => points);
  const sides = shapes.filter((shape) => !isTriangle(shape)).flatMap(segmentsOf);
  return [...drawnWhole, ...joinSides(sides)];
}

function isTriangle({ kind, points }: LibraryShape): boolean {
  return kind === "polygon" && points.length === 3;
}

/** Habit: repeating a vertex to get from one triangle of a strip to the next. What lies between has no area. */
function isJoinInStrip({ call, points }: LibraryShape): boolean {
  return call === "GL_TRIANGLE_STRIP" && distinctPoints(points).length < 3;
}

/** Habit: drawing a triangle as three sides in a row. Any other segment stays one, for the judge to object to. */
function joinSides(segments: readonly Stroke[]): Stroke[] {
  const strokes: Stroke[] = [];
  let at = 0;
  while (at < segments.length) {
    const sides = segments.slice(at, at + 3);
    const corners = distinctPoints(sides.flat());
    if (sides.length === 3 && corners.length === 3) {
      strokes.push(corners);
      at += 3;
    } else {
      strokes.push(segments[at] as Stroke);
      at++;
    }
  }
  return strokes;
}

function distinctPoints(points: readonly Point[]): Point[] {
  const firstPlaceOf = (point: Point): number =>
    points.findIndex((other) => distanceBetween(point, other) < ROUNDING_NOISE);
  return points.filter((point, at) => firstPlaceOf(point) === at);
}
