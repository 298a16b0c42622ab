/** Reads a program's menus, and picks from them. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { suitability } from "../names/affinity.ts";
import { isMeaningful } from "../names/meaning.ts";
import { wordsOf } from "../names/words.ts";
import type { Read } from "./find-reads.ts";

interface Option {
  /** What to type for it. */
  readonly key: string;
  readonly label: string;
}

/** "1. DDA", "2) Bresenham", "Press 1 for DDA". The digit is no part of a name or a number, and opens no bracket. */
const KEY_THEN_LABEL = /(?<![\w.(-])(?<key>\d)\s*(?:[.):\]=>-]+|for |to )\s*(?<label>\p{L}[^\d\n]*)/gu;
/** "DDA: 1", "For DDA press 1". */
const LABEL_THEN_KEY = /(?<label>\p{L}[^\d\n]{2,60}?)(?:[:=(>-]|press|enter)\s*(?<key>\d)\b/giu;

const CHOICE_VARIABLES = new Set(["ch", "choice", "op", "opt", "option", "menu", "selection"]);
const LEAVING: Words = [/exit/i, /quit/i];
const KEY_WHEN_NONE_IS_SHOWN = "1";

function optionsMatching(pattern: RegExp, text: string): Option[] {
  return [...text.matchAll(pattern)].map(({ groups }) => ({ key: groups?.key ?? "", label: groups?.label ?? "" }));
}

function optionsOf({ prompts }: Read): Option[] {
  const text = prompts.join("\n");
  const options = optionsMatching(KEY_THEN_LABEL, text);
  return options.length > 1 ? options : optionsMatching(LABEL_THEN_KEY, text);
}

function leaves({ label }: Option): boolean {
  return matchesAny(LEAVING, label);
}

/** One value is read, after a list of options or into a variable such as `choice`. A list of colours does not count. */
export function isMenu(read: Read, request: Request): boolean {
  const [name = ""] = read.names;
  if (read.names.length > 1 || isMeaningful(name, request) || /col/i.test(name)) return false;
  return optionsOf(read).length > 1 || CHOICE_VARIABLES.has(wordsOf(name));
}

/** The key of the option that suits the request best. */
export function bestKey(menu: Read, request: Request): string {
  const options = optionsOf(menu).filter((option) => !leaves(option));
  const score = ({ label }: Option): number => suitability(label, request);
  const [best] = options.sort((one, other) => score(other) - score(one));
  return best?.key ?? KEY_WHEN_NONE_IS_SHOWN;
}

/** A menu is often in a loop, and must be left once the figure is drawn. The innermost is left first. */
export function keysToLeave(reads: readonly Read[]): string[] {
  const exits = reads.flatMap(optionsOf).filter(leaves);
  return exits.map(({ key }) => key).reverse();
}
