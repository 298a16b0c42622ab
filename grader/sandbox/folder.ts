/** The sandbox's temporary folder on the host. */
import {
  chmodSync,
  chownSync,
  existsSync,
  lchownSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Level } from "./level.ts";
import { livingProcessesOf } from "./processes.ts";
import { isPublic } from "./tools.ts";
import { spareUser } from "./user.ts";

/** A new folder, and the user id that it is lent to. The folder's name reserves the id. */
export function makeFolder(level: Level): { folder: string; user?: number } {
  const exposed = level.isolation === "unprivileged";
  const parent = realpathSync(exposed && !isPublic(tmpdir()) ? "/tmp" : tmpdir());
  for (;;) {
    const user = level.setpriv ? spareUser() : undefined;
    if (user === undefined) return { folder: mkdtempSync(join(parent, "rastergrade-box-")) };
    const folder = join(parent, `rastergrade-box-${user}`);
    if (exposed && livingProcessesOf(user).length > 0) continue;
    try {
      mkdirSync(folder, 0o700);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") continue;
      throw error;
    }
    chownSync(folder, 0, user);
    chmodSync(folder, 0o750);
    return { folder, user };
  }
}

/** Visits a folder before what it holds, and follows no link. */
function* walk(path: string): Generator<readonly [string, Stats]> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  yield [path, stats];
  if (stats.isDirectory()) for (const name of readdirSync(path)) yield* walk(join(path, name));
}

/** Gives a tree to `owner`, readable by all who can reach it whatever the umask. */
export function handOver(folder: string, owner: number): void {
  for (const [path, stats] of walk(folder)) {
    lchownSync(path, owner, owner);
    if (!stats.isSymbolicLink()) chmodSync(path, 0o755);
  }
}

export function holdsMoreThan(paths: readonly string[], bytes: number): boolean {
  let total = 0;
  try {
    for (const path of paths) {
      for (const [, stats] of walk(path)) {
        total += Math.max(stats.size, 4096);
        if (total > bytes) return true;
      }
    }
  } catch {
    // The program is changing the folder under us. The next look will tell.
  }
  return false;
}

/** What `user` has left in the folders that anyone may write to. */
export function litterOf(user: number): string[] {
  return ["/tmp", "/var/tmp", "/dev/shm", "/run/lock"]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.uid === user);
}

export function remove(folder: string): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  try {
    rmSync(folder, options);
  } catch {
    for (const [path, stats] of walk(folder)) if (stats.isDirectory()) chmodSync(path, 0o700);
    rmSync(folder, options);
  }
}
