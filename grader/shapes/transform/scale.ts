import { type Scaling, scale } from "../../../reference/transform-scale.ts";
import { real } from "../../model/signature.ts";
import { stretch } from "./matrix.ts";
import type { Pivoting } from "./pivot.ts";
import { classOfFactors, type Numbers, pickFactor, UNCHANGED } from "./transform.ts";

export const scaling: Pivoting = {
  id: "transform-scale",
  title: "Scaling",
  functionName: "scale",
  words: [/\be?scal/],
  parameters: real({ sx: "factor", sy: "factor" }),
  meaning:
    "Scale the figure whose corners are `points` by `sx` across and `sy` upwards, about the pivot. A factor may have a fraction.",
  ranges: { sx: [0, 4], sy: [0, 4] },
  tolerance: 1,
  keepsBoxes: true,
  names: {
    sx: /^((s|sf|e?scal\w*|factor)x|x(s|scal\w*|factor)|sx1)$/,
    sy: /^((s|sf|e?scal\w*|factor)y|y(s|scal\w*|factor)|sy1)$/,
  },
  questions: [
    { words: [/factor|\bs ?[xy]\b/], parameters: ["sx", "sy"] },
    { words: [/scal\w* (value|vector|co|in|along|for|of [xy]|by|[xy])|scaling$|^s$/], parameters: ["sx", "sy"] },
  ],
  uses: [{ operator: "*", parameters: ["sx", "sy"] }],
  cells: { sx: [0, 0], sy: [1, 1] },
  uniform: () => uniformScaling,
  designed: [
    { sx: 2, sy: 3 },
    { sx: 3, sy: 2 },
    { sx: 0.5, sy: 0.5 },
    { sx: 2, sy: 2 },
    { sx: 2, sy: 0.5 },
    { sx: 1.5, sy: 1 },
    { sx: 1, sy: 2 },
  ],
  neutral: { sx: 1, sy: 1 },
  random: (pick, settings) => ({ sx: pickFactor(pick, settings, "sx"), sy: pickFactor(pick, settings, "sy") }),
  classOf: ({ sx = 1, sy = 1 }) => (sx === 1 && sy === 1 ? UNCHANGED : classOfFactors([sx, sy])),
  fault: ({ sx, sy }) => (sx && sy ? undefined : "a factor of 0 leaves no figure"),
  reference: (input) => scale(input as Scaling),
  matrix({ sx = 1, sy = 1 }, made) {
    if (made.has("factors-exchanged")) return stretch(sy, sx);
    if (made.has("sx-for-both")) return stretch(sx, sx);
    if (made.has("sy-for-both")) return stretch(sy, sy);
    return stretch(sx, made.has("no-sy") ? 1 : sy);
  },
  slips: [
    {
      id: "sy-ignored",
      forms: ["sx-for-both", "no-sy"],
      message: "The second factor is not used.",
      hint: "Heights have a factor of their own. Look for a line that was copied and not changed.",
      cost: { marks: 3 },
    },
    {
      id: "factors-mixed-up",
      forms: ["factors-exchanged", "sy-for-both"],
      message: "A factor goes to the wrong coordinate.",
      hint: "The first factor stretches x, and the second y. Follow each from where it comes in to where it multiplies.",
      cost: { marks: 2.5 },
    },
  ],
};

const both = (factor: number): Numbers => ({ sx: factor, sy: factor });

/** A program is given only `sx`, and `sy` is always the same. */
const uniformScaling: Pivoting = {
  ...scaling,
  names: { sx: /^(s|sf|sc|factor|(uniform)?scal(e|ing)(f|fac|fact|factor|val|value|by)?)$/ },
  questions: scaling.questions.map(({ words }) => ({ words, parameters: ["sx"] })),
  uses: [{ operator: "*", parameters: ["sx", "sx"] }],
  cells: undefined,
  uniform: undefined,
  designed: [both(2), both(3), both(0.5), both(1.5)],
  random: (pick, settings) => both(pickFactor(pick, settings, "sx")),
  fault: (numbers) => (numbers.sx === numbers.sy ? scaling.fault?.(numbers) : "its factors differ"),
};
