import { integer } from "fast-check";
import { inOrder, type Plan, probesOf, type Subject, smallInputs, subjectOf } from "../inputs/plan.ts";
import type { Input } from "../model/figure.ts";
import { mapParameters, settle, translate } from "../shapes/inputs.ts";
import type { Shape } from "../shapes/shape.ts";
import type { Failing } from "./credit.ts";
import type { Criterion } from "./criteria.ts";
import { wasStopped } from "./session.ts";
import type { Trials } from "./trials.ts";

/** How many more small inputs are tried in order before the failing one is whittled down. */
const FURTHER_SWEEP = 400;
const ROUNDS = 40;
/** Each input that hangs costs its whole time limit. */
const ROUNDS_WHEN_STOPPED = 4;
/** Candidates run this many at a time, smallest first, since the first to fail is all that is wanted. */
const BATCH = 48;

/** Values between `value` and `target`, the boldest first. */
function towards(value: number, target: number): number[] {
  const gap = Math.round(value - target);
  const steps = integer({ min: -Math.abs(gap), max: Math.abs(gap) }).shrink(gap, undefined);
  return [target + gap, ...[...steps].map((step) => target + step.value)].filter((other) => other !== value);
}

function simpler(shape: Shape, input: Input): Input[] {
  if (shape.shrink) return shape.shrink(input);
  const { parameters } = shape.signature;
  const argument = (name: string | undefined): number => input[name ?? ""] as number;
  const [x, y] = (["x", "y"] as const).map((role) => argument(parameters.find((one) => one.role === role)?.name)) as [
    number,
    number,
  ];
  // Each x comes just before its y.
  const transposed = mapParameters(shape, input, (value, parameter) => {
    const partner = parameters.indexOf(parameter) + (parameter.role === "x" ? 1 : -1);
    return parameter.role === "x" || parameter.role === "y" ? argument(parameters[partner]?.name) : value;
  });
  return [
    transposed,
    shape.reverse?.(input) ?? input,
    translate(shape, input, [-x, -y]),
    ...towards(x, 0).map((to) => translate(shape, input, [to - x, 0])),
    ...towards(y, 0).map((to) => translate(shape, input, [0, to - y])),
    ...parameters.flatMap(({ name, role }) => {
      // A position moves towards the figure's other positions, and anything else towards 0.
      const targets =
        role === "x" || role === "y"
          ? parameters.filter((one) => one.role === role).map((one) => argument(one.name))
          : [0];
      return targets.flatMap((target) => towards(argument(name), target)).map((to) => ({ ...input, [name]: to }));
    }),
  ];
}

/** The smallest input in the exercise's range that fails the criterion, starting from one that does. */
export async function shrink(start: Failing, criterion: Criterion, plan: Plan, trials: Trials): Promise<Failing> {
  if (criterion.written || plan.swept.has(start.subject.probe.key)) return start;
  const { prober } = plan;
  const { algorithm, settings } = prober;
  const needsPartners = criterion.id === "symmetry" || criterion.id === "translation";

  async function firstFailing(inputs: readonly Input[], than: Subject): Promise<Failing | undefined> {
    const probes = inputs
      .filter((input) => prober.allows(input))
      .map((input) => prober.probe(input))
      .filter(({ edge, rank }) => edge === than.probe.edge && rank < than.probe.rank);
    const subjects = inOrder(probes).map((probe) => (needsPartners ? subjectOf(prober, probe) : { probe }));
    for (let at = 0; at < subjects.length; at += BATCH) {
      const batch = subjects.slice(at, at + BATCH);
      await trials.run(inOrder(batch.flatMap(probesOf)));
      for (const subject of batch) {
        const fault = criterion.outcome(subject, trials);
        if (typeof fault === "object") return { subject, fault };
      }
    }
    return undefined;
  }

  const size = algorithm.shape.size(start.subject.probe.input);
  const further: Input[] = [];
  for (const input of start.subject.probe.edge ? [] : smallInputs(prober)) {
    if (algorithm.shape.size(input) >= size || further.length >= algorithm.shape.counts.small + FURTHER_SWEEP) break;
    further.push(input);
  }
  const swept = await firstFailing(further, start.subject);
  if (swept) return swept;

  let best = start;
  const drawing = trials.of(start.subject.probe)?.drawing;
  for (let round = drawing && wasStopped(drawing) ? ROUNDS_WHEN_STOPPED : ROUNDS; round > 0; round--) {
    const inputs = simpler(algorithm.shape, best.subject.probe.input);
    const placed = inputs.map((input) => settle(algorithm, input, settings));
    const smaller = await firstFailing([...inputs, ...placed], best.subject);
    if (!smaller) break;
    best = smaller;
  }
  return best;
}
