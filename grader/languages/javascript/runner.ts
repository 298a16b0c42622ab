import type { Point } from "../../../reference/types.ts";
import { GraderError, Ungradable, WrapsRound } from "../../model/errors.ts";
import type { Call, RunOptions } from "../../model/program.ts";
import type { Job, Runner } from "../language.ts";
import type { Recording } from "../recording.ts";
import { type Batch, FAILURE_MESSAGES, LOADING, type Part, type Reply, type Request } from "./protocol.ts";
import { returnThread, type Thread, takeThread } from "./warm.ts";

const WATCH_MS = 250;
const NOTHING = { pixels: [], shapes: [], returned: [], prints: "" } as const;

/** The engine counts a call's work itself. This wall-clock limit is for built-ins that are slow between two counts. */
function patienceMs(call: Call | undefined): number {
  return call ? 2500 + 10 * call.cpuMs : 30_000;
}

function ask({ worker, progress }: Thread, request: Request): Promise<Reply> {
  return new Promise((resolve, reject) => {
    let [watched, waited] = [LOADING, 0];
    const watchdog = setInterval(() => {
      const at = Atomics.load(progress, 0);
      waited = at === watched ? waited + WATCH_MS : 0;
      watched = at;
      if (waited > patienceMs(request.calls[at])) answer({ crash: "hang" });
    }, WATCH_MS);
    const stop = (): void => {
      clearInterval(watchdog);
      worker.off("message", answer).off("error", fail).unref();
    };
    const answer = (reply: Reply): void => {
      stop();
      resolve(reply);
    };
    const fail = (error: Error): void => {
      stop();
      reject(new GraderError(`The JavaScript engine stopped: ${error.message}`));
    };
    Atomics.store(progress, 0, LOADING);
    worker.on("message", answer).on("error", fail).postMessage(JSON.stringify(request));
  });
}

function unpack({ numbers, parts }: Batch): Recording[] {
  let at = 0;
  return (JSON.parse(parts) as Part[]).map((part) => {
    const pixels = numbers.subarray(at, at + part.pixels);
    at += part.pixels;
    const returned: Point[] = [];
    for (const end = at + part.returned; at < end; at += 2) returned.push([numbers[at] ?? 0, numbers[at + 1] ?? 0]);
    return { shapes: NOTHING.shapes, prints: "", ...part, pixels, returned };
  });
}

/** Runs one job in a worker that it has to itself until it is closed. */
export class QuickJsRunner implements Runner {
  readonly isolation = "quickjs";
  readonly notes: string[] = [];
  private thread: Thread | undefined;
  private reload = false;

  constructor(private readonly job: Job) {}

  async run(calls: readonly Call[], options: RunOptions): Promise<Recording[]> {
    const request = { calls, fresh: options.fresh, reload: this.reload, ...(this.thread ? {} : { job: this.job }) };
    const thread = this.thread ?? takeThread();
    this.thread = undefined;
    this.reload = false;
    const reply = await ask(thread, request);
    if ("crash" in reply) {
      const at = Atomics.load(thread.progress, 0);
      // A worker that could report its engine's crash has started another.
      if (reply.crash === "hang") void thread.worker.terminate();
      else returnThread(thread);
      const message = FAILURE_MESSAGES[reply.crash];
      if (at === LOADING) throw new Ungradable(`The program did not load. ${message}`, { file: this.job.entry.file });
      // The answers before the crash went with the engine.
      const before = at > 0 ? await this.run(calls.slice(0, at), options) : [];
      const ended = before.length < at || before.at(-1)?.failure !== undefined;
      return ended ? before : [...before, { ...NOTHING, failure: { kind: reply.crash, message } }];
    }
    this.thread = thread;
    if ("refusal" in reply) {
      const { kind, message, place } = reply.refusal;
      if (kind === "lack") throw new GraderError(message);
      throw kind === "wraps" ? new WrapsRound(message, place) : new Ungradable(message, place);
    }
    this.notes.push(...reply.notes.filter((note) => !this.notes.includes(note)));
    return reply.batches.flatMap(unpack);
  }

  async restart(): Promise<void> {
    this.reload = true;
  }

  async close(): Promise<void> {
    if (this.thread) returnThread(this.thread);
    this.thread = undefined;
  }
}
