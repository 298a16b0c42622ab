import { inOrder, planOf } from "../inputs/plan.ts";
import { GraderError, Ungradable } from "../model/errors.ts";
import type { Exercise } from "../model/exercise.ts";
import type { About, Drawing, Runs } from "../model/program.ts";
import type { Check, ExerciseResult } from "../model/result.ts";
import type { Shape } from "../shapes/shape.ts";
import { type Marking, markCheck } from "./checks.ts";
import { type Criterion, criteriaOf } from "./criteria.ts";
import { refuseIfDoubtful } from "./doubts.ts";
import { describePattern, octantStatuses, unshownStop } from "./pattern.ts";
import { Session } from "./session.ts";
import { type Mirror, sameDrawing, Trials } from "./trials.ts";
import { sharePoints } from "./weights.ts";

/** All that the judge needs of a program. */
export interface Candidate extends Runs<Drawing> {
  about(): Pick<About, "yDown" | "aimed" | "notes" | "isGuessed" | "functionName" | "rivals">;
}

export type Judgement = Pick<ExerciseResult, "checks" | "diagnoses" | "pattern" | "notes" | "inputs" | "octants">;

/** The run on the hidden cases could not be finished. The cause may quote a hidden input, so it is kept apart. */
export class HiddenRunError extends Error {
  constructor(override readonly cause: GraderError | Ungradable) {
    super(cause.message);
  }
}

const FLIPPED = "The drawing is mirrored throughout, which is right on a screen whose y axis points down.";
const STATEFUL = "The program keeps something from one call to the next, so each input was run from a fresh start.";

function ignoresInput(trials: Trials): boolean {
  const [first, ...rest] = trials.all().filter(({ drawing }) => !drawing.failure);
  if (!first || rest.length === 0 || ![first, ...rest].some(({ fault }) => fault)) return false;
  return rest.every(({ drawing }) => sameDrawing(drawing, first.drawing));
}

function mirrorOf(program: Candidate, { flip }: Shape): Mirror | undefined {
  const { yDown, aimed } = program.about();
  return yDown && flip ? (input, point) => flip(input, point, aimed) : undefined;
}

/** Hidden cases run last and in a process of their own, so that the program cannot keep one and show it later. */
async function markHidden(criterion: Criterion, maxScore: number, program: Candidate, open: Marking): Promise<Check> {
  try {
    await program.restart();
    const mirror = mirrorOf(program, open.plan.prober.algorithm.shape);
    const trials = new Trials(new Session(program), mirror, open.trials.flipped);
    await trials.runFairly(inOrder(criterion.subjects.map(({ probe }) => probe)));
    return { ...(await markCheck(criterion, maxScore, { ...open, trials })), hidden: true };
  } catch (error) {
    throw error instanceof GraderError || error instanceof Ungradable ? new HiddenRunError(error) : error;
  }
}

/** Does ahead of time the part of judging that needs no program. */
export function prepare({ algorithm, settings }: Exercise, seed: string): void {
  try {
    for (const probe of planOf(algorithm, settings, seed).probes) probe.call();
  } catch {
    // Nothing waits on this, so a throw would end the process. `judge` meets the same fault, and it is reported there.
  }
}

/** Runs a program on an exercise's inputs and marks what it draws. The method rules are not its business. */
export async function judge(exercise: Exercise, program: Candidate, seed: string): Promise<Judgement> {
  const plan = planOf(exercise.algorithm, exercise.settings, seed);
  const { algorithm } = plan.prober;
  const criteria = criteriaOf(exercise, plan);
  const points = sharePoints(
    exercise,
    criteria.map(({ id }) => id),
  );
  const hidden = criteria.find(({ id }) => id === "hidden-cases");
  const open = criteria.filter((criterion) => criterion !== hidden);

  const session = new Session(program);
  const trials = new Trials(session, mirrorOf(program, algorithm.shape));
  const cases = exercise.cases.map((input) => plan.prober.probe(input));
  const probes = inOrder([...plan.probes, ...cases]);
  await trials.runFairly(probes);
  // A written case is run even if its class was given up.
  await trials.run(cases);
  trials.flipIfBetter();
  refuseIfDoubtful(plan, trials, program.about());

  const marking = { plan, trials, ignoresInput: ignoresInput(trials) };
  const marked: Check[] = [];
  for (const criterion of open) marked.push(await markCheck(criterion, points.get(criterion.id) ?? 0, marking));
  const isWrong = trials.all().some(({ fault }) => fault);
  const { checks, diagnoses } = isWrong
    ? (await import("./diagnose.ts")).diagnose(exercise, marked, marking)
    : { checks: marked, diagnoses: [] };

  const smallest = checks.find(({ id }) => id === "match")?.counterexample;
  const drawsNothing = smallest?.drawn.length === 0 && !smallest.strokes?.drawn.length;
  const constant = drawsNothing ? "Nothing is drawn for any input." : "The same thing is drawn whatever the input.";
  const variations = isWrong ? [] : trials.all().flatMap((trial) => trial.variations ?? []);
  const shown = [...diagnoses.map(({ counterexample }) => counterexample), smallest?.diagnosis ? undefined : smallest];
  const judgement: Judgement = {
    checks,
    diagnoses,
    pattern:
      diagnoses.length > 0 ? undefined : marking.ignoresInput ? constant : describePattern(plan, trials, smallest),
    notes: [
      ...unshownStop(plan, trials, shown),
      ...program.about().notes,
      ...(trials.flipped ? [FLIPPED] : []),
      ...(session.fresh ? [STATEFUL] : []),
      ...new Set(variations),
    ],
    inputs: probes.length,
    octants: octantStatuses(plan, trials),
  };
  if (!hidden) return judgement;
  return { ...judgement, checks: [...checks, await markHidden(hidden, points.get(hidden.id) ?? 0, program, marking)] };
}
