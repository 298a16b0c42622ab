/** Finds what may be the answer to an exercise that seems to have none, so that a person looks before it counts as 0. */
import { basename } from "node:path";
import type { Exercise } from "../model/exercise.ts";
import { familyOf, formOf } from "../model/source-files.ts";
import { isNamedFor } from "./claims.ts";
import { withImports } from "./entry/imports.ts";
import type { Submission } from "./read.ts";

/** What the handout, an editor or a compiler puts beside the work. Any other file could be an answer. */
const NOT_WORK = [
  /^(readme|licen[cs]e|copying)(\.(md|txt|rst))?$/i,
  /^(.*\.)?statement\.(html|md)$/i,
  /^(makefile|cmakelists\.txt|cmakecache\.txt|requirements\.txt|a\.out|(package(-lock)?|[jt]sconfig)\.json)$/i,
  /\.(ya?ml|toml|lock|d\.ts|css|cmake|gradle|iml|sln|vcxproj(\.\w+)?|cbp|dev|layout|depend)$/i,
  /\.(exe|o|obj|class|pyc|dll|so|lib|a|pdb|ilk)$/i,
  /^~\$/,
];

export function isSpreadsheet(path: string): boolean {
  return /\.(csv|tsv|xlsx?|ods)$/i.test(path);
}

/** A notebook or a page can hold a table too. */
function isPlainCode(path: string): boolean {
  return familyOf(path) !== undefined && formOf(path) !== "notebook" && formOf(path) !== "page";
}

/** The files that had no part in any mark. `used` are those that were graded, or found to be blank. */
export function unusedFiles({ files, sources, unread }: Submission, used: readonly string[]): string[] {
  const programs = sources.filter(({ path }) => used.includes(path));
  const spent = new Set([...used, ...programs.flatMap((one) => withImports(one, sources)).map(({ path }) => path)]);
  const own = new Set([...sources, ...unread].map(({ path }) => path));
  // A source that was not kept is a library's, a page of ours, or a tab that has gone into its sketch.
  const isSetAside = (path: string): boolean => familyOf(path) !== undefined && !own.has(path);
  return files.filter((path) => !spent.has(path) && !isSetAside(path));
}

/**
 * The files that are named for exercises which are not being graded, as when one exercise is checked in a lab's folder.
 * `knownIds` are all that a name could be. Names count only where some file is named for one of `exercises` too.
 */
export function filedForOthers(
  files: readonly string[],
  exercises: readonly Exercise[],
  knownIds: readonly string[],
): string[] {
  const isOwn = (path: string): boolean => exercises.some(({ id }) => isNamedFor(id, path));
  if (!files.some(isOwn)) return [];
  // An exercise may be a known one under another id.
  const otherIds = knownIds.filter((id) => !exercises.some(({ algorithm }) => algorithm === id));
  const isAnswer = (path: string): boolean => isPlainCode(path) || isSpreadsheet(path);
  return files.filter(
    (path) => isAnswer(path) && !isOwn(path) && otherIds.some((id) => isNamedFor(id, basename(path))),
  );
}

/** `all` are the assignment's exercises. */
export function couldAnswer(path: string, exercise: Exercise, all: readonly Exercise[]): boolean {
  if (NOT_WORK.some((pattern) => pattern.test(basename(path)))) return false;
  if (isNamedFor(exercise.id, path)) return true;
  const owners = all.filter(({ id }) => isNamedFor(id, basename(path)));
  // It is named for another exercise. Even so, "line.jpg" may be a photo of the table for that line.
  if (owners.some(({ kind }) => kind !== "code" || exercise.kind !== "table")) return false;
  return exercise.kind === "table" ? !isPlainCode(path) : !isSpreadsheet(path);
}
