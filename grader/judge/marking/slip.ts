/** Turns charges into the lines of a marker's slip, in round amounts of the exercise's points. */
import type { Exercise } from "../../model/exercise.ts";
import { drawingPoints, tidy } from "../weights.ts";
import type { Charge, Charges } from "./charges.ts";
import { stepOf, toPoints } from "./price-list.ts";
import { SOFTER_FROM } from "./softening.ts";

export interface Line {
  readonly id: string;
  readonly points: number;
}

/** An honest try keeps a mark, unless the instructor's own deductions take it. */
const MOST_OFF = 9;
/** No more than it costs to lose half of a line's directions. */
const MOST_WHEN_ONE_PIXEL_OUT = 3;

/** The running total after each charge. The costliest always counts in full. */
function runningTotals(charges: readonly Charge[], isOnePixelOut: boolean): number[] {
  const knee = Math.max(SOFTER_FROM, charges[0]?.marks ?? 0);
  let [ordinary, edges] = [0, 0];
  return charges.map(({ marks, isEdge }) => {
    if (isEdge) edges += marks;
    else ordinary += marks;
    const total = edges + (isOnePixelOut ? Math.min(ordinary, MOST_WHEN_ONE_PIXEL_OUT) : ordinary);
    return Math.min(MOST_OFF, total <= knee ? total : (total + knee) / 2);
  });
}

/** The costliest first. They come to no more than the drawing is worth, so a late one may cost nothing. */
export function slipOf({ charges, isOnePixelOut }: Charges, exercise: Exercise): Line[] {
  const { deductions } = exercise;
  const usual = charges.filter(({ id }) => deductions[id] === undefined).sort((a, b) => b.marks - a.marks);
  const ceiling = toPoints(
    isOnePixelOut && !usual.some(({ isEdge }) => isEdge) ? MOST_WHEN_ONE_PIXEL_OUT : MOST_OFF,
    exercise,
  );
  let taken = 0;
  const lines = runningTotals(usual, isOnePixelOut).map((total, at): Line => {
    const due = Math.min(ceiling, Math.max(taken + stepOf(exercise), toPoints(total, exercise)));
    const points = tidy(due - taken);
    taken = due;
    return { id: (usual[at] as Charge).id, points };
  });
  const instructors = charges.flatMap(({ id }) => (deductions[id] === undefined ? [] : { id, points: deductions[id] }));
  return withinPoints([...instructors, ...lines], exercise).sort((a, b) => b.points - a.points);
}

/** Cuts the lines short where the marks run out. */
function withinPoints(lines: readonly Line[], exercise: Exercise): Line[] {
  let left = drawingPoints(exercise);
  return lines.map(({ id, points }) => {
    const taken = Math.min(points, left);
    left = tidy(left - taken);
    return { id, points: taken };
  });
}
