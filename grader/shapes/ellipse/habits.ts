import type { Args, Habits, Words } from "../../model/habits.ts";
import type { RoughFigure } from "../../model/rough-figure.ts";
import { roughRing } from "../../model/rough-figure.ts";
import { CENTRE_NAMES } from "../curve/centres.ts";
import { ANGLE, easilyPlaced, variablesOf } from "../habits.ts";

/** What students call the half-axis `letter`, which lies along `axis`. */
function halfAxis(letter: "a" | "b", number: 1 | 2, axis: "x" | "y", ...more: Words): Words {
  return [
    new RegExp(`^(${letter}|r ?${letter}|r ${number})$`),
    new RegExp(`\\b(r ?${axis}|${axis} ?r)\\b`),
    new RegExp(`rad\\w*.* ?${axis}\\b`),
    new RegExp(`\\b${axis}.*rad`),
    new RegExp(`(rad\\w*|axis|semi) (${letter}|${number})$`),
    ...more,
  ];
}

export const ELLIPSE_NAMES: Habits["parameterNames"] = {
  a: halfAxis("a", 1, "x", /major/, /horizontal/),
  b: halfAxis("b", 2, "y", /minor/, /vertical/),
  ...CENTRE_NAMES,
};

const NAMES: Words = [/el+[iy]ps/, /eclips/, /oval/];

export function roughEllipse([xc = 0, yc = 0, a = 0, b = 0]: Args): RoughFigure {
  return roughRing(xc, yc, a, b);
}

export const ELLIPSE_HABITS: Habits = {
  names: NAMES,
  parameterNames: ELLIPSE_NAMES,
  // `a` and `b` are too common to look for, so a file with no sign of the other shapes may be an ellipse's.
  hasVariables: (code) => ["ellipse", "unknown"].includes(variablesOf(code)),
  isMirrored: true,
  easyInputs: easilyPlaced([15, 9], [25, 16]),
  roughly: roughEllipse,
};

export const ROTATED_ELLIPSE_HABITS: Habits = {
  names: NAMES,
  parameterNames: { ...ELLIPSE_NAMES, angle: ANGLE },
  easyInputs: easilyPlaced([15, 9, 0], [25, 16, 0]),
  roughly: roughEllipse,
  bounds: ([xc = 0, yc = 0, a = 0, b = 0]) => roughRing(xc, yc, Math.max(a, b), Math.max(a, b)),
};
