import { readFileSync } from "node:fs";
import { release } from "node:os";

export interface Limits {
  /** For each process over its whole life. */
  readonly cpuSeconds: number;
  /** Address space of each process. */
  readonly memoryMb: number;
  /** The part of that which it can write to, less its main stack. A hosted container may have only 768 MB in all. */
  readonly dataMb: number;
  /** Processes and threads at one time. */
  readonly processes: number;
  /** For one file, and for the working folder. */
  readonly diskMb: number;
  readonly stackMb: number;
}

export const MB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  cpuSeconds: 600,
  memoryMb: 1024,
  dataMb: 512,
  processes: 16,
  diskMb: 32,
  stackMb: 8,
};

/** Before Linux 5.14 the process limit counts the user's threads outside the namespace too. */
export function threadsCountedOutside(): number {
  const [major = 0, minor = 0] = release().split(".").map(Number);
  if (major > 5 || (major === 5 && minor >= 14)) return 0;
  return Number(/\/(\d+)/.exec(readFileSync("/proc/loadavg", "utf8"))?.[1] ?? 0);
}

/** A limit above the one that we inherited cannot be set, and prlimit would refuse to run. */
function ceilings(): (name: string, wanted: number) => number {
  const table = readFileSync("/proc/self/limits", "utf8");
  return (name, wanted) => Math.min(wanted, Number(new RegExp(`Max ${name} +\\S+ +(\\d+)`).exec(table)?.[1] ?? wanted));
}

/** `otherThreads` is how many already count against the process limit. Without it that limit is not set. */
export function prlimitOptions(limits: Limits, otherThreads?: number): string[] {
  const within = ceilings();
  return [
    `--cpu=${within("cpu time", limits.cpuSeconds)}`,
    `--as=${within("address space", limits.memoryMb * MB)}`,
    `--data=${within("data size", limits.dataMb * MB)}`,
    `--fsize=${within("file size", limits.diskMb * MB)}`,
    `--stack=${within("stack size", limits.stackMb * MB)}:`,
    `--nofile=${within("open files", 256)}`,
    "--core=0",
    ...(otherThreads === undefined ? [] : [`--nproc=${within("processes", limits.processes + otherThreads)}`]),
    "--",
  ];
}
