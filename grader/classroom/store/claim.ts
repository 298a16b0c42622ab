/** Takes a folder for one run of `grade` or `merge`. */
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { codeOf, makeFolder, writing } from "../../files/fault.ts";
import { UsageError } from "../../model/errors.ts";
import { counted } from "../../report/html/words.ts";
import { shardName } from "../shard.ts";
import { leavers } from "./leavers.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { keptEdits, REMOVED, retireResult } from "./results.ts";
import { PARTIAL } from "./write.ts";

const LOCK = ".lock";
const HARMLESS = [LOCK, PARTIAL, ".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", "lost+found"];

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process lingers as a zombie until its parent collects it.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function lock(out: string): void {
  const path = join(out, LOCK);
  const [pid, host] = existsSync(path) ? readFileSync(path, "utf8").split(" ") : [];
  if (host === hostname() && Number(pid) > 0 && Number(pid) !== process.pid && isRunning(Number(pid))) {
    throw new UsageError(`Another run (process ${pid}) is writing to ${out}. If that is not so, delete ${path}.`);
  }
  writeFileSync(path, `${process.pid} ${hostname()}`);
}

function earlierRun(out: string, manifest: Manifest): Manifest | undefined {
  const earlier = readManifest(out);
  if (!earlier && readdirSync(out).some((name) => !HARMLESS.includes(name))) {
    throw new UsageError(`${out} holds other files. Give --out a new or empty folder, or one that "grade" wrote.`);
  }
  if (earlier && earlier.assignment.id !== manifest.assignment.id) {
    throw new UsageError(`${out} holds the grading of "${earlier.assignment.id}". Give --out another folder.`);
  }
  if (earlier && shardName(earlier.shard) !== shardName(manifest.shard)) {
    const [held, asked] = [earlier.shard, manifest.shard].map(shardName);
    throw new UsageError(`${out} holds ${held}. Give ${asked} a folder of its own.`);
  }
  return earlier;
}

function firstFew(names: readonly string[]): string {
  return names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
}

function changes(out: string, gone: readonly string[], edits: readonly string[]): string[] {
  const moved = `No work is left for ${counted(gone.length, "student")} of the last run: ${firstFew(gone)}. What they had is now in ${join(out, REMOVED)}.`;
  const kept = `${counted(edits.length, "edited file")} had to be written again. Your version is kept as ${firstFew(edits)}.`;
  return [...(gone.length > 0 ? [moved] : []), ...(edits.length > 0 ? [kept] : [])];
}

/** Checks that `out` is ours to write, makes it the folder of `manifest`, and holds it while `work` runs. Adds to its warnings. */
export async function withGradingFolder<Value extends { readonly warnings: readonly string[] }>(
  out: string,
  manifest: Manifest,
  work: () => Promise<Value>,
): Promise<Value> {
  const earlier = writing(out, () => {
    makeFolder(out);
    return earlierRun(out, manifest);
  });
  writing(out, () => lock(out));
  try {
    const gone = earlier ? leavers(out, earlier, manifest) : [];
    writing(out, () => makeFolder(join(out, PARTIAL)));
    for (const { folder } of gone) retireResult(out, folder);
    writeManifest(out, manifest);
    const edits = (): string[] => manifest.students.flatMap(({ folder }) => keptEdits(out, folder));
    const before = new Set(edits());
    const value = await work();
    const fresh = edits().filter((path) => !before.has(path));
    return {
      ...value,
      warnings: [
        ...value.warnings,
        ...changes(
          out,
          gone.map(({ id }) => id),
          fresh,
        ),
      ],
    };
  } finally {
    writing(out, () => {
      for (const name of [PARTIAL, LOCK]) rmSync(join(out, name), { recursive: true, force: true, maxRetries: 3 });
    });
  }
}
