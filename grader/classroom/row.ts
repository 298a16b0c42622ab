/** The little of a student's result that the gradebooks and the dashboard's table need. */

import { placeText } from "../model/errors.ts";
import type { LanguageId } from "../model/program.ts";
import {
  type Counterexample,
  type ExerciseResult,
  FREE_BREACH,
  knownMistakesOf,
  PASSED_OVER,
  type Result,
  type Status,
} from "../model/result.ts";
import { handedIn } from "./enrol.ts";
import { groupBy } from "./group-by.ts";
import { partLabel } from "./part-label.ts";
import { sentences } from "./sentences.ts";
import type { Entry } from "./store/manifest.ts";
import { strayTable } from "./stray-table.ts";

export interface Marks {
  readonly score: number | null;
  readonly maxScore: number;
}

export interface Row {
  readonly student: Entry;
  readonly status: Status;
  /** The status that the instructor is shown. A part that could not be graded has lost no marks yet. */
  readonly outcome: Status;
  /** The programs and tables alone, before any late penalty. */
  readonly graded: Marks;
  /** After any late penalty. */
  readonly score: number | null;
  /** `score` before it was rounded. Whatever is scaled or added up starts from this, so that it is rounded once. */
  readonly exactScore: number | null;
  readonly scoreBeforePenalty: number | null;
  readonly maxScore: number;
  /** The ids of the parts that a person has yet to settle. While there are any, `score` counts them as 0 and is not final. */
  readonly unsettled: readonly string[];
  /** The instructor has excused the student from the whole assignment. There is then no score. */
  readonly isExcused: boolean;
  /** What the instructor wrote for the student with `adjust` or `review`. */
  readonly ownComment?: string;
  /** The instructor gave the mark, or a part of it. */
  readonly isDecided: boolean;
  readonly exerciseScores: readonly (number | null)[];
  readonly languages: readonly LanguageId[];
  readonly hasTable: boolean;
  /** A table is for another problem than the one that was set, or may be. */
  readonly hasStrayTable: boolean;
  /** The ids of the diagnoses, the costliest first. */
  readonly mistakes: readonly string[];
  /** What each exercise lost marks for, or why it has no score. */
  readonly comment: string;
  /** Why a person should look, if one should. */
  readonly concerns: readonly string[];
}

const NO_ANSWER = "No answer was found.";

export function toHundredths(value: number): number {
  return Math.round(value * 100 + 1e-9) / 100;
}

/** A compiler's quotations of the source make no sense once its lines are run together. */
function reasonOf({ reason, place }: ExerciseResult): string | undefined {
  return place ? reason?.replace(/\n[ \t].*/g, "") : reason;
}

/** A compiler's output can run to pages. */
function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  // Joining the characters makes a new string. A slice would keep the whole text alive.
  return [...line.slice(0, 600)].slice(0, 300).join("") + (line.length > 300 ? "…" : "");
}

function firstFailure({ checks }: ExerciseResult): Counterexample | undefined {
  return checks.find(({ status, counterexample }) => status === "fail" && counterexample)?.counterexample;
}

function failureText({ call, place, explanation }: Counterexample): string {
  return `${call}${place ? `, at ${placeText(place)}` : ""}: ${explanation}`;
}

function remark(exercise: ExerciseResult): string | undefined {
  const { status, place, diagnoses, deductions = [], pattern, checks } = exercise;
  const reason = reasonOf(exercise);
  if (status === "missing") return NO_ANSWER;
  if (status !== "fail")
    return place && reason && !reason.includes(place.file) ? `${placeText(place)}: ${reason}` : reason;
  const isAllNamed = deductions.length > 0 && deductions.every(({ counterexample }) => !counterexample);
  if (isAllNamed || deductions.length > 1)
    return deductions.map(({ points, reason: why }) => `Less ${points}: ${why}`).join(" ");
  if (diagnoses[0]) return diagnoses[0].message;
  const failure = firstFailure(exercise);
  if (failure) return [pattern, failureText(failure)].filter(Boolean).join(" ");
  return pattern ?? checks.find((check) => check.status === "fail")?.message;
}

function concern(exercise: ExerciseResult, whole: Status, hasVariants: boolean): string | undefined {
  if (exercise.status === "missing") return whole === "missing" ? undefined : NO_ANSWER;
  if (exercise.score === null) return reasonOf(exercise);
  const stray = strayTable(exercise, hasVariants);
  if (stray) return stray;
  // A zero that no mistake explains may be a program that the grader has misread, even if it crashed.
  if (exercise.score > 0 || exercise.maxScore === 0 || knownMistakesOf(exercise).length > 0) return undefined;
  const failure = firstFailure(exercise);
  return failure && (failure.place || failure.drawn.length === 0)
    ? `It scored nothing. ${failure.explanation}`
    : "It scored nothing, and no known mistake explains why.";
}

/** Work that was not graded, or a method that is not the one asked for, such as a DDA handed in as Bresenham's line. */
function isForInstructor(note: string): boolean {
  return note.startsWith(PASSED_OVER) || note.endsWith(FREE_BREACH);
}

/** Names the exercise only where there are several and they differ. */
function labelled(result: Result, textOf: (exercise: ExerciseResult) => string | undefined): string[] {
  const groups = [...groupBy(result.exercises, (exercise) => brief(textOf(exercise) ?? ""))];
  return groups
    .filter(([text]) => text !== "")
    .map(([text, alike]) =>
      groups.length === 1 ? text : `${alike.map((one) => partLabel(one, result)).join(", ")}: ${text}`,
    );
}

export const STILL_TO_MARK = " is still to be marked.";

/** What the instructor has made of a result. */
export interface Review {
  /** The ids of the parts that they have marked or excused, with "" for the whole. */
  readonly ruledOn: ReadonlySet<string>;
  readonly isExcused: boolean;
  readonly unsettled: readonly string[];
  /** The result's score before it was rounded. */
  readonly exactScore: number | null;
  readonly graded: Marks;
  /** They have set each student a problem of their own. */
  readonly hasVariants: boolean;
  readonly comment?: string;
  /** Why a decision needs a second look. */
  readonly flags: readonly string[];
}

function concernsOf(
  student: Entry,
  result: Result,
  notes: readonly string[],
  { ruledOn, unsettled, hasVariants }: Review,
): string[] {
  if (ruledOn.has("")) return [];
  const { status, manual = [] } = result;
  const isOpen = ({ id }: ExerciseResult): boolean => !ruledOn.has(id);
  // With full marks, or marks that are all a person's, it no longer matters what was left out.
  const mayHaveMissed = status !== "pass" && result.exercises.some(isOpen);
  return [
    ...labelled(result, (exercise) => (isOpen(exercise) ? concern(exercise, status, hasVariants) : undefined)),
    ...labelled(result, (exercise) =>
      isOpen(exercise) ? exercise.notes.filter(isForInstructor).join(" ") : undefined,
    ),
    ...(status === "missing" && handedIn(student) ? ["Files were handed in, but none answers an exercise."] : []),
    ...(result.exercises.some(isOpen) ? (student.concerns ?? []).map(brief) : []),
    ...(mayHaveMissed ? [...student.notes, ...notes].map(brief) : []),
    ...manual.filter(({ id }) => unsettled.includes(id)).map((part) => partLabel(part, result) + STILL_TO_MARK),
  ];
}

/** `result` has the instructor's decisions laid over it already. */
export function toRow(student: Entry, result: Result, notes: readonly string[], review: Review): Row {
  const { status, score, maxScore, exercises, manual = [] } = result;
  const { ruledOn, isExcused, unsettled } = review;
  const remarkOn = (exercise: ExerciseResult): string | undefined =>
    ruledOn.has("") || ruledOn.has(exercise.id) ? undefined : remark(exercise);
  const isPartUngradable = exercises.some((one) => one.status === "ungradable" && unsettled.includes(one.id));
  const exactScore = review.exactScore && review.exactScore * (1 - student.penaltyPercent / 100);
  return {
    student,
    status,
    outcome: status === "fail" && isPartUngradable ? "ungradable" : status,
    graded: review.graded,
    score: exactScore === null || student.penaltyPercent === 0 ? score : toHundredths(exactScore),
    exactScore,
    scoreBeforePenalty: score,
    maxScore,
    unsettled,
    isExcused,
    ownComment: review.comment,
    isDecided: ruledOn.size > 0,
    exerciseScores: [...exercises, ...manual].map((part) => part.score),
    languages: [...new Set(exercises.flatMap(({ language }) => language ?? []))],
    hasTable: exercises.some(({ sheet }) => sheet),
    hasStrayTable: exercises.some((one) => strayTable(one, review.hasVariants)),
    mistakes: [...new Set(exercises.flatMap(({ diagnoses }) => diagnoses.map(({ id }) => id)))],
    comment: handedIn(student)
      ? sentences(labelled(result, remarkOn))
      : ruledOn.size > 0
        ? ""
        : "Nothing was handed in.",
    concerns: [...review.flags, ...concernsOf(student, result, notes, review)],
  };
}
