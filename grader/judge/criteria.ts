/** What each check asks of one input. */

import type { Plan, Subject } from "../inputs/plan.ts";
import type { Exercise } from "../model/exercise.ts";
import type { Input } from "../model/figure.ts";
import type { EdgeCaseId, Match, PropertyId } from "../model/settings.ts";
import { callText } from "../shapes/inputs.ts";
import { memo } from "../shapes/lazy.ts";
import type { Fault } from "../shapes/shape.ts";
import { listOf } from "../text/words.ts";
import { mapDrawing, type Trial, type Trials } from "./trials.ts";

/** `void` earns nothing and shows nothing: the input was not run, or the drawing is too far off to judge. */
export type Outcome = "holds" | "void" | Fault;

export interface Criterion {
  readonly id: string;
  readonly title: string;
  readonly subjects: readonly Subject[];
  /** The inputs were written by the instructor, so each counts alike. */
  readonly written?: boolean;
  outcome(subject: Subject, trials: Trials): Outcome;
}

const MATCH_TITLES: Record<Match, string> = {
  shape: "The drawing follows the true figure",
  pixels: "The right pixels are drawn",
  trace: "The right pixels are drawn in the right order",
};

const EDGE_NAMES: Record<EdgeCaseId, string> = {
  "zero-length": "equal endpoints",
  "negative-rounding": "negative coordinates",
  overflow: "very large ellipses",
  "same-colour": "a new colour equal to the old",
};

function isRight({ probe }: Subject, trials: Trials): Outcome {
  const trial = trials.of(probe);
  return trial ? (trial.fault ?? "holds") : "void";
}

const resembles = memo(({ probe, drawing }: Trial): boolean => probe.expectation().resembles(drawing));

function propertyOutcome(id: PropertyId, subject: Subject, trials: Trials, { prober }: Plan): Outcome {
  const trial = trials.of(subject.probe);
  const related = id === "translation" ? subject.shifted : id === "symmetry" ? subject.reversed : undefined;
  const other = related && trials.of(related.probe);
  if (!trial || trial.drawing.failure) return "void";
  if (related && (!other || other.drawing.failure)) return "void";

  // Whatever the match accepts has every property, but for what it does not look at.
  const unproved = trial.loose
    ? id === "continuity" || id === "thinness"
    : id === "symmetry" && prober.settings.reversible;
  if (!trial.fault && !other?.fault && !unproved) return "holds";
  // No other input is in range to compare it with.
  if (id === "translation" && !related) return trial.fault ? "void" : "holds";

  const expectation = subject.probe.expectation();
  const partner = related &&
    other && {
      call: callText(prober.algorithm.shape, related.probe.input),
      drawing: mapDrawing(other.drawing, (point) => [point[0] + related.by[0], point[1] + related.by[1]]),
    };
  const fault = expectation.test(id, trial.drawing, partner);
  return fault ?? (!trial.fault || resembles(trial) ? "holds" : "void");
}

function writtenCriterion(id: "cases" | "hidden-cases", inputs: readonly Input[], { prober }: Plan): Criterion {
  const subjects = inputs.map((input) => ({ probe: prober.probe(input) }));
  const which = id === "cases" ? "statement's" : "hidden";
  const title = `The ${which} ${subjects.length === 1 ? "case is" : "cases are"} drawn right`;
  return { id, title, subjects, written: true, outcome: isRight };
}

/** The checks that an exercise has inputs for, in the order of its report. */
export function criteriaOf(exercise: Exercise, plan: Plan): Criterion[] {
  const titles = plan.prober.algorithm.properties(exercise.settings);
  const ordinary = plan.subjects.filter(({ probe }) => !probe.edge);
  const moved = ordinary.filter(({ shifted }) => shifted);
  const edges = plan.subjects.filter(({ probe }) => probe.edge);
  const edgeNames = new Set(edges.flatMap(({ probe }) => (probe.edge ? [EDGE_NAMES[probe.edge]] : [])));
  return [
    writtenCriterion("cases", exercise.cases, plan),
    {
      id: "match",
      title: MATCH_TITLES[exercise.settings.match],
      subjects: plan.probes.filter(({ edge }) => !edge).map((probe) => ({ probe })),
      outcome: isRight,
    },
    ...exercise.properties.map((id) => ({
      id,
      title: titles[id] ?? id,
      subjects: id === "translation" && moved.length > 0 ? moved : ordinary,
      outcome: (subject: Subject, trials: Trials) => propertyOutcome(id, subject, trials, plan),
    })),
    { id: "edge-cases", title: `It copes with ${listOf([...edgeNames])}`, subjects: edges, outcome: isRight },
    writtenCriterion("hidden-cases", exercise.hiddenCases, plan),
  ].filter(({ subjects }) => subjects.length > 0);
}
