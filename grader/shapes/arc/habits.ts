import type { Habits, Words } from "../../model/habits.ts";
import { CIRCLE_HABITS, RADIUS } from "../circle/habits.ts";
import { CENTRE_NAMES } from "../curve/centres.ts";
import { ELLIPSE_NAMES, roughEllipse } from "../ellipse/habits.ts";
import { easilyPlaced } from "../habits.ts";

const NAMES: Words = [/\barc(?!h)/, /arcs?\b/];

export const ARC_HABITS: Habits = {
  names: NAMES,
  parameterNames: {
    start: [/start/, /begin/, /from/, /^(theta|t|angle|ang) 1$/, /^sa$/],
    end: [/end/, /stop/, /final/, /\bto\b/, /^(theta|t|angle|ang) 2$/, /^ea$/],
    ...ELLIPSE_NAMES,
  },
  easyInputs: easilyPlaced([15, 9, 0, 360], [25, 16, 0, 360]),
  roughly: roughEllipse,
};

export const UPPER_ARC_HABITS: Habits = {
  names: NAMES,
  parameterNames: {
    xStart: [/start/, /begin/, /from/, /min/, /^x 1$/],
    xEnd: [/end/, /stop/, /\bto\b/, /max/, /^x 2$/],
    r: RADIUS,
    ...CENTRE_NAMES,
  },
  easyInputs: easilyPlaced([13, -13, 13], [23, -23, 23]),
  roughly: CIRCLE_HABITS.roughly,
};
