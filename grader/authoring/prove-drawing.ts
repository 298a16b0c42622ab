import { planOf } from "../inputs/plan.ts";
import { DEFAULT_SEED } from "../inputs/seed.ts";
import { priceList } from "../judge/marking/price-list.ts";
import { tidy } from "../judge/weights.ts";
import type { Exercise } from "../model/exercise.ts";
import type { ExerciseResult } from "../model/result.ts";
import { algorithmOf, defaultSettings } from "../shapes/algorithms.ts";
import { callText, rangeFault } from "../shapes/inputs.ts";
import { type Context, isRightFor, type Mistake, rightDrawing } from "../shapes/mistake.ts";
import { mistakesOf } from "../shapes/mistakes.ts";
import { variationsOf } from "../shapes/variations.ts";
import { flow } from "../text/flow.ts";
import { listOf } from "../text/words.ts";
import { gradeModel } from "./model-program.ts";
import type { Finding, Loss } from "./proof.ts";
import { ownLanguages } from "./starter.ts";

const contextOf = ({ algorithm, settings }: Exercise): Context => ({
  algorithm: algorithmOf(algorithm, settings),
  settings,
});

function shortfall(who: string, { score, maxScore, checks }: ExerciseResult): Finding {
  const why = checks.find(({ status }) => status === "fail")?.message ?? "";
  return { level: "fault", message: `${who} gets only ${score} / ${maxScore}. ${why}`.trim() };
}

export async function proveRight(exercise: Exercise): Promise<Finding[]> {
  const context = contextOf(exercise);
  const reference = await gradeModel(exercise, (input) => rightDrawing(input, context));
  if (reference.status !== "pass") return [shortfall("The reference", reference)];
  const findings: Finding[] = [
    { level: "sound", message: `The reference gets full marks on ${reference.inputs} inputs.` },
  ];
  const passing: string[] = [];
  for (const { name, draw } of variationsOf(context)) {
    const result = await gradeModel(exercise, (input) => draw(input, context));
    if (result.status === "pass") passing.push(name);
    else findings.push(shortfall(`A right program with ${name}`, result));
  }
  return passing.length > 0
    ? [...findings, { level: "sound", message: `So does each accepted variation: ${passing.join("; ")}.` }]
    : findings;
}

export function proveTies(exercise: Exercise): Finding[] {
  const { algorithm, settings } = contextOf(exercise);
  if (settings.match !== "trace" || settings.ties !== "either" || settings.reversible || !algorithm.ties) return [];
  const generated = planOf(algorithm.id, settings, DEFAULT_SEED).probes.map(({ input }) => input);
  const tied = [...exercise.cases, ...generated].find((input) => algorithm.hasTie?.(input, settings));
  if (!tied) return [];
  const rules = listOf(
    algorithm.ties.map((rule) => `ties: ${rule}`),
    "or",
  );
  const message = `match: trace wants one exact sequence, but ${callText(algorithm.shape, tied)} has a tie and there is no tie rule. Add ${rules}.`;
  return [{ level: "fault", message }];
}

/** `whole` is the same algorithm with nothing narrowed or relaxed. */
function adviceFor(mistake: Mistake, exercise: Exercise, whole: Context): string {
  const showing = planOf(exercise.algorithm, whole.settings, DEFAULT_SEED).probes.filter(
    ({ input }) => !isRightFor(input, mistake.model(input, whole), whole),
  );
  const { prober } = planOf(exercise.algorithm, exercise.settings, exercise.seed ?? DEFAULT_SEED);
  const { input } = showing.find((probe) => prober.allows(probe.input)) ?? showing[0] ?? {};
  if (!input) return "no input shows it";
  if (isRightFor(input, mistake.model(input, whole), contextOf(exercise)))
    return `this match and tolerance accept it, even on ${flow(input)}`;
  // A written case may be an edge case that the exercise leaves out, but must be within its ranges.
  const fits = !rangeFault(whole.algorithm.shape, input, exercise.settings);
  return `add the case ${flow(input)}${fits ? "" : ", and widen the exercise to take it"}`;
}

/** What each known mistake costs, the costliest first. */
export async function proveWrong(exercise: Exercise): Promise<Loss[]> {
  const { algorithm, settings } = contextOf(exercise);
  const { naive, connectivity, peak } = settings;
  const whole = { algorithm, settings: { ...defaultSettings(algorithm), naive, connectivity, peak } };
  const prices = exercise.marking === "checks" || ownLanguages(exercise).length > 0 ? [] : priceList(exercise);
  const losses: Loss[] = [];
  for (const mistake of mistakesOf(algorithm, whole.settings)) {
    if (losses.some(({ id }) => id === mistake.id)) continue;
    const { score, status, deductions = [] } = await gradeModel(exercise, (input) => mistake.model(input, whole));
    const lost = tidy(exercise.points - (score ?? 0));
    losses.push({
      id: mistake.id,
      lost,
      price: prices.find((one) => one.mistake.id === mistake.id),
      alongside: deductions.map(({ id }) => id).filter((id) => id !== mistake.id),
      advice: status === "fail" ? undefined : adviceFor(mistake, exercise, whole),
    });
  }
  const costOf = ({ price, lost }: Loss): number => price?.points ?? lost;
  return losses.sort((a, b) => costOf(b) - costOf(a));
}
