/** What grading a class needs to know of a service that work comes from. The caller passes a list of these. */
import type { HandedFile } from "./intake/file.ts";
import type { Sorted } from "./intake/layout.ts";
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
}

/**
 * What tells a download from others, the surest first: a file that only this platform writes, a word that only it puts
 * in names, or no more than the pattern of its names. Platforms are tried in this order.
 */
export const SIGNS = ["own-file", "own-word", "pattern"] as const;

/** The class's work, as the instructor downloads it. */
export interface DownloadFormat {
  readonly knownBy: (typeof SIGNS)[number];
  /** Gives nothing for files that are not such a download. `exercises` are the ids of the assignment's exercises. */
  read(files: readonly HandedFile[], exercises: readonly string[]): Sorted | undefined | Promise<Sorted | undefined>;
  /** Its ids are numbers that the platform gave out, so its 17 need not be the 17 of another roster. */
  readonly hasOwnNumbers?: boolean;
  /** A team's work comes once, under the name of the team. */
  readonly namesTeams?: boolean;
  /** Warnings about grading such a download with this roster, or with none. */
  rosterAdvice?(roster: Roster | undefined, hasVariants: boolean): string[];
}

/** A sheet that the platform exports, and that lists the class. */
export interface RosterFormat {
  /** Gives nothing for rows that are not such a sheet. */
  read(rows: readonly SheetRow[]): Reading | undefined;
  /** For rows that no platform could read: a warning, if they look like this sheet all the same. */
  nearMiss?(rows: readonly SheetRow[]): string | undefined;
}

/** The file in which the platform takes marks back. */
export interface GradebookFormat {
  /** Its name in the grading folder. */
  readonly file: string;
  /** Gives nothing for a class that it does not apply to, as every platform is asked about every class. */
  render(manifest: Manifest, rows: readonly Row[]): string | undefined;
  /** Warnings about what importing it will do. */
  advice?(manifest: Manifest): string[];
}
