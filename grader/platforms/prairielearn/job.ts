import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../files/write.ts";
import { gradeFor, packedAssignment, readObject, sandboxForMarks } from "../packs/job.ts";
import { renderPrairieLearn } from "./result.ts";

/** A grader is not told who the student is, but each has a variant with a seed of its own. */
function variantSeed(root: string): string | undefined {
  const data: { readonly variant_seed?: string | number } = readObject(join(root, "data", "data.json"));
  return data.variant_seed?.toString();
}

/** `root` is `/grade`. */
export async function runPrairieLearn(root: string): Promise<void> {
  const assignment = await packedAssignment();
  const student = assignment.exercises.some(({ variants }) => variants) ? variantSeed(root) : undefined;
  const folder = join(root, "student");
  mkdirSync(folder, { recursive: true });
  const result = await gradeFor(student, assignment, folder, sandboxForMarks());
  writeWhole(join(root, "results", "results.json"), renderPrairieLearn(result));
}
