/** The stored outcome of grading. Every report is made from it alone. */
import type { Point } from "../../reference/types.ts";
import type { Place } from "./errors.ts";
import type { Figure, Input, StrokeDifference } from "./figure.ts";
import type { Isolation, LanguageId } from "./program.ts";

/** `ungradable` does not build or takes no input, `error` is our fault or the machine's, `missing` is nothing handed in. */
export type Status = "pass" | "fail" | "ungradable" | "error" | "missing";

export interface Counterexample {
  readonly input: Input;
  /** Such as "drawLine(0, 0, 3, 1)". */
  readonly call: string;
  readonly missing: readonly Point[];
  readonly extra: readonly Point[];
  /** What the student drew, in order. */
  readonly drawn: readonly Point[];
  readonly figure: Figure;
  /** For a fractal. */
  readonly strokes?: StrokeDifference;
  /** The first row of `figure.steps` whose pixel was not drawn, counted from 0. */
  readonly firstWrongStep?: number;
  /** The pixels are right, and their order is not. */
  readonly outOfOrder?: boolean;
  /** What is wrong here, in a sentence or two. */
  readonly explanation: string;
  /** Where the program stopped, if it did. */
  readonly place?: Place;
  readonly prints?: string;
  /** The id of the diagnosis that accounts for this input. */
  readonly diagnosis?: string;
}

export interface Check {
  readonly id: string;
  /** What must hold, as a sentence without its full stop. */
  readonly title: string;
  /** `skipped` found no fault of its own, but lost marks on inputs where the drawing was too far off to judge. */
  readonly status: "pass" | "fail" | "skipped";
  readonly score: number;
  readonly maxScore: number;
  readonly message: string;
  /** It ran hidden cases. Unless the instructor asked to see them, it has no counterexample. */
  readonly hidden?: boolean;
  readonly counterexample?: Counterexample;
  /** For a rule on the source: the line that breaks it. */
  readonly place?: Place;
}

export interface Diagnosis {
  readonly id: string;
  /** Names the mistake. */
  readonly message: string;
  /** Points at the mend without giving the code. Absent when the exercise turns hints off. */
  readonly hint?: string;
  /** The smallest input that shows this mistake. */
  readonly counterexample?: Counterexample;
}

/** A line of the student's where an edit was tried, and made a mistake go away. */
export interface Suspect {
  readonly file: string;
  readonly line: number;
  /** The id of the diagnosis that it causes, if that has a name. */
  readonly mistake?: string;
  /** The line with its neighbours, and the number of the first of them. */
  readonly context: { readonly from: number; readonly lines: readonly string[] };
  /** The edit, as the lines of a diff. It is there only for the instructor. */
  readonly mend?: string;
}

/** One line of the marker's slip. */
export interface Deduction {
  /** The id of a diagnosis or a rule, or `other`, `edge-cases`, `hidden-cases` or `nothing-earned`. */
  readonly id: string;
  readonly points: number;
  /** A sentence. */
  readonly reason: string;
  /** For `other` and `edge-cases`, which have no diagnosis to show them. */
  readonly counterexample?: Counterexample;
}

export interface SheetCell {
  /** As the student wrote it. */
  readonly text: string;
  /** `carried` follows correctly from an earlier slip. `given` is not marked. */
  readonly mark: "right" | "carried" | "wrong" | "missing" | "extra" | "given";
}

/** A hand-traced table, marked cell by cell. */
export interface MarkedSheet {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SheetCell[])[];
}

export interface ExerciseResult {
  readonly id: string;
  readonly title: string;
  readonly status: Status;
  /** `null` unless the status is `pass` or `fail`, so that a person decides. */
  readonly score: number | null;
  readonly maxScore: number;
  /** Why there is no score. */
  readonly reason?: string;
  readonly place?: Place;
  readonly checks: readonly Check[];
  /** The costliest first. */
  readonly diagnoses: readonly Diagnosis[];
  /** For a program that is marked by deductions. They add up to what the score lacks. */
  readonly deductions?: readonly Deduction[];
  /** The likeliest first. Absent when no search was made. */
  readonly suspects?: readonly Suspect[];
  /** Which inputs fail in a way that no diagnosis fits. */
  readonly pattern?: string;
  /** Accepted variations, and how the program was called. */
  readonly notes: readonly string[];
  /** The file that served this exercise, relative to the submission. */
  readonly file?: string;
  readonly language?: LanguageId;
  readonly sandbox?: Isolation;
  /** How many different inputs were tried. */
  readonly inputs?: number;
  /** For lines: octants 0 to 7, `skipped` where the exercise leaves one out. */
  readonly octants?: readonly Check["status"][];
  readonly sheet?: MarkedSheet;
}

/** A part that a person marks. Only a grading folder's reports give it a score. */
export type ManualResult = Pick<ExerciseResult, "id" | "title" | "score" | "maxScore">;

export interface Result {
  readonly format: 1;
  /** The id and title of the exercise or assignment. */
  readonly id: string;
  readonly title: string;
  readonly student?: string;
  readonly status: Status;
  /** The total of the exercises that have a score. `null` if none has, or if one is an `error`. */
  readonly score: number | null;
  readonly maxScore: number;
  /** "private" when the instructor's seed is. */
  readonly seed: string;
  readonly exercises: readonly ExerciseResult[];
  /** The assignment's manual parts, which the grader's own score and `maxScore` leave out. */
  readonly manual?: readonly ManualResult[];
}

/** One run of a reference, as `trace` shows it. */
export interface TraceView {
  readonly algorithm: string;
  readonly title: string;
  readonly call: string;
  readonly figure: Figure;
}

/** Starts the note that lists other files which could have been graded. */
export const PASSED_OVER = "Also handed in, and not graded: ";

/** Ends the note on a method rule that is broken and has no points. */
export const FREE_BREACH = " This costs no marks.";

/** Part of the reason for a result that may change once NumPy is installed. */
export const WANTS_NUMPY =
  "The program uses NumPy, and there is none here that works. It fell short on the grader's partial imitation, which may be at fault.";

/** The id of the deduction that takes all the marks, and of the diagnosis that may go with it. */
export const NOTHING_EARNED = "nothing-earned";

/** The diagnoses that name a known mistake, which has a price. */
export function knownMistakesOf({ diagnoses }: ExerciseResult): Diagnosis[] {
  return diagnoses.filter(({ id }) => id !== NOTHING_EARNED);
}
