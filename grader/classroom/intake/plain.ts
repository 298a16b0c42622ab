import { groupBy } from "../group-by.ts";
import type { HandedFile } from "./file.ts";
import type { Listing } from "./folder.ts";
import { type Sorted, topName } from "./layout.ts";

const NOT_WORK = /^(readme(\.\w+)?|licen[cs]e(\.\w+)?|[^/]*\.ya?ml)$/i;

function ownerOf(file: HandedFile): string {
  return file.path.includes("/") ? topName(file) : file.path.replace(/(\.tar)?\.\w+$/, "");
}

/** A file or a folder for each student, named with their id. */
export function plainLayout({ files, folders }: Listing): Sorted {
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
  const others = files.filter(({ path }) => NOT_WORK.test(path));
  const unmatched = others.map(({ path }) => ({ path, reason: "Not taken for a student's work." }));
  return { layout: "plain", handins, unmatched, setAside: [] };
}
