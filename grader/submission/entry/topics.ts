/** What the name of a file, function or menu item says that it is about. */
import type { Request } from "../../model/program.ts";
import type { FunctionName } from "../../model/signature.ts";

/** "midPoint_Circle2" gives "mid point circle 2". */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
    .replace(/(\d+)/g, " $1 ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

const LINE = /(?<!out|in|sp|scan ?|base|poly)lin(e|ea|ha)|dda|\bbla\b|\breta\b|garis/;
const CIRCLE = /circ|cirl|lingkaran|cercle/;
const ELLIPSE = /el+[iy]ps|eclips|oval/;
const ARC = /\barc(?!h)|arcs?\b/;

const SHAPES: Record<FunctionName, RegExp> = {
  drawPoint: /(?<!mid ?|end ?)point\b/,
  drawLine: LINE,
  drawCircle: CIRCLE,
  drawEllipse: ELLIPSE,
  drawRotatedEllipse: ELLIPSE,
  drawArc: ARC,
  drawUpperArc: ARC,
  boundaryFill: /bound|border|\bb ?fill/,
  floodFill: /flood|\bf ?fill/,
  fillTriangle: /(?<!s[ie]+rp.*)triang/,
  kochCurve: /koch/,
  cCurve: /\bc ?curve|levy/,
  sierpinskiGasket: /s[ie]+rp|gasket/,
};

/** By the last word of an algorithm's id. */
const METHODS: Record<string, RegExp> = {
  floor: /floor/,
  round: /round/,
  equation: /equation|direct|naive|brute|intercept/,
  dda: /dda|digital ?diff/,
  accumulator: /accum/,
  bresenham: /\bbr[eai]+[sz]|bres|\bbre\b|nham|\bbla\b/,
  midpoint: /mid|\bmp/,
  polynomial: /polyn|\bpoly\b|cartes|direct|sqrt|\bnon? ?para/,
  trig: /trig|polar|(?<!non? ?)\bpara/,
  rotated: /rotat/,
};

/** Things that are made from the shapes, or done to them. */
const SIDELINE =
  /rect(?<!direct)|square|polygon|house|\bstar\b|grid|\bax[ie]s|clip|translat|transform|thick|dash|dott|snow|concentric|filled|mouse|keyboard|reshape|resize|\btests?\b|\bspec\b/;

export interface Affinity {
  /** 1 when the name has the request's shape, -1 when it has only another, and 0 when it has none. */
  readonly shape: number;
  readonly method: number;
  readonly sideline: boolean;
}

function verdict(words: string, wanted: RegExp | undefined, all: readonly RegExp[]): number {
  if (wanted?.test(words)) return 1;
  return all.some((other) => other.test(words)) ? -1 : 0;
}

export function affinity(name: string, { signature, algorithm }: Request): Affinity {
  const words = wordsOf(name);
  const method = METHODS[algorithm.split("-").at(-1) ?? ""];
  const { drawPoint: _, ...figures } = SHAPES;
  const others = Object.values(figures).filter(
    (shape) => signature.name !== "sierpinskiGasket" || !shape.test("triang"),
  );
  return {
    shape: verdict(words, SHAPES[signature.name], others),
    method: method ? verdict(words, method, Object.values(METHODS)) : 0,
    sideline: SIDELINE.test(words),
  };
}

/** Higher for a name that suits the request better. */
export function suitability(name: string, request: Request): number {
  const { shape, method, sideline } = affinity(name, request);
  return (shape < 0 ? -12 : 2 * shape) + 4 * method - (sideline ? 5 : 0);
}
