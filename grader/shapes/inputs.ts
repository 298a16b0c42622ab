/** What can be done with any shape's input, knowing only the roles of its parameters. */
import type { Point } from "../../reference/types.ts";
import type { Input } from "../model/figure.ts";
import type { EdgeCaseId, Range, Settings } from "../model/settings.ts";
import type { Parameter } from "../model/signature.ts";
import type { Algorithm, Pick, Shape } from "./shape.ts";

export function argumentsOf({ signature }: Shape, input: Input): number[] {
  return signature.parameters.map(({ name }) => input[name] as number);
}

export function callText(shape: Shape, input: Input): string {
  return `${shape.signature.name}(${argumentsOf(shape, input).join(", ")})`;
}

/** Equal for equal inputs. */
export function inputKey(shape: Shape, input: Input): string {
  const structures = shape.structures ? Object.keys(shape.structures).map((name) => input[name]) : "";
  return `${argumentsOf(shape, input).join()}${structures}`;
}

export function mapParameters(shape: Shape, input: Input, change: (value: number, of: Parameter) => number): Input {
  const changed = { ...input };
  for (const parameter of shape.signature.parameters) {
    changed[parameter.name] = change(input[parameter.name] as number, parameter) + 0;
  }
  return changed;
}

export function translate(shape: Shape, input: Input, [dx, dy]: Point): Input {
  return mapParameters(shape, input, (value, { role }) => value + (role === "x" ? dx : role === "y" ? dy : 0));
}

/** Every x shares one range, and so does every y. */
export function rangeKeyOf({ name, role }: Parameter): string {
  return role === "x" || role === "y" ? role : name;
}

export function rangeOf({ ranges }: Settings, key: string): Range {
  return ranges[key] ?? [-Infinity, Infinity];
}

export function pickIn(pick: Pick, settings: Settings, key: string): number {
  const [min, max] = rangeOf(settings, key);
  return pick(min, max);
}

/** Mostly from the low end of the range, since a large figure costs more to run and seldom shows more. */
export function pickSize(pick: Pick, settings: Settings, key: string, usual: number, oneIn: number = 4): number {
  const [min, max] = rangeOf(settings, key);
  return pick(min, pick(1, oneIn) === 1 ? max : Math.min(max, min + usual));
}

/** Why an input is outside what the exercise asks for, if it is. */
export function rangeFault(shape: Shape, input: Input, settings: Settings): string | undefined {
  const outside = (name: string, key: string, value: number): string | undefined => {
    const range = settings.ranges[key];
    return range && (value < range[0] || value > range[1])
      ? `${name} is ${value}, outside the range ${range.join(" to ")}`
      : undefined;
  };
  for (const parameter of shape.signature.parameters) {
    const fault = outside(parameter.name, rangeKeyOf(parameter), input[parameter.name] as number);
    if (fault) return fault;
  }
  const measures = shape.measures?.(input);
  for (const key in measures) {
    const fault = outside(`its ${key}`, key, measures[key] as number);
    if (fault) return fault;
  }
  return shape.fault?.(input, settings) ?? shape.ungradable?.(input);
}

/** The lowest corner of the figure, where going below zero is an edge case. */
function watchedCorner({ shape, edgeCases }: Algorithm, input: Input): Point | undefined {
  return edgeCases.includes("negative-rounding") ? shape.corner?.(input) : undefined;
}

export function edgeCaseOf(algorithm: Algorithm, input: Input): EdgeCaseId | undefined {
  const own = algorithm.shape.edgeCase?.(input);
  if (own && algorithm.edgeCases.includes(own)) return own;
  return watchedCorner(algorithm, input)?.some((value) => value < 0) ? "negative-rounding" : undefined;
}

/** Moves a figure by as little as brings it into range and, where it can be, clear of negative coordinates. */
export function settle(algorithm: Algorithm, input: Input, settings: Settings, clear: boolean = true): Input {
  const corner = clear ? watchedCorner(algorithm, input) : undefined;
  const shift = (role: "x" | "y", lowest: number = Infinity): number => {
    const values = algorithm.shape.signature.parameters
      .filter((parameter) => parameter.role === role)
      .map(({ name }) => input[name] as number);
    const [min, max] = rangeOf(settings, role);
    const wanted = Math.ceil(Math.max(0, -lowest, min - Math.min(...values)));
    return Math.min(wanted, Math.floor(max - Math.max(...values)));
  };
  const by: Point = [shift("x", corner?.[0]), shift("y", corner?.[1])];
  return by[0] === 0 && by[1] === 0 ? input : translate(algorithm.shape, input, by);
}
