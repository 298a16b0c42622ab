/** The little of a student's result that the gradebooks and the dashboard's table need. */
import type { ExerciseResult, Result, Status } from "../judge/result.ts";
import { placeText } from "../report/html/words.ts";
import type { LanguageId } from "../submission/program.ts";
import { groupBy } from "./group-by.ts";
import type { Entry } from "./store/manifest.ts";

export interface Row {
  readonly student: Entry;
  readonly status: Status;
  /** After any late penalty. */
  readonly score: number | null;
  readonly scoreBeforePenalty: number | null;
  readonly maxScore: number;
  readonly exerciseScores: readonly (number | null)[];
  readonly languages: readonly LanguageId[];
  /** The ids of the diagnoses, likeliest first. */
  readonly mistakes: readonly string[];
  /** The likeliest mistake of each exercise, or why it has no score. */
  readonly comment: string;
  /** Why a person should look, if one should. */
  readonly concerns: readonly string[];
}

const NO_ANSWER = "No answer was found.";

export function toHundredths(value: number): number {
  return Math.round(value * 100 + 1e-9) / 100;
}

/** A compiler's output can run to pages. */
function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  // Joining the characters makes a new string. A slice would keep the whole text alive.
  return [...line.slice(0, 600)].slice(0, 300).join("") + (line.length > 300 ? "…" : "");
}

function remark({ status, reason, place, diagnoses, pattern, checks }: ExerciseResult): string | undefined {
  if (status === "missing") return NO_ANSWER;
  if (status !== "fail")
    return place && reason && !reason.includes(place.file) ? `${placeText(place)}: ${reason}` : reason;
  return diagnoses[0]?.message ?? pattern ?? checks.find((check) => check.status === "fail")?.message;
}

function concern(exercise: ExerciseResult, whole: Status): string | undefined {
  if (exercise.status === "missing") return whole === "missing" ? undefined : NO_ANSWER;
  if (exercise.score === null) return exercise.reason;
  // A zero that nothing explains may be a program that the grader has misread.
  return exercise.score === 0 && exercise.maxScore > 0 && exercise.diagnoses.length === 0
    ? "It scored nothing, and no known mistake explains why."
    : undefined;
}

/** Names the exercise only where there are several and they differ. */
function labelled(result: Result, textOf: (exercise: ExerciseResult) => string | undefined): string[] {
  const groups = [...groupBy(result.exercises, (exercise) => brief(textOf(exercise) ?? ""))];
  return groups
    .filter(([text]) => text !== "")
    .map(([text, alike]) => (groups.length === 1 ? text : `${alike.map(({ id }) => id).join(", ")}: ${text}`));
}

export function toRow(student: Entry, result: Result, notes: readonly string[]): Row {
  const { status, score, maxScore, exercises } = result;
  const hasFiles = student.origins.some((path) => !path.endsWith("/"));
  const unused = status === "missing" && hasFiles ? ["Files were handed in, but none answers an exercise."] : [];
  return {
    student,
    status,
    score:
      score === null || student.penaltyPercent === 0 ? score : toHundredths(score * (1 - student.penaltyPercent / 100)),
    scoreBeforePenalty: score,
    maxScore,
    exerciseScores: exercises.map((exercise) => exercise.score),
    languages: [...new Set(exercises.flatMap(({ language }) => language ?? []))],
    mistakes: [...new Set(exercises.flatMap(({ diagnoses }) => diagnoses.map(({ id }) => id)))],
    comment: hasFiles ? labelled(result, remark).join(" ") : "Nothing was handed in.",
    concerns: [
      ...labelled(result, (exercise) => concern(exercise, status)),
      ...unused,
      // With full marks, it no longer matters what was left out.
      ...(status === "pass" ? [] : [...student.notes, ...notes].map(brief)),
    ],
  };
}
