/** Keeps a worker ready between submissions. Cheap to import, so that a command can start one before all else. */
import { Worker } from "node:worker_threads";
import { packagePath } from "../../files/package.ts";
import type { Start } from "./protocol.ts";

export interface Thread {
  readonly worker: Worker;
  /** Which call the worker is on. Shared memory can be read while the worker is stuck. */
  readonly progress: Int32Array;
}

const idle = new Set<Thread>();

function start(brief = false): Thread {
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(packagePath("dist", "quickjs.worker.js"), {
    workerData: { progress, brief } satisfies Start,
    execArgv: [],
    env: {},
    // The engine's own stack check must trip before this one, and its frames are far larger here than it counts them.
    resourceLimits: { stackSizeMb: 256 },
  });
  const thread = { worker, progress };
  const forget = (): boolean => idle.delete(thread);
  worker.on("error", forget).on("exit", forget).unref();
  return thread;
}

/**
 * Starts the JavaScript engine in the background. It never keeps the process alive. For "one" submission it turns off
 * the optimising WebAssembly compiler of the whole process, which takes longer than a check and only pays over "many".
 */
export function warmUp(submissions: "one" | "many" = "one"): void {
  if (idle.size === 0) idle.add(start(submissions === "one"));
}

export function takeThread(): Thread {
  const [thread = start()] = idle;
  idle.delete(thread);
  return thread;
}

export function returnThread(thread: Thread): void {
  idle.add(thread);
}
