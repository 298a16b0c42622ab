/** The system's refusals to read or write, in plain words. */
import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { GraderError, UsageError } from "../model/errors.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the limit on a file's size is reached",
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "it is a link that leads back to itself",
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

/** Why a file could not be read or written, in words that can follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
}

const WRONG_PLACE = ["EACCES", "EPERM", "EROFS", "ENOTDIR", "EEXIST", "EISDIR", "ENAMETOOLONG", "EBUSY", "ENOENT"];

/** Does something to `path`, and turns a refusal into a message that names the path and the cause. */
export function writing<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!codeOf(error)) throw error;
    const message = `Cannot write ${path}: ${causeOf(error)}.`;
    throw WRONG_PLACE.includes(codeOf(error)) ? new UsageError(message) : new GraderError(message);
  }
}

/** Node's own recursive `mkdirSync` reports a full or read-only disk as a missing folder. */
export function makeFolder(path: string): void {
  if (dirname(path) !== path && !existsSync(dirname(path))) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path) || !statSync(path).isDirectory()) throw error;
  }
}
