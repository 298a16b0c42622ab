import type { Exercise } from "../exercise/exercise.ts";
import { ExerciseError } from "../exercise/faults.ts";
import { loadAssignment } from "../exercise/load.ts";
import { personalise } from "../exercise/variants.ts";
import type { Finding, Proof } from "./proof.ts";
import { proveRight, proveTies, proveWrong } from "./prove-drawing.ts";
import { proveSamples, proveSheets, proveStarters } from "./prove-files.ts";

const CLASS_SIZE = 40;
const FEW_VARIANTS = 5;

export interface Validation {
  readonly reference: string;
  /** Why the file cannot be loaded at all. */
  readonly unusable?: string;
  readonly proofs: readonly Proof[];
  readonly sound: boolean;
}

function proveVariants(exercise: Exercise): Finding[] {
  if (!exercise.variants) return [];
  const alone = { id: exercise.id, title: exercise.title, prompt: "", exercises: [exercise] };
  const problems = Array.from({ length: CLASS_SIZE }, (_, at) =>
    JSON.stringify(personalise(alone, `s${at}`).exercises[0]?.cases),
  );
  const count = new Set(problems).size;
  const spread = `${CLASS_SIZE} students get ${count} different ${count === 1 ? "problem" : "problems"}.`;
  const findings: Finding[] = [
    count < FEW_VARIANTS
      ? { level: "warning", message: `${spread} Widen the ranges, or choose a larger case.` }
      : { level: "sound", message: spread },
  ];
  if (exercise.secret === undefined) {
    findings.push({
      level: "warning",
      message: "There is no secret, so anyone can work out any student's variant. Add one.",
    });
  }
  return findings;
}

async function prove(exercise: Exercise): Promise<Proof> {
  const isCode = exercise.kind === "code";
  const own = isCode
    ? [...proveTies(exercise), ...(await proveRight(exercise)), ...(await proveStarters(exercise))]
    : await proveSheets(exercise);
  const findings = [...own, ...proveVariants(exercise), ...(await proveSamples(exercise))];
  return { id: exercise.id, points: exercise.points, findings, losses: isCode ? await proveWrong(exercise) : [] };
}

/** Proves an exercise, or each exercise of an assignment, before students meet it. */
export async function validate(reference: string): Promise<Validation> {
  try {
    const proofs: Proof[] = [];
    for (const exercise of (await loadAssignment(reference)).exercises) proofs.push(await prove(exercise));
    return {
      reference,
      proofs,
      sound: proofs.every(({ findings }) => findings.every(({ level }) => level !== "fault")),
    };
  } catch (error) {
    if (error instanceof ExerciseError) return { reference, unusable: error.message, proofs: [], sound: false };
    throw error;
  }
}
