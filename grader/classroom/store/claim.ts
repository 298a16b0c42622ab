/** Takes a folder for one run of `grade` or `merge`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, writing } from "../../files/fault.ts";
import { UsageError } from "../../model/errors.ts";
import { counted } from "../../report/html/words.ts";
import { DECISIONS, readDecisions } from "../decisions/file.ts";
import { noteEarlierMarks } from "../history/earlier.ts";
import { idAndName } from "../names.ts";
import { shardName } from "../shard.ts";
import { leavers } from "./leavers.ts";
import { endRun, inTurn, isLock, otherRun, startRun } from "./locks.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { keptEdits, REMOVED, retireResult } from "./results.ts";
import { SENT } from "./sent.ts";
import { clearPartial, PARTIAL } from "./write.ts";

/** Decisions, and the record of what was sent, may be copied into a new folder before it is graded. */
const HARMLESS = [DECISIONS, SENT, PARTIAL, ".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", "lost+found"];

function earlierRun(out: string, manifest: Manifest): Manifest | undefined {
  const earlier = readManifest(out);
  if (!earlier && readdirSync(out).some((name) => !HARMLESS.includes(name) && !isLock(name))) {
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

/** Makes `out` the folder of `manifest`, and names the students who have left it. */
function begin(out: string, manifest: Manifest): string[] {
  const earlier = earlierRun(out, manifest);
  startRun(out);
  readDecisions(out);
  const gone = earlier ? leavers(out, earlier, manifest) : [];
  if (earlier) noteEarlierMarks(out, earlier);
  for (const { folder } of gone) retireResult(out, folder);
  writeManifest(out, manifest);
  return gone.map(idAndName);
}

function end(out: string): void {
  if (otherRun(out)) return;
  clearPartial(out);
  endRun(out);
}

/**
 * Checks that `out` is ours to write, and holds it while `work` saves the results. Decisions can be made meanwhile.
 * `finish` then writes the gradebooks in the same turn as the run ends, so that it misses none. Adds to its warnings.
 */
export async function withGradingFolder<Value extends { readonly warnings: readonly string[] }>(
  out: string,
  manifest: Manifest,
  work: () => Promise<void>,
  finish: () => Value,
): Promise<Value> {
  writing(out, () => {
    makeFolder(out);
    earlierRun(out, manifest);
  });
  const edits = (): string[] => manifest.students.flatMap(({ folder }) => keptEdits(out, folder));
  try {
    const gone = await inTurn(out, () => begin(out, manifest));
    const before = new Set(edits());
    await work();
    const value = await inTurn(out, () => {
      const finished = finish();
      end(out);
      return finished;
    });
    const fresh = edits().filter((path) => !before.has(path));
    return { ...value, warnings: [...value.warnings, ...changes(out, gone, fresh)] };
  } catch (error) {
    // Whatever stopped the run may stop this too, and is the better thing to report.
    await inTurn(out, () => end(out)).catch(() => undefined);
    throw error;
  }
}
