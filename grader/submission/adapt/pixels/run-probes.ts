/** Decides which probes a program that plots pixels is run on. Each costs a fresh start, so it stops when it can. */
import type { Recording } from "../../../languages/recording.ts";
import type { Args } from "../../../model/habits.ts";
import { nearness, type RoughFigure } from "../../../model/rough-figure.ts";
import type { Subject } from "../adapter.ts";
import { asProbeSet, figuresFor, finishProbing, type ProbeSet, probeSets } from "../probe-set.ts";
import { interpretProbes } from "./interpret-probes.ts";
import { AS_DRAWN, type Interpretation } from "./interpretation.ts";

/** Hangs and floods are slow, so probing ends at this many. A way in that was guessed gets a second chance. */
const MAX_STALLS = { standard: 1, guessed: 2 };

export interface Findings {
  /** Every recording, in the order of the runs. */
  readonly tried: readonly Recording[];
  /** Absent when nothing of the figure was seen. */
  readonly interpretation?: Interpretation;
}

/** Habit: handling only some inputs, such as one octant. So sets are tried until one fits, or else the first is kept. */
export async function runProbes(subject: Subject): Promise<Findings> {
  const tried: Recording[] = [];
  let firstUnfit: Interpretation | undefined;
  for (const inputs of probeSets(subject)) {
    const { tried: recordings, interpretation } = await runSet(subject, inputs);
    tried.push(...recordings);
    if (interpretation?.fits) return { tried, interpretation };
    firstUnfit ??= interpretation;
    if (hasStalled(subject, tried)) break;
    // The exercise's own function, with no window, has no frame for another set to find.
    const isPlainlyWrong = interpretation && subject.way.standard && !tried[0]?.view;
    if (isPlainlyWrong) break;
  }
  return { tried, interpretation: firstUnfit };
}

async function runSet(subject: Subject, inputs: ProbeSet<Args>): Promise<Findings> {
  const figures = figuresFor(subject, inputs);
  const first = await subject.probe({ args: inputs.first });
  if (!subject.request.calling.origin && needsNoAdapting(first, figures.first)) {
    return { tried: [first], interpretation: AS_DRAWN };
  }
  const tried = await finishProbing(subject, inputs, first);
  const recordings = asProbeSet(tried.filter(({ failure }) => !failure));
  return { tried, interpretation: recordings && interpretProbes({ recordings, figures, subject }) };
}

/** The figure is where it belongs with nothing beside it, so there is no need to ask again. */
function needsNoAdapting(recording: Recording, figure: RoughFigure): boolean {
  if (recording.failure) return false;
  const points = AS_DRAWN.channel.points(recording);
  const isMoreThanEnds = points.length > 2 || figure.corners.length === 1;
  const mayAimAtMiddles = recording.view && points.some(([x, y]) => !Number.isInteger(x) && !Number.isInteger(y));
  return isMoreThanEnds && !mayAimAtMiddles && nearness(points, figure) === 1;
}

function hasStalled({ way }: Subject, tried: readonly Recording[]): boolean {
  const stalls = tried.filter(({ failure }) => failure && failure.kind !== "exception");
  return stalls.length >= (way.standard ? MAX_STALLS.standard : MAX_STALLS.guessed);
}
