/** Says what is wrong with a program, and what each thing costs. */

import type { Plan } from "../inputs/plan.ts";
import type { Exercise } from "../model/exercise.ts";
import type { Check, Counterexample, Deduction, Diagnosis } from "../model/result.ts";
import { NOTHING_EARNED } from "../model/result.ts";
import { inputKey } from "../shapes/inputs.ts";
import { exampleAmong } from "./examples.ts";
import { explain, type Finding } from "./explain.ts";
import { chargesFor, EDGE_CASES, OTHER, type Study } from "./marking/charges.ts";
import { type Line, slipOf } from "./marking/slip.ts";
import { describePattern } from "./pattern.ts";
import type { Trials } from "./trials.ts";
import { drawingPoints } from "./weights.ts";

export interface Diagnosed {
  readonly checks: Check[];
  readonly diagnoses: Diagnosis[];
  readonly deductions: Deduction[];
  readonly pattern?: string;
}

export function study(plan: Plan, trials: Trials): Study {
  return { trials, ...explain(plan, trials) };
}

function diagnosisOf(
  { mistake, alone }: Finding,
  { hints }: Exercise,
  plan: Plan,
  { trials, findings }: Study,
): Diagnosis {
  const { id, message, hint } = mistake;
  const isCrowded = mistake.cost.by === "inputs" && findings.length > 1;
  const plain = alone.filter(({ probe, fault }) => mistake.isPlainCase?.(probe.input, fault));
  const counterexample = { ...exampleAmong(plain.length > 0 ? plain : alone, plan, trials, isCrowded), diagnosis: id };
  return { id, message, hint: hints ? (hints[id] ?? hint) : undefined, counterexample };
}

/** For a program that plots something, and earns nothing by it. An empty stub needs no hint. */
function whyNothingEarned(message: string, { hints }: Exercise, plan: Plan, own: Study): Diagnosis[] {
  const drawn = own.unexplained.filter(({ drawing }) => drawing.pixels.length > 0);
  if (drawn.length === 0) return [];
  const hint =
    "Print the numbers that your loop starts with: are they those that it was given? Then check its test, and that the plotting is inside it, with no stray semicolon between.";
  const counterexample = { ...exampleAmong(drawn, plan, own.trials), diagnosis: NOTHING_EARNED };
  return [{ id: NOTHING_EARNED, message, hint: hints ? hint : undefined, counterexample }];
}

function unnamedReason(id: string, hasNamed: boolean): string {
  if (id === EDGE_CASES) return "An edge case goes wrong.";
  return hasNamed ? "Something else is wrong too." : "Some drawings are wrong, and no known mistake explains it.";
}

/** Marks each check's counterexample with the costliest mistake behind it. */
function withCauses(checks: readonly Check[], findings: readonly Finding[], plan: Plan, fallback?: string): Check[] {
  const named = (example: Counterexample): Counterexample => {
    const key = inputKey(plan.prober.algorithm.shape, example.input);
    const cause = findings.find(({ alone }) => alone.some(({ probe }) => probe.key === key));
    return { ...example, diagnosis: cause?.mistake.id ?? fallback };
  };
  return checks.map((check) =>
    check.counterexample ? { ...check, counterexample: named(check.counterexample) } : check,
  );
}

/** `starter` is the study of the code that the exercise hands out, if it has any. */
export function diagnose(
  exercise: Exercise,
  checks: readonly Check[],
  plan: Plan,
  own: Study,
  starter?: Study,
): Diagnosed {
  const { trials, unexplained } = own;
  const charges = chargesFor(own, plan, starter);
  const slip = slipOf(charges, exercise);
  const findings = slip.flatMap((line) => own.findings.filter(({ mistake }) => mistake.id === line.id));
  const diagnoses = findings.map((finding) => diagnosisOf(finding, exercise, plan, own));

  function deductionOf({ id, points }: Line): Deduction {
    const diagnosis = diagnoses.find((one) => one.id === id);
    if (diagnosis) return { id, points, reason: diagnosis.message };
    const counterexample = exampleAmong(unexplained, plan, trials);
    return { id, points, reason: unnamedReason(id, diagnoses.length > 0), counterexample };
  }

  const deductions = slip.map(deductionOf);
  const other = deductions.find(({ id }) => id === OTHER)?.counterexample;
  const hasUnnamed = deductions.some(({ counterexample }) => counterexample);
  const { worthless } = charges;
  return {
    checks: withCauses(checks, findings, plan, hasUnnamed ? undefined : diagnoses[0]?.id),
    diagnoses:
      worthless && !starter && diagnoses.length === 0 ? whyNothingEarned(worthless, exercise, plan, own) : diagnoses,
    deductions: worthless ? [{ id: NOTHING_EARNED, points: drawingPoints(exercise), reason: worthless }] : deductions,
    pattern: other && describePattern(plan, trials, unexplained, other, diagnoses.length > 0),
  };
}
