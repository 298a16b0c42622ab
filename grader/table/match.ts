import { basename, extname } from "node:path";
import { Ungradable } from "../model/errors.ts";
import type { Exercise } from "../model/exercise.ts";
import { SHEET_EXTENSIONS } from "./extensions.ts";

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Statements, notes and a spreadsheet's lock file lie beside the answers. */
const NOT_AN_ANSWER = /^(readme|statement|notes|requirements|cmakelists|~\$)|\.statement\./i;

/** Gives the file that answers each table exercise: the one named after it, or the only one that it could be. */
export function matchSheets(
  exercises: readonly Exercise[],
  files: readonly string[],
): (exercise: Exercise) => string | undefined {
  const tables = exercises.filter(({ kind }) => kind === "table");
  const isSheet = (file: string): boolean =>
    [...SHEET_EXTENSIONS].some((extension) => extension === extname(file).toLowerCase());
  const sheets = files.filter((file) => isSheet(file) && !NOT_AN_ANSWER.test(basename(file)));
  const longestFirst = exercises.toSorted((a, b) => b.id.length - a.id.length);
  const ownerOf = (file: string): Exercise | undefined =>
    longestFirst.find(({ id }) => plain(file).includes(plain(id)));
  return (exercise) => {
    if (exercises.length === 1 && files.length === 1) return files[0];
    const named = sheets.filter((file) => ownerOf(file) === exercise);
    const found = named.length > 0 || tables.length > 1 ? named : sheets.filter((file) => !ownerOf(file));
    if (found.length > 1)
      throw new Ungradable(`The answer could be in ${found.join(" or ")}. Hand in only one of them.`);
    if (found.length === 0 && exercises.length === 1 && files.length > 0) {
      throw new Ungradable(`No file is a table. Hand in one of these kinds: ${[...SHEET_EXTENSIONS].join(", ")}.`);
    }
    return found[0];
  };
}
