/** A `Runner` for any language whose harness speaks the protocol in protocol.ts. */
import { GraderError, Ungradable, Unsupported } from "../../model/errors.ts";
import type { Call, Failure, Isolation, RunOptions, SandboxMode } from "../../model/program.ts";
import type { Command } from "../../sandbox/launch.ts";
import { openSandbox, type Sandbox } from "../../sandbox/sandbox.ts";
import type { Entry, Runner } from "../language.ts";
import type { Recording } from "../recording.ts";
import { Channel, type Event } from "./channel.ts";
import { failureOf } from "./death.ts";
import { encodeRequest } from "./protocol.ts";

export interface Harness {
  readonly command: Command;
  readonly entry: Entry;
  /** `Call.cpuMs` is multiplied by this before it is sent. */
  readonly slowness?: number;
  readonly notes?: readonly string[];
  /** As in `Runner`. */
  readonly doubt?: string;
  /** Takes its place if it does not start. */
  readonly fallback?: Harness;
  /** Improves on a failure before it is handed on, as by finding its line. `stop` frees the sandbox for a tool. */
  readonly explain?: (failure: Failure, stop: () => Promise<void>) => Promise<Failure>;
}

const START_CPU_MS = 10_000;
/** What a harness may use beyond a call's limit, for loading and replying, before it is ended from outside. */
const SPARE_CPU_MS = 1500;
const MOST_CALLS = 2000;
/** A request is cut short once its answers are this long, to keep well clear of the channel's cap. */
const ENOUGH_OUTPUT = 32 * 1024 * 1024;
const MOST_NOTES = 20;

function stopsRun({ failure }: Recording): boolean {
  return failure !== undefined && failure.kind !== "exception" && failure.kind !== "bad-value";
}

class ProcessRunner implements Runner {
  readonly isolation: Isolation;
  readonly notes: string[];
  private channel?: Channel;
  private firstDoubt?: string;

  constructor(
    private readonly sandbox: Sandbox,
    private harness: Harness,
  ) {
    this.isolation = sandbox.isolation;
    this.notes = [...(harness.notes ?? []), ...sandbox.notes];
  }

  get doubt(): string | undefined {
    return this.harness.doubt ?? this.firstDoubt;
  }

  async run(calls: readonly Call[], { fresh }: RunOptions): Promise<Recording[]> {
    if (calls.length === 0) return [];
    const { slowness = 1, explain } = this.harness;
    const batch = calls.slice(0, MOST_CALLS).map((call) => ({ ...call, cpuMs: call.cpuMs * slowness }));
    const answers = await this.ask(batch, fresh);
    for (const [at, answer] of answers.entries()) {
      if (answer.failure && explain)
        answers[at] = { ...answer, failure: await explain(answer.failure, () => this.restart()) };
    }
    return answers;
  }

  async restart(): Promise<void> {
    const { channel } = this;
    this.channel = undefined;
    await channel?.close();
  }

  async close(): Promise<void> {
    await this.restart();
    await this.sandbox.close();
  }

  private async ask(calls: readonly Call[], fresh: boolean): Promise<Recording[]> {
    const used = this.channel !== undefined;
    const channel = this.channel ?? (await this.start());
    channel.send(encodeRequest(this.harness.entry, calls, fresh));
    const answers: Recording[] = [];
    let wanted = calls.length;
    for (;;) {
      const event = await this.next(channel, 2 * (calls[answers.length]?.cpuMs ?? 0) + SPARE_CPU_MS);
      if (event.kind === "answer" && answers.length < wanted) {
        answers.push(event.recording);
        if (stopsRun(event.recording)) wanted = answers.length;
        if (channel.received < ENOUGH_OUTPUT) continue;
      }
      if (event.kind !== "done" || event.exit || answers.length === 0) await this.restart();
      if (answers.length > 0) return answers;
      // Only a new process's first call is blamed, as an earlier call may have done the damage.
      if (used) return this.ask(calls, fresh);
      return [{ pixels: [], shapes: [], returned: [], prints: "", failure: { ...failureOf(event), fatal: true } }];
    }
  }

  private async start(): Promise<Channel> {
    const channel = new Channel(this.sandbox.start(this.harness.command));
    this.channel = channel;
    const event = await this.next(channel, START_CPU_MS);
    if (event.kind === "ready") return channel;
    await this.restart();
    if (this.harness.fallback) {
      this.harness = this.harness.fallback;
      return this.start();
    }
    const why = (event.kind === "died" && event.errors) || failureOf(event).message;
    throw new GraderError(`The harness that runs the program did not start: ${why}`);
  }

  private async next(channel: Channel, cpuMs: number): Promise<Event> {
    const event = await channel.next(cpuMs);
    if (event.kind === "unsupported" || event.kind === "ungradable") {
      await this.restart();
      throw event.kind === "unsupported" ? new Unsupported(event.name) : new Ungradable(event.message, event.place);
    }
    if (event.kind === "answer") this.firstDoubt ??= event.doubt;
    for (const note of "notes" in event ? event.notes : []) {
      if (this.notes.length < MOST_NOTES && !this.notes.includes(note)) this.notes.push(note);
    }
    return event;
  }
}

/** `prepare` writes the files and builds them. The sandbox is closed if it throws, and otherwise with the runner. */
export async function openRunner(mode: SandboxMode, prepare: (sandbox: Sandbox) => Promise<Harness>): Promise<Runner> {
  const sandbox = await openSandbox(mode);
  try {
    return new ProcessRunner(sandbox, await prepare(sandbox));
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}
