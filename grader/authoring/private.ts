/** Keeps what is private out of a folder that students will read. */

import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { SourceFile } from "../exercise/load.ts";
import { UsageError } from "../model/errors.ts";
import { contains } from "../sandbox/tools.ts";
import { listOf } from "../text/words.ts";

interface Holder {
  readonly hiddenCases?: readonly unknown[] | null;
  readonly seed?: string | number;
  readonly secret?: string | number;
}

/** What these exercises hold that students may not see, in words. */
export function privateParts(holders: readonly Holder[]): string[] {
  return [
    holders.some(({ hiddenCases }) => hiddenCases?.length) && "hidden cases",
    holders.some(({ seed }) => seed !== undefined) && "the private seed",
    holders.some(({ secret }) => secret !== undefined) && "the secret",
  ].filter((what) => what !== false);
}

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  const whole = resolve(path);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}

export function isInside(path: string, folder: string): boolean {
  return contains(realPath(folder), realPath(path));
}

export function refusePrivateFiles(files: readonly SourceFile[], out: string): void {
  for (const { path, written } of files) {
    const items = "exercises" in written ? written.exercises.filter((item) => typeof item !== "string") : [];
    const parts = privateParts([written, ...items]);
    // The second test is for a link in the folder to a file outside it, which a copy or a zip would follow.
    if (parts.length > 0 && (isInside(path, out) || isInside(dirname(path), out))) {
      throw new UsageError(
        `${path} holds ${listOf(parts)}, and is inside the folder that students will get (${resolve(out)}). Move it out, or choose another --out.`,
      );
    }
  }
}
