import { type Translation, translate } from "../../../reference/transform-translate.ts";
import { whole } from "../../model/signature.ts";
import { pickIn } from "../inputs.ts";
import { shift } from "./matrix.ts";
import { numbersOf, type Transform, UNCHANGED } from "./transform.ts";

export const translation: Transform = {
  id: "transform-translate",
  title: "Translation",
  functionName: "translate",
  words: [/tran?sl/, /\bshift/, /\bmove\b/],
  parameters: whole({ tx: "length", ty: "length" }),
  meaning: "Move the figure whose corners are `points` by `tx` across and `ty` upwards.",
  ranges: { tx: [-150, 150], ty: [-150, 150] },
  tolerance: 0.75,
  movesWithInput: true,
  keepsBoxes: true,
  names: {
    tx: /^((t|d|trans\w*|shift|move|offset)x|x(t|trans\w*|shift|offset)|tx1)$/,
    ty: /^((t|d|trans\w*|shift|move|offset)y|y(t|trans\w*|shift|offset)|ty1)$/,
  },
  questions: [
    {
      words: [
        /transl\w* (factor|vector|dist|value|amount|co|in|along|for|of [xy]|by|[xy])|factor|distance|shift|offset|\b[td] ?[xy]\b|translation$|^t$/,
      ],
      parameters: ["tx", "ty"],
    },
  ],
  uses: [{ operator: "+", parameters: ["tx", "ty"] }],
  cells: { tx: [0, 2], ty: [1, 2] },
  designed: [
    { tx: 50, ty: 20 },
    { tx: 15, ty: 65 },
    { tx: -10, ty: 30 },
    { tx: 25, ty: -10 },
    { tx: -5, ty: -8 },
    { tx: 40, ty: 0 },
    { tx: 0, ty: 40 },
  ],
  neutral: { tx: 0, ty: 0 },
  random: (pick, settings) => ({ tx: pickIn(pick, settings, "tx"), ty: pickIn(pick, settings, "ty") }),
  classOf({ tx = 0, ty = 0 }) {
    if (tx === 0 && ty === 0) return UNCHANGED;
    return { name: tx < 0 || ty < 0 ? "moves to the left or down" : "moves to the right and up", weight: 1 };
  },
  reference: (input) => translate(input as Translation),
  matrix(input, made) {
    const { tx = 0, ty = 0 } = numbersOf(input);
    if (made.has("axes-exchanged")) return shift(ty, tx);
    if (made.has("tx-for-both")) return shift(tx, tx);
    if (made.has("ty-for-both")) return shift(ty, ty);
    const sign = made.has("shift-reversed") ? -1 : 1;
    return shift(made.has("no-tx") ? 0 : sign * tx, made.has("no-ty") ? 0 : sign * ty);
  },
  slips: [
    {
      id: "shift-misapplied",
      forms: ["tx-for-both", "ty-for-both", "no-ty", "no-tx", "axes-exchanged"],
      message: "One of the two shifts is left out, or goes to the wrong coordinate.",
      hint: "Each x needs the shift across, and each y the shift upwards. Look for a line that was copied and not changed.",
      cost: { marks: 3 },
    },
    {
      id: "shift-reversed",
      message: "The figure moves the opposite way.",
      hint: "A positive shift makes a coordinate larger.",
      cost: { marks: 2 },
    },
  ],
  others: () => [
    {
      deed: "takes a positive ty to make y smaller",
      matrix: (input) => shift(numbersOf(input).tx ?? 0, -(numbersOf(input).ty ?? 0)),
    },
  ],
};
