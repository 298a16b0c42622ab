/** What marking needs to know of an algorithm's table. Nothing under `methods/` or `mark/` imports from Node. */
import type { Step } from "../../reference/types.ts";
import type { TableOptions } from "./exercise.ts";
import type { Input } from "./figure.ts";
import type { Settings } from "./settings.ts";
import type { CauseId } from "./table-causes.ts";

/** The part of an exercise that fixes its table. */
export interface Problem {
  readonly algorithm: string;
  readonly cases: readonly Input[];
  readonly settings: Settings;
  readonly table: TableOptions;
}

/** `row` is reliable only in the columns worked before this one. The first row has no `before`. */
export type Rule<Result> = (row: Step, before: Step | undefined) => Result;

export interface Column {
  readonly name: string;
  /** Markdown, for the statement. */
  readonly meaning: string;
  /** Other headings for it, in lower case and without punctuation. */
  readonly aliases?: readonly string[];
  /** A `given` column is filled in on the blank sheet, and a `counted` one takes no thought. */
  readonly effort: "given" | "counted" | "worked";
  /** It is compared within the tolerance. */
  readonly real?: boolean;
  /** The coordinate of the pixel that it is rounded to. */
  readonly rounds?: "x" | "y";
  /** The values that follow from the student's own, the strict one first. With none, only the reference's is right. */
  readonly follow?: Rule<readonly number[]>;
  /** What well-known mistakes would put here. */
  readonly mistakes?: Rule<Partial<Record<CauseId, readonly number[]>>>;
  /** The constant that the student must have miscalculated, if the wrong value in `row` came of one. */
  readonly learn?: Rule<Readonly<Record<string, number>> | undefined>;
}

/** A mistake about what was asked. It runs through a whole table, and is charged once. */
export interface Misreading {
  readonly cause: CauseId;
  readonly method: Method;
  /** Row k of that table is row k + `shift` of the right one. */
  readonly shift?: number;
  /** What the student added to these columns. */
  readonly offsets?: Readonly<Record<string, number>>;
}

export interface Method {
  /** Completes "the table for ...". */
  readonly subject: string;
  /** Sentences of Markdown: which rows there are, and the conventions. */
  readonly terms: readonly string[];
  /** In the order in which a row is worked out. */
  readonly columns: readonly Column[];
  /** The columns asked for unless the exercise says otherwise, as the sheet orders them. */
  readonly usual: readonly string[];
  readonly rows: readonly Step[];
  /** Rows that some books add at the start or the end. They neither earn nor cost. */
  readonly opening?: Step;
  readonly closing?: readonly Step[];
  /** The columns whose first value is copied from the statement. */
  readonly copied?: readonly string[];
  /** The column whose sign picks the next pixel. */
  readonly decision?: string;
  /** For an algorithm whose length depends on its values, and so on a slip. */
  readonly isLast?: (row: Step) => boolean;
  /** The same table in other conventions, each with the note that names it. */
  readonly equivalents?: readonly { readonly note: string; readonly method: Method }[];
  readonly misreadings?: readonly Misreading[];
  /** The problem whose table would start and end at these pixels. */
  readonly guess?: (first: Step, last: Step) => Input;
}

/** A method as one exercise asks for it. */
export interface Table extends Method {
  readonly shown: readonly Column[];
  readonly tolerance: number;
}

/** A cell as the student wrote it. A blank has no value, and a word has NaN. */
export interface Entry {
  readonly text: string;
  readonly value?: number;
}

export interface SheetRow {
  /** As an editor or a spreadsheet numbers it. */
  readonly line: number;
  /** A column that the sheet lacks has no entry. */
  readonly cells: Readonly<Record<string, Entry>>;
}

/** One table that can be asked of an algorithm. */
export interface TableKind {
  method(input: Input, problem: Problem): Method;
  /** Each case is one row, so there may be several. */
  readonly hasRowPerCase?: boolean;
  /** A variant can have exactly as many rows and still differ, as a line can by moving and turning. */
  readonly keepsLength?: boolean;
  /** Why the input makes no table, with the name of the argument that is at fault. */
  fault?(input: Input, problem: Problem): { readonly name: string; readonly message: string } | undefined;
  /** Whether a variant is easier than the input, though its table is as long. */
  isEasier?(variant: Input, input: Input): boolean;
}
