import type { Subject } from "../inputs/plan.ts";
import type { Fault } from "../shapes/shape.ts";
import type { Criterion } from "./criteria.ts";
import type { Trials } from "./trials.ts";

export interface Failing {
  readonly subject: Subject;
  readonly fault: Fault;
}

export interface Tally {
  /** From 0 to 1, and 1 only if the check holds on every input. */
  readonly credit: number;
  readonly held: number;
  readonly failed: number;
  /** The failure on the smallest input. */
  readonly smallest?: Failing;
}

/** A class with any failure earns at most this much, so that being right throughout counts for more than being lucky. */
const FLAWED_CLASS = 0.5;

/** Credit is shared among the classes of input, so that it does not depend on how many of each were tried. */
export function tally({ subjects, outcome, written }: Criterion, trials: Trials): Tally {
  const classes = new Map<string, { weight: number; held: number; count: number }>();
  let [held, failed] = [0, 0];
  let smallest: Failing | undefined;
  for (const subject of subjects) {
    const { edge, group, rank } = subject.probe;
    const own = classes.get(edge ?? group.name) ?? { weight: edge ? 1 : group.weight, held: 0, count: 0 };
    classes.set(edge ?? group.name, own);
    own.count++;
    const found = outcome(subject, trials);
    if (found === "holds") {
      own.held++;
      held++;
    } else if (found !== "void") {
      failed++;
      if (!smallest || rank < smallest.subject.probe.rank) smallest = { subject, fault: found };
    }
  }
  let [earned, total] = [0, 0];
  for (const own of classes.values()) {
    earned += own.weight * (own.held === own.count ? 1 : (FLAWED_CLASS * own.held) / own.count);
    total += own.weight;
  }
  return { credit: written ? held / subjects.length : earned / total, held, failed, smallest };
}
