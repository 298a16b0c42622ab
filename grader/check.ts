/** One submission against one assignment: gives each exercise its files, and turns whatever goes wrong into a status. */

import {
  type CheckOptions,
  gradeBestFunction,
  type GradeOptions as ProgramOptions,
  requestOf,
} from "./check-program.ts";
import { bundledIds } from "./exercise/bundled.ts";
import { DEFAULT_SEED } from "./inputs/seed.ts";
import { HiddenRunError } from "./judge/judge.ts";
import { redact } from "./judge/redact.ts";
import { totals, type Unscored, unscored } from "./judge/totals.ts";
import { GraderError, Ungradable, UsageError } from "./model/errors.ts";
import { type Assignment, type Exercise, hasVariants } from "./model/exercise.ts";
import { type ExerciseResult, PASSED_OVER, type Result } from "./model/result.ts";
import { familyOf } from "./model/source-files.ts";
import { withCourseFiles, withoutReplaced } from "./submission/course-files.ts";
import { couldAnswer, filedForOthers, isSpreadsheet, unusedFiles } from "./submission/leftovers.ts";
import { matchFiles, passedOver, untouchedStarters } from "./submission/match.ts";
import { readSubmission, type Submission } from "./submission/read.ts";
import { isBlankSheet, matchSheets } from "./table/match.ts";

export type { CheckOptions };

export interface GradeOptions extends ProgramOptions {
  /** Is given the id of each exercise whose file is still the empty starter or the blank sheet. */
  onUnstarted?(id: string): void;
}

const NOT_PERSONAL =
  "This exercise has personal variants, and no student id was given, so the shared problem was used.";

async function gradeTable(
  variants: readonly Exercise[],
  root: string,
  ranks: readonly string[][],
): Promise<ExerciseResult | undefined> {
  const result = await (await import("./table/choose.ts")).gradeFilledSheet(variants, root, ranks);
  return result && variants[0]?.variants ? { ...result, notes: [...result.notes, NOT_PERSONAL] } : result;
}

/** Whatever goes wrong that is not plainly the submission's doing is ours, and leaves the mark blank. */
function resultOfError(exercise: Exercise, error: unknown): ExerciseResult {
  if (error instanceof UsageError) throw error;
  if (error instanceof HiddenRunError) {
    const result = unscored(
      exercise,
      error.cause instanceof Ungradable ? "ungradable" : "error",
      "The hidden cases could not be run.",
    );
    const check = { id: "hidden-cases", title: "The hidden cases", score: 0, maxScore: 0, hidden: true };
    return { ...result, checks: [{ ...check, status: "skipped", message: error.message }] };
  }
  if (error instanceof Ungradable) return { ...unscored(exercise, "ungradable", error.message), place: error.place };
  const cause = error instanceof Error ? error.message : String(error);
  return unscored(exercise, "error", error instanceof GraderError ? cause : `The grader failed: ${cause}`);
}

const MOST_FILES_NAMED = 5;

/** `missing` counts as 0 in a gradebook, and `ungradable` is held back for a person. */
function heldBack(exercise: Exercise, { file }: ExerciseResult, leftovers: readonly string[]): ExerciseResult {
  const names =
    leftovers.slice(0, MOST_FILES_NAMED).join(", ") + (leftovers.length > MOST_FILES_NAMED ? " and more" : "");
  const finding = file ? `${file} has not been filled in.` : "No answer was found.";
  const wanted =
    exercise.kind === "table"
      ? `the table as ${exercise.id}.csv`
      : `the source file, named ${exercise.id} with the usual extension`;
  return unscored(
    exercise,
    "ungradable",
    `${finding} The work may be in ${names}, which could not be graded. Hand in ${wanted}.`,
  );
}

/** Says what else was handed in for a program, and gives a misnamed source the name that it really has. */
function withFileNotes(result: ExerciseResult, others: readonly string[], { misnamed }: Submission): ExerciseResult {
  if (!result.file) return result;
  const realName = (path: string): string => misnamed?.get(path) ?? path;
  const file = realName(result.file);
  const notes = [
    ...result.notes,
    ...(file === result.file ? [] : [`${file} was read as ${result.file}.`]),
    ...(others.length > 0 ? [`${PASSED_OVER}${others.map(realName).join(", ")}.`] : []),
  ];
  return { ...result, file, notes };
}

async function isUnstarted(exercise: Exercise, result: ExerciseResult, { sources }: Submission): Promise<boolean> {
  if (result.score !== 0) return false;
  if (exercise.kind === "table") return isBlankSheet(result);
  const source = sources.find(({ path }) => path === result.file);
  if (!source || !result.language) return false;
  return (await import("./authoring/starter.ts")).isEmptyStarter(source, exercise, result.language);
}

/** `versions` are the assignment as each member of a group got it. Only a table is tried against more than the first. */
async function gradeExercises(
  versions: readonly Assignment[],
  path: string,
  options: GradeOptions,
): Promise<ExerciseResult[]> {
  const exercises = versions[0]?.exercises ?? [];
  const courseFiles = exercises.flatMap(({ files }) => files ?? []);
  const submission = withoutReplaced(await readSubmission(path), courseFiles);
  const programs = exercises.filter(({ kind }) => kind === "code");
  const requests = programs.map((one) => requestOf(one, options));
  const parts = programs.length > 0 ? await matchFiles(submission, requests) : [];
  const forOthers = filedForOthers(submission.files, exercises, bundledIds());
  const sheetsOf = matchSheets(
    exercises,
    submission.files.filter((file) => !forOthers.includes(file)),
  );

  async function grade(exercise: Exercise): Promise<ExerciseResult> {
    const part = parts[programs.indexOf(exercise)];
    if (part) return gradeBestFunction(exercise, withCourseFiles(part, exercise.files ?? []), options);
    const sheets = exercise.kind === "table" ? sheetsOf(exercise) : [];
    const variants = versions.flatMap((version) => version.exercises.filter(({ id }) => id === exercise.id));
    const table = sheets.flat().length > 0 && (await gradeTable(variants, submission.root, sheets));
    if (table) return table;
    const advice =
      submission.files.length > 0 ? ` for this exercise. Name its file ${exercise.id}, with the usual extension` : "";
    return unscored(exercise, "missing", `Nothing was handed in${advice}.`);
  }

  const results: ExerciseResult[] = [];
  for (const exercise of exercises)
    results.push(await grade(exercise).catch((error) => resultOfError(exercise, error)));
  const graded = results.flatMap(({ file }) => file ?? []);
  const others = passedOver(submission, requests, graded);

  /** The result that is to stand for an exercise whose own file is absent or blank, if another file could be meant for it. */
  function inDoubt(exercise: Exercise, result: ExerciseResult): ExerciseResult | undefined {
    if (result.status !== "missing" && result.score !== 0) return undefined;
    const starters = requests.map((request) => untouchedStarters(submission, request));
    const isStarter = starters[programs.indexOf(exercise)]?.includes(result.file ?? "");
    if (result.status !== "missing" && !isStarter && !isBlankSheet(result)) return undefined;
    const tried = parts.flatMap((part) => part?.candidates?.[0] ?? []).filter(familyOf);
    // A document that gave one exercise its table may hold another's answer too.
    const spent = graded.filter((file) => file === result.file || familyOf(file) || isSpreadsheet(file));
    const unused = [...unusedFiles(submission, [...spent, ...tried, ...starters.flat()]), ...(options.leftOut ?? [])];
    const leftovers = unused.filter((file) => !forOthers.includes(file) && couldAnswer(file, exercise, exercises));
    const names = leftovers.map((file) => submission.misnamed?.get(file) ?? file);
    return names.length > 0 ? heldBack(exercise, result, names) : undefined;
  }

  const finished: ExerciseResult[] = [];
  for (const [at, result] of results.entries()) {
    const exercise = exercises[at] as Exercise;
    const held = inDoubt(exercise, result);
    if (!held && options.onUnstarted && (await isUnstarted(exercise, result, submission)))
      options.onUnstarted(exercise.id);
    finished.push(held ?? withFileNotes(result, others[programs.indexOf(exercise)] ?? [], submission));
  }
  return finished;
}

function resultOf(assignment: Assignment, exercises: readonly ExerciseResult[], options: CheckOptions): Result {
  const privateSeed = options.seed === undefined ? assignment.exercises.find(({ seed }) => seed)?.seed : undefined;
  const { id, title } = assignment;
  const seed = options.seed ?? privateSeed ?? DEFAULT_SEED;
  const manual = assignment.manual?.map((part) => ({
    id: part.id,
    title: part.title,
    score: null,
    maxScore: part.points,
  }));
  const result: Result = {
    format: 1,
    id,
    title,
    student: options.student,
    ...totals(exercises),
    seed,
    exercises,
    manual,
  };
  return options.reveal ? result : redact(result, privateSeed !== undefined);
}

/** Grades a file or folder. A fault of the submission or the machine is a status in the result, not an exception. */
export async function gradeAssignment(
  assignment: Assignment,
  submission: string,
  options: GradeOptions = {},
): Promise<Result> {
  const varying = hasVariants(assignment) ? await import("./exercise/variants.ts") : undefined;
  const ids = options.variants ?? [options.student];
  const versions = varying ? ids.map((id) => varying.personalise(assignment, id)) : [assignment];
  const results = await gradeExercises(versions, submission, options).catch((error) =>
    assignment.exercises.map((exercise) => resultOfError(exercise, error)),
  );
  return resultOf(assignment, results, options);
}

/** The result for a submission that was never run. */
export function unscoredResult(
  assignment: Assignment,
  status: Unscored,
  reason: string,
  options: CheckOptions = {},
): Result {
  return resultOf(
    assignment,
    assignment.exercises.map((exercise) => unscored(exercise, status, reason)),
    options,
  );
}
