/** When an edit is believed: all of some mistake comes right, and nothing else breaks. */
import type { Probe } from "../inputs/probe.ts";
import type { Finding } from "../judge/explain.ts";
import type { Study } from "../judge/marking/charges.ts";
import type { Trial } from "../judge/trials.ts";
import { setOf } from "../shapes/geometry/pixel-set.ts";

/** 0 for a right drawing, and up to a little over 1. */
export function errorOf({ fault, drawing, probe }: Trial): number {
  if (!fault) return 0;
  if (drawing.failure) return 1.25;
  const { missing = [], extra = [] } = fault.strokes ?? fault;
  // Plotting a pixel twice makes a drawing no better.
  const count = drawing.strokes?.length ?? setOf(drawing.pixels).size;
  const wrong = missing.length + extra.length;
  return 0.2 + wrong / Math.max(1, wrong, probe.expectation().count + count);
}

export const isAllRight = ({ findings, unexplained }: Study): boolean => findings.length + unexplained.length === 0;

/** Where mending one mistake brings another to light, its inputs must come at least this much nearer. */
const NEARER_WHEN_UNVEILING = 0.6;

/** That is not asked where the mended mistake costs this many times as much, and both are known exactly. */
const FAR_WORSE = 3;

/** A few inputs that were put down to the mended mistake may turn out to share another's fault. */
const FEW_NEWLY_ODD = 0.1;

function totalError(probes: readonly Probe[], { trials }: Study): number {
  return probes.reduce((sum, probe) => {
    const trial = trials.of(probe);
    return sum + (trial ? errorOf(trial) : 1);
  }, 0);
}

const isOrdinary = ({ probe }: Trial): boolean => !probe.edge;

function worsensOrdinary(before: Study, after: Study): boolean {
  const ordinary = before.trials.all().filter(isOrdinary);
  return ordinary.some((trial) => errorOf(after.trials.of(trial.probe) ?? trial) > errorOf(trial));
}

const withId = (id: string, { findings }: Study): Finding | undefined =>
  findings.find(({ mistake }) => mistake.id === id);

/** The same mistake in another study. A walk that fits no particular slip may come to fit one, and is no more mended for that. */
export function counterpartOf({ mistake }: Finding, own: Study, other: Study): Finding | undefined {
  const isRenaming = ({ mistake: { id } }: Finding): boolean =>
    !withId(id, own) && [id, mistake.id].sort().join() === "decision-update,region-update";
  return withId(mistake.id, other) ?? other.findings.find(isRenaming);
}

/** The ids of the mistakes that are mended, which is none if it was one with no name. `undefined` if nothing is proved. */
export function mendedBetween(before: Study, after: Study): string[] | undefined {
  const gone = before.findings.filter((finding) => !counterpartOf(finding, before, after));
  const ids = gone.map(({ mistake }) => mistake.id);
  if (isAllRight(after)) return ids;

  const breaks = before.trials.all().some(({ probe, fault }) => !fault && after.trials.of(probe)?.fault);
  const wasUnexplained = new Set(before.unexplained.map(({ probe }) => probe));
  const newlyOdd = after.unexplained.filter(({ probe }) => !probe.edge && !wasUnexplained.has(probe));
  // A mistake that has only been made unrecognisable is not mended.
  const isGarbled = newlyOdd.some((trial) => errorOf(trial) > errorOf(before.trials.of(trial.probe) ?? trial));
  if (breaks || isGarbled) return undefined;

  const cleared = after.unexplained.every(({ probe }) => probe.edge)
    ? before.unexplained.filter(({ probe }) => !after.unexplained.some((one) => one.probe === probe))
    : [];
  const probes = [...gone.flatMap(({ alone }) => alone), ...cleared].map(({ probe }) => probe);
  // Special cases can be dodged by spoiling the values for all.
  if (probes.every(({ edge }) => edge) && worsensOrdinary(before, after)) return undefined;
  const unveiled = after.findings.filter((one) => !counterpartOf(one, after, before) && one.alone.some(isOrdinary));
  const isSlight = ({ mistake: { cost } }: Finding): boolean =>
    !cost.by && gone.some(({ mistake }) => !mistake.cost.by && mistake.cost.marks >= FAR_WORSE * cost.marks);
  const isUnveiling = newlyOdd.length > FEW_NEWLY_ODD * probes.length || !unveiled.every(isSlight);
  const isNearer = totalError(probes, after) < (isUnveiling ? NEARER_WHEN_UNVEILING : 1) * totalError(probes, before);
  return isNearer ? ids : undefined;
}
