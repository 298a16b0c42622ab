import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GraderError, UsageError } from "../../errors.ts";
import { causeOf, codeOf } from "../file-fault.ts";

/** Holds files that are half written. The next run empties it. */
export const PARTIAL = ".partial";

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

/** The file `name` in the grading folder is replaced whole or not at all. */
export function writeWhole(out: string, name: string, content: string | Uint8Array): void {
  const [path, partial] = [join(out, name), join(out, PARTIAL, String(process.pid))];
  writing(path, () => {
    makeFolder(dirname(path));
    writeFileSync(partial, content);
    renameSync(partial, path);
  });
}
