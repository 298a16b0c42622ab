/** The sentences of a statement that say when to hand in, and under what name. */
import type { Assignment, Exercise, LatePolicy } from "../model/exercise.ts";

/** In the zone that it was written in, whatever this machine's is. */
function dueText(due: string): string {
  const [, day = "", time = "", zone = ""] = /^(.*)T([\d:]+)(.*)$/.exec(due) ?? [];
  const part = (options: Intl.DateTimeFormatOptions): string =>
    new Date(day).toLocaleDateString("en-GB", { ...options, timeZone: "UTC" });
  const clock = time.replace(/^(\d\d:\d\d):00$/, "$1");
  return `${part({ weekday: "long" })} ${part({ dateStyle: "long" })} at ${clock} UTC${zone === "Z" ? "" : zone}`;
}

function lateSentences({ due, percentPerDay, maxPercent }: LatePolicy): string {
  const cap = maxPercent < 100 ? `, up to ${maxPercent}%` : "";
  const penalty = `Late work loses ${percentPerDay}% of its score for each day or part of a day${cap}.`;
  return [due && `**Due ${dueText(due)}.**`, percentPerDay > 0 && maxPercent > 0 && penalty].filter(Boolean).join(" ");
}

/** The Markdown that comes before the exercises. */
export function preface({ prompt, late }: Assignment): string {
  return [late && lateSentences(late), prompt].filter(Boolean).join("\n\n");
}

/** Nothing for a lone exercise, which takes a file of any name. */
export function fileSentence({ id, kind }: Exercise, { exercises }: Assignment): string {
  if (exercises.length === 1) return "";
  return kind === "table"
    ? `Hand this in as \`${id}.csv\`.`
    : `Hand this in under its starter's name, or as \`${id}\` with your language's extension.`;
}
