/** A canvas's 2D context. */
import { screenValues } from "./colours.ts";
import { pixelBytes } from "./image.ts";
import { type Bag, borrowKit } from "./kit.ts";
import { Pen, type Size } from "./pen.ts";

const { recorder, extras } = borrowKit();

const IGNORED = "clearRect clip drawImage fillText strokeText setLineDash";
const LACKING = "arcTo bezierCurveTo quadraticCurveTo createPattern getTransform isPointInPath";

type Piece = { kind: "path" | "polygon"; points: number[] } | { kind: "box" | "oval"; call: string; points: number[] };

interface Image extends Size {
  readonly data: ArrayLike<number>;
}

/** An image of one pixel is a brush, which draws where it is put. Any other draws as it is written to. */
function imageData(pen: Pen, width: number, height: number, left = 0, top = 0): Image {
  if (width === 1 && height === 1) {
    const colour = recorder.picture() && screenValues[recorder.colourAt(left, top)];
    return { width, height, data: Uint8ClampedArray.from(colour ?? [0, 0, 0, 0]) };
  }
  const whole = width === pen.size.width && height === pen.size.height;
  const size = whole ? pen.size : { width, height };
  return Object.assign(Object.create(size), { data: pixelBytes(pen, size, left, top) });
}

export function makeContext(canvas: Size): Bag {
  const pen = new Pen("canvas", canvas).resetEachCall();
  extras.recordView = () => recorder.view("canvas", canvas);
  let pieces: Piece[] = [];
  /** A path that is stroked again as it grows has only its new part recorded. */
  let strokedUpTo = 0;
  const trace = (call: string, colour: unknown): void => {
    const open = pieces.at(-1);
    for (const piece of pieces.slice(strokedUpTo)) {
      if (piece.kind === "box") pen.area("rect", "box", piece.points, colour);
      else if (piece.kind === "oval") pen.oval(piece.call, piece.points, colour);
      else if (piece.points.length > 2)
        pen.figure("lineTo", call === "fill" ? "polygon" : piece.kind, piece.points, colour);
    }
    strokedUpTo = pieces.length;
    if (open?.kind === "path") pieces.push({ kind: "path", points: open.points.slice(-2) });
  };
  const moveTo = (x: number, y: number): unknown => pieces.push({ kind: "path", points: pen.place(x, y) });
  const context: Bag = {
    canvas,
    fillStyle: "black",
    strokeStyle: "black",
    lineWidth: 1,
    fillRect: (...box: number[]) => pen.area("fillRect", "box", box, context.fillStyle),
    strokeRect: (...box: number[]) => pen.area("strokeRect", "box", box, context.strokeStyle),
    beginPath() {
      pieces = [];
      strokedUpTo = 0;
    },
    moveTo,
    lineTo(x: number, y: number) {
      const open = pieces.at(-1);
      if (open?.kind === "path") open.points.push(...pen.place(x, y));
      else moveTo(x, y);
    },
    closePath() {
      const open = pieces.at(-1);
      if (open?.kind === "path" && open.points.length > 4) open.kind = "polygon";
    },
    rect: (...points: number[]) => pieces.push({ kind: "box", call: "rect", points }),
    arc: (x: number, y: number, r: number) => pieces.push({ kind: "oval", call: "arc", points: [x, y, r, r] }),
    ellipse: (...points: number[]) => pieces.push({ kind: "oval", call: "ellipse", points }),
    stroke: () => trace("stroke", context.strokeStyle),
    fill: () => trace("fill", context.fillStyle),
    save: () => pen.save(),
    restore: () => pen.restore(),
    translate: (x: number, y: number) => pen.transform(1, 0, 0, 1, x, y),
    scale: (x: number, y: number) => pen.transform(x, 0, 0, y, 0, 0),
    rotate: (angle: number) => pen.rotate(angle),
    transform: (...matrix: Parameters<Pen["transform"]>) => pen.transform(...matrix),
    resetTransform: () => pen.reset(),
    setTransform(...matrix: Parameters<Pen["transform"]>) {
      pen.reset();
      pen.transform(...matrix);
    },
    measureText: (text: unknown) => ({ width: 7 * String(text).length }),
    createLinearGradient: () => ({ addColorStop: () => {} }),
    createImageData: (width: number | Size, height: number) =>
      typeof width === "number" ? imageData(pen, width, height) : imageData(pen, width.width, width.height),
    getImageData: (x: number, y: number, width: number, height: number) => imageData(pen, width, height, x, y),
    putImageData(image: Image, x: number, y: number) {
      if (image.width === 1 && image.height === 1) pen.dot("putImageData", x, y, Array.from(image.data));
    },
  };
  for (const name of IGNORED.split(" ")) context[name] = () => {};
  for (const name of LACKING.split(" ")) context[name] = () => recorder.lack(`the canvas's ${name}`);
  return context;
}
