/** The inputs that a shortcut in a program gets wrong: one number is 0 or next to it, or is the same size as another. */

import type { Input } from "../model/figure.ts";
import { isPosition, isScene, type Parameter } from "../model/signature.ts";
import type { Prober } from "./probe.ts";

const NEAR_ZERO = [0, 1, -1];
const NEAR_QUARTER_TURNS = [89, 91, 179, 181, 269, 271, 359, -359];

/** A fill's seed has to suit its region, and a window has to be clear of its figure, so those stay as they are. */
function freeParameters({ algorithm: { shape } }: Prober): Parameter[] {
  const keepsPositions = isScene(shape.signature) || shape.screen !== undefined;
  const isFree = (one: Parameter): boolean =>
    isPosition(one) ? !keepsPositions : one.role !== "colour" && one.role !== "depth";
  return shape.signature.parameters.filter(isFree);
}

/** `usual` with one of its numbers changed, in each such way. */
export function coincidences(prober: Prober, usual: Input | undefined): Input[] {
  const free = usual ? freeParameters(prober) : [];
  const sizes = free.map(({ name }) => usual?.[name] as number).flatMap((value) => [value, 0 - value]);
  const changed = free.flatMap(({ name, role, real }) =>
    [...NEAR_ZERO, ...sizes, ...(role === "angle" ? NEAR_QUARTER_TURNS : [])]
      .filter((value) => real || Number.isInteger(value))
      .map((value) => ({ ...usual, [name]: value })),
  );
  return changed.filter((input) => prober.allows(input));
}
