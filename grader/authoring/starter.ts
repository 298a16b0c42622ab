import type { NewFile } from "../files/write.ts";
import { loadLanguage } from "../languages/languages.ts";
import { UsageError } from "../model/errors.ts";
import type { Exercise } from "../model/exercise.ts";
import type { LanguageId, Source } from "../model/program.ts";
import type { Signature } from "../model/signature.ts";
import { LANGUAGE_IDS } from "../model/source-files.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { isAdapter } from "../submission/course-files.ts";
import { bareCode } from "../submission/syntax/bare-code.ts";

/** The languages that an exercise brings starter code in. */
export function ownLanguages(exercise: Exercise): LanguageId[] {
  return LANGUAGE_IDS.filter((id) => exercise.starter[id] !== undefined);
}

/** The course's files call the student's code, so the usual function is not theirs to write. */
export function hasAdapter({ files = [], algorithm, settings }: Exercise): boolean {
  return files.some((file) => isAdapter(file, algorithmOf(algorithm, settings).shape.signature));
}

export function hasStarter(exercise: Exercise): boolean {
  return ownLanguages(exercise).length > 0 || !hasAdapter(exercise);
}

/** The answer is read as an outline, but has no sides or corners to speak of. */
export function isOneSegment({ draws, takesPoints }: Signature): boolean {
  return draws === "outline" && !takesPoints;
}

/** The file that a student begins from: a blank sheet, the exercise's own code, or an empty function. */
export async function starterOf(exercise: Exercise, wanted?: LanguageId): Promise<NewFile> {
  if (exercise.kind === "table") {
    return { path: `${exercise.id}.csv`, text: (await import("../table/statement.ts")).blankSheet(exercise) };
  }
  const own = ownLanguages(exercise);
  const id = wanted ?? own[0] ?? "ts";
  if (own.length > 0 && !own.includes(id)) {
    throw new UsageError(`${exercise.id} comes with starter code in ${own.join(", ")} only. Choose one with --lang.`);
  }
  const { signature } = algorithmOf(exercise.algorithm, exercise.settings).shape;
  const draws = isOneSegment(signature) ? "lines" : signature.draws;
  const usual = (await loadLanguage(id)).starter({ ...signature, draws }, exercise);
  return { path: usual.path, text: exercise.starter[id] ?? usual.text };
}

/** It is the usual starter, comments and spacing apart. An exercise's own code is there to be run, and never counts. */
export async function isEmptyStarter(source: Source, exercise: Exercise, language: LanguageId): Promise<boolean> {
  if (ownLanguages(exercise).length > 0) return false;
  const codeOf = (text: string): string => bareCode({ path: source.path, text }).replace(/\s/g, "");
  return codeOf(source.text) === codeOf((await starterOf(exercise, language)).text);
}
