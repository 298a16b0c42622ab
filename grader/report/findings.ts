import type { Check, Counterexample, Diagnosis, ExerciseResult } from "../model/result.ts";

/** One thing that went wrong, with every check that it cost marks in. */
export interface Finding {
  readonly diagnosis?: Diagnosis;
  readonly example?: Counterexample;
  readonly checks: Check[];
}

/** The named mistakes, most likely first, then each other failing input once: the match's, and then the smallest. */
export function findingsOf({ diagnoses, checks }: ExerciseResult): Finding[] {
  const findings: Finding[] = diagnoses.map((diagnosis) => ({
    diagnosis,
    example:
      diagnosis.counterexample ??
      checks.find((check) => check.counterexample?.diagnosis === diagnosis.id)?.counterexample,
    checks: [],
  }));
  for (const check of checks) {
    const example = check.counterexample;
    if (!example) continue;
    const known =
      findings.find(({ diagnosis }) => diagnosis && diagnosis.id === example.diagnosis) ??
      findings.find((finding) => finding.example && isSameInput(finding.example, example));
    if (known) known.checks.push(check);
    else findings.push({ example, checks: [check] });
  }
  const unnamed = findings.splice(diagnoses.length);
  const isMatch = (finding: Finding): number => Number(finding.checks.some(({ id }) => id === "match"));
  return [...findings, ...unnamed.sort((a, b) => isMatch(b) - isMatch(a) || sizeOf(a) - sizeOf(b))];
}

function sizeOf({ example }: Finding): number {
  return (example?.figure.strokes ?? example?.figure.expected ?? []).length;
}

/** Two fills can have the same call and different regions. */
export function isSameInput(a: Counterexample, b: Counterexample): boolean {
  return JSON.stringify(a.input) === JSON.stringify(b.input);
}
