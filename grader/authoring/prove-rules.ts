/** Holds an exercise's rules to the method that it asks for. */
import type { Exercise, RuleId } from "../model/exercise.ts";
import type { Finding } from "./proof.ts";

/** Why a method breaks a rule. `way` is how a right program could keep it all the same. */
interface Clash {
  readonly why: string;
  readonly way?: string;
}

type Method = Partial<Record<RuleId, Clash>>;

const needs = (why: string, way?: string): Method => ({
  "integer-only": { why, way },
  "no-roots-or-trig": { why, way },
});
const fractions = (why: string, way: string): Method => ({ "integer-only": { why, way } });

const ROOT = needs("takes a square root in each column");
const TRIG = needs("takes sines and cosines");
const SCALED = "keep a whole numerator and denominator";

const METHODS: Readonly<Record<string, Method>> = {
  "point-round": fractions("adds 0.5", "avoid writing a fraction"),
  "line-equation": fractions("has a real slope", SCALED),
  "line-dda": fractions("adds a real slope", SCALED),
  "line-accumulator": fractions("keeps a real error term", SCALED),
  "circle-polynomial": ROOT,
  "circle-trig": TRIG,
  "ellipse-polynomial": ROOT,
  "ellipse-trig": TRIG,
  "ellipse-midpoint": fractions("starts each region from a value with quarters in it", "scale the decision value by 4"),
  "ellipse-rotated": TRIG,
  "arc-trig": TRIG,
  "arc-polynomial": ROOT,
  "koch-curve": TRIG,
  "c-curve": TRIG,
  "sierpinski-gasket": fractions("halves real coordinates", "round each midpoint"),
};

const RECURSIVE = ["fill-boundary", "fill-flood", "koch-curve", "c-curve", "sierpinski-gasket"];

export const isRecursive = (algorithm: string): boolean => RECURSIVE.includes(algorithm);

function clashOf(rule: RuleId, { algorithm, settings }: Exercise): Clash | undefined {
  if (rule === "recursion")
    return isRecursive(algorithm) ? undefined : { why: "does not call itself", way: "recast it as a recursion" };
  const [least, most] = settings.ranges.angle ?? [];
  if (algorithm === "ellipse-rotated" && least !== undefined && least === most && least % 90 === 0)
    return { why: "takes sines and cosines", way: "use the midpoint method, as this ellipse is upright" };
  return METHODS[algorithm]?.[rule];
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
