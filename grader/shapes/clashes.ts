/** Why a method breaks a rule. `validate` uses these to catch an exercise that asks for both. */
import type { RuleId } from "../model/exercise.ts";

export interface Clash {
  /** Follows the algorithm's id in a sentence. */
  readonly why: string;
  /** How a right program could keep the rule all the same. */
  readonly way?: string;
}

export type Clashes = Partial<Record<RuleId, Clash>>;

export function usesFractions(why: string, way: string): Clashes {
  return { "integer-only": { why, way } };
}

export function usesRootsOrTrig(why: string, way?: string): Clashes {
  return { "integer-only": { why, way }, "no-roots-or-trig": { why, way } };
}

export const USES_TRIG: Clashes = usesRootsOrTrig("takes sines and cosines");
