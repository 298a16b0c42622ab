import type { Settings, TieRule } from "../../model/settings.ts";
import { listOf } from "../../text/words.ts";
import { matchSentence, naiveSentence } from "../conventions.ts";

const TIES: Record<TieRule, string> = {
  either: "either is right",
  step: "take the diagonal step",
  stay: "do not take the diagonal step",
  up: "take the one with the larger coordinate",
};

export function octantsSentence({ octants }: Settings): string {
  if (octants.length === 8) return "Lines run in every direction.";
  const which = `${octants.length === 1 ? "octant" : "octants"} ${listOf(octants)}`;
  return `Lines lie in ${which}, edges included. Octants count anticlockwise from the x axis: 0 is shallow, rightwards and up.`;
}

/** `walking` says which way the method walks a line, on which a diagonal step at a tie depends. */
export function lineConventions(id: string, walking: string, settings: Settings): string[] {
  const { ties, reversible, naive } = settings;
  const walk = ties === "step" || ties === "stay" ? `, walking ${walking}` : "";
  return [
    octantsSentence(settings),
    `Where the line passes midway between two pixels, ${TIES[ties]}${walk}.`,
    ...(reversible ? ["A line and its reverse must have the very same pixels, ties included."] : []),
    ...(naive ? [naiveSentence()] : []),
    matchSentence(id, settings),
  ];
}
