/** Weighs each thing that is wrong with a program, in marks of 10. */
import type { Plan } from "../../inputs/plan.ts";
import { memo } from "../../shapes/lazy.ts";
import type { Explanation, Finding } from "../explain.ts";
import { sameDrawing, type Trial, type Trials } from "../trials.ts";
import { errorOf, HOPELESS, isOnePixelOut, overlayOf } from "./nearness.ts";
import { STARTERS_MISTAKES } from "./price-list.ts";
import { isMain, Spread } from "./spread.ts";
import { honestStops, type Wrong, whyWorthless } from "./worthless.ts";

export const OTHER = "other";
export const EDGE_CASES = "edge-cases";

export interface Charge {
  /** A mistake's, or one of the two above for what no known mistake explains. */
  readonly id: string;
  readonly marks: number;
  /** It spoils nothing but edge cases. */
  readonly isEdge: boolean;
}

export interface Charges {
  readonly charges: readonly Charge[];
  /** Why the program earns nothing, whatever the charges come to. */
  readonly worthless?: string;
  /** No drawing is more than a pixel out, edge cases apart. */
  readonly isOnePixelOut: boolean;
}

/** A program's drawings, and what is wrong with them. */
export interface Study extends Explanation {
  readonly trials: Trials;
}

const EDGE_MARKS = 0.5;
/** Beside a known mistake, less than this is taken for a part of that mistake that its signature missed. */
const TRIFLE = 0.4;

const isOrdinary = ({ probe }: Trial): boolean => !probe.edge;

/** Each charge is for the harm that it adds to those before, so that an input which is lost already costs no more. */
function weigh({ findings, unexplained }: Explanation, spread: Spread, errorIn: (trial: Trial) => number): Charge[] {
  const errors = new Map<string, number>();
  function addHarm(trials: readonly Trial[], errorOfEach: (trial: Trial) => number): number {
    const before = spread.cost(errors);
    for (const trial of trials.filter(isOrdinary)) {
      const { key } = trial.probe;
      errors.set(key, Math.min(HOPELESS, (errors.get(key) ?? 0) + errorOfEach(trial)));
    }
    return spread.cost(errors) - before;
  }

  function chargeFor({ mistake: { id, cost }, alone }: Finding): Charge {
    const isEdge = !alone.some(isOrdinary);
    if (cost.by) {
      const harm = addHarm(alone, cost.by === "inputs" ? () => HOPELESS : errorIn);
      const { marks, least = 0, beyond = 1 } = cost;
      return { id, marks: Math.min(marks, least + beyond * Math.max(0, harm - least)), isEdge };
    }
    const isSpecialCase = !isEdge && !alone.some((trial) => isOrdinary(trial) && isMain(trial.probe.group));
    return { id, marks: isSpecialCase ? cost.marks / 2 : cost.marks, isEdge };
  }

  // The inputs that are lost come first, so that a mistake in all that is left counts as one in the whole.
  const losesInputs = ({ mistake }: Finding): number => Number(mistake.cost.by === "inputs");
  const named = findings.toSorted((a, b) => losesInputs(b) - losesInputs(a)).map(chargeFor);
  const isOtherwiseRight = named.every(({ isEdge }) => isEdge);
  if (!unexplained.some(isOrdinary)) {
    const isOnlyFault = findings.length === 0 && unexplained.length > 0;
    return isOnlyFault ? [{ id: EDGE_CASES, marks: EDGE_MARKS, isEdge: true }] : named;
  }
  const marks = addHarm(unexplained, errorIn);
  return isOtherwiseRight || marks >= TRIFLE ? [...named, { id: OTHER, marks, isEdge: false }] : named;
}

/** The share of the starter's wrong drawings that the program repeats exactly. */
function shareRepeated(starters: readonly Trial[], { trials }: Study, spread: Spread): number {
  const each = (some: readonly Trial[]): number => spread.mean(new Map(some.map(({ probe }) => [probe.key, 1])));
  const repeated = starters.filter(({ probe, drawing }) => {
    const own = trials.of(probe);
    return own && sameDrawing(own.drawing, drawing);
  });
  return each(repeated) / (each(starters) || 1);
}

/** A mistake that the starter has is what the exercise is about. */
function raiseForStarter(charges: readonly Charge[], study: Study, starter: Study, spread: Spread): Charge[] {
  const lessons = starter.findings.filter(({ alone }) => alone.some(isOrdinary)).map(({ mistake }) => mistake.id);
  const unnamed = starter.unexplained.filter(isOrdinary);
  const count = lessons.length + Number(unnamed.length > 0);
  if (shareRepeated(unnamed, study, spread) >= 0.5) lessons.push(OTHER);
  return charges.map((charge) =>
    lessons.includes(charge.id) ? { ...charge, marks: Math.max(charge.marks, STARTERS_MISTAKES / count) } : charge,
  );
}

function drawsAsStarter({ trials }: Study, starter: Study, { probes }: Plan): boolean {
  return probes.every((probe) => {
    const [own, theirs] = [trials.of(probe)?.drawing, starter.trials.of(probe)?.drawing];
    // How much a program draws before it is stopped depends on the machine.
    if (!own || !theirs || (own.failure && theirs.failure)) return !own === !theirs;
    return sameDrawing(own, theirs);
  });
}

/** `starter` is the study of the code that the exercise hands out, if it has any. */
export function chargesFor(study: Study, plan: Plan, starter: Study | undefined): Charges {
  const { prober, probes } = plan;
  const spread = new Spread(
    probes.filter(({ edge }) => !edge),
    study.trials,
  );
  const overlay = memo((trial: Trial) => overlayOf(trial, prober));
  const wrongs = study.trials
    .all()
    .filter((trial) => trial.fault && isOrdinary(trial))
    .map((trial): Wrong => ({ trial, overlay: overlay(trial) }));
  const charges = weigh(study, spread, (trial) => errorOf(trial, overlay(trial)));
  if (starter && drawsAsStarter(study, starter, plan)) {
    return { charges, isOnePixelOut: false, worthless: "It draws just what the starter code does." };
  }

  const { signature } = prober.algorithm.shape;
  // A library's shape, a direction that is not handled and an honest stop leave blanks too, and have their own price.
  const lost = study.findings.filter(({ mistake }) => mistake.cost.by === "inputs");
  const blanks = [...lost.flatMap(({ alone }) => alone), ...honestStops(study, study.trials, spread)];
  const priced = new Set(blanks.map(({ probe }) => probe));
  const worthless = whyWorthless(
    wrongs.filter(({ trial }) => !trial.drawing.libraryCall && !priced.has(trial.probe)),
    spread,
    signature,
  );
  if (worthless) {
    // Whatever such a drawing has in common with a known mistake is chance. A crash or a hang is plain to see.
    const stops = study.findings.filter(({ alone }) =>
      alone.some((trial) => isOrdinary(trial) && trial.drawing.failure),
    );
    const isSure = ({ id }: Charge): boolean => id === OTHER || stops.some(({ mistake }) => mistake.id === id);
    return { charges: charges.filter(isSure), isOnePixelOut: false, worthless };
  }
  const raised = starter ? raiseForStarter(charges, study, starter, spread) : charges;
  // Where one pixel is the whole lesson, it is no small thing to be one pixel out.
  const mayBeNear =
    signature.draws === "pixels" && !signature.onePixel && raised.every((one, at) => one === charges[at]);
  return {
    charges: raised,
    isOnePixelOut: mayBeNear && wrongs.every(({ trial, overlay: own }) => isOnePixelOut(trial, own)),
  };
}
