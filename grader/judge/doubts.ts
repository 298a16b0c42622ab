/** When a failing mark would rest on our reading of the program, and so must be left to a person. */

import type { Plan } from "../inputs/plan.ts";
import { Ungradable } from "../model/errors.ts";
import type { About } from "../model/program.ts";
import type { OtherReading } from "../shapes/other-reading.ts";
import { listOf } from "../text/words.ts";
import type { Trial, Trials } from "./trials.ts";

/** The drawings answer another question. The function may simply be the wrong one of several. */
export class OtherReadingError extends Ungradable {
  constructor(
    /** Such as "disc fills the shape, where the exercise asks for its outline." */
    readonly finding: string,
    readonly rivals: readonly string[],
  ) {
    super(`${finding} That is another reading of the task, so a person must mark it.`);
  }
}

/** A function that draws something else is right on a few tiny inputs by luck. */
const LUCK = 0.05;

/** A reading must account for this share of the inputs, so that it is no accident of a few. */
const LEAST_EXPLAINED = 0.2;

function findOtherReading(
  { prober }: Plan,
  ordinary: readonly Trial[],
  isOwnFunction: boolean,
): OtherReading | undefined {
  const finished = ordinary.filter(({ drawing }) => !drawing.failure).sort((a, b) => a.probe.rank - b.probe.rank);
  if (finished.filter(({ fault }) => fault).length < LEAST_EXPLAINED * ordinary.length) return undefined;
  return prober.algorithm.otherReadings
    ?.filter(({ suitsAnyFunction }) => isOwnFunction || suitsAnyFunction)
    .find(({ fits }) => finished.every(({ probe, drawing }) => fits(probe.input, drawing, prober)));
}

/** Throws `Ungradable` where the failures may be of our making. */
export function refuseIfDoubtful(
  plan: Plan,
  trials: Trials,
  about: Pick<About, "isGuessed" | "functionName" | "rivals">,
): void {
  const ordinary = trials.all().filter(({ probe }) => !probe.edge);
  const right = ordinary.filter(({ fault }) => !fault).length;
  if (right === ordinary.length) return;

  const reading = findOtherReading(plan, ordinary, about.isGuessed === true);
  const { functionName, rivals = [] } = about;
  if (reading) throw new OtherReadingError(`${functionName ?? "The program"} ${reading.deed}.`, rivals);

  if (rivals.length === 0 || right > LUCK * ordinary.length) return;
  throw new Ungradable(
    `${functionName} was taken for the answer and is wrong on ${right > 0 ? "nearly " : ""}every input, but the answer could also be ` +
      `${listOf(rivals, "or")}. Name the function to grade with --function, or with the exercise's calling key.`,
  );
}
