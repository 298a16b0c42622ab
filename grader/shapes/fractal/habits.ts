import type { Point } from "../../../reference/types.ts";
import type { Args, Habits, OtherForm, Words } from "../../model/habits.ts";
import { roughSegment } from "../../model/rough-figure.ts";
import { real, whole } from "../../model/signature.ts";
import { ANGLE, betweenCorners, easilyPlaced } from "../habits.ts";

const DEPTH: Words = [/depth/, /level/, /iter/, /order/, /generation/, /^(n|it|d|k|steps?)$/];
const LENGTH: Words = [/len/, /size/, /side/, /dist/, /^l$/];

function endOf([x = 0, y = 0, length = 0, angle = 0]: Args): Point {
  return [x + length * Math.cos((angle * Math.PI) / 180), y + length * Math.sin((angle * Math.PI) / 180)];
}

function byEnds(name: string): OtherForm {
  const parameters = [...real({ x0: "x", y0: "y", x1: "x", y1: "y" }), ...whole({ depth: "depth" })];
  return {
    signature: { name, draws: "lines", parameters },
    description: "the two ends of the curve and the depth",
    argsFor: (args) => [...args.slice(0, 2), ...endOf(args), ...args.slice(4)],
  };
}

/** `length` is one that divides well. */
function curveHabits(name: string, names: Words, length: number): Habits {
  return {
    names,
    parameterNames: { angle: ANGLE, depth: DEPTH, length: LENGTH },
    otherForm: byEnds(name),
    easyInputs: easilyPlaced([length, 0, 0], [2 * length, 0, 0]),
    roughly: (args) => roughSegment([args[0] ?? 0, args[1] ?? 0], endOf(args)),
  };
}

export const KOCH_HABITS: Habits = curveHabits("kochCurve", [/koch/], 27);
export const C_CURVE_HABITS: Habits = curveHabits("cCurve", [/\bc ?curve/, /levy/], 32);

export const GASKET_HABITS: Habits = {
  names: [/s[ie]+rp/, /gasket/],
  madeOf: "triangle",
  parameterNames: { depth: DEPTH },
  easyInputs: easilyPlaced([63, 27, 47, 59, 0], [99, 42, 67, 90, 0]),
  roughly: betweenCorners(3),
};
