/** Describes which inputs fail, for when no known mistake fits. */

import type { Plan } from "../inputs/plan.ts";
import type { Probe } from "../inputs/probe.ts";
import { placeText } from "../model/errors.ts";
import type { Check, Counterexample } from "../model/result.ts";
import { callText } from "../shapes/inputs.ts";
import { showNumber } from "../text/words.ts";
import type { Trial, Trials } from "./trials.ts";

const MOST_NAMED = 3;

/** The names under which an input falls: its class, and the wider kinds that the class belongs to. */
function namesOf({ group }: Probe): string[] {
  return [group.name, ...(group.kinds ?? [])];
}

/** Gives the narrowest name that all the failures have and some other input has not, or else lists their few classes. */
function whichAlone(failing: readonly Probe[], run: readonly Probe[]): string | undefined {
  const count = (name: string): number => run.filter((probe) => namesOf(probe).includes(name)).length;
  const [narrowest] = namesOf(failing[0] as Probe)
    .filter((name) => failing.every((probe) => namesOf(probe).includes(name)) && count(name) < run.length)
    .sort((a, b) => count(a) - count(b));
  if (narrowest) return `Only ${narrowest} show it.`;
  const classes = [...new Set(failing.map(({ group }) => group.name))];
  const isFew = classes.length <= MOST_NAMED && run.some(({ group }) => !classes.includes(group.name));
  // A class may have an "and" or a comma in its own name.
  return isFew ? `Only these show it: ${classes.join("; ")}.` : undefined;
}

function whichFail(
  { prober, probes, swept }: Plan,
  trials: Trials,
  failures: readonly Trial[],
  isRest: boolean,
): string {
  const run = probes.filter((probe) => !probe.edge && trials.of(probe));
  // The search for a smaller example tries further inputs. They are not counted, but what is said holds for them too.
  const failing = failures.map(({ probe }) => probe);
  const failingKeys = new Set(failing.map(({ key }) => key));
  const count = run.filter(({ key }) => failingKeys.has(key)).length;
  const subject = isRest ? "This other fault" : "The fault";
  if (count === run.length) return `${subject} shows on every ordinary input that was run.`;

  const { size } = prober.algorithm.shape;
  const small = Math.max(...run.map(({ key, input }) => (swept.has(key) ? size(input) : 0)));
  const sentences = [
    count > 0 ? `${subject} shows on ${count} of ${run.length} ordinary inputs.` : `${subject} is rare.`,
    whichAlone(failing, run),
    small > 0 && failing.every(({ input }) => size(input) > small) && "No small input shows it.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** A step's pixel is chosen by the values of the step before. */
function firstWrong({ figure, firstWrongStep, call }: Counterexample): string | undefined {
  const before = firstWrongStep ? figure.steps[firstWrongStep - 1] : undefined;
  const key = ["d", "D", "p"].find((name) => before?.[name] !== undefined);
  if (!firstWrongStep || !before || !key) return undefined;
  return `In ${call} the first wrong pixel is step ${firstWrongStep + 1}, chosen when ${key} = ${showNumber(before[key] ?? 0)}.`;
}

/** `failures` are those that no known mistake explains, and `isRest` says that some other failures are explained. */
export function describePattern(
  plan: Plan,
  trials: Trials,
  failures: readonly Trial[],
  example: Counterexample,
  isRest: boolean,
): string {
  return [whichFail(plan, trials, failures, isRest), firstWrong(example)].filter(Boolean).join(" ");
}

/** For a program that draws the same whatever it is given. */
export function describeConstant(trials: Trials): string {
  const isBlank = trials.all().every(({ drawing }) => drawing.pixels.length === 0 && !drawing.strokes?.length);
  return isBlank ? "Nothing is drawn for any input." : "The same thing is drawn whatever the input.";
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
