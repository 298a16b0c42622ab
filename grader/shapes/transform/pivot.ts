/** The point that a rotation or a scaling leaves still. */
import type { Point } from "../../../reference/types.ts";
import { boxOf } from "../../model/rough-figure.ts";
import type { Settings } from "../../model/settings.ts";
import { whole } from "../../model/signature.ts";
import { pickIn } from "../inputs.ts";
import { pointAlong } from "../polygon/geometry.ts";
import type { Slip } from "../slips.ts";
import { about, inTurn, type Matrix, shift } from "./matrix.ts";
import { type Made, type Numbers, numbersOf, type Placed, type Transform } from "./transform.ts";

export type Pivot = NonNullable<Settings["pivot"]>;

export const PIVOTS: Readonly<Record<Pivot, string>> = {
  given: "the point (px, py)",
  origin: "the origin",
  first: "its first corner",
  centre: "its centre, the mean of its corners",
};

const MENU_WORDS: Readonly<Record<Pivot, RegExp>> = {
  given: /pivot|fixed|arbitrar|reference|(given|any|a) point/,
  origin: /origin/,
  first: /first|vertex|corner/,
  centre: /cent(er|re|roid)/,
};

export function pivotOf(pivot: Pivot, input: Placed): Point {
  const { points } = input;
  const { px = 0, py = 0 } = numbersOf(input);
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const places: Record<Pivot, Point> = {
    given: [px, py],
    origin: [0, 0],
    first: points[0] ?? [0, 0],
    centre: [mean(0), mean(1)],
  };
  return places[pivot];
}

/** `matrix` about the pivot, or what the slips make of that. */
function aboutPivot([px, py]: Point, matrix: Matrix, made: Made): Matrix {
  if (made.has("pivot-ignored")) return matrix;
  if (made.has("not-moved-back")) return inTurn(shift(-px, -py), matrix);
  if (made.has("not-moved-there")) return inTurn(matrix, shift(px, py));
  if (made.has("moved-twice")) return inTurn(shift(-px, -py), matrix, shift(-px, -py));
  return about(made.has("shifts-exchanged") ? [-px, -py] : [px, py], matrix);
}

const SLIPS: readonly Slip<Placed>[] = [
  {
    id: "pivot-ignored",
    message: "The figure is transformed about the origin, and not about the pivot.",
    hint: "The formula works about the origin. What must happen to each corner before it, and after it?",
    cost: { marks: 4 },
  },
  {
    id: "pivot-offset-wrong",
    forms: ["not-moved-back", "not-moved-there", "moved-twice", "shifts-exchanged"],
    message: "The figure has the right shape, but the moves to the origin and back are wrong.",
    hint: "The pivot itself must stay where it is. Put its coordinates through your formula, and see where they land.",
    cost: { marks: 3 },
  },
];

/** The numbers with a pivot among them, if the exercise gives one. */
function withPivot(pivot: Pivot, numbers: Numbers, [px, py]: Point): Numbers {
  return pivot === "given" ? { ...numbers, px, py } : numbers;
}

/** A rotation or a scaling about the origin, before it is given a pivot. */
export interface Pivoting extends Omit<Transform, "movesWithInput" | "reference" | "matrix" | "uniform"> {
  uniform?(): Pivoting;
  reference(input: Placed): ReturnType<Transform["reference"]>;
  matrix(numbers: Numbers, made: Made): Matrix;
}

export function pivoted(pivot: Pivot, plain: Pivoting): Transform {
  const isGiven = pivot === "given";
  const place = (input: Placed): Point => pivotOf(pivot, input);
  const right = (input: Placed): Matrix => plain.matrix(numbersOf(input), new Set());
  const otherPivots = (["origin", "first", "centre"] as const).filter((other) => other !== pivot && !isGiven);
  const middleOfBox = ({ points }: Placed): Point => pointAlong([boxOf(points).low, boxOf(points).high], 0.5);
  const [first, second, ...rest] = plain.designed;
  const { uniform } = plain;
  const question = {
    words: [/pivot|fixed|arbitrar|referenc|about|around|cent(er|re)|(rotation|scaling) point|point of/],
    parameters: ["px", "py"],
  };
  const names = {
    px: /^(px|pivot?e?x|xpivot|[xh][frpcm]|[frc]x|x?(ref|fix|fixed|cent(er|re))x?|h)$/,
    py: /^(py|pivot?e?y|ypivot|y[frpcm]|[frc]y|y(ref|fix|fixed|cent(er|re))|(ref|fix|fixed|cent(er|re))y|k)$/,
  };
  return {
    ...plain,
    usual: { pivot },
    parameters: [...plain.parameters, ...(isGiven ? whole({ px: "x", py: "y" }) : [])],
    meaning: plain.meaning.replace("the pivot", PIVOTS[pivot]),
    names: { ...plain.names, ...(isGiven && names) },
    questions: [...plain.questions.slice(0, 1), ...(isGiven ? [question] : []), ...plain.questions.slice(1)],
    uses: [...(plain.uses ?? []), ...(isGiven ? [{ operator: "-", parameters: ["px", "py"] } as const] : [])],
    uniform: uniform && (() => pivoted(pivot, uniform())),
    choices: {
      wanted: [MENU_WORDS[pivot], ...(plain.choices?.wanted ?? [])],
      unwanted: [
        ...Object.values(MENU_WORDS).filter((words) => words !== MENU_WORDS[pivot]),
        ...(plain.choices?.unwanted ?? []),
      ],
    },
    isAboutOrigin: pivot === "origin",
    movesWithInput: pivot !== "origin",
    designed: [
      withPivot(pivot, first, [10, 20]),
      withPivot(pivot, second, [30, 10]),
      ...rest.map((numbers, at) => withPivot(pivot, numbers, at % 2 ? [10, 20] : [60, 40])),
    ],
    neutral: plain.neutral && withPivot(pivot, plain.neutral, [0, 0]),
    random: (pick, settings) =>
      withPivot(pivot, plain.random(pick, settings), [pickIn(pick, settings, "x"), pickIn(pick, settings, "y")]),
    given: { name: "original figure and the pivot", paths: (input) => [[place(input)]] },
    reference: (input) => plain.reference({ ...input, px: place(input)[0], py: place(input)[1] } as Placed),
    matrix: (input, made) => aboutPivot(place(input), plain.matrix(numbersOf(input), made), made),
    slips: [...plain.slips, ...(pivot === "origin" ? [] : SLIPS)],
    others: () => [
      ...otherPivots.map((other) => ({
        deed: `works about ${PIVOTS[other]}`,
        matrix: (input: Placed) => about(pivotOf(other, input), right(input)),
      })),
      ...(isGiven
        ? []
        : [
            {
              deed: "works about the middle of the figure's bounding box",
              matrix: (input: Placed) => about(middleOfBox(input), right(input)),
            },
          ]),
      ...(plain.others?.() ?? []).map(({ deed, matrix }) => ({
        deed,
        matrix: (input: Placed) => about(place(input), matrix(input)),
      })),
    ],
    flip: plain.flip && ((input) => about(place(input), plain.flip?.(input) as Matrix)),
  };
}
