/** Reads the files that an exercise's `files` key lists. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix, relative, resolve } from "node:path";
import { causeOf } from "../files/fault.ts";
import type { CourseFile } from "../model/exercise.ts";
import { familyOf } from "../model/source-files.ts";
import { decode } from "../text/decode.ts";
import type { FileFault } from "./faults.ts";

const MOST_FILES = 200;
const MOST_BYTES = 1 << 20;

const isClutter = (path: string): boolean => /(^|\/)(\.|node_modules\/|__pycache__\/)/.test(path);
const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** The source files in a folder, or a file by itself, each as its place on the disk and its `inner` path. */
function sourcesAt(place: string): [place: string, inner: string][] {
  if (!statSync(place).isDirectory()) return [[place, posix.basename(withSlashes(place))]];
  const inside = readdirSync(place, { recursive: true, encoding: "utf8" }).map(withSlashes).sort();
  const wanted = inside.filter(
    (inner) => familyOf(inner) && !isClutter(inner) && statSync(join(place, inner)).isFile(),
  );
  return wanted.map((inner) => [join(place, inner), inner]);
}

/** Gives the files, or what is wrong. */
async function readEntry(entry: string, folder: string): Promise<CourseFile[] | string> {
  const sources = sourcesAt(resolve(folder, withSlashes(entry)));
  if (!sources.some(([, inner]) => familyOf(inner)))
    return `${entry} holds no source code, and only that is laid over a submission.`;
  if (sources.length > MOST_FILES) return `${entry} has more than the limit of ${MOST_FILES} source files.`;
  const files: CourseFile[] = [];
  for (const [place, inner] of sources) {
    if (statSync(place).size > MOST_BYTES) return `${inner} is larger than the limit of 1 MB for a source file.`;
    const path = withSlashes(relative(folder, place)).replace(/^(\.\.\/|[a-z]:\/)+/i, "");
    // The folder above the exercise file leaves no name in the path.
    files.push({ path: path.endsWith(inner) ? path : inner, inner, text: (await decode(readFileSync(place))).text });
  }
  return files;
}

/** `folder` is that of the exercise file. What cannot be read is added to `faults`. */
export async function readCourseFiles(
  entries: readonly (string | undefined)[],
  folder: string,
  faults: FileFault[],
): Promise<CourseFile[]> {
  const files = new Map<string, CourseFile>();
  for (const [at, entry] of entries.entries()) {
    // An entry that the schema refused has left a hole.
    if (entry === undefined) continue;
    const read = await readEntry(entry, folder).catch((error: unknown) => `cannot read ${entry}: ${causeOf(error)}.`);
    if (typeof read === "string") faults.push({ path: ["files", at], message: read });
    else for (const file of read) files.set(file.path, file);
  }
  return [...files.values()];
}
