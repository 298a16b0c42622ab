/** Warnings of the entries in the decisions file that change nothing. */
import { ALGORITHMS } from "../../shapes/algorithms.ts";
import { everyMistakeOf } from "../../shapes/mistakes.ts";
import { suggest } from "../../text/suggest.ts";
import { inShard } from "../shard.ts";
import { type Manifest, partsOf } from "../store/manifest.ts";
import { DECISIONS } from "./file.ts";
import { type InForce, WHOLE } from "./in-force.ts";

/** The lines of a slip that are no known mistake. */
const UNNAMED_LINES = [
  "other",
  "edge-cases",
  "hidden-cases",
  "nothing-earned",
  "integer-only",
  "no-roots-or-trig",
  "recursion",
];

/** A decision is never dropped, even when the student or the part that it is about has gone. */
function idleDecisions({ students }: InForce, manifest: Manifest): string[] {
  const ids = new Set(manifest.students.map(({ id }) => id));
  const parts = [WHOLE, ...partsOf(manifest).map(({ id }) => id)];
  const idle = [...students]
    .filter(([id]) => inShard(id, manifest.shard))
    .flatMap(([id, rulings]) =>
      [...rulings.keys()].flatMap((part) => (ids.has(id) && parts.includes(part) ? [] : `${id} ${part}`.trim())),
    );
  const advice = "They are kept, and count again if the ids come back.";
  return idle.length > 0
    ? [`${DECISIONS} has decisions about students or exercises that are not here: ${idle.join(", ")}. ${advice}`]
    : [];
}

/** A price for a part or a mistake that is not there is most likely misspelt. */
function idlePrices({ prices }: InForce, manifest: Manifest): string[] {
  const parts = partsOf(manifest).map(({ id }) => id);
  const known =
    prices.size > 0 ? [...new Set(ALGORITHMS.flatMap(everyMistakeOf).map(({ id }) => id)), ...UNNAMED_LINES] : [];
  return [...prices].flatMap(([part, own]) =>
    [...own.keys()].flatMap((id) => {
      const why = parts.includes(part) ? (known.includes(id) ? undefined : suggest(id, known)) : suggest(part, parts);
      return why === undefined
        ? []
        : `${DECISIONS} has a price for ${id} in ${part}, which is not here, so it changes nothing. ${why}`;
    }),
  );
}

export function idleNotices(decided: InForce, manifest: Manifest): string[] {
  return [...idleDecisions(decided, manifest), ...idlePrices(decided, manifest)];
}
