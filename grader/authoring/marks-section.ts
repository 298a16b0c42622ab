/** The part of a statement that says how marks are given. */
import { planOf } from "../inputs/plan.ts";
import { DEFAULT_SEED } from "../inputs/seed.ts";
import { criteriaOf } from "../judge/criteria.ts";
import { HIDDEN_MARKS, priceList, priceText, toPoints } from "../judge/marking/price-list.ts";
import { softeningSentence } from "../judge/marking/softening.ts";
import { RULE_TITLES } from "../judge/rules.ts";
import { drawingPoints, sharePoints } from "../judge/weights.ts";
import type { Exercise } from "../model/exercise.ts";
import { ownLanguages } from "./starter.ts";

const ALL_INPUTS = "Your function is tried on many inputs, so it must work for all that are in range.";

function table(heads: string, rows: readonly string[]): string {
  return [`| ${heads} |`, "| --- | --- |", ...rows.map((row) => `| ${row} |`)].join("\n");
}

function ruleRows({ rules }: Exercise): string[] {
  return rules.map(({ id, points }) => `${RULE_TITLES[id]} | ${points || "a note only"}`);
}

function byChecks(exercise: Exercise): string[] {
  const criteria = criteriaOf(exercise, planOf(exercise.algorithm, exercise.settings, DEFAULT_SEED));
  const points = sharePoints(
    exercise,
    criteria.map(({ id }) => id),
  );
  const rows = criteria.map(({ id, title }) => `${title} | ${points.get(id)}`);
  return [ALL_INPUTS, table("Check | Points", [...rows, ...ruleRows(exercise)])];
}

/** The list of mistakes would be a list of hints, so an exercise without hints leaves it out. */
function byDeductions(exercise: Exercise): string[] {
  const { points, hints, hiddenCases, rules } = exercise;
  const hasStarter = ownLanguages(exercise).length > 0;
  const sentences = [
    ALL_INPUTS,
    `You start from ${points} ${points === 1 ? "point" : "points"}, and each mistake is taken off once, however many inputs it spoils.`,
    "What it costs depends on how far out the drawings are, and on how much of the input.",
    softeningSentence(drawingPoints(exercise)),
    hiddenCases.length > 0 &&
      `A fault that only the hidden cases show costs up to ${toPoints(HIDDEN_MARKS, exercise)}.`,
    hasStarter &&
      "A mistake that is in the starter code costs most of the points, and the starter unchanged earns nothing.",
    "Nothing is earned by drawing nothing, ignoring the input, answering by heart or spraying pixels.",
  ];
  const prices = priceList(exercise).map((price) => `${price.mistake.message} | ${priceText(price)}`);
  return [
    sentences.filter(Boolean).join(" "),
    ...(hints && !hasStarter ? [table("Mistake | Points off", prices)] : []),
    ...(rules.length > 0 ? [table("Rule | Points off if it is broken", ruleRows(exercise))] : []),
  ];
}

/** As paragraphs of Markdown. */
export function marksSection(exercise: Exercise): string[] {
  return exercise.marking === "checks" ? byChecks(exercise) : byDeductions(exercise);
}
