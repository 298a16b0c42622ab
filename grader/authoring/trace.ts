import type { Point } from "../../reference/types.ts";
import { locate } from "../exercise/locate.ts";
import { caseSettings, resolveCase } from "../exercise/resolve-cases.ts";
import { UsageError } from "../model/errors.ts";
import type { Exercise } from "../model/exercise.ts";
import type { Input } from "../model/figure.ts";
import type { TraceView } from "../model/result.ts";
import type { Settings } from "../model/settings.ts";
import { algorithmOf, defaultSettings, findAlgorithm } from "../shapes/algorithms.ts";
import { callText, pointsOf } from "../shapes/inputs.ts";
import type { Algorithm } from "../shapes/shape.ts";
import { commandLine } from "../text/shell.ts";

/** The options that change what a reference draws. */
const FIGURE_OPTIONS = ["naive", "connectivity", "peak", "pivot", "mirror", "along", "degree"] as const;

export interface TraceOptions extends Partial<Pick<Settings, "ties" | (typeof FIGURE_OPTIONS)[number]>> {
  /** For a fill: rows from the top, of `#`, `.` and `o`. By default, a diamond in a square room. */
  readonly region?: readonly string[];
  /** For a function that takes a list: the corners or the control points. By default, an example. */
  readonly points?: readonly Point[];
}

const MAX_NUMBER = 10_000;

/** The parameters that a list of numbers fills: all of them, or all but those with defaults. */
function namesFor({ id, shape }: Algorithm, count: number): string[] {
  const all = shape.signature.parameters.map(({ name }) => name);
  const needed = all.filter((name) => shape.defaults?.[name] === undefined);
  const names = [all, needed].find(({ length }) => length === count);
  if (names) return names;
  if (all.length === 0) throw new UsageError(`${id} takes no numbers. Give its points with --points.`);
  const shorter = needed.length < all.length ? `, or just ${needed.join(" ")}` : "";
  throw new UsageError(
    `${id} takes ${all.length} numbers (${all.join(" ")})${shorter}, and ${count} ${count === 1 ? "was" : "were"} given.`,
  );
}

function settingsFor(algorithm: Algorithm, { region: _region, points: _points, ...options }: TraceOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    const known =
      key === "ties" ? algorithm.ties?.some((rule) => rule === value) : algorithm.options?.some((one) => one === key);
    if (!known)
      throw new UsageError(`${key === "ties" ? `The tie rule "${value}"` : key} does not apply to ${algorithm.id}.`);
  }
  return caseSettings({ ...defaultSettings(algorithm), ...Object.fromEntries(given) });
}

function optionsOf({ algorithm, settings }: Exercise): TraceOptions {
  const { options: own = [] } = algorithmOf(algorithm, settings);
  const keys = FIGURE_OPTIONS.filter((key) => own.includes(key));
  const ties = settings.ties === "either" ? {} : { ties: settings.ties };
  return { ...ties, ...Object.fromEntries(keys.map((key) => [key, settings[key]])) };
}

/** The algorithm that an id names, or that an exercise asks for, with the exercise's settings. */
export async function methodOf(reference: string): Promise<{ id: string; options: TraceOptions }> {
  if (findAlgorithm(reference) || !locate(reference)) return { id: reference, options: {} };
  const [exercise, ...others] = (await (await import("../exercise/load.ts")).loadAssignment(reference)).exercises;
  if (!exercise || others.length > 0)
    throw new UsageError(`${reference} is an assignment. Name one of its algorithms.`);
  return { id: algorithmOf(exercise.algorithm).id, options: optionsOf(exercise) };
}

/**
 * The command that traces one of an exercise's inputs. There is none where the algorithm and the numbers say it all, or
 * where the program was given fewer numbers than the reference takes.
 */
export function traceCommand(exercise: Exercise, input: Input): string | undefined {
  const { id, shape } = algorithmOf(exercise.algorithm, exercise.settings);
  const usual = defaultSettings(algorithmOf(id));
  const settings = Object.entries(optionsOf(exercise))
    .filter(([key, value]) => value !== undefined && value !== usual[key as keyof Settings])
    .flatMap(([key, value]) => (value === true ? [`--${key}`] : [`--${key}`, String(value)]));
  const flags = [
    ...settings,
    ...(Array.isArray(input.region) ? ["--region", input.region.join("/")] : []),
    ...(input.points ? ["--points", pointsOf(input).join(" ")] : []),
  ];
  const numbers = shape.signature.parameters.map(({ name }) => input[name]);
  if (flags.length === 0 || numbers.includes(undefined)) return undefined;
  return commandLine(["rastergrade", "trace", id, ...numbers.map(String), ...flags]);
}

/** The API may be called from JavaScript, where no type holds the caller to these forms. */
function refuseBadNumbers(numbers: readonly number[], points: readonly Point[] = []): void {
  if (!Array.isArray(numbers)) throw new UsageError("The numbers must be a list, such as [1, 1, 8, 5].");
  if (!Array.isArray(points) || !points.every((point) => Array.isArray(point) && point.length === 2))
    throw new UsageError("points must be a list of [x, y], such as [[0, 20], [30, 5], [30, 35]].");
  const wild = [...numbers, ...points.flat()].find((value) => !(Math.abs(value) <= MAX_NUMBER));
  if (wild !== undefined) throw new UsageError(`${wild} is outside the limits of -${MAX_NUMBER} to ${MAX_NUMBER}.`);
}

/** Runs a reference on the arguments of its function. */
export function traceView(id: string, numbers: readonly number[], options: TraceOptions = {}): TraceView {
  refuseBadNumbers(numbers, options.points);
  const settings = settingsFor(algorithmOf(id), options);
  const algorithm = algorithmOf(id, settings);
  const written = Object.fromEntries(
    namesFor(algorithm, numbers.length).map((name, at) => [name, numbers[at] as number]),
  );
  const examples = Object.entries(algorithm.shape.structures ?? {}).map(([name, { example }]) => [name, example]);
  const structures = {
    ...Object.fromEntries(examples),
    ...(options.region && { region: options.region }),
    ...(options.points && { points: options.points }),
  };
  const input = resolveCase({ ...written, ...structures }, algorithm.shape, settings, "trace");
  if (Array.isArray(input))
    throw new UsageError(`${id} cannot be traced: ${input.map(({ message }) => message).join(" ")}`);
  return {
    algorithm: id,
    title: algorithm.title,
    call: callText(algorithm.shape, input),
    figure: algorithm.figure(input, settings),
  };
}
