import { findWays } from "../../../grader/submission/entry/find-ways.ts";
import { requestFor } from "../request.ts";

export const LOOP = "{ for (;;) plot(); }";
export const py = (...lines) => lines.join("\n");

export const waysInto = (algorithm, path, text, calling = {}) =>
  findWays([{ path, text }], requestFor(algorithm, calling));

/** The first way in, as the call that is made or the text that is typed. With none, the reason. */
export async function wayInto(algorithm, path, text, calling = {}) {
  const ways = await waysInto(algorithm, path, text, calling);
  if (ways instanceof Error) return ways.message;
  const [{ entry, notes }] = ways;
  const nameAt = (index) => requestFor(algorithm).signature.parameters[index].name;
  if (entry.words) return `run with ${entry.words.map(nameAt).join(" ")}`;
  if (entry.kind === "program") return entry.stdin.replace(/\{(\d)\}/g, (_, index) => nameAt(index));
  return /Called (?:as )?(.*?)(, the function|\.$)/.exec(notes[0] ?? "")?.[1] ?? "standard";
}
