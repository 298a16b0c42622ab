/** Writing files: whole or not at all, and never over a person's work. */
import { existsSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "./errors.ts";
import { makeFolder, writing } from "./file-fault.ts";
import { familyOf } from "./submission/languages.ts";

export interface NewFile {
  readonly path: string;
  readonly text: string;
}

export function writeWhole(path: string, text: string): void {
  writing(path, () => {
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, text);
    makeFolder(dirname(path));
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = join(dirname(target), `.rastergrade-${process.pid}.part`);
    try {
      writeFileSync(draft, text);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** An earlier report may be replaced. A program, an exercise or a sheet may not. */
function refuseIfWork(path: string, inputs: readonly string[]): void {
  const isInput = (input: string): boolean => existsSync(input) && realpathSync(input) === realpathSync(path);
  if (existsSync(path) && (familyOf(path) || /\.(ya?ml|xlsx)$/i.test(path) || inputs.some(isInput))) {
    throw new UsageError(`${path} is not a report, so it was left as it is. Choose another name for --out.`);
  }
}

export function saveReport(path: string, text: string, inputs: readonly string[]): void {
  refuseIfWork(path, inputs);
  writeWhole(path, text);
}

export function removeReport(path: string, inputs: readonly string[]): void {
  refuseIfWork(path, inputs);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) rmSync(path);
}

/** Writes the files that are new. One that is there with other contents is kept, unless `force` is set. */
export function writeNew(
  folder: string,
  files: readonly NewFile[],
  force: boolean,
): { written: string[]; kept: string[] } {
  const outcome = { written: [] as string[], kept: [] as string[] };
  for (const { path: name, text } of files) {
    const path = join(folder, name);
    const keep = !force && existsSync(path) && (!statSync(path).isFile() || readFileSync(path, "utf8") !== text);
    if (!keep) writeWhole(path, text);
    outcome[keep ? "kept" : "written"].push(path);
  }
  return outcome;
}
