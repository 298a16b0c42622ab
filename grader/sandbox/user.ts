/** Root lends each sandbox a user id of its own, since no process limit binds root. */
import { randomInt } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";

/** Ranges that no distribution hands out, the second for containers that map only 65,536 ids. */
const RANGES = [
  [1_900_000_000, 2_000_000_000],
  [40_000, 60_000],
] as const;

function isMapped(from: number, to: number): boolean {
  if (!existsSync("/proc/self/uid_map")) return true;
  return readFileSync("/proc/self/uid_map", "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .some(([first = 0, , count = 0]) => first <= from && to <= first + count);
}

/** An id with no account, or nothing where we cannot become another user. */
export function spareUser(): number | undefined {
  if (process.platform !== "linux" || process.getuid?.() !== 0) return undefined;
  const range = RANGES.find(([from, to]) => isMapped(from, to));
  if (!range) return undefined;
  const accounts = existsSync("/etc/passwd") ? readFileSync("/etc/passwd", "utf8") : "";
  for (;;) {
    const user = randomInt(range[0], range[1]);
    if (!accounts.includes(`:${user}:`)) return user;
  }
}

export function setprivOptions(user: number): string[] {
  return [`--reuid=${user}`, `--regid=${user}`, "--clear-groups", "--no-new-privs", "--"];
}
