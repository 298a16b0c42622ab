/** Shares tasks among long-lived workers. */
import { availableParallelism, totalmem } from "node:os";
import { GraderError, UsageError } from "../../model/errors.ts";
import type { Status } from "../../model/result.ts";
import type { Setup, Task } from "./messages.ts";
import { Worker } from "./worker.ts";

/** A worker that has grown past this, as after a program that hoards memory, is replaced. A new one starts cold. */
const WORKER_MEMORY = 250 * 2 ** 20;
/** For a worker and its compiler. */
const JOB_MEMORY = 512 * 2 ** 20;

export interface PoolOptions {
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  readonly onSaved: (status: Status) => void;
}

/** Every core, unless memory would run out first. */
function usualJobs(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / JOB_MEMORY)));
}

/** One worker at a time, started when there is work and replaced when it dies. */
class Lane {
  private worker: Worker | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly signal: AbortSignal,
  ) {}

  /** A crash earns a second try in a fresh process, since the student before may have caused it. */
  async grade(task: Task, triesLeft = 1): Promise<Status> {
    this.signal.throwIfAborted();
    this.worker ??= new Worker(this.setup);
    const reply = await this.worker.ask(task);
    if ("unsaved" in reply) throw reply.usage ? new UsageError(reply.unsaved) : new GraderError(reply.unsaved);
    if ("died" in reply || reply.memory > WORKER_MEMORY) await this.rest();
    if ("status" in reply) return reply.status;
    this.signal.throwIfAborted();
    if (task.fault) throw new GraderError(reply.died);
    return this.grade(triesLeft > 0 && !reply.overdue ? task : { ...task, fault: reply.died }, triesLeft - 1);
  }

  async rest(): Promise<void> {
    await this.worker?.end();
    this.worker = undefined;
  }
}

/** Ends once every task's result is saved, or throws. Either way no worker is left. */
export async function gradeAll(setup: Setup, tasks: readonly Task[], options: PoolOptions): Promise<void> {
  options.signal?.throwIfAborted();
  const stop = new AbortController();
  const passOn = (): void => stop.abort(options.signal?.reason);
  options.signal?.addEventListener("abort", passOn);
  const count = Math.min(options.jobs ?? usualJobs(), tasks.length);
  const lanes = Array.from({ length: count }, () => new Lane(setup, stop.signal));
  stop.signal.addEventListener("abort", () => void Promise.allSettled(lanes.map((lane) => lane.rest())));
  const queue = tasks.values();

  async function work(lane: Lane): Promise<void> {
    try {
      for (const task of queue) options.onSaved(await lane.grade(task));
    } catch (error) {
      stop.abort(error);
    }
    await lane.rest();
  }

  await Promise.all(lanes.map(work));
  options.signal?.removeEventListener("abort", passOn);
  stop.signal.throwIfAborted();
}
