/** Mends a program's mistakes one after another, by trying small edits on a copy of its source. */
import { inOrder, type Plan } from "../inputs/plan.ts";
import { study } from "../judge/diagnose.ts";
import type { OpenRun } from "../judge/judge.ts";
import type { Study } from "../judge/marking/charges.ts";
import type { Editable, Source } from "../model/program.ts";
import type { Graded } from "../submission/syntax/graded-code.ts";
import { outline } from "../submission/syntax/outline.ts";
import { withChanges } from "./apply.ts";
import { Bench } from "./bench.ts";
import { isBorneOut, isSideEffect } from "./borne-out.ts";
import type { Change, Edit, EditKind } from "./edit.ts";
import { editableCode, isInStockHelper } from "./editable-code.ts";
import { editsIn } from "./edits/all-edits.ts";
import { coversUp, leadsOf } from "./leads.ts";
import { isAllRight, mendedBetween } from "./proof.ts";
import { type Fault, faultsOf, type Hopeful, isCostly, mattersAlone, sift } from "./sift.ts";

/** Changes that were made together, and the sources that they were made in. */
export interface Step {
  readonly changes: readonly Change[];
  readonly sources: readonly Source[];
}

/** One or two steps, and the ids of the mistakes that they mend. */
export interface Proof {
  readonly steps: readonly Step[];
  readonly mistakes: readonly string[];
  /** What was wrong before the steps, and after them. */
  readonly before: Study;
  readonly after: Study;
}

/** The bounds on a search. */
const MOST = { steps: 5, edits: 1200, calls: 12_000, wholeRuns: 4 };
/** A mend of a program's only fault takes away this share of the error, even if it brings a lesser one to light. */
const LEAST_GAIN = 0.15;
/** An edit that proves nothing is built on if it takes away this share of the error, as half of a mend would. */
const LEAST_PARTIAL_GAIN = 0.25;

/** Without a change that only helps by chance, up to this many times as many inputs are wrong. */
const FEW_MORE = 1.2;

const NUMEROUS: readonly EditKind[] = ["variable", "constant", "fraction", "term", "double"];

/** Where a search has got to. */
interface State {
  readonly sources: readonly Source[];
  readonly study: Study;
}

interface Advance {
  readonly changes: readonly Change[];
  /** All that were made, with those that turned out to do nothing. */
  readonly edit: Edit;
  readonly study: Study;
  readonly mistakes?: readonly string[];
}

/** Some edits, by their places, and the faults that they are tried on. */
interface Wave {
  readonly edits: readonly number[];
  readonly faults: readonly Fault[];
}

const doAlike = (one: Hopeful, other: Hopeful): boolean => one.gain === other.gain && one.left === other.left;

const wrongCount = ({ trials }: Study): number => trials.all().filter(({ fault }) => fault).length;

/** Of two edits that do alike on the sample, the whole run tells which is nearer a mend. */
function isBetterHalf([{ gain }, after]: [Hopeful, Study], other: [Hopeful, Study] | undefined): boolean {
  if (!other) return gain >= LEAST_PARTIAL_GAIN;
  return gain === other[0].gain ? wrongCount(after) < wrongCount(other[1]) : gain > other[0].gain;
}

class Round {
  constructor(
    private readonly bench: Bench,
    private readonly edits: readonly Edit[],
    private readonly plan: Plan,
    private readonly now: Study,
    private readonly isInStockHelper: (edit: Edit) => boolean,
  ) {}

  private async studyOf({ edit }: Pick<Hopeful, "edit">): Promise<Study | undefined> {
    const trials = this.now.trials.forOther(this.bench.withEdit(edit));
    const probes = new Set([...this.plan.probes, ...this.now.trials.all().map(({ probe }) => probe)]);
    return trials.run(inOrder([...probes])).then(
      () => study(this.plan, trials),
      () => undefined,
    );
  }

  /** Of changes that are made everywhere alike, only those that matter are at fault. */
  private async advance({ edit: at }: Hopeful, after: Study, mistakes?: readonly string[]): Promise<Advance> {
    const edit = this.edits[at] as Edit;
    const alone = edit.map((change) => this.edits.findIndex((other) => other.length === 1 && other[0] === change));
    const matters =
      edit.length > 1 && !alone.includes(-1) ? await mattersAlone(this.bench, alone, this.now, mistakes ?? []) : [];
    const [first, second] = alone.filter((_, place) => matters[place]);
    // One fault can hide its fellows, which then change nothing by themselves.
    const lone = first !== undefined && second === undefined ? await this.studyOf({ edit: first }) : undefined;
    const needsAll = first === undefined || (lone !== undefined && wrongCount(lone) > FEW_MORE * wrongCount(after));
    return { changes: needsAll ? edit : edit.filter((_, place) => matters[place]), edit, study: after, mistakes };
  }

  /**
   * Those that a diagnosis points to come first, and those in stock helpers last. A fault that is costly to try gets only
   * the edits that it points to, unless it points to none and is all that is left.
   */
  private waves(): Wave[] {
    const all = faultsOf(this.now);
    const mayWait = ({ id = "" }: Fault): boolean => leadsOf(id).length > 0 || !all.every(isCostly);
    const costly = all.filter((fault) => isCostly(fault) && mayWait(fault));
    const cheap = all.filter((fault) => !costly.includes(fault));
    const isLed = ([{ kind }]: Edit, faults: readonly Fault[]): boolean =>
      faults.some(({ id = "" }) => leadsOf(id).includes(kind));
    const wave = (faults: readonly Fault[], has: (edit: Edit) => boolean): Wave => ({
      faults,
      edits: this.edits.flatMap((edit, at) => (has(edit) ? at : [])),
    });
    return [
      wave(cheap, (edit) => !this.isInStockHelper(edit) && isLed(edit, cheap)),
      wave(cheap, (edit) => !this.isInStockHelper(edit) && !isLed(edit, cheap)),
      wave(costly, (edit) => isLed(edit, costly)),
      wave(cheap, this.isInStockHelper),
    ].filter(({ faults }) => faults.length > 0);
  }

  private coversUp(edit: number, mistake: string): boolean {
    return coversUp((this.edits[edit] as Edit)[0].kind, mistake);
  }

  /** Beside a larger fault, a mend takes away little of the error. With no other fault, it takes away much. */
  private isWorthRunning({ gain }: Hopeful): boolean {
    const isOrdinary = ({ spoilt }: Fault): boolean => spoilt.some(({ probe }) => !probe.edge);
    return gain >= LEAST_GAIN || faultsOf(this.now).filter(isOrdinary).length > 1;
  }

  /** `since` is the last state that was proved. An edit that is borne out at once beats one that would need more. */
  async best(since: Study, mayBePartial: boolean): Promise<Advance | undefined> {
    let unsettled: [Hopeful, Study, string[]] | undefined;
    let partial: [Hopeful, Study] | undefined;
    for (const { edits, faults } of this.waves()) {
      if (this.bench.calls > MOST.calls) break;
      const hopefuls = await sift(this.bench, edits, faults, this.now, (edit, id) => this.coversUp(edit, id));
      for (const hopeful of hopefuls.filter((one) => this.isWorthRunning(one)).slice(0, MOST.wholeRuns)) {
        if (unsettled && doAlike(hopeful, unsettled[0])) continue;
        const after = await this.studyOf(hopeful);
        const mistakes = after && mendedBetween(since, after);
        if (mistakes?.length && mistakes.every((id) => this.coversUp(hopeful.edit, id))) continue;
        // Two edits can cancel in many ways, and some variable is bound to help, so with no name to go by they must mend everything.
        const isChancy = since !== this.now || (this.edits[hopeful.edit] as Edit)[0].kind === "variable";
        const isLoose = mistakes?.length === 0 && isChancy && !isAllRight(after as Study);
        if (mistakes && !isLoose) {
          if (isBorneOut(mistakes, since, after)) return this.advance(hopeful, after, mistakes);
          unsettled ??= [hopeful, after, mistakes];
        }
        if (after && isBetterHalf([hopeful, after], partial)) partial = [hopeful, after];
      }
    }
    if (unsettled) return this.advance(...unsettled);
    return mayBePartial && partial ? this.advance(...partial) : undefined;
  }
}

/** If there are too many, those that a diagnosis points to are kept first. */
function withinBounds(edits: readonly Edit[], { findings }: Study): Edit[] {
  const leads = findings.flatMap(({ mistake }) => leadsOf(mistake.id));
  const isLed = ([{ kind }]: Edit): number => Number(leads.includes(kind)) + Number(!NUMEROUS.includes(kind));
  const kept = new Set(edits.toSorted((one, other) => isLed(other) - isLed(one)).slice(0, MOST.edits));
  return edits.filter((edit) => kept.has(edit));
}

/** Whatever follows an edit that only made up for a fault may be making up for that edit, and is dropped with it. */
function believed(proofs: readonly Proof[], original: Study): Proof[] {
  const doubtful = proofs.findIndex(({ mistakes, before }, at) =>
    proofs.slice(at).every(({ after }) => !isBorneOut(mistakes, before, after)),
  );
  const sound = doubtful < 0 ? proofs : proofs.slice(0, doubtful);
  return sound.filter(({ mistakes, before }) => !isSideEffect(mistakes, before, original));
}

export async function search(
  editable: Editable,
  { functionName }: Graded,
  { plan, trials }: OpenRun,
): Promise<Proof[]> {
  const proofs: Proof[] = [];
  const original = study(plan, trials);
  let now: State = { sources: editable.sources, study: original };
  let [proved, unproved, calls] = [now.study, [] as Step[], 0];
  for (let count = 0; count < MOST.steps && calls < MOST.calls && !isAllRight(now.study); count++) {
    const { sources } = now;
    const routines = await outline(sources);
    const graded = editableCode({ sources, functionName }, routines);
    const edits = withinBounds(editsIn(graded, routines), now.study);
    const bench = edits.length > 0 ? await Bench.build(editable, sources, graded, edits, now.study.trials) : undefined;
    if (!bench) break;
    const advance = await new Round(bench, edits, plan, now.study, (edit) => isInStockHelper(edit, graded))
      .best(proved, unproved.length === 0)
      .finally(() => bench.close());
    if (!advance) break;
    calls += bench.calls;
    // An earlier edit that proved nothing is claimed only if this one's mistakes needed it.
    const isOwnWork =
      !!advance.mistakes?.length &&
      advance.mistakes.every((id) => mendedBetween(now.study, advance.study)?.includes(id)) &&
      !isAllRight(advance.study);
    now = { sources: sources.map((source) => withChanges(source, advance.edit)), study: advance.study };
    unproved = [...(isOwnWork ? [] : unproved), { changes: advance.changes, sources }];
    if (!advance.mistakes) continue;
    proofs.push({ steps: unproved, mistakes: advance.mistakes, before: proved, after: now.study });
    [proved, unproved] = [now.study, []];
  }
  return believed(proofs, original);
}
