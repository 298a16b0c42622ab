/** Tells a program's menus from its other questions, and takes an option from each. */
import { matchesAny } from "../../../model/habits.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { SceneRequest } from "../way.ts";
import { bestOption, type Option, offersExercise, optionsIn, wordOptionsIn } from "./menus.ts";
import { COUNT_PROMPT } from "./slots.ts";

const CHOICE = /choice|choose|option|select|^(ch|op|opt|menu|mode|type|method|axis)\b/;

/** A question for one value. */
interface Asked {
  /** The variable that it reads into. */
  readonly name: string;
  /** What was printed since the last question, and the words of its last line. */
  readonly prompt: string;
  readonly line: string;
  /** All that was printed. */
  readonly printed: string;
  /** It is a usual question that has nothing to do with the exercise, such as one for a colour. */
  readonly isStock: boolean;
}

function isChoice({ name, prompt, line }: Asked): boolean {
  const isAboutInput = COUNT_PROMPT.test(line) || /co ?ordinates?|\bvert(ex|ices)|factor|\bangle/.test(line);
  return (
    CHOICE.test(line) ||
    CHOICE.test(wordsOf(name)) ||
    /\by n\b|\bx (or )?y\b.*axis|axis.*\bx (or )?y\b/.test(line) ||
    (optionsIn(prompt).length > 1 && !isAboutInput)
  );
}

/** The choices of one conversation. */
export class Chooser {
  /** The keys that have been typed, by the place in the program that asked. */
  private readonly taken = new Map<number, string[]>();

  constructor(private readonly request: SceneRequest) {}

  /** The options, if the question is a choice. One of yes or no, or of an axis, has none. */
  menuIn(asked: Asked): readonly Option[] | undefined {
    const [keyed, worded] = [optionsIn(asked.prompt), wordOptionsIn(asked.prompt)];
    if (keyed.length === 0 && !/factor|value/.test(asked.line) && offersExercise(worded, this.request)) return worded;
    if (asked.isStock || !isChoice(asked)) return undefined;
    return keyed.length > 0 ? keyed : optionsIn(asked.printed);
  }

  /** The key to type, or nothing if all that are worth taking have been taken. */
  choose(id: number, options: readonly Option[], line: string, needsFigure: boolean): string | undefined {
    const taken = this.taken.get(id) ?? [];
    const letter = taken.length === 0 ? this.letterFor(line) : undefined;
    const key = options.length > 0 ? bestOption(options, taken, needsFigure, this.request)?.key : letter;
    if (key !== undefined) this.taken.set(id, [...taken, key]);
    return key;
  }

  private letterFor(line: string): string | undefined {
    const { shapeWords, stage } = this.request;
    const wanted = [...shapeWords.own, ...(stage.choices?.wanted ?? [])];
    if (/\by n\b/.test(line)) return matchesAny(wanted, line) ? "y" : "n";
    return ["x", "y"].find((axis) => matchesAny(wanted, axis));
  }
}
