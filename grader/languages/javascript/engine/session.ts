import { readFileSync } from "node:fs";
import type { QuickJSContext, QuickJSHandle, QuickJSRuntime } from "quickjs-emscripten-core";
import { packagePath } from "../../../files/package.ts";
import type { Call, Failure, Source } from "../../../model/program.ts";
import type { Job } from "../../language.ts";
import type { Guest } from "../guest/kit.ts";
import {
  type Batch,
  type Crash,
  DONE,
  FAILURE_MESSAGES,
  REDRAWING,
  SOURCE_NAME,
  STOPPED,
  TOO_MANY_FRAMES,
  WAITING,
} from "../protocol.ts";
import { differences } from "./differences.ts";
import type { Machine } from "./machine.ts";
import { Refused } from "./refused.ts";
import { placeIn, type Report, readReport } from "./report.ts";
import type { Scripts } from "./scripts.ts";
import { setupFor, standInsFor } from "./setup.ts";
import { refusalIfUnfinished } from "./syntax-error.ts";

/** QuickJS calls the interrupt handler once in 10,000 jumps and calls: a tick. Ticks do not depend on the load. */
const TICKS_IN_MS = 2;
/** A call's memory is in proportion to its time, so that a program which hoards is stopped early. */
const MEGABYTES_IN_MS = 1;
const LOADING_TICKS = 1000;
/** A call's limit allows for drawing the figure once. An animation that draws it over and over gets this much more. */
const REDRAWING_TICKS = 400;
/** The WebAssembly build has a stack of 5 MB. */
const STACK_BYTES = 4.75 * 2 ** 20;

const guests = new Map<string, string>();

export class Crashed extends Error {
  constructor(readonly crash: Crash) {
    super(crash);
  }
}

/** An engine runtime that holds one program at a time. */
export class Session {
  used = false;
  called = false;
  /** A call was cut short, so the program may be in any state. */
  spoilt = false;
  notes: readonly string[] = [];
  private readonly runtime: QuickJSRuntime;
  private readonly context: QuickJSContext;
  private readonly handles = new Map<keyof Guest, QuickJSHandle>();
  private readonly hostFunctions: QuickJSHandle[];
  private readonly restore: () => void;
  private scripts: Scripts | undefined;
  private sources: readonly Source[] = [];
  private ticksLeft = LOADING_TICKS;
  private stack: unknown;
  private refused: Refused | undefined;

  constructor(private readonly machine: Machine) {
    this.runtime = machine.engine.newRuntime();
    this.runtime.setMaxStackSize(STACK_BYTES);
    this.runtime.setInterruptHandler(() => --this.ticksLeft < 0);
    this.context = this.runtime.newContext();
    this.evaluate("core");
    this.context.getProp(this.context.global, "__guest").consume((guest) => {
      for (const name of ["load", "find", "queue", "begin", "advance", "numbers", "report"] as const) {
        this.handles.set(name, this.context.getProp(guest, name));
      }
    });
    const { context } = this;
    this.hostFunctions = [
      context.newFunction("resolve", (from, specifier) =>
        context.newNumber(this.scripts?.resolve(context.getNumber(from), context.getString(specifier)) ?? -1),
      ),
      context.newFunction("compile", (index) => this.scripts && this.compile(this.scripts, context.getNumber(index))),
      context.newFunction("differences", (one, other) => {
        // Reading the second may grow the engine's memory, which would spoil a view of the first.
        const first = context.getArrayBuffer(one).consume(({ value }) => value.slice());
        const places = context.getArrayBuffer(other).consume(({ value }) => differences(first, value));
        return context.newArrayBuffer(places.buffer);
      }),
    ];
    this.restore = machine.snapshot();
  }

  load(job: Job, scripts: Scripts): void {
    this.used = true;
    this.sources = job.sources;
    this.scripts = scripts;
    for (const name of standInsFor(job)) this.evaluate(name);
    const setup = setupFor(job, scripts);
    const { context } = this;
    this.guarded(() => {
      this.ticksLeft = LOADING_TICKS;
      this.settle(
        this.turn(
          "load",
          context.newString(JSON.stringify(setup)),
          ...this.hostFunctions.map((handle) => handle.dup()),
        ),
      );
      const hung = this.ticksLeft < 0;
      this.ticksLeft = LOADING_TICKS;
      this.turn("find", hung ? context.true : context.false);
      this.collect(0);
    });
  }

  run(calls: readonly Call[], starting: (index: number) => void): { batch: Batch; stopped: boolean } {
    this.called = true;
    return this.guarded(() => {
      starting(0);
      this.ticksLeft = LOADING_TICKS;
      this.turn("queue", this.context.newString(JSON.stringify(calls)));
      let [count, stopped] = [0, false];
      for (const call of calls) {
        starting(count++);
        // The engine's counter carries over between calls, so the first tick may come at once.
        this.ticksLeft = 1 + call.cpuMs * TICKS_IN_MS;
        this.machine.allow(call.cpuMs * MEGABYTES_IN_MS);
        stopped = this.settle(this.turn("begin")) === STOPPED || this.ticksLeft < 0;
        if (stopped) break;
      }
      const [hung, wasFull] = [this.ticksLeft < 0, this.machine.full()];
      this.machine.allow(Infinity);
      const { numbers, parts } = this.collect(count);
      const last = parts[count - 1];
      // An async function is rejected with the engine's interruption, as if that were its own error.
      const wasCutShort = hung && (!last?.failure || last.failure.message.includes("InternalError: interrupted"));
      if (last && wasCutShort) parts[count - 1] = { ...last, failure: this.hang() };
      if (last?.failure && wasFull) throw new Crashed("memory");
      this.spoilt = hung || (stopped && last?.failure !== undefined);
      return { batch: { numbers, parts: JSON.stringify(parts) }, stopped };
    });
  }

  /** Forgets the program. */
  reset(): void {
    this.restore();
    this.used = this.called = this.spoilt = false;
    this.refused = this.stack = undefined;
    this.ticksLeft = LOADING_TICKS;
  }

  private hang(): Failure {
    const place = placeIn(this.stack, this.sources);
    return { kind: "hang", message: FAILURE_MESSAGES.hang, ...(place && { place }) };
  }

  private guarded<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refused || error instanceof Crashed) throw error;
      if (this.machine.full()) throw new Crashed("memory");
      throw new Crashed(error instanceof RangeError ? "recursion" : "exception");
    }
  }

  private evaluate(name: string): void {
    const script = guests.get(name) ?? readFileSync(packagePath("dist", `${name}.guest.js`), "utf8");
    guests.set(name, script);
    this.context.unwrapResult(this.context.evalCode(script, "grader", { type: "global" })).dispose();
  }

  private compile(scripts: Scripts, index: number): QuickJSHandle {
    const attempt = (topLevelAwait: boolean): QuickJSHandle | Refused => {
      const code = scripts.wrapped(index, topLevelAwait);
      const result = this.context.evalCode(code, SOURCE_NAME + index, { type: "global" });
      if (!result.error) return result.value;
      const { message, stack } = result.error.consume(this.context.dump) ?? {};
      if (!topLevelAwait && /\bawait\b/.test(code)) return attempt(true);
      const place = placeIn(stack, this.sources);
      const source = this.sources[index];
      const unfinished = source && refusalIfUnfinished(source);
      return unfinished ?? new Refused({ kind: "ungradable", message: `SyntaxError: ${message}`, place });
    };
    try {
      const compiled = attempt(false);
      if (compiled instanceof Refused) throw compiled;
      return compiled;
    } catch (error) {
      if (error instanceof Refused) this.refused ??= error;
      throw error;
    }
  }

  private invoke(name: keyof Guest, args: QuickJSHandle[]): ReturnType<QuickJSContext["callFunction"]> {
    const { context } = this;
    const result = context.callFunction(this.handles.get(name) ?? context.undefined, context.undefined, args);
    for (const handle of args) handle.dispose();
    return result;
  }

  private turn(name: keyof Guest, ...args: QuickJSHandle[]): number {
    const { context } = this;
    const result = this.invoke(name, args);
    if (!result.error) return result.value.consume((state) => context.getNumber(state));
    // The guest catches all that can be caught.
    if (this.ticksLeft >= 0) context.unwrapResult(result);
    this.stack = result.error.consume((error) => context.getProp(error, "stack").consume(context.dump));
    return STOPPED;
  }

  /** Runs promise jobs and timers until the program has nothing left to do. */
  private settle(first: number): number {
    let state = first;
    let redraws = false;
    const goesOn = (): boolean =>
      state === WAITING || state === REDRAWING || (state === DONE && this.runtime.hasPendingJob());
    while (this.ticksLeft >= 0 && goesOn()) {
      if (state === REDRAWING && !redraws) this.ticksLeft += REDRAWING_TICKS;
      redraws ||= state === REDRAWING;
      while (this.ticksLeft >= 0 && this.runtime.hasPendingJob()) this.runtime.executePendingJobs(100).dispose();
      if (this.ticksLeft >= 0) state = this.turn("advance");
    }
    if (redraws && this.ticksLeft < 0) throw new Refused({ kind: "ungradable", message: TOO_MANY_FRAMES });
    return state;
  }

  private collect(calls: number): Report & Pick<Batch, "numbers"> {
    if (this.refused) throw this.refused;
    const { context } = this;
    this.ticksLeft = LOADING_TICKS;
    const numbers = context
      .unwrapResult(this.invoke("numbers", []))
      .consume((buffer) =>
        context.getArrayBuffer(buffer).consume(({ value }) => new Float64Array(value.slice().buffer)),
      );
    const json = context.unwrapResult(this.invoke("report", [])).consume((text) => context.getString(text));
    const report = readReport(json, { calls, numbers: numbers.length }, this.sources);
    if (report.refusal) throw new Refused(report.refusal);
    this.notes = report.notes;
    return { ...report, numbers };
  }
}
