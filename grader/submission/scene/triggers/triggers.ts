/** Habit: showing the answer only after a key, a click or a choice from a menu. */
import { matchesAny } from "../../../model/habits.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { Routine } from "../../syntax/routine.ts";
import type { SceneRequest } from "../way.ts";
import { neutralForWords } from "../ways/slots.ts";
import type { Event } from "./event.ts";
import { glutEvents } from "./glut.ts";
import { consoleEvents, pygameEvents } from "./polled.ts";
import { tkinterEvents } from "./tkinter.ts";

export interface Trigger extends Event {
  /** Another is as plainly for the exercise. */
  readonly doubt?: string;
  /** Neither this nor another says what it is for. */
  readonly guess?: string;
}

const MOST_TRIED = 5;

/** Below 0 for one that is for something else, and 0 for one that does not say. */
function scoreOf({ about }: Event, request: SceneRequest): number {
  const { shapeWords, stage, signature } = request;
  const words = wordsOf(about);
  if (neutralForWords(words, request) !== undefined) return -1;
  if (matchesAny(shapeWords.own, words) || matchesAny(shapeWords.own, words.replace(/\b\w(?=transl|scal|rot)/g, "")))
    return 2 + Number(matchesAny(stage.choices?.wanted ?? [], words));
  if (/exit|quit|reset|destroy|running false/.test(words)) return -1;
  if (stage.window ? /clip/.test(words) : signature.draws === "area" && /fill/.test(words)) return 1;
  return /\bclear\b/.test(words) && !/\bgl clear\b/.test(words) ? -1 : 0;
}

/** The likeliest first. */
export function triggersIn(routines: readonly Routine[], request: SceneRequest): Trigger[] {
  const score = (event: Event): number => scoreOf(event, request);
  const likely = [glutEvents, consoleEvents, pygameEvents, tkinterEvents]
    .flatMap((eventsIn) => eventsIn(routines))
    .filter((event) => score(event) >= 0)
    .sort((a, b) => score(b) - score(a));
  // Two keys that run the same code, such as "c" and "C", are one event.
  const keyOf = ({ about, deed }: Event): string => about + deed.replace(/^The key .* was pressed/, "");
  const distinct = likely.filter((event, at) => likely.findIndex((other) => keyOf(other) === keyOf(event)) === at);
  const once = distinct.slice(0, MOST_TRIED).map((event): Trigger => {
    const isRival = (other: Event): boolean =>
      other.about !== "" && other.about !== event.about && score(other) === score(event);
    const doubt = `${event.deed}, but another key or choice may be meant, or may do the rest of the work.`;
    if (!distinct.some(isRival)) return event;
    return score(event) > 1 ? { ...event, doubt } : { ...event, guess: doubt };
  });
  const counted = once.find(({ repeats }) => repeats?.length);
  const inStages = (trigger: Trigger): Trigger => ({
    ...trigger,
    guess: `${trigger.deed}, but the program goes on by stages, and that may not be its last.`,
  });
  return [
    ...once.map((trigger) => (trigger.repeats?.length ? inStages(trigger) : trigger)),
    ...(counted?.repeats ?? []).map(inStages),
  ];
}
