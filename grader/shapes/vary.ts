import type { Input } from "./figure.ts";
import { edgeCaseOf, mapParameters, rangeFault } from "./inputs.ts";
import type { Settings } from "./settings.ts";
import type { Algorithm, Pick, Shape } from "./shape.ts";

const TRIES = 200;

function nudge(shape: Shape, input: Input, pick: Pick): Input {
  const shift = { x: pick(0, 9), y: pick(0, 9) };
  return mapParameters(shape, input, (value, { role }) => {
    const tenths = Number.isInteger(value) ? 0 : pick(-4, 4) / 10;
    const spread = Math.max(3, Math.round(Math.abs(value) / 4));
    if (role === "x" || role === "y") return Number((value + shift[role] + pick(-2, 2) + tenths).toFixed(6));
    if (role === "length") return value + pick(-spread, spread);
    return role === "angle" ? value + 5 * pick(-3, 3) : value;
  });
}

/**
 * Another input as hard as this one: of the same class (for a line, the same octant) and about the same size.
 * It is the input itself when the exercise's ranges leave no other.
 */
export function vary(algorithm: Algorithm, input: Input, pick: Pick, settings: Settings): Input {
  const { shape } = algorithm;
  const size = shape.size(input);
  const isLike = (other: Input): boolean =>
    rangeFault(shape, other, settings) === undefined &&
    shape.classOf(other).name === shape.classOf(input).name &&
    edgeCaseOf(algorithm, other) === edgeCaseOf(algorithm, input) &&
    Math.abs(shape.size(other) - size) <= Math.max(3, size / 4);
  for (let tries = 0; tries < TRIES; tries++) {
    const other = shape.nudge?.(input, pick) ?? nudge(shape, input, pick);
    if (isLike(other)) return other;
  }
  return input;
}
