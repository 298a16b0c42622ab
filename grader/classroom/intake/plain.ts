import { groupBy } from "../group-by.ts";
import { MANIFEST } from "../store/manifest.ts";
import type { HandedFile } from "./file.ts";
import type { Listing } from "./folder.ts";
import { type Sorted, topName } from "./layout.ts";

const NOT_WORK = /^(readme(\.\w+)?|licen[cs]e(\.\w+)?|[^/]*\.ya?ml)$/i;

export function ownerOf(file: HandedFile): string {
  return file.path.includes("/") ? topName(file) : file.path.replace(/(\.tar)?\.\w+$/, "");
}

/** The folders at the top that an earlier run of `grade` wrote. */
function gradingFolders({ files }: Listing): string[] {
  const paths = new Set(files.map(({ path }) => path));
  const tops = [...new Set(files.map(topName))];
  return tops.filter((top) => paths.has(`${top}/${MANIFEST}`) && paths.has(`${top}/grades.csv`));
}

/** A file or a folder for each student, named with their id. */
export function plainLayout(listing: Listing): Sorted {
  const graded = gradingFolders(listing);
  const files = listing.files.filter((file) => !graded.includes(topName(file)));
  const folders = listing.folders.filter((path) => !path.includes("/") && !graded.includes(path));
  const work = groupBy(
    files.filter(({ path }) => !NOT_WORK.test(path)),
    ownerOf,
  );
  const handins = [...new Set([...work.keys(), ...folders])].map((id) => {
    const own: readonly HandedFile[] = work.get(id) ?? [];
    return {
      id,
      files: own.map((file) => ({ ...file, path: file.path.slice(file.path.indexOf("/") + 1) })),
      origins: own.length > 0 ? own.map(({ path }) => path) : [`${id}/`],
    };
  });
  const others = [
    ...files.map(({ path }) => path).filter((path) => NOT_WORK.test(path)),
    ...graded.map((top) => `${top}/`),
  ];
  const unmatched = others.map((path) => ({ path, reason: "Not taken for a student's work." }));
  return { handins, unmatched, setAside: [] };
}
