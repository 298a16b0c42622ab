/** Narrows many edits down to the few that are worth running on the whole exercise, with the smallest inputs first. */
import type { Probe } from "../inputs/probe.ts";
import type { Study } from "../judge/marking/charges.ts";
import { isMain } from "../judge/marking/spread.ts";
import { spaced, type Trial } from "../judge/trials.ts";
import type { Bench } from "./bench.ts";
import { errorOf } from "./proof.ts";

/** An edit that makes the sample's drawings better, and spoils none that was right. */
export interface Hopeful {
  /** Its place among the bench's edits. */
  readonly edit: number;
  /** The share of the error that it takes away, for the fault that it does most for. */
  readonly gain: number;
  /** The error that is left in all. */
  readonly left: number;
}

/** The least figures come right by luck, so an edit is first tried on one with at least this many pixels. */
const TELLING_SIZE = 8;
const LARGEST_SAMPLED = 150;

/** Something that is wrong: the inputs that it spoils, smallest first, and the id of its mistake if it has one. */
export interface Fault {
  readonly spoilt: readonly Trial[];
  readonly id?: string;
}

function sizeOf({ probe }: Trial): number {
  return probe.expectation().count;
}

function sampleOf(trials: readonly Trial[], count: number): Probe[] {
  const cheap = trials.filter((trial) => sizeOf(trial) <= LARGEST_SAMPLED);
  return spaced(cheap.length > 0 ? cheap : trials.slice(0, 2), count).map(({ probe }) => probe);
}

export function faultsOf({ findings, unexplained }: Study): Fault[] {
  const named = findings.map(({ alone, mistake }) => ({ spoilt: alone, id: mistake.id }));
  return [...named, { spoilt: unexplained }].filter(({ spoilt }) => spoilt.length > 0);
}

/** It shows only in the large figures among the edge cases, as an overflow does. */
export function isCostly({ spoilt }: Fault): boolean {
  return spoilt.every((trial) => sizeOf(trial) > LARGEST_SAMPLED) && spoilt.some(({ probe }) => probe.edge);
}

/**
 * A small input that shows it, and is no special case if that can be helped. It is the worst of its size, so that a mend
 * makes it better even where a lesser mistake is left.
 */
function witnessOf({ spoilt }: Fault): Probe[] {
  const telling = spoilt.filter((trial) => sizeOf(trial) >= TELLING_SIZE && !trial.probe.edge);
  const main = telling.filter(({ probe }) => isMain(probe.group));
  const candidates = [main, telling, spoilt].find(({ length }) => length > 0) as Trial[];
  const small = candidates.filter((trial) => sizeOf(trial) <= 1.5 * sizeOf(candidates[0] as Trial));
  return [small.reduce((worst, trial) => (errorOf(trial) > errorOf(worst) ? trial : worst)).probe];
}

async function errorsOn(bench: Bench, edits: readonly number[], probes: readonly Probe[]): Promise<number[][]> {
  const trials = await bench.try(edits.flatMap((edit) => probes.map((probe) => [edit, probe] as const)));
  return edits.map((_, at) =>
    trials.slice(at * probes.length, (at + 1) * probes.length).map((trial) => (trial ? errorOf(trial) : 2)),
  );
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The most that go on from the first inputs to the sample. */
const MOST_SAMPLED = 40;

/** The best first, and otherwise in the order given. */
export async function sift(
  bench: Bench,
  edits: readonly number[],
  faults: readonly Fault[],
  study: Study,
  coversUp: (edit: number, mistake: string) => boolean,
): Promise<Hopeful[]> {
  const right = study.trials.all().filter(({ fault }) => !fault);
  async function gains(
    some: readonly number[],
    samples: readonly Probe[][],
    sound: readonly Probe[],
  ): Promise<Hopeful[]> {
    const probes = [...new Set([...samples.flat(), ...sound])];
    const before = probes.map((probe) => errorOf(study.trials.of(probe) as Trial));
    const hopefuls = (await errorsOn(bench, some, probes)).flatMap((after, at) => {
      const on = (errors: readonly number[], sample: readonly Probe[]): number =>
        total(sample.map((probe) => errors[probes.indexOf(probe)] ?? 0));
      // Special cases can be dodged by spoiling the values for all.
      const isDodging = probes.some(({ edge }, place) => !edge && (after[place] ?? 0) > (before[place] ?? 0));
      const counted = samples.filter(
        (sample, fault) =>
          (!isDodging || sample.some(({ edge }) => !edge)) && !coversUp(some[at] as number, faults[fault]?.id ?? ""),
      );
      const gain = Math.max(
        ...counted.map((sample) => Math.round(100 * (1 - on(after, sample) / on(before, sample))) / 100),
      );
      return gain > 0 && on(after, sound) === 0
        ? { edit: some[at] as number, gain, left: Math.round(10 * total(after)) }
        : [];
    });
    return hopefuls.sort((one, other) => other.gain - one.gain || one.left - other.left || one.edit - other.edit);
  }

  const places = (hopefuls: readonly Hopeful[]): number[] => hopefuls.map(({ edit }) => edit);
  const first = await gains(edits, faults.map(witnessOf), []);
  const second = await gains(
    places(first),
    faults.map(({ spoilt }) => sampleOf(spoilt, 3)),
    sampleOf(right, 3),
  );
  return gains(
    places(second.slice(0, MOST_SAMPLED)),
    faults.map(({ spoilt }) => sampleOf(spoilt, 14)),
    sampleOf(right, 14),
  );
}

/** Beside the best of some like edits, one that changes less than this share as many drawings does so by chance. */
const LEAST_SHARE = 0.2;

/** Whether each edit, by itself, changes the drawings that have the mistakes with these ids, or any fault if there are none. */
export async function mattersAlone(
  bench: Bench,
  edits: readonly number[],
  study: Study,
  mistakes: readonly string[],
): Promise<boolean[]> {
  const probes = faultsOf(study)
    .filter(({ id = "" }) => mistakes.length === 0 || mistakes.includes(id))
    .flatMap(({ spoilt }) => sampleOf(spoilt, 16));
  const before = probes.map((probe) => errorOf(study.trials.of(probe) as Trial));
  const errors = await errorsOn(bench, edits, probes);
  const counts = errors.map((after) => after.filter((error, at) => error !== before[at]).length);
  return counts.map((count) => count > 0 && count >= LEAST_SHARE * Math.max(...counts));
}
