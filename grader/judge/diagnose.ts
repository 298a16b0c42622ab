import type { Probe } from "../inputs/probe.ts";
import type { Exercise } from "../model/exercise.ts";
import type { Check, Counterexample, Diagnosis } from "../model/result.ts";
import { inputKey } from "../shapes/inputs.ts";
import type { Evidence, Mistake, Observation } from "../shapes/mistake.ts";
import { mistakesOf } from "../shapes/mistakes.ts";
import type { Marking } from "./checks.ts";
import { counterexampleOf } from "./counterexample.ts";
import type { Trial } from "./trials.ts";

/** When the named mistakes account for this share of the failures, the rest are taken to be theirs too. */
const NEARLY_ALL = 0.8;

interface Finding {
  readonly mistake: Mistake;
  /** Smallest first. */
  readonly trials: readonly Trial[];
}

function findMistakes({ plan, trials }: Marking): Finding[] {
  const { algorithm, settings } = plan.prober;
  const sources = new Map<Observation, Trial>();
  for (const trial of trials.all().sort((a, b) => a.probe.rank - b.probe.rank)) {
    const { input, group, edge } = trial.probe;
    sources.set({ input, group, edge, drawing: trial.drawing, fault: trial.fault }, trial);
  }
  const all = [...sources.keys()];
  const found = new Map<string, readonly Observation[]>();
  const evidence: Evidence = { algorithm, settings, all, ordinary: all.filter(({ edge }) => !edge), found };
  const findings: Finding[] = [];
  for (const mistake of mistakesOf(algorithm, settings)) {
    const shown = found.has(mistake.id) ? [] : mistake.find(evidence).filter(({ fault }) => fault);
    if (shown.length === 0) continue;
    found.set(mistake.id, shown);
    const own = shown.map((observation) => sources.get(observation) as Trial);
    findings.push({ mistake, trials: own.sort((a, b) => a.probe.rank - b.probe.rank) });
  }
  return findings;
}

/** The first trial, after narrowing by each wish in turn that some trial meets. */
function clearest(trials: readonly Trial[], wishes: readonly ((probe: Probe) => boolean)[]): Trial {
  let left = trials;
  for (const wish of wishes) {
    const meeting = left.filter(({ probe }) => wish(probe));
    if (meeting.length > 0) left = meeting;
  }
  return left[0] as Trial;
}

/** Names the mistakes that the drawings show, and marks each check's counterexample with the one behind it. */
export function diagnose(
  exercise: Exercise,
  checks: readonly Check[],
  marking: Marking,
): { checks: Check[]; diagnoses: Diagnosis[] } {
  const { prober, swept } = marking.plan;
  const weight = ({ trials }: Finding): number => trials.filter(({ probe }) => !probe.edge).length;
  const findings = findMistakes(marking).sort((a, b) => weight(b) - weight(a));
  const owners = new Map<string, string[]>();
  for (const { mistake, trials } of findings) {
    for (const { probe } of trials) owners.set(probe.key, [...(owners.get(probe.key) ?? []), mistake.id]);
  }

  const diagnoses = findings.map(({ mistake: { id, message, hint }, trials }): Diagnosis => {
    const trial = clearest(trials, [
      ({ edge }) => !edge,
      ({ key }) => owners.get(key)?.length === 1,
      ({ key }) => swept.has(key),
    ]);
    const example = trial.fault && { ...counterexampleOf(prober, trial, trial.fault), diagnosis: id };
    return { id, message, hint: exercise.hints ? (exercise.hints[id] ?? hint) : undefined, counterexample: example };
  });

  const failures = marking.trials.all().filter(({ fault, probe }) => fault && !probe.edge);
  const explained = failures.filter(({ probe }) => owners.has(probe.key)).length;
  const fallback = failures.length > 0 && explained >= NEARLY_ALL * failures.length ? diagnoses[0]?.id : undefined;
  const named = (example: Counterexample): Counterexample => ({
    ...example,
    diagnosis: owners.get(inputKey(prober.algorithm.shape, example.input))?.[0] ?? fallback,
  });
  return {
    checks: checks.map((check) =>
      check.counterexample ? { ...check, counterexample: named(check.counterexample) } : check,
    ),
    diagnoses,
  };
}
