import { closest, distance } from "fastest-levenshtein";

/** Asks after the choice that an unknown word was likely meant for, if there is one. */
export function didYouMean(word: string, choices: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const near = choices.length > 0 ? closest(plain(word), choices.map(plain)) : "";
  const containing = choices.filter((choice) => word.length > 2 && plain(choice).includes(plain(word)));
  // One slip turns any name of a letter or two into any other.
  const slips = word.length > 2 ? Math.ceil(word.length / 3) : 0;
  if (near && distance(plain(word), near) <= slips) {
    return `Did you mean "${choices.find((choice) => plain(choice) === near)}"?`;
  }
  return containing.length > 0 && containing.length < 4 ? `Did you mean "${containing.join('" or "')}"?` : undefined;
}

/** What to write in place of an unknown word: the likely one, or else all the choices if they are few. */
export function suggest(word: string, choices: readonly string[]): string {
  const areFew = choices.length > 0 && choices.length <= 32;
  return didYouMean(word, choices) ?? (areFew ? `Choose from ${choices.join(", ")}.` : "");
}
