/** Describes which inputs fail, for when no known mistake fits. */

import type { Plan } from "../inputs/plan.ts";
import { placeText } from "../model/errors.ts";
import type { Check, Counterexample } from "../model/result.ts";
import { callText } from "../shapes/inputs.ts";
import { listOf, showNumber } from "../text/words.ts";
import type { Trials } from "./trials.ts";

const MOST_NAMED = 3;

/** Words that every one of these class names has and that no other has, such as "steep" and "down". */
function commonName(names: readonly string[], others: readonly string[]): string | undefined {
  const words = (name: string): string[] => name.split(" ");
  const shared = words(names[0] ?? "").filter((word) => names.every((name) => words(name).includes(word)));
  const name = shared
    .join(" ")
    .replace(/(that run) and/, "$1")
    .replace(/( (that|run|and|with|a|of|depth))+$/, "");
  return others.every((other) => words(name).some((word) => !words(other).includes(word))) ? name : undefined;
}

function whichFail(plan: Plan, trials: Trials): string | undefined {
  const ordinary = plan.probes.filter(({ edge }) => !edge);
  const failing = ordinary.filter((probe) => trials.of(probe)?.fault);
  if (failing.length === 0) return undefined;
  if (failing.length === ordinary.length) return "Every input fails.";
  const run = ordinary.filter((probe) => trials.of(probe));
  if (failing.length === run.length) return "Every input that was run fails.";
  const all = new Set(ordinary.map(({ group }) => group.name));
  const names = [...new Set(failing.map(({ group }) => group.name))];
  const sound = [...all].filter((name) => !names.includes(name));
  const share = `${failing.length} of ${run.length} inputs fail`;
  if (sound.length === 0) return `${share}.`;
  const name =
    commonName(names, sound) ?? (names.length <= Math.min(MOST_NAMED, sound.length) ? listOf(names) : undefined);
  if (name) return `Only ${name} fail.`;
  const right = commonName(sound, names) ?? (sound.length <= MOST_NAMED ? listOf(sound) : undefined);
  return right ? `${share}, and only ${right} are always right.` : `${share}.`;
}

/** A step's pixel is chosen by the values of the step before. */
function firstWrong({ figure, firstWrongStep, call }: Counterexample): string | undefined {
  const before = firstWrongStep ? figure.steps[firstWrongStep - 1] : undefined;
  const key = ["d", "D", "p"].find((name) => before?.[name] !== undefined);
  if (!firstWrongStep || !before || !key) return undefined;
  return `In ${call} the first wrong pixel is step ${firstWrongStep + 1}, chosen when ${key} = ${showNumber(before[key] ?? 0)}.`;
}

export function describePattern(plan: Plan, trials: Trials, smallest: Counterexample | undefined): string | undefined {
  return [whichFail(plan, trials), smallest && firstWrong(smallest)].filter(Boolean).join(" ") || undefined;
}

/** The smallest input on which the program stops, unless one of the examples shows it stopping. */
export function unshownStop(plan: Plan, trials: Trials, examples: readonly (Counterexample | undefined)[]): string[] {
  const stops = trials.all().filter(({ probe, drawing }) => drawing.failure && !probe.edge);
  const [first] = stops.sort((a, b) => a.probe.rank - b.probe.rank);
  const failure = first?.drawing.failure;
  if (!first || !failure || examples.some((example) => example?.explanation === failure.message)) return [];
  const place = failure.place ? ` (${placeText(failure.place)})` : "";
  return [`${callText(plan.prober.algorithm.shape, first.probe.input)} does not finish${place}: ${failure.message}`];
}

/** For lines: whether every line inside each octant is right. A line on the edge between two counts for neither. */
export function octantStatuses(plan: Plan, trials: Trials): Check["status"][] | undefined {
  const { octants } = plan.prober.algorithm.shape;
  if (!octants) return undefined;
  const statuses = Array<Check["status"]>(8).fill("skipped");
  for (const probe of plan.probes) {
    const [octant = 0, ...others] = probe.edge || probe.group.weight < 1 ? [0, 0] : octants(probe.input);
    const trial = trials.of(probe);
    if (others.length === 0 && statuses[octant] !== "fail") statuses[octant] = trial && !trial.fault ? "pass" : "fail";
  }
  return statuses;
}
