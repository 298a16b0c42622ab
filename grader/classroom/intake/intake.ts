/** Finds each person's work in a folder or a download. */
import { statSync } from "node:fs";
import { causeOf } from "../../files/fault.ts";
import { UsageError } from "../../model/errors.ts";
import { blackboardLayout } from "../../platforms/blackboard/download.ts";
import { canvasLayout } from "../../platforms/canvas/download.ts";
import { gradescopeLayout } from "../../platforms/gradescope/download.ts";
import { moodleLayout } from "../../platforms/moodle/download.ts";
import { LIMITS } from "../limits.ts";
import { type HandedFile, isZip } from "./file.ts";
import { type Listing, listFolder } from "./folder.ts";
import { type Sorted, topName } from "./layout.ts";
import { plainLayout } from "./plain.ts";
import { holdsClass } from "./wrapper.ts";
import { BadArchive, listZip } from "./zip.ts";

type Layout = (
  files: readonly HandedFile[],
  exercises: readonly string[],
) => Sorted | undefined | Promise<Sorted | undefined>;

/** Canvas comes last, as its names are the least distinctive. */
const PLATFORMS: readonly Layout[] = [gradescopeLayout, moodleLayout, blackboardLayout, canvasLayout];

export interface IntakeOptions {
  /** The ids of the assignment's exercises. */
  readonly exercises: readonly string[];
  /** Real paths that are not submissions, though they may lie among them. */
  readonly skipped?: readonly string[];
  /** Whether a folder of this name is known to be a student's. */
  readonly isStudent?: (name: string) => boolean;
}

async function list(path: string, skipped: readonly string[]): Promise<Listing> {
  try {
    if (statSync(path).isDirectory()) return listFolder(path, new Set(skipped));
    if (!isZip(path)) throw new UsageError(`${path} is not a folder or a zip. For one submission, use "check".`);
    const files = await listZip(path, { files: LIMITS.classFiles, size: LIMITS.classSize });
    return { files, folders: [] };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    if (error instanceof BadArchive) throw new UsageError(`${path} ${error.message}.`);
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** The contents of the one folder that holds everything, if there is such a folder. */
function unwrap({ files, folders }: Listing): (Listing & { name: string }) | undefined {
  const name = files[0] && topName(files[0]);
  const isInside = (path: string): boolean => path.startsWith(`${name}/`);
  if (!name || !files.every(({ path }) => isInside(path))) return undefined;
  return {
    name,
    files: files.map((file) => ({ ...file, path: file.path.slice(name.length + 1) })),
    folders: folders.filter(isInside).map((path) => path.slice(name.length + 1)),
  };
}

async function asDownload(files: readonly HandedFile[], exercises: readonly string[]): Promise<Sorted | undefined> {
  for (const layout of PLATFORMS) {
    const sorted = await layout(files, exercises);
    if (sorted) return sorted;
  }
  return undefined;
}

export async function takeIn(path: string, { exercises, skipped = [], isStudent }: IntakeOptions): Promise<Sorted> {
  const listing = await list(path, skipped);
  const files = listing.files.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  const inner = unwrap({ ...listing, files });
  const download = (await asDownload(files, exercises)) ?? (inner && (await asDownload(inner.files, exercises)));
  if (download) return download;
  const isLone = inner && listing.folders.every((folder) => folder.split("/")[0] === inner.name);
  const wrapped = isLone && !isStudent?.(inner.name) && holdsClass(inner.files, exercises);
  return plainLayout(wrapped ? inner : { ...listing, files });
}
