/** Takes a folder for one run of `grade` or `merge`. */
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../errors.ts";
import { codeOf, makeFolder, writing } from "../../file-fault.ts";
import { shardName } from "../shard.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { forgetResult } from "./results.ts";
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

/** Checks that `out` is ours to write, makes it the folder of `manifest`, and holds it while `work` runs. */
export async function withGradingFolder<Value>(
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
    writing(out, () => makeFolder(join(out, PARTIAL)));
    const kept = new Set(manifest.students.map(({ folder }) => folder));
    for (const { folder } of earlier?.students ?? []) if (!kept.has(folder)) forgetResult(out, folder);
    writeManifest(out, manifest);
    return await work();
  } finally {
    writing(out, () => {
      for (const name of [PARTIAL, LOCK]) rmSync(join(out, name), { recursive: true, force: true, maxRetries: 3 });
    });
  }
}
