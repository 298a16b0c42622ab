/** Reads Linux's process table. Elsewhere it is empty. */
import { readdirSync, readFileSync } from "node:fs";

function readAll(file: string): (readonly [id: number, text: string])[] {
  if (process.platform !== "linux") return [];
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        return [[Number(name), readFileSync(`/proc/${name}/${file}`, "utf8")] as const];
      } catch {
        return []; // It has just ended.
      }
    });
}

/** The CPU time used by a process and all below it. */
export function cpuMsBelow(root: number): number {
  const table = readAll("stat").map(([id, text]) => {
    // The name, in brackets, may itself hold spaces and brackets.
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { id, parent: Number(fields[1]), ticks: fields.slice(11, 15).reduce((sum, n) => sum + Number(n), 0) };
  });
  const family = table.filter(({ id }) => id === root);
  for (const member of family) family.push(...table.filter(({ parent }) => parent === member.id));
  return 10 * family.reduce((sum, { ticks }) => sum + ticks, 0);
}

export function livingProcessesOf(user: number): number[] {
  return readAll("status")
    .filter(([, text]) => text.includes(`\nUid:\t${user}\t`) && !/\nState:\tZ.*\nThreads:\t1\n/s.test(text))
    .map(([id]) => id);
}

/** A negative id names a process group. */
export function kill(id: number): void {
  try {
    process.kill(id, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
