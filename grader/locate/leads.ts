/** The kinds of edit that each diagnosis points to, which are tried first, and those that cannot be its mend. */
import type { EditKind } from "./edit.ts";

type ByMistake = Readonly<Record<string, readonly EditKind[]>>;

const NUMBERS: readonly EditKind[] = ["constant", "fraction"];
const ORDER: readonly EditKind[] = ["move", "step"];
const DECISION: readonly EditKind[] = [
  ...NUMBERS,
  ...ORDER,
  "operator",
  "variable",
  "comparison",
  "term",
  "double",
  "sign",
];
const ROUNDING: readonly EditKind[] = [...NUMBERS, "round", "operator", "function"];

const END_MISTAKES = [
  "last-pixel-missing",
  "first-pixel-missing",
  "overshoot",
  "axis-holes",
  "diagonal-holes",
  "tip-missing",
];
const SPECIAL_LINES = ["zero-length", "vertical-line", "horizontal-line"];

const forEach = (ids: readonly string[], kinds: readonly EditKind[]): ByMistake =>
  Object.fromEntries(ids.map((id) => [id, kinds]));

/** The hint of each of these speaks of just such edits. If some other kind mends it, the hint was wrong. */
const EXACT: ByMistake = {
  truncation: [...ROUNDING, "term", "real"],
  "negative-rounding": [...ROUNDING, "term"],
  "integer-slope": ["real", "unround", "round"],
  "rounded-accumulator": ["unround", "real", "delete", "round"],
  overflow: ["wide", "real"],
  "same-colour": ["guard", "comparison", "move"],
  "decision-order": ORDER,
  "opposite-way": ["sign", "operator", "variable"],
};

const LIKELY: ByMistake = {
  ...forEach(END_MISTAKES, ["comparison", "plot", "move", "term", "constant"]),
  ...forEach(SPECIAL_LINES, ["guard", "plot", "comparison"]),
  ...forEach(["update-after-step", "update-before-step", "stale-y"], [...ORDER, "constant"]),
  "stops-early": ["comparison"],
  "opposite-way": ["sign"],
  "sign-lost": ["absolute", "direction"],
  "wrong-rounding": ROUNDING,
  "endless-loop": ["comparison", "operator", "variable"],
  "decision-initial": DECISION,
  "tie-unhandled": ["comparison"],
  "wrong-turn": ["constant", "sign", "operator", "function"],
  "wrong-scale": ["constant", "real"],
  "updated-x": ["old-value", "variable", "move"],
  "wrong-weight": ["power"],
  "crossing-line-rejected": ["bitwise"],
  "sorted-as-text": ["comparator"],
  "angle-units": ["radians"],
};

/** Such an edit can make the mistake go away, but only from a line that is right. */
const COVERING_UP: ByMistake = {
  // It shifts the whole walk, where the fault is in what is plotted or in the loop's test.
  ...forEach(END_MISTAKES, ["step", "fraction", "double"]),
  // Reals divide by 0 without a crash, and a step of another size or sign only hides what the others do wrong.
  ...forEach(SPECIAL_LINES, ["real", "sign", "constant"]),
  // A line that is tilted by one unit is within the tolerance, and is no longer parallel to a side.
  ...forEach(["parallel-outside-kept", "parallel-inside-dropped"], ["term"]),
  // Other constants give the same pixels as another order.
  "decision-order": [...NUMBERS, "term", "double"],
  // A plot can be hidden by moving what gives it its colour.
  "stray-pixel": ["move"],
  // Another tie rule makes up for a first value that is half a unit out.
  "decision-initial": ["comparison"],
  crash: ["delete", "plot"],
  "endless-loop": ["plot"],
};

export function leadsOf(mistake: string): readonly EditKind[] {
  return LIKELY[mistake] ?? EXACT[mistake] ?? [];
}

export function coversUp(kind: EditKind, mistake: string): boolean {
  return COVERING_UP[mistake]?.includes(kind) ?? false;
}

export function contradicts(kinds: readonly EditKind[], mistake: string): boolean {
  const expected = EXACT[mistake];
  return expected !== undefined && !kinds.some((kind) => expected.includes(kind));
}
