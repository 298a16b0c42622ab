/** The clipping window, which the clippers of lines and of polygons share. */
import type { ClipWindow, Point } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import { whole } from "../../model/signature.ts";
import { type Question, type Segment, sidesOf } from "../../model/stage.ts";
import { pickIn } from "../inputs.ts";
import type { Pick } from "../shape.ts";
import { isNear, pointAlong } from "./geometry.ts";

export const WINDOW_PARAMETERS = whole({ xMin: "x", yMin: "y", xMax: "x", yMax: "y" });

export const PLAIN_WINDOW: ClipWindow = { xMin: 10, yMin: 10, xMax: 40, yMax: 30 };

export function cornersOfWindow({ xMin, yMin, xMax, yMax }: ClipWindow): Point[] {
  return [
    [xMin, yMin],
    [xMax, yMin],
    [xMax, yMax],
    [xMin, yMax],
  ];
}

/** A negative margin shrinks it. */
export function grown({ xMin, yMin, xMax, yMax }: ClipWindow, margin: number): ClipWindow {
  return { xMin: xMin - margin, yMin: yMin - margin, xMax: xMax + margin, yMax: yMax + margin };
}

export function holds({ xMin, yMin, xMax, yMax }: ClipWindow, [x, y]: Point): boolean {
  return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
}

export function holdsAll(window: ClipWindow, points: readonly Point[]): boolean {
  return points.every((point) => holds(window, point));
}

/** The window with each side in turn moved out of reach. */
export function withoutEachSide(window: ClipWindow): ClipWindow[] {
  const far = 1e5;
  return [{ xMin: -far }, { xMax: far }, { yMin: -far }, { yMax: far }].map((side) => ({
    ...grown(window, 0),
    ...side,
  }));
}

/** The segment, cut wherever it crosses the line of a side. Each piece lies in one of the window's nine regions. */
export function cutAtSides(segment: Segment, { xMin, yMin, xMax, yMax }: ClipWindow): Segment[] {
  const [[x0, y0], [x1, y1]] = segment;
  const crossings = [
    ...[xMin, xMax].map((x) => (x - x0) / (x1 - x0)),
    ...[yMin, yMax].map((y) => (y - y0) / (y1 - y0)),
  ];
  const shares = [0, ...crossings.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1];
  return shares.slice(1).map((share, at) => [pointAlong(segment, shares[at] as number), pointAlong(segment, share)]);
}

/** The part of a segment that is in the window, as a list of one or none. */
export function partWithin(segment: Segment, window: ClipWindow): Segment[] {
  const inside = cutAtSides(segment, window).filter((piece) => holds(window, pointAlong(piece, 0.5)));
  const [first, last] = [inside[0], inside.at(-1)];
  return first && last ? [[first[0], last[1]]] : [];
}

/** Rounding after each cut can change the outcome within a pixel or so of a corner or a side. */
const CLEARANCE = 3;

/** No end is near the line of a side, and no segment passes near a corner. */
export function isClearOf(window: ClipWindow, segments: readonly Segment[]): boolean {
  const { xMin, yMin, xMax, yMax } = window;
  const isOffSides = ([x, y]: Point): boolean =>
    [x - xMin, x - xMax, y - yMin, y - yMax].every((gap) => Math.abs(gap) >= CLEARANCE);
  return (
    segments.flat().every(isOffSides) && !cornersOfWindow(window).some((corner) => isNear(corner, segments, CLEARANCE))
  );
}

export function isOnSide(point: Point, window: ClipWindow, reach: number): boolean {
  return isNear(point, sidesOf(cornersOfWindow(window)), reach);
}

export function randomWindow(pick: Pick, settings: Settings): ClipWindow {
  const [xMin, yMin] = [pickIn(pick, settings, "x"), pickIn(pick, settings, "y")];
  return { xMin, yMin, xMax: xMin + pick(30, 130), yMax: yMin + pick(30, 130) };
}

export function windowFault({ xMin, yMin, xMax, yMax }: ClipWindow): string | undefined {
  return xMin < xMax && yMin < yMax ? undefined : "its window's xMin and yMin are not below its xMax and yMax";
}

/**
 * `xmin`, `xwmin`, `wxmin`, `minx`, `xl`, `wl` and so on, but not `bx`, which belongs to a point b. `tag` is a pattern
 * for what may mark the name as this rectangle's.
 */
export function boundNames(tag: string): readonly [xMin: RegExp, yMin: RegExp, xMax: RegExp, yMax: RegExp] {
  const named = (axis: string, end: string, side: string, corner: string): RegExp =>
    new RegExp(
      `^(?!b[xy]$)(${tag}(${axis}${end}|${end}${axis}|${side})|(?=..$)${tag}${side[0]}|${axis}${tag}${end}|(${axis}${end}|${end}${axis})${tag}|(?=.{3})(${tag}${axis}|${axis}${tag})${corner})$`,
    );
  const [low, high] = ["(min|mn|low|l|left|b|bottom)", "(max|mx|high|h|r|right|t|top)"];
  return [
    named("x", low, "left", "1"),
    named("y", low, "bottom", "1"),
    named("x", high, "right", "2"),
    named("y", high, "top", "2"),
  ];
}

const [xMin, yMin, xMax, yMax] = boundNames("(w|win|window|c|clip|r|rect)?");
export const WINDOW_NAMES = { xMin, yMin, xMax, yMax };

export const WINDOW_QUESTION: Question = {
  words: [
    /window|rect|view ?port|boundar|clip\w* (area|region|box)|\b(top|bottom|upper|lower) (left|right)|\b[xy]? ?(min|max)(imum)?\b/,
  ],
  parameters: Object.keys(WINDOW_NAMES),
};
