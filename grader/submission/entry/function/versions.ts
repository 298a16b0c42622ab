/** Habit: handing in two versions of the algorithm, such as one in whole numbers and one in reals. */
import type { Request } from "../../../model/program.ts";
import { PASSED_OVER } from "../../../model/result.ts";
import { findBreaches } from "../../syntax/rules/find-breaches.ts";
import { wordsOf } from "../names/words.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Candidate } from "./candidates.ts";

function onlyOf(some: readonly Candidate[]): Candidate | undefined {
  return some.length === 1 ? some[0] : undefined;
}

/** `bresenhamInt` beside `bresenhamFloat`. */
function inWholeNumbers(equals: readonly Candidate[]): Candidate | undefined {
  return onlyOf(equals.filter(({ routine }) => /\b(int|integer)\b/.test(wordsOf(routine.name))));
}

/** The only one of equals that keeps the exercise's rules. Its note puts the student among those who need a look. */
export async function versionThatKeepsRules(
  equals: readonly Candidate[],
  { sources }: ParsedProgram,
  { rules = [] }: Request,
): Promise<Candidate | undefined> {
  const keeping: Candidate[] = [];
  for (const one of equals) {
    if ((await findBreaches({ sources, functionName: one.routine.name }, rules)).length === 0) keeping.push(one);
  }
  const chosen = onlyOf(keeping) ?? (rules.includes("integer-only") ? inWholeNumbers(equals) : undefined);
  if (!chosen) return undefined;
  const others = equals.filter((one) => one !== chosen).map(({ routine }) => routine.name);
  const reason = keeping.length === 1 ? "keeps the exercise's rules" : "is named for whole numbers";
  const note = `${PASSED_OVER}${others.join(", ")}, as only ${chosen.routine.name} ${reason}.`;
  return { ...chosen, way: { ...chosen.way, notes: [...chosen.way.notes, note] } };
}
