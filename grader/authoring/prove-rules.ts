/** Holds an exercise's rules to the method that it asks for. */

import type { Exercise, RuleId } from "../model/exercise.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import type { Clash } from "../shapes/clashes.ts";
import type { Finding } from "./proof.ts";

const NOT_RECURSIVE: Clash = { why: "does not call itself", way: "recast it as a recursion" };

function clashOf(rule: RuleId, { algorithm, settings }: Exercise): Clash | undefined {
  const { isRecursive, clashes } = algorithmOf(algorithm);
  if (rule === "recursion") return isRecursive ? undefined : NOT_RECURSIVE;
  return clashes?.(settings)[rule];
}

export function proveRules(exercise: Exercise): Finding[] {
  return exercise.rules.flatMap(({ id, points }): Finding[] => {
    const clash = points > 0 && clashOf(id, exercise);
    if (!clash) return [];
    const loss = `${exercise.algorithm} ${clash.why}, so a program that follows it loses ${points} of ${exercise.points} points to the rule ${id}.`;
    return [
      clash.way
        ? { level: "warning", message: `${loss} Remove the rule, or have the prompt tell students to ${clash.way}.` }
        : { level: "fault", message: `${loss} Remove the rule.` },
    ];
  });
}
