import type { Habits, Words } from "../../model/habits.ts";
import { betweenCorners } from "../habits.ts";

const FILL_COLOUR: Words = [/fill/, /new/, /replace/, /^[fn] ?(c|col\w*|clr)?$/];

/** A fill is tried on a screen of its own, so it has no easy inputs to be found by. */
const ON_A_SCREEN: Pick<Habits, "easyInputs" | "roughly"> = { easyInputs: [], roughly: betweenCorners(1) };

export const BOUNDARY_HABITS: Habits = {
  ...ON_A_SCREEN,
  names: [/bound/, /border/, /\bb ?fill/],
  parameterNames: {
    boundary: [/bound/, /border/, /bdr/, /edge/, /^b ?(c|col\w*|clr)?$/],
    fill: FILL_COLOUR,
  },
};

export const FLOOD_HABITS: Habits = {
  ...ON_A_SCREEN,
  names: [/flood/, /\bf ?fill/],
  parameterNames: {
    old: [/old/, /target/, /prev/, /default/, /back/, /\bbg/, /orig/, /interior/, /initial/, /^o ?(c|col\w*|clr)?$/],
    fill: FILL_COLOUR,
  },
  replacesColour: true,
};
