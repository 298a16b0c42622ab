import type { Plan } from "../inputs/plan.ts";
import type { Check, Counterexample } from "../model/result.ts";
import { counterexampleOf } from "./counterexample.ts";
import { type Failing, tally } from "./credit.ts";
import type { Criterion } from "./criteria.ts";
import { shrink } from "./shrink.ts";
import type { Trial, Trials } from "./trials.ts";
import { scoreOf } from "./weights.ts";

export interface Marking {
  readonly plan: Plan;
  readonly trials: Trials;
  /** The program draws the same whatever it is given, so what it gets right is luck. */
  readonly ignoresInput: boolean;
}

const inputs = (count: number): string => `${count} ${count === 1 ? "input" : "inputs"}`;

async function smallestExample(
  failing: Failing,
  criterion: Criterion,
  { plan, trials }: Marking,
): Promise<Counterexample> {
  const { subject, fault } = await shrink(failing, criterion, plan, trials);
  return counterexampleOf(plan.prober, trials.of(subject.probe) as Trial, fault);
}

export async function markCheck(criterion: Criterion, maxScore: number, marking: Marking): Promise<Check> {
  const { id, title, subjects } = criterion;
  const { credit, held, failed, smallest } = tally(criterion, marking.trials);
  const score = marking.ignoresInput ? 0 : scoreOf(maxScore, credit);
  const check = { id, title, score, maxScore };
  if (smallest) {
    const counterexample = await smallestExample(smallest, criterion, marking);
    const unrun = subjects.filter(({ probe }) => !marking.trials.of(probe)).length;
    const rest = unrun > 0 ? `, and ${unrun} more of those kinds were not run` : "";
    const message = `Fails on ${failed} of ${inputs(subjects.length)}${rest}. ${counterexample.call}: ${counterexample.explanation}`;
    return { ...check, status: "fail", message, counterexample };
  }
  if (marking.ignoresInput)
    return { ...check, status: "skipped", message: "Not judged, as the drawing does not depend on the input." };
  if (held === subjects.length) return { ...check, status: "pass", message: `Holds on ${inputs(held)}.` };
  const message = `Not judged on ${subjects.length - held} of ${inputs(subjects.length)}, where the program stopped or drew something else.`;
  return { ...check, status: "skipped", message };
}
