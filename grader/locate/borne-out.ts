/**
 * Tells a mend from an edit that only makes up for a fault elsewhere. Both make a mistake go away, but only a mend leads
 * to drawings that are exactly right.
 */
import type { Probe } from "../inputs/probe.ts";
import type { Study } from "../judge/marking/charges.ts";
import { counterpartOf } from "./proof.ts";

/** A mend may uncover a second fault, such as a case that is missing, which spoils the other inputs. */
const LEAST_SETTLED = 0.25;

function spoiltBy(mistakes: readonly string[], { findings, unexplained }: Study): Probe[] {
  const named = findings.filter(({ mistake }) => mistakes.includes(mistake.id));
  return (named.length > 0 ? named.flatMap(({ alone }) => alone) : unexplained).map(({ probe }) => probe);
}

/** Small figures come right by luck, and shrinking a failure adds hundreds of them. So each size counts once in finding the middle. */
function largerOf(probes: readonly Probe[]): Probe[] {
  const ordinary = probes.filter(({ edge }) => !edge);
  const telling = ordinary.length > 0 ? ordinary : probes;
  const sizeOf = (probe: Probe): number => probe.expectation().count;
  const sizes = [...new Set(telling.map(sizeOf))].sort((one, other) => one - other);
  return telling.filter((probe) => sizeOf(probe) >= (sizes[sizes.length >> 1] ?? 0));
}

/**
 * The inputs with a fault that they did not have before. A mistake with a fixed price has an exact signature, so it is
 * no news on any input once the program is known to make it.
 */
function newlyFaulty(before: Study, after: Study): Set<Probe> {
  const named = after.findings.flatMap((finding) => {
    const { mistake, alone } = finding;
    const earlier = counterpartOf(finding, after, before);
    if (earlier && !mistake.cost.by) return [];
    const known = new Set(earlier?.alone.map(({ probe }) => probe));
    return alone.filter(({ probe }) => !known.has(probe));
  });
  return new Set([...named, ...after.unexplained].map(({ probe }) => probe));
}

/** Whether the inputs that some mistakes spoilt have come right, but for their other mistakes. `after` may be several edits later. */
export function isBorneOut(mistakes: readonly string[], before: Study, after: Study): boolean {
  // A run is cut short after a few hangs, and the inputs that it never reached count as spoilt too.
  const unreached = after.trials.all().flatMap(({ probe }) => (before.trials.of(probe) ? [] : probe));
  const probes = largerOf([...spoiltBy(mistakes, before), ...unreached]);
  const faulty = newlyFaulty(before, after);
  const settled = probes.filter((probe) => !faulty.has(probe));
  return settled.length >= LEAST_SETTLED * probes.length;
}

/** A special case that goes wrong only once the program has been edited is no fault of the student's. */
export function isSideEffect(mistakes: readonly string[], before: Study, original: Study): boolean {
  const isNew = mistakes.length > 0 && !original.findings.some(({ mistake }) => mistakes.includes(mistake.id));
  return isNew && spoiltBy(mistakes, before).every(({ edge }) => edge);
}
