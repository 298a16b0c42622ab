/** The two properties of anything that is filled. */
import type { PropertyId } from "../model/settings.ts";
import { describeDifference } from "../text/words.ts";
import type { Fault } from "./shape.ts";

export function areaProperties(noun: string): Partial<Record<PropertyId, string>> {
  return {
    coverage: `Every pixel inside the ${noun} is painted`,
    containment: `Nothing outside the ${noun} is painted`,
  };
}

/** Coverage is the half of a difference that is missing, and containment the half that is extra. */
export function areaProperty(property: PropertyId, difference: Fault | undefined): Fault | undefined {
  const { missing = [], extra = [] } = difference ?? {};
  const explanation = property === "coverage" ? describeDifference(missing, []) : describeDifference([], extra);
  return explanation ? { explanation } : undefined;
}
