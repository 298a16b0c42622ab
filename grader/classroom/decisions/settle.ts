/** Lays the instructor's decisions over a computed result. The saved result never changes. */
import { apportion } from "../../judge/marking/apportion.ts";
import { sum, totals } from "../../judge/totals.ts";
import { tidy } from "../../judge/weights.ts";
import type { ManualPart } from "../../model/exercise.ts";
import type { Deduction, ExerciseResult, ManualResult, Result, Status } from "../../model/result.ts";
import { type Marks, toHundredths } from "../row.ts";
import { type Prices, type Rulings, WHOLE } from "./in-force.ts";

const statusFor = (score: number, maxScore: number): Status => (score >= maxScore ? "pass" : "fail");

/** The other lines of the slip stay as they are. Where the marks run out, the last lines are cut short. */
function repriced(exercise: ExerciseResult, prices: ReadonlyMap<string, number> | undefined): ExerciseResult {
  const { deductions, maxScore, checks } = exercise;
  if (!prices || !deductions?.some(({ id }) => prices.has(id))) return exercise;
  let left = maxScore;
  const lines = deductions
    .map((line) => ({ ...line, points: prices.get(line.id) ?? line.points }))
    .sort((a, b) => b.points - a.points)
    .map((line) => {
      const points = Math.min(left, line.points);
      left = tidy(left - points);
      return { ...line, points };
    });
  return { ...exercise, score: left, deductions: lines, checks: apportion(checks, tidy(maxScore - left)) };
}

function withScore(exercise: ExerciseResult, score: number | undefined): ExerciseResult {
  if (score === undefined) return exercise;
  const change = tidy((exercise.score ?? score) - score);
  const line: Deduction = { id: "instructor", points: change, reason: "Changed by your instructor." };
  return {
    ...exercise,
    score,
    status: statusFor(score, exercise.maxScore),
    deductions: exercise.deductions && [...exercise.deductions, ...(change === 0 ? [] : [line])],
    notes: exercise.reason ? [`The grader gave no mark of its own. ${exercise.reason}`] : exercise.notes,
    reason: undefined,
  };
}

export interface Settled {
  /** Its score counts the manual parts and leaves out the excused ones. It is before any late penalty. */
  readonly result: Result;
  /** That score before it was rounded. */
  readonly exactScore: number | null;
  /** The ids of the parts that wait for a person. */
  readonly unsettled: readonly string[];
  /** The grader's own result, at the instructor's prices. */
  readonly priced: Result;
  /** The programs and tables alone, before any late penalty. There is no score while one of them waits. */
  readonly graded: Marks;
}

/** With a part excused, the others stand for the whole. Only a score that was scaled is rounded to be shown. */
function scaled(earned: number, outOf: number, whole: number): { exact: number; shown: number } {
  if (outOf === whole) return { exact: earned, shown: earned };
  const exact = (earned * whole) / outOf;
  return { exact, shown: toHundredths(exact) };
}

export function settle(
  computed: Result,
  manualParts: readonly ManualPart[],
  rulings: Rulings,
  prices: Prices,
): Settled {
  const atPrices = computed.exercises.map((one) => repriced(one, prices.get(one.id)));
  const priced = { ...computed, ...totals(atPrices), exercises: atPrices };
  const exercises = atPrices.map((one) => withScore(one, rulings.get(one.id)?.score));
  const manual = manualParts.map(
    ({ id, title, points }): ManualResult => ({
      id,
      title,
      score: rulings.get(id)?.score ?? null,
      maxScore: points,
    }),
  );
  const counts = ({ id }: { readonly id: string }): boolean => !rulings.get(id)?.excused;
  const [automatic, byHand] = [totals(exercises.filter(counts)), manual.filter(counts)];
  const maxScore = sum([...exercises, ...manual].map((part) => part.maxScore));

  const marked = byHand.flatMap(({ score }) => score ?? []);
  const hasScore = automatic.status !== "error" && (automatic.score !== null || marked.length > 0);
  const [earned, outOf] = [
    sum([automatic.score ?? 0, ...marked]),
    sum([automatic.maxScore, ...byHand.map((part) => part.maxScore)]),
  ];
  const total = hasScore ? scaled(earned, outOf, maxScore) : undefined;
  const score = total?.shown ?? null;
  const isAllRight =
    exercises.filter(counts).every(({ status }) => status === "pass") &&
    byHand.every((part) => (part.score ?? Infinity) >= part.maxScore);
  const status = score === null ? automatic.status : isAllRight ? "pass" : "fail";

  const ungraded = exercises.filter(counts).filter((one) => one.status === "ungradable" || one.status === "error");
  const waiting = [
    ...ungraded,
    // Somebody who handed nothing in is absent, and not waiting.
    ...byHand.filter((part) => part.score === null && status !== "missing"),
  ];
  const result = { ...computed, status, score, maxScore, exercises, manual: manual.length > 0 ? manual : undefined };
  const { score: final, excused } = rulings.get(WHOLE) ?? {};
  const gradedScore = excused || ungraded.length > 0 ? null : automatic.score;
  const graded = {
    score: gradedScore && scaled(gradedScore, automatic.maxScore, priced.maxScore).shown,
    maxScore: priced.maxScore,
  };
  if (excused) return { result: { ...result, score: null }, exactScore: null, unsettled: [], priced, graded };
  if (final !== undefined) {
    const decided = { ...result, score: final, status: statusFor(final, maxScore) };
    return { result: decided, exactScore: final, unsettled: [], priced, graded };
  }
  return { result, exactScore: total?.exact ?? null, unsettled: waiting.map(({ id }) => id), priced, graded };
}
