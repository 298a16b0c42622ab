/** What grading a class needs to know of a service that work comes from. The caller passes a list of these. */
import type { Member } from "./enrol.ts";
import type { Ledger } from "./gradebook/ledger.ts";
import type { HandedFile } from "./intake/file.ts";
import type { Handin, Sorted } from "./intake/layout.ts";
import type { Row as SheetRow } from "./roster/sheet.ts";
import type { Reading, Roster } from "./roster/student.ts";
import type { Row } from "./row.ts";
import type { Manifest } from "./store/manifest.ts";

export interface ClassPlatform {
  /** Grading folders store it, as `layout` and as `sheet.platform`, so it can never change. */
  readonly id: string;
  /** As people write it. */
  readonly name: string;
  readonly download?: DownloadFormat;
  readonly roster?: RosterFormat;
  readonly gradebook?: GradebookFormat;
  readonly reports?: ReportsFormat;
}

/**
 * What tells a download from others, the surest first: a file that only this platform writes, a word that only it puts
 * in names, or no more than the pattern of its names. Platforms are tried in this order.
 */
export const SIGNS = ["own-file", "own-word", "pattern"] as const;

/** The class's work, as the instructor downloads it. */
export interface DownloadFormat {
  readonly knownBy: (typeof SIGNS)[number];
  /**
   * Gives nothing for files that are not such a download. `exercises` are the ids of the assignment's exercises. The
   * roster settles a name that can be read in two ways.
   */
  read(
    files: readonly HandedFile[],
    exercises: readonly string[],
    roster?: Roster,
  ): Sorted | undefined | Promise<Sorted | undefined>;
  /** Its ids are numbers that the platform gave out, so its 17 need not be the 17 of another roster. */
  readonly hasOwnNumbers?: boolean;
  /** A team's work comes once, under the name of the team, with a number of its own or that of one member. */
  readonly teamNumber?: "own" | "member";
  /** Warnings about grading such a download with this roster, or with none. */
  rosterAdvice?(roster: Roster | undefined, hasVariants: boolean, matching: Matching): string[];
}

/** How well a download and a roster fit. */
export interface Matching {
  readonly handins: readonly Handin[];
  /** The work that belongs to nobody on the roster. */
  readonly strays: readonly Handin[];
  /** How many students have work. */
  readonly present: number;
  /** What the download and the roster are called, without their folders. */
  readonly fileNames: { readonly download: string; readonly roster?: string };
}

/** A sheet that the platform exports, and that lists the class. */
export interface RosterFormat {
  /** Gives nothing for rows that are not such a sheet. */
  read(rows: readonly SheetRow[]): Reading | undefined;
  /** For rows that no platform could read: a warning, if they look like this sheet all the same. */
  nearMiss?(rows: readonly SheetRow[]): string | undefined;
}

/** What a platform holds for one student. An empty string is no entry. */
export interface Cell {
  readonly mark: string;
  readonly comment?: string;
}

/** The assignment's part of a sheet that the platform exported. */
export interface Column {
  /** As the platform wrote it. */
  readonly outOf: string;
  /** By the platform's id for the student. */
  readonly cells: ReadonlyMap<string, Cell>;
}

/** The file in which the platform takes marks back. */
export interface GradebookFormat {
  /** Its name in the grading folder. */
  readonly file: string;
  /** Its id for a student is the same in every assignment. */
  readonly hasLastingIds?: boolean;
  /**
   * Gives nothing for a class that it does not apply to, as every platform is asked about every class. It offers each
   * mark and comment to `ledger`, and writes only those that are accepted.
   */
  render(manifest: Manifest, rows: readonly Row[], ledger: Ledger): string | undefined;
  /** Warnings about what importing it will do. */
  advice?(manifest: Manifest, rows: readonly Row[]): string[];
  /** What was already entered, if the roster is this platform's sheet. */
  column?(manifest: Manifest): Column | undefined;
  /** What we put in a file from before there was a ledger. `scored` are the ids of the students who then had a score. */
  recall?(lines: readonly (readonly string[])[], scored: ReadonlySet<string>): Map<string, Cell>;
}

/** Where a report goes in a platform's zip. */
export interface Address {
  readonly path: string;
  /** Equal for students whom the platform gives one and the same file, as it does a group. */
  readonly audience: string;
}

/** The zip in which the platform takes a file of feedback for each student of its download. */
export interface ReportsFormat {
  /** Its name in the grading folder. */
  readonly file: string;
  /** Gives nothing for a student whom the platform cannot be made to give a file. */
  address(student: Member): Address | undefined;
}
