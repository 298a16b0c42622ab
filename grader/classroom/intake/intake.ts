/** Finds each person's work in a folder or a download. */
import { statSync } from "node:fs";
import { UsageError } from "../../errors.ts";
import { causeOf } from "../../file-fault.ts";
import { LIMITS } from "../limits.ts";
import { blackboardLayout } from "./blackboard.ts";
import { canvasLayout } from "./canvas.ts";
import { type HandedFile, isZip } from "./file.ts";
import { type Listing, listFolder } from "./folder.ts";
import { gradescopeLayout } from "./gradescope.ts";
import { type Sorted, topName } from "./layout.ts";
import { moodleLayout } from "./moodle.ts";
import { plainLayout } from "./plain.ts";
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
}

async function list(path: string, skipped: readonly string[]): Promise<Listing & { zipped: boolean }> {
  try {
    if (statSync(path).isDirectory()) return { ...listFolder(path, new Set(skipped)), zipped: false };
    if (!isZip(path)) throw new UsageError(`${path} is not a folder or a zip. For one submission, use "check".`);
    const files = await listZip(path, { files: LIMITS.classFiles, size: LIMITS.classSize });
    return { files, folders: [], zipped: true };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    if (error instanceof BadArchive) throw new UsageError(`${path} ${error.message}.`);
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** The contents of the one folder that holds everything, if there is such a folder. */
function unwrap(files: readonly HandedFile[]): HandedFile[] | undefined {
  const prefix = files[0] && `${topName(files[0])}/`;
  if (!prefix || !files.every(({ path }) => path.startsWith(prefix))) return undefined;
  return files.map((file) => ({ ...file, path: file.path.slice(prefix.length) }));
}

async function asDownload(files: readonly HandedFile[], exercises: readonly string[]): Promise<Sorted | undefined> {
  for (const layout of PLATFORMS) {
    const sorted = await layout(files, exercises);
    if (sorted) return sorted;
  }
  return undefined;
}

export async function takeIn(path: string, { exercises, skipped = [] }: IntakeOptions): Promise<Sorted> {
  const listing = await list(path, skipped);
  const files = listing.files.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  const inner = unwrap(files);
  const download = (await asDownload(files, exercises)) ?? (inner && (await asDownload(inner, exercises)));
  if (download) return download;
  // Zipping a folder of submissions wraps them in it. A lone folder on disk is one student's.
  const wrapped = listing.zipped && inner && new Set(inner.map(topName)).size > 1;
  return plainLayout({ files: wrapped ? inner : files, folders: listing.folders });
}
