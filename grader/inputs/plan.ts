import { array, integer, sample } from "fast-check";
import type { Input } from "../model/figure.ts";
import type { Settings } from "../model/settings.ts";
import { isScene } from "../model/signature.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { inputKey, pointsOf, settle, translate } from "../shapes/inputs.ts";
import { spanOf } from "../shapes/polygon/geometry.ts";
import type { Pick } from "../shapes/shape.ts";
import { coincidences } from "./coincidences.ts";
import { extremeInputs } from "./extremes.ts";
import { type Probe, Prober, type Related } from "./probe.ts";

/** A probe with the probes that symmetry and translation compare it with. */
export interface Subject {
  readonly probe: Probe;
  readonly reversed?: Related;
  readonly shifted?: Related;
}

/** The generated inputs of an exercise. They depend on its settings and the seed alone. */
export interface Plan {
  readonly prober: Prober;
  readonly subjects: readonly Subject[];
  /** Every probe once: ordinary ones first, and the smallest first. */
  readonly probes: readonly Probe[];
  /** The keys of the inputs than which no smaller one went untried. */
  readonly swept: ReadonlySet<string>;
}

/** Bounds the search for inputs in ranges that hold few or none. */
const MOST_CANDIDATES = 20_000;
const RANDOM_ROUNDS = 12;
const NEGATIVE_INPUTS = 24;

function seedNumber(seed: string): number {
  return [...seed].reduce((hash, letter) => Math.imul(hash ^ (letter.codePointAt(0) ?? 0), 16777619), 2166136261 | 0);
}

/** Every small input that the exercise allows, in order of size. */
export function* smallInputs(prober: Prober): Generator<Input> {
  const { algorithm, settings } = prober;
  const seen = new Set<string>();
  let candidates = 0;
  for (const unplaced of algorithm.shape.small(settings)) {
    if (++candidates > MOST_CANDIDATES) return;
    const input = settle(algorithm, unplaced, settings);
    const key = inputKey(algorithm.shape, input);
    if (!seen.has(key) && prober.allows(input)) yield input;
    seen.add(key);
  }
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Drawn in bulk, since fast-check takes longer to start a value than to make it. */
function* randomNumbers(seed: number): Generator<number, never> {
  const bulk = array(integer({ min: 0, max: 2 ** 30 }), { minLength: 512, maxLength: 512 });
  for (let round = 0; ; round++) yield* sample(bulk, { seed: seed + round, numRuns: 1, unbiased: true }).flat();
}

function* randomInputs(prober: Prober, seed: number): Generator<Input> {
  const { algorithm, settings } = prober;
  const numbers = randomNumbers(seed);
  const pick: Pick = (min, max) => min + (numbers.next().value % (max - min + 1));
  for (let tries = RANDOM_ROUNDS * algorithm.shape.counts.random; tries > 0; tries--) {
    const placed = settle(algorithm, algorithm.shape.random(pick, settings), settings);
    if (prober.allows(placed)) yield placed;
  }
}

/** Some of the inputs, moved so that they reach below zero. */
function negativeInputs(prober: Prober, inputs: readonly Input[]): Input[] {
  const { algorithm, settings } = prober;
  if (!settings.edgeCases.includes("negative-rounding")) return [];
  const stride = Math.ceil(inputs.length / NEGATIVE_INPUTS);
  return inputs
    .filter((_, at) => at % stride === 0)
    .map((input) => {
      const [x, y] = algorithm.shape.corner?.(input) ?? [0, 0];
      const below = 1 + Math.ceil(algorithm.shape.size(input) / 2);
      return settle(algorithm, translate(algorithm.shape, input, [-x - below, -y - below]), settings, false);
    })
    .filter((input) => prober.allows(input));
}

export function subjectOf(prober: Prober, probe: Probe): Subject {
  return probe.edge ? { probe } : { probe, reversed: prober.reversed(probe), shifted: prober.shifted(probe) };
}

export function probesOf({ probe, reversed, shifted }: Subject): Probe[] {
  return [probe, reversed?.probe, shifted?.probe].filter((one) => one !== undefined);
}

export function inOrder(probes: readonly Probe[]): Probe[] {
  const distinct = new Map(probes.toReversed().map((probe) => [probe.key, probe]));
  return [...distinct.values()].sort((a, b) => Number(!!a.edge) - Number(!!b.edge) || a.rank - b.rank);
}

/** A small figure costs least, and shows a wrong pixel. One that is judged within a tolerance must be wide to show a slight fault. */
function tellingInput({ algorithm: { shape } }: Prober, small: Input[], special: Input[]): Input | undefined {
  if (!isScene(shape.signature)) return small.at(-1);
  return special.toSorted((one, other) => spanOf(pointsOf(other)) - spanOf(pointsOf(one)))[0];
}

function makePlan(prober: Prober, seed: string): Plan {
  const { algorithm, settings } = prober;
  const { shape } = algorithm;
  const small = take(smallInputs(prober), shape.counts.small);
  const special = (shape.special?.(settings) ?? [])
    .map((input) => settle(algorithm, input, settings))
    .filter((input) => prober.allows(input));
  const random = take(randomInputs(prober, seedNumber(seed)), shape.counts.random);
  const inputs = [...small, ...special, ...random, ...negativeInputs(prober, [...small, ...random])];
  const usual = inputs.map((input) => prober.probe(input));
  const usualKeys = new Set(usual.map(({ key }) => key));
  // A moved copy of a rare input would show nothing that the usual inputs do not.
  const rare = [...extremeInputs(prober), ...coincidences(prober, tellingInput(prober, small, special))];
  const subjects = inOrder([...usual, ...rare.map((input) => prober.probe(input))])
    .map((probe) => subjectOf(prober, probe))
    .map((subject) => (usualKeys.has(subject.probe.key) ? subject : { ...subject, shifted: undefined }));
  const swept = new Set(small.map((input) => inputKey(shape, input)));
  return { prober, subjects, probes: inOrder(subjects.flatMap(probesOf)), swept };
}

const plans = new WeakMap<Settings, { seed: string; plan: Plan }>();
/** The latest plans by what they were made from, for an exercise that is loaded again, as it is on each save. */
const latest = new Map<string, Plan>();
const MOST_LATEST = 8;

function planFor(algorithmId: string, settings: Settings, seed: string): Plan {
  const algorithm = algorithmOf(algorithmId, settings);
  const usual = makePlan(new Prober(algorithm, settings), seed);
  return usual.probes.some(({ edge }) => !edge) ? usual : makePlan(new Prober(algorithm, settings, false), seed);
}

/** A class is graded on one plan, so the last one made for these settings is kept. */
export function planOf(algorithmId: string, settings: Settings, seed: string): Plan {
  const kept = plans.get(settings);
  if (kept?.seed === seed) return kept.plan;
  const key = JSON.stringify([algorithmId, settings, seed]);
  const plan = latest.get(key) ?? planFor(algorithmId, settings, seed);
  latest.set(key, plan);
  for (const old of [...latest.keys()].slice(0, -MOST_LATEST)) latest.delete(old);
  plans.set(settings, { seed, plan });
  return plan;
}
