import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

// Loading extra certificates can double the time of `node -e 0`, which would flatter every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

/** The resident memory of a process and all below it, in MB. Linux only. */
function treeMemory(pid) {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
    return children.reduce((sum, child) => sum + treeMemory(child), own);
  } catch {
    return 0;
  }
}

/** Runs a command to its end, which must be the exit code `code`. */
export async function timed([command, ...args], { code = 0, memory = false, cwd = undefined } = {}) {
  const start = performance.now();
  const child = spawn(command, args, { stdio: "ignore", cwd });
  let megabytes = 0;
  const poll =
    memory &&
    setInterval(() => {
      megabytes = Math.max(megabytes, treeMemory(child.pid));
    }, 100);
  const [exit] = await once(child, "exit");
  clearInterval(poll);
  if (exit !== code) throw new Error(`${[command, ...args].join(" ")} exited with ${exit}, not ${code}`);
  return { ms: performance.now() - start, megabytes };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The medians of a command and its baseline, run in turn so that both meet the same conditions. */
export async function beside(command, code, baseline, rounds = 21) {
  await timed(command, { code });
  const [own, base] = [[], []];
  for (let round = 0; round < rounds; round++) {
    base.push((await timed(baseline)).ms);
    own.push((await timed(command, { code })).ms);
  }
  return [median(own), median(base)];
}

/** The time to get through the jobs with one running on each core. */
export async function onAllCores(jobs) {
  const start = performance.now();
  const waiting = jobs.values();
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      for (const job of waiting) await job();
    }),
  );
  return performance.now() - start;
}
