/** Where a mark lands under a transform. One no larger than a pixel is a dot, and any other is a library shape. */
import type { LibraryShape, Matrix } from "../../../recording.ts";
import { apply, IDENTITY, keepsUpright, snapped } from "../matrix.ts";

export interface Figure {
  readonly call: string;
  readonly kind: "dot" | Extract<LibraryShape["kind"], "path" | "polygon" | "box" | "oval">;
  /** Each x and y in turn, on the canvas. */
  readonly points: readonly number[];
  /** Takes the numbers that the program gave to those. */
  readonly placement: Matrix;
  /** An arc or a turned ellipse, which its box does not describe. */
  readonly isRough?: boolean;
}

export type Box = readonly [x: number, y: number, width: number, height: number];
export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

export function boundsOf(points: readonly number[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    const [x, y] = [points[at] as number, points[at + 1] as number];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return [left, top, right, bottom];
}

export function placeAll(matrix: Matrix, points: readonly number[]): number[] {
  return points.flatMap((x, at) => (at % 2 === 0 ? apply(matrix, x, points[at + 1] as number) : []));
}

export function pointFigure(call: string, matrix: Matrix, x: number, y: number): Figure {
  return { call, kind: "dot", points: apply(matrix, x, y), placement: matrix };
}

/** The lengths on the canvas of a step across and a step down. */
function stretchOf([a, b, c, d]: Matrix): [number, number] {
  return [snapped(Math.hypot(a, b)), snapped(Math.hypot(c, d))];
}

/** The dot of a small box is at its low corner, which a mirror or a turn changes. One at a slant is placed by its middle. */
function smallBoxFigure(call: string, matrix: Matrix, [x, y, width, height]: Box): Figure {
  const [a, b, c, d, e, f] = matrix;
  const lowSide = (one: number, other: number): number => snapped((one + other - Math.hypot(one, other)) / 2);
  const placement: Matrix = [a, b, c, d, e + lowSide(a * width, c * height), f + lowSide(b * width, d * height)];
  return pointFigure(call, placement, x, y);
}

export function boxFigure(call: string, matrix: Matrix, box: Box): Figure {
  // The usual pixel and the usual cell go the short way, as this is most of what a program asks for.
  if (matrix === IDENTITY && box[2] === 1 && box[3] === 1) return pointFigure(call, matrix, box[0], box[1]);
  if (matrix === IDENTITY && box[2] > 1) {
    return { call, kind: "box", points: [+box[0], +box[1], +box[0] + +box[2], +box[1] + +box[3]], placement: matrix };
  }
  const [x, y, width, height] = box.map(Number) as unknown as Box;
  const [across, down] = stretchOf(matrix);
  const isSmall = snapped(Math.abs(width) * across) <= 1 && snapped(Math.abs(height) * down) <= 1;
  if (isSmall) return smallBoxFigure(call, matrix, [x, y, width, height]);

  const [right, bottom] = [x + width, y + height];
  return keepsUpright(matrix)
    ? { call, kind: "box", points: placeAll(matrix, [x, y, right, bottom]), placement: matrix }
    : {
        call,
        kind: "polygon",
        points: placeAll(matrix, [x, y, right, y, right, bottom, x, bottom]),
        placement: matrix,
      };
}

/** An oval of up to two pixels across is the dot at its centre. */
export function ovalFigure(call: string, matrix: Matrix, [x, y, rx, ry]: Box, turn = 0): Figure {
  const [a, b, c, d] = matrix;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const across = snapped(Math.hypot(rx * (a * cos + c * sin), ry * (c * cos - a * sin)));
  const down = snapped(Math.hypot(rx * (b * cos + d * sin), ry * (d * cos - b * sin)));
  if (across <= 1 && down <= 1) return pointFigure(call, matrix, x, y);
  const [cx, cy] = apply(matrix, x, y);
  const isRough = rx !== ry && (turn !== 0 || !keepsUpright(matrix));
  return { call, kind: "oval", points: [cx - across, cy - down, cx + across, cy + down], placement: matrix, isRough };
}

/**
 * The pixel or cell that a segment stands for, if it is that short. A canvas draws nothing for a line of no length, so
 * students go one pixel further.
 */
export function stubFigure(call: string, matrix: Matrix, ends: readonly number[]): Figure | undefined {
  const [x, y, endX, endY] = ends.map(Number) as unknown as Box;
  const [width, height] = [snapped(endX - x), snapped(endY - y)];
  if (!(width >= 0 && width <= 1 && height >= 0 && height <= 1)) return undefined;
  if (Math.max(...stretchOf(matrix)) <= 1) return smallBoxFigure(call, matrix, [x, y, width, height]);
  return boxFigure(call, matrix, [x, y, 1, 1]);
}
