/** The p5.js library, in its global and instance modes. `draw` is called once. */
import { colourValue, labelOf, rgbOf, screenValues } from "./colours.ts";
import { canvasSize, pixelBytes } from "./image.ts";
import { type Bag, borrowKit, type Callable, globals, isBag } from "./kit.ts";
import { makeMaths, Vector } from "./p5-maths.ts";
import { Pen } from "./pen.ts";

const { recorder, extras, show } = borrowKit();

const IGNORED = `background clear noStroke noFill strokeWeight strokeCap strokeJoin noLoop loop redraw frameRate smooth noSmooth
  text textSize textAlign textFont textStyle loadPixels updatePixels colorMode cursor noCursor saveCanvas describe image
  blendMode imageMode resizeCanvas textLeading textWidth erase noErase tint noTint filter randomSeed keyIsDown`;
const LACKING = `bezier curve curveVertex bezierVertex quadraticVertex createGraphics createImage loadImage loadFont noise
  shearX shearY applyMatrix lerpColor brightness hue saturation norm fract beginContour endContour`;
const WIDGETS =
  "createButton createInput createSlider createSelect createCheckbox createP createDiv createElement select";
const CONSTANTS =
  "CENTER CORNER CORNERS RADIUS LEFT RIGHT TOP BOTTOM CLOSE POINTS LINES ROUND SQUARE RGB HSB BOLD P2D WEBGL";

const size = canvasSize(400, 400);
const pen = new Pen("p5", size).resetEachCall();
const colours: Record<"stroke" | "fill", unknown> = { stroke: "black", fill: "white" };
const modes = { rect: "CORNER", ellipse: "CENTER" };
let outline = { kind: undefined as unknown, points: [] as number[] };
let sketches: Bag[] = [];

const widget: Bag = new Proxy({}, { get: (_, key) => () => (key === "value" ? 1 : widget) });

function colourOf(...levels: unknown[]): unknown {
  const [first] = levels;
  if (levels.length >= 3) return colourValue(rgbOf(levels));
  // In a fill, a lone number is one of the screen's colours. Elsewhere it is a grey.
  if (typeof first === "number") return recorder.picture() ? first : colourValue(rgbOf([first, first, first]));
  return isBag(first) ? first : colourValue(rgbOf(first));
}

function placed(flat: readonly number[]): number[] {
  return flat.flatMap((x, at) => (at % 2 === 0 ? pen.place(x, flat[at + 1] as number) : []));
}

function box(call: string, kind: "rect" | "ellipse", x: number, y: number, width: number, height = width): void {
  const mode = modes[kind];
  if (mode === "CENTER" || mode === "RADIUS") {
    const [rx, ry] = mode === "CENTER" ? [width / 2, height / 2] : [width, height];
    if (kind === "ellipse" || rx <= 0.5) pen.oval(call, [x, y, rx, ry], colours.fill);
    else pen.area(call, "box", [x - rx, y - ry, 2 * rx, 2 * ry], colours.fill);
  } else {
    const extent = mode === "CORNERS" ? [width - x, height - y] : [width, height];
    pen.area(call, kind === "rect" ? "box" : "oval", [x, y, ...extent], colours.fill);
  }
}

function endShape(close: unknown): void {
  const { kind, points } = outline;
  const step = kind === "POINTS" ? 2 : kind === "LINES" ? 4 : points.length;
  for (let at = 0; at < points.length; at += step) {
    if (kind === "POINTS") pen.dot("vertex", points[at], points[at + 1], colours.stroke);
    else pen.figure("vertex", close ? "polygon" : "path", points.slice(at, at + step), colours.stroke);
  }
}

type Box = [x: number, y: number, width: number, height?: number];
const maths = makeMaths();
const api: Bag = {
  ...maths.api,
  windowWidth: 800,
  windowHeight: 600,
  displayWidth: 800,
  displayHeight: 600,
  pmouseX: 0,
  pmouseY: 0,
  keyCode: 0,
  deltaTime: 16,
  mouseX: 0,
  mouseY: 0,
  mouseIsPressed: false,
  keyIsPressed: false,
  frameCount: 1,
  pixels: pixelBytes(pen, size),
  pixelDensity: () => 1,
  millis: () => 0,
  createCanvas(width: number, height: number) {
    Object.assign(size, { width, height });
    return widget;
  },
  print: (...values: unknown[]) => recorder.print(`${show(...values)}\n`),
  color: colourOf,
  red: (colour: unknown) => rgbOf(colour) >> 16,
  green: (colour: unknown) => (rgbOf(colour) >> 8) & 255,
  blue: (colour: unknown) => rgbOf(colour) & 255,
  alpha: () => 255,
  stroke: (...levels: unknown[]) => Object.assign(colours, { stroke: colourOf(...levels) }),
  fill: (...levels: unknown[]) => Object.assign(colours, { fill: colourOf(...levels) }),
  rectMode: (rect: string) => Object.assign(modes, { rect }),
  ellipseMode: (ellipse: string) => Object.assign(modes, { ellipse }),
  point: (x: unknown, y: unknown) => pen.dot("point", isBag(x) ? x.x : x, isBag(x) ? x.y : y, colours.stroke),
  set: (x: number, y: number, colour: unknown) => pen.dot("set", x, y, colourOf(colour)),
  get: (x: number, y: number) => screenValues[recorder.colourAt(x, y)],
  line: (...ends: number[]) => pen.figure("line", "path", placed(ends), colours.stroke),
  triangle: (...corners: number[]) => pen.figure("triangle", "polygon", placed(corners), colours.fill),
  quad: (...corners: number[]) => pen.figure("quad", "polygon", placed(corners), colours.fill),
  rect: (...place: Box) => box("rect", "rect", ...place),
  square: (x: number, y: number, side: number) => box("square", "rect", x, y, side),
  ellipse: (...place: Box) => box("ellipse", "ellipse", ...place),
  circle: (x: number, y: number, across: number) => box("circle", "ellipse", x, y, across),
  arc: (...place: Box) => box("arc", "ellipse", ...place),
  beginShape(kind: unknown) {
    outline = { kind, points: [] };
  },
  vertex: (x: number, y: number) => outline.points.push(...pen.place(x, y)),
  endShape,
  push: () => pen.save(),
  pop: () => pen.restore(),
  resetMatrix: () => pen.reset(),
  translate: (x: number, y: number) => pen.transform(1, 0, 0, 1, x, y),
  scale: (x: number, y = x) => pen.transform(x, 0, 0, y, 0, 0),
  rotate: (angle: number) => pen.rotate(maths.toRadians(angle)),
};
for (const name of IGNORED.split(/\s+/)) api[name] = () => {};
for (const name of LACKING.split(/\s+/)) api[name] = () => recorder.lack(`p5's ${name}`);
for (const name of WIDGETS.split(" ")) api[name] = () => widget;
for (const name of CONSTANTS.split(" ")) api[name] = name;

function install(target: Bag): Bag {
  return Object.defineProperties(Object.assign(target, api), Object.getOwnPropertyDescriptors(size));
}

class P5 {
  static readonly Vector = Vector;

  constructor(sketch?: Callable) {
    if (sketch) sketches.push(install(this as unknown as Bag));
    sketch?.(this);
  }
}

install(globals).p5 = P5;
extras.modules.p5 = P5;
extras.recordView = () => recorder.view("p5", size);
const pageSurface = extras.surface;
extras.surface = (name) => (/ctx|context|canvas/i.test(name) && pageSurface?.(name)) || install({});
extras.colours = { values: screenValues, labelOf };
extras.onLoad.push((lookUp) => {
  const readers = [lookUp, ...sketches.map((sketch) => (name: string) => sketch[name])];
  sketches = [];
  for (const read of readers) {
    for (const step of ["preload", "setup", "draw"].map(read))
      if (typeof step === "function" && step.length === 0) step();
  }
});
