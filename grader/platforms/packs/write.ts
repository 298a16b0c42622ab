/** Puts a pack on the disk whole, and leaves everything else there alone. */
import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GraderError, UsageError } from "../../model/errors.ts";
import type { PackFile } from "./pack.ts";

const USAGE_FAULTS: Readonly<Record<string, string>> = {
  EACCES: "there is no permission",
  EPERM: "there is no permission",
  EROFS: "the disk is read-only",
  EEXIST: "a file is in the way of a folder",
  ENOTDIR: "a file is in the way of a folder",
  ENAMETOOLONG: "the name is too long",
};

function refuseToReplace(folder: string, files: readonly PackFile[], entries: readonly string[], force: boolean): void {
  const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  for (const entry of entries) {
    const path = join(folder, entry);
    if (!isThere(path)) continue;
    if (!force) throw new UsageError(`${path} is there already. Choose another --out, or add --force to replace it.`);
    // Even when asked, a folder is only replaced if an earlier pack made it.
    const isEarlierPack = !files.some((file) => file.path === entry) && isThere(join(path, "assignment"));
    if (lstatSync(path).isDirectory() && !(isEarlierPack && isThere(join(path, "dist", "platform.worker.js")))) {
      throw new UsageError(`${path} is a folder that pack did not write. Move it, or choose another --out.`);
    }
  }
}

function stageAndMove(folder: string, files: readonly PackFile[], entries: readonly string[]): void {
  mkdirSync(folder, { recursive: true });
  const stage = mkdtempSync(join(folder, ".rastergrade-"));
  try {
    for (const { path, content, executable } of files) {
      mkdirSync(dirname(join(stage, path)), { recursive: true });
      writeFileSync(join(stage, path), content, { mode: executable ? 0o755 : 0o644 });
    }
    for (const entry of entries) mkdirSync(dirname(join(folder, entry)), { recursive: true });
    for (const entry of entries) {
      rmSync(join(folder, entry), { recursive: true, force: true });
      renameSync(join(stage, entry), join(folder, entry));
    }
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** `entries` are the files and folders that hold all of `files`. Each is replaced as a whole, and only with `force`. */
export function writePack(
  folder: string,
  files: readonly PackFile[],
  entries: readonly string[],
  force: boolean,
): string[] {
  try {
    refuseToReplace(folder, files, entries, force);
    stageAndMove(folder, files, entries);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const fault = USAGE_FAULTS[code];
    throw new (fault ? UsageError : GraderError)(`Cannot write the pack in ${folder}: ${fault ?? message}.`);
  }
  return entries.map((entry) => join(folder, entry));
}
