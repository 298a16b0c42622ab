/** One grading process, as `grade` sees it. A process, unlike a thread, can run out of memory or crash alone. */
import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf } from "../../files/fault.ts";
import { packagePath } from "../../files/package.ts";
import { GraderError } from "../../model/errors.ts";
import { LIMITS } from "../limits.ts";
import type { Reply, Setup, Task } from "./messages.ts";

export interface Death {
  readonly died: string;
  /** It was ended for taking too long. */
  readonly overdue: boolean;
}

function makeScratch(): string {
  try {
    return mkdtempSync(join(tmpdir(), "rastergrade-class-"));
  } catch (error) {
    throw new GraderError(`Cannot write in the temporary folder ${tmpdir()}: ${causeOf(error)}.`);
  }
}

export class Worker {
  private readonly scratch = makeScratch();
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private readonly minutes: number;
  private death: string | undefined;
  private onAnswer: ((reply?: Reply) => void) | undefined;

  constructor(setup: Setup) {
    this.minutes = LIMITS.minutesPerExercise * setup.assignment.exercises.length;
    this.child = fork(packagePath("dist", "grading.worker.js"), [this.scratch], {
      // By default a heap may grow fourfold between collections, and a worker would soon have to be replaced.
      execArgv: ["--heap-growing-percent=100"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      // Ctrl-C must not reach it, or the student in hand would be recorded as a crash.
      detached: process.platform !== "win32",
    });
    let said = "";
    this.child.stderr?.on("data", (text: Buffer) => {
      said = (said + text).slice(-20_000);
    });
    this.child.on("message", (reply) => this.onAnswer?.(reply as Reply));
    this.ended = new Promise((resolve) => {
      const end = (cause: string): void => {
        this.death ??= /^.{0,20}(Error|ERROR).{0,200}/m.exec(said)?.[0] ?? cause;
        this.onAnswer?.();
        resolve();
      };
      this.child.on("error", (error) => end(causeOf(error)));
      this.child.on("exit", (code, signal) => end(signal ?? `exit code ${code}`));
    });
    this.send(setup);
  }

  /** A failure to send shows itself as the end of the process. */
  private send(message: Setup | Task): void {
    if (this.child.connected) this.child.send(message, () => {});
  }

  ask(task: Task): Promise<Reply | Death> {
    return new Promise((resolve) => {
      const overdue = { died: `Grading was stopped after ${this.minutes} minutes.`, overdue: true };
      const backstop = setTimeout(() => resolve(overdue), this.minutes * 60_000).unref();
      this.onAnswer = (reply) => {
        clearTimeout(backstop);
        resolve(reply ?? { died: `The grading process stopped (${this.death}).`, overdue: false });
      };
      if (this.death) this.onAnswer();
      else this.send(task);
    });
  }

  /** The sandbox ends the student's processes when their worker goes. */
  async end(): Promise<void> {
    this.child.kill("SIGKILL");
    await this.ended;
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
