/** One build of a program with many edits in it, and the running of those. */
import type { Probe } from "../inputs/probe.ts";
import type { Trial, Trials } from "../judge/trials.ts";
import { sameDrawing } from "../judge/trials.ts";
import { GraderError, Ungradable } from "../model/errors.ts";
import type { Call, Drawing, Editable, Runs, Source } from "../model/program.ts";
import type { Routine } from "../submission/syntax/routine.ts";
import type { Edit } from "./edit.ts";
import { editAbove, FIRST_EDIT, switchboard } from "./switchboard.ts";

/** An edit may not compile. It is then left out, and the rest are built again. */
const MOST_BUILDS = 4;
/** Loops may make one of these many passes, and some more for each pixel. The least that the program itself needs is taken. */
const SPARE_PASSES = [100, 400, 1600, 6400, 25_000, 100_000];
const PASSES_A_PIXEL = 10;
/** The limit on passes is meant to end a runaway first, since the other limits cost a new start. */
const ROOM = 4;

const isRefusal = (error: unknown): boolean => error instanceof Ungradable || error instanceof GraderError;

export class Bench {
  private spare = Infinity;
  /** How many calls have been made. Work is counted, and not time, so that a search gives the same answer under load. */
  calls = 0;

  private constructor(
    private readonly program: Runs<Drawing>,
    private readonly trials: Trials,
  ) {}

  /** `undefined` if the edits cannot be built, or change what the program draws while none is switched on. */
  static async build(
    editable: Editable,
    sources: readonly Source[],
    graded: readonly Routine[],
    edits: readonly Edit[],
    trials: Trials,
  ): Promise<Bench | undefined> {
    const leftOut = new Set<number>();
    for (let count = 0; count < MOST_BUILDS; count++) {
      const written = switchboard(sources, graded, edits, leftOut);
      try {
        return await new Bench(await editable.rebuild(written), trials).calibrated();
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const { file, line = 0 } = (error as Ungradable).place ?? {};
        const source = written.find(({ path }) => path === file);
        const culprit = edits[(source && editAbove(source, line)) ?? -1];
        if (!culprit) return undefined;
        // Its like would most likely fail too.
        const isLike = ([{ kind, line: own }]: Edit): boolean =>
          kind === culprit[0].kind && (count > 0 || own === culprit[0].line);
        for (const [at, edit] of edits.entries()) if (isLike(edit)) leftOut.add(at);
      }
    }
    return undefined;
  }

  private async calibrated(): Promise<Bench | undefined> {
    const finished = this.trials.all().filter(({ drawing }) => !drawing.failure);
    const samples = [finished[0], finished[finished.length >> 1]].filter((trial) => trial !== undefined);
    for (const spare of SPARE_PASSES) {
      this.spare = spare;
      const again = await this.try(samples.map(({ probe }) => [-1, probe]));
      // An edit may well make twice as many passes.
      this.spare = 3 * spare;
      if (samples.every(({ drawing }, at) => again[at] && sameDrawing(drawing, again[at].drawing))) return this;
    }
    await this.close();
    return undefined;
  }

  private callFor(edit: number, call: Call): Call {
    // A call's limit on marks grows by 50 for each pixel of its figure.
    const passes =
      this.spare + PASSES_A_PIXEL * Math.max((call.maxMarks - 20_000) / 50, call.screen?.colours.length ?? 0);
    return { ...call, cpuMs: ROOM * call.cpuMs, trial: [FIRST_EDIT + edit, Math.ceil(passes)] };
  }

  /** The program with one edit switched on. */
  withEdit(edit: number): Runs<Drawing> {
    const { program } = this;
    return {
      run: async (calls, options) => {
        const drawings = await program.run(
          calls.map((call) => this.callFor(edit, call)),
          options,
        );
        this.calls += drawings.length;
        return drawings;
      },
      restart: () => program.restart(),
      close: async () => {},
    };
  }

  /** What each edit draws for its probe. An edit that leads to something which the grader cannot follow gets nothing. */
  async try(pairs: readonly (readonly [edit: number, Probe])[]): Promise<(Trial | undefined)[]> {
    const trials: (Trial | undefined)[] = [];
    const options = { fresh: this.trials.needsFreshStarts };
    for (let size = 200; trials.length < pairs.length; ) {
      const batch = pairs.slice(trials.length, trials.length + size);
      const drawings = await this.program
        .run(
          batch.map(([edit, probe]) => this.callFor(edit, probe.call())),
          options,
        )
        .catch((error: unknown) => {
          if (!isRefusal(error)) throw error;
        });
      if (drawings) trials.push(...drawings.map((drawing, at) => this.trials.judged(batch[at]?.[1] as Probe, drawing)));
      else if (size === 1) trials.push(undefined);
      this.calls += drawings?.length ?? batch.length;
      size = drawings ? Math.min(200, 2 * size) : Math.ceil(size / 8);
    }
    return trials;
  }

  close(): Promise<void> {
    return this.program.close();
  }
}
