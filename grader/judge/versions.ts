/** Where nothing says which of a student's versions to grade, the choice does not matter if they all earn the same. */
import type { ExerciseResult } from "../model/result.ts";
import { listOf } from "../text/words.ts";

const MOST_VERSIONS = 3;
/** Functions that lose more than this may each be only a part of the work, such as its steep or its shallow lines. */
const MOST_LOST = 0.3;

function slipOf({ score, deductions = [] }: ExerciseResult): string {
  return JSON.stringify([score, deductions.map(({ id }) => id).sort()]);
}

/** The result of the first, if `grade` gives every one of them the same mark for the same reasons. */
export async function agreedResult(
  names: readonly string[],
  grade: (name: string) => Promise<ExerciseResult>,
): Promise<ExerciseResult | undefined> {
  if (names.length > MOST_VERSIONS) return undefined;
  let first: ExerciseResult | undefined;
  for (const name of names) {
    const result = await grade(name).catch(() => undefined);
    first ??= result;
    if (!first || !result || slipOf(result) !== slipOf(first)) return undefined;
    if ((result.score ?? 0) < (1 - MOST_LOST) * result.maxScore) return undefined;
  }
  const note = `${listOf(names)} could each be the function to grade, and they earn the same mark. This is the report on ${names[0]}.`;
  return first && { ...first, notes: [...first.notes, note] };
}
