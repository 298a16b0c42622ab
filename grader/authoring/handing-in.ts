/** The sentences of a statement that say when to hand in, and under what name. */
import { bundledFile } from "../exercise/bundled.ts";
import type { Assignment, Exercise, LatePolicy } from "../model/exercise.ts";
import { readDuration, readTime } from "../text/time.ts";
import { hasAdapter } from "./starter.ts";

/** In the policy's zone, whatever this machine's is. */
function dueSentence({ due = "", zone }: LatePolicy): string | undefined {
  const time = readTime(due, zone)?.setLocale("en-GB");
  if (!time) return undefined;
  const clock = time.toFormat(time.second > 0 && time.millisecond === 0 ? "HH:mm:ss" : "HH:mm");
  const offset = `UTC${time.offset === 0 ? "" : time.toFormat("ZZ")}`;
  const place = time.isOffsetFixed ? "" : ` (${time.zoneName.replaceAll("_", " ")})`;
  return `**Due ${time.toFormat("cccc d MMMM y")} at ${clock} ${offset}${place}.**`;
}

function lateSentences(policy: LatePolicy): string {
  const { percentPerDay, maxPercent } = policy;
  const cap = maxPercent < 100 ? `, up to ${maxPercent}%` : "";
  const grace = readDuration(policy.grace ?? "");
  const penalty = [
    `Late work loses ${percentPerDay}% of its score for each day or part of a day${cap}.`,
    grace?.toMillis() && `There is a grace period of ${grace.toHuman({ listStyle: "long" })}.`,
  ];
  return [dueSentence(policy), ...(percentPerDay > 0 && maxPercent > 0 ? penalty : [])].filter(Boolean).join(" ");
}

/** The Markdown that comes before the exercises. */
export function preface({ prompt, late }: Assignment): string {
  return [late && lateSentences(late), prompt].filter(Boolean).join("\n\n");
}

/** Nothing for a lone exercise, which takes a file of any name. */
export function fileSentence(exercise: Exercise, { exercises }: Assignment): string {
  const { id, kind } = exercise;
  if (exercises.length === 1 || hasAdapter(exercise)) return "";
  return kind === "table"
    ? `Hand this in as \`${id}.csv\`.`
    : `Hand this in under its starter's name, or as \`${id}\` with your language's extension.`;
}

/** For after the command that checks an assignment, where a student might type a bundled exercise's id instead. */
export function ownIdSentence({ id, exercises }: Assignment): string {
  const part = exercises.find((one) => one.id !== id && bundledFile(one.id));
  return part
    ? `That gives the marks of this statement. An exercise checked by its own id, such as \`${part.id}\`, has its usual points and settings, which may differ.`
    : "";
}
