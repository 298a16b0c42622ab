/** p5's shapes, each filled and then outlined. */
import { type Bag, borrowKit } from "../kit.ts";
import { NO_PAINT, RUBBER } from "../page/colours.ts";
import { type Box, boxFigure, type Figure, ovalFigure, placeAll, pointFigure } from "../page/figures.ts";
import { joinedFigure } from "../page/path.ts";
import type { Pen } from "../page/pen.ts";

const { recorder } = borrowKit();

export interface ShapeSettings {
  fills: boolean;
  strokes: boolean;
  erases: boolean;
  rectMode: string;
  ellipseMode: string;
}

type Place = [x: number, y: number, width: number, height?: number];

/** How many vertices make each separate figure of a kind of `beginShape`. */
const VERTICES: Record<string, number> = { POINTS: 1, LINES: 2, TRIANGLES: 3, QUADS: 4 };

/** The box that four numbers mean under a `rectMode`, `ellipseMode` or `imageMode`. */
export function boxIn(mode: string, [x, y, width, height = width]: Place): Box {
  if (mode === "CENTER") return [x - width / 2, y - height / 2, width, height];
  if (mode === "RADIUS") return [x - width, y - height, 2 * width, 2 * height];
  if (mode !== "CORNERS") return [x, y, width, height];
  return [Math.min(x, width), Math.min(y, height), Math.abs(width - x), Math.abs(height - y)];
}

export function shapeFunctions(pen: Pen, settings: () => ShapeSettings): Bag {
  let outline = { kind: undefined as unknown, given: [] as number[] };

  function stroke(figure: Figure): void {
    const { strokes, erases } = settings();
    pen.draw(figure, "stroke", !strokes ? NO_PAINT : erases ? RUBBER : undefined);
  }

  function fillAndStroke(figure: Figure): void {
    const { fills, strokes, erases } = settings();
    // A dot's outline hides its inside. A fill goes by the inside's colour all the same.
    const isOutlineFirst = figure.kind === "dot" && strokes && !recorder.picture();
    if (isOutlineFirst) stroke(figure);
    if (fills) pen.draw(figure, "fill", erases ? RUBBER : undefined);
    if (!isOutlineFirst && (strokes || !fills)) stroke(figure);
  }

  function joined(call: string, given: number[], isClosed: boolean): Figure {
    const { matrix } = pen.state;
    return joinedFigure(call, { points: placeAll(matrix, given), given, matrix }, isClosed);
  }

  function oval(call: string, place: Place, mode = settings().ellipseMode): Figure {
    const [x, y, width, height] = boxIn(mode, place);
    const [rx, ry] = [width / 2, height / 2];
    const centre = mode === "CENTER" || mode === "RADIUS" ? [place[0], place[1]] : [x + rx, y + ry];
    if (mode === "CORNER" && width <= 1 && height <= 1) return boxFigure(call, pen.state.matrix, [x, y, width, height]);
    return ovalFigure(call, pen.state.matrix, [...(centre as [number, number]), Math.abs(rx), Math.abs(ry)]);
  }

  function rect(call: string, place: Place): void {
    const { rectMode } = settings();
    const figure = boxFigure(call, pen.state.matrix, boxIn(rectMode, place));
    const isCentredDot = figure.kind === "dot" && (rectMode === "CENTER" || rectMode === "RADIUS");
    fillAndStroke(isCentredDot ? pointFigure(call, pen.state.matrix, place[0], place[1]) : figure);
  }

  function endShape(close: unknown): void {
    const { kind, given } = outline;
    const count = kind === undefined ? given.length / 2 : (VERTICES[String(kind)] ?? recorder.lack(`p5's ${kind}`));
    for (let at = 0; count > 0 && at + 2 * count <= given.length; at += 2 * count) {
      const corners = given.slice(at, at + 2 * count);
      const isClosed = kind !== undefined || close !== undefined || !settings().strokes;
      if (kind === "POINTS") stroke(pointFigure("vertex", pen.state.matrix, ...(corners as [number, number])));
      else if (count > 2 && isClosed) fillAndStroke(joined("vertex", corners, true));
      else if (count > 1) stroke(joined("vertex", corners, false));
    }
  }

  return {
    point(x: number | Bag, y: number) {
      const { matrix } = pen.state;
      const isVector = typeof x === "object";
      stroke(pointFigure("point", matrix, isVector ? (x.x as number) : x, isVector ? (x.y as number) : y));
    },
    line: (...ends: number[]) => stroke(joined("line", ends.slice(0, 4), false)),
    triangle: (...corners: number[]) => fillAndStroke(joined("triangle", corners, true)),
    quad: (...corners: number[]) => fillAndStroke(joined("quad", corners, true)),
    rect: (...place: Place) => rect("rect", place),
    square: (x: number, y: number, side: number) => rect("square", [x, y, side]),
    ellipse: (...place: Place) => fillAndStroke(oval("ellipse", place)),
    circle: (x: number, y: number, across: number) => fillAndStroke(oval("circle", [x, y, across])),
    arc: (...place: Place) => (settings().strokes ? stroke : fillAndStroke)(oval("arc", place)),
    beginShape(kind: unknown) {
      outline = { kind: kind ?? undefined, given: [] };
    },
    vertex: (x: number, y: number) => void outline.given.push(x, y),
    endShape,
  };
}
