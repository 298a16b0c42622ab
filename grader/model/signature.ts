export type FunctionName =
  | "drawPoint"
  | "drawLine"
  | "drawCircle"
  | "drawEllipse"
  | "drawRotatedEllipse"
  | "drawArc"
  | "drawUpperArc"
  | "boundaryFill"
  | "floodFill"
  | "fillTriangle"
  | "kochCurve"
  | "cCurve"
  | "sierpinskiGasket";

export interface Parameter {
  readonly name: string;
  /** `x` and `y` are positions, which move when the figure does. `length` is any other distance. */
  readonly role: "x" | "y" | "length" | "angle" | "depth" | "colour";
  /** May have a fraction. */
  readonly real: boolean;
}

/** The function that an exercise asks for. */
export interface Signature {
  readonly name: FunctionName;
  readonly parameters: readonly Parameter[];
  /** `pixels` by `setPixel(x, y)`, `paint` by `setPixel(x, y, colour)` and `getPixel`, or by `line` or `triangle`. */
  readonly draws: "pixels" | "paint" | "lines" | "triangles";
}

function whole(roles: Record<string, Parameter["role"]>): Parameter[] {
  return Object.entries(roles).map(([name, role]) => ({ name, role, real: false }));
}

function real(roles: Record<string, Parameter["role"]>): Parameter[] {
  return whole(roles).map((parameter) => ({ ...parameter, real: true }));
}

const CENTRE = whole({ xc: "x", yc: "y" });
const ELLIPSE = [...CENTRE, ...whole({ a: "length", b: "length" })];
const CORNERS = { x0: "x", y0: "y", x1: "x", y1: "y", x2: "x", y2: "y" } as const;
const DEPTH = whole({ depth: "depth" });
const CURVE = [...real({ x: "x", y: "y", length: "length", angle: "angle" }), ...DEPTH];

const TABLE: Record<FunctionName, Omit<Signature, "name">> = {
  drawPoint: { draws: "pixels", parameters: real({ x: "x", y: "y" }) },
  drawLine: { draws: "pixels", parameters: whole({ x0: "x", y0: "y", x1: "x", y1: "y" }) },
  drawCircle: { draws: "pixels", parameters: [...CENTRE, ...whole({ r: "length" })] },
  drawEllipse: { draws: "pixels", parameters: ELLIPSE },
  drawRotatedEllipse: { draws: "pixels", parameters: [...ELLIPSE, ...real({ angle: "angle" })] },
  drawArc: { draws: "pixels", parameters: [...ELLIPSE, ...real({ start: "angle", end: "angle" })] },
  drawUpperArc: {
    draws: "pixels",
    parameters: [...CENTRE, ...whole({ r: "length", xStart: "length", xEnd: "length" })],
  },
  boundaryFill: { draws: "paint", parameters: whole({ x: "x", y: "y", fill: "colour", boundary: "colour" }) },
  floodFill: { draws: "paint", parameters: whole({ x: "x", y: "y", fill: "colour", old: "colour" }) },
  fillTriangle: { draws: "pixels", parameters: whole(CORNERS) },
  kochCurve: { draws: "lines", parameters: CURVE },
  cCurve: { draws: "lines", parameters: CURVE },
  sierpinskiGasket: { draws: "triangles", parameters: [...real(CORNERS), ...DEPTH] },
};

export function signatureOf(name: FunctionName): Signature {
  return { name, ...TABLE[name] };
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
