/** Harmless answers to the questions that are about none of the exercise's inputs. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import { PADDING_NOUNS, wordsOf } from "../names/words.ts";
import type { Read } from "./find-reads.ts";

const COLOUR_QUESTION: Words = [/colou?r/, /^col\b/, /^clr\b/];
const RED = { byName: "red", byNumber: "4" };

const WINDOW_SIZE = /^\D*(window|screen) (size|dimensions?|resolution|width and height)$/;

const NUMBER_OF_FIGURES: Words = PADDING_NOUNS.map((noun) => new RegExp(`(number|no) of ${noun}`));

/** The first that fits is used. */
const OTHER_QUESTIONS: readonly { readonly words: Words; readonly answer: string }[] = [
  // "Draw another? (y/n)"
  { words: [/\by n\b/, /yes no/, /again/, /continue/], answer: "n" },
  // "Press Enter to close"
  { words: [/press enter/, /press any/], answer: "" },
  // "Pen width:"
  { words: [/thick/, /(line|pen) width/, /(point|pixel) size/], answer: "1" },
  // "Delay in ms:"
  { words: [/\bdelay\b/, /\bspeed\b/], answer: "1" },
  // "Your name:"
  { words: [/\byour name\b/], answer: "Ada" },
  // "How many do you want to draw?"
  { words: [/how many/, ...NUMBER_OF_FIGURES], answer: "1" },
  // "Window size:"
  { words: [/window/, /screen/], answer: "1000" },
];

/** "Colour (red, blue):" wants a name, and "1 for red, 2 for blue:" a number. */
function wantsColourByName(prompt: string): boolean {
  return /name|\b(red|blue)\b/i.test(prompt) && !/\d/.test(prompt);
}

/** The answer for one of a read's variables, or `undefined` when it may be an input. */
export function stockAnswer(name: string, read: Read): string | undefined {
  const prompt = read.prompts.at(-1) ?? "";
  // A prompt for several values may be about any of them.
  const isAllOneThing = read.names.length === 1 || WINDOW_SIZE.test(wordsOf(prompt));
  const question = wordsOf(isAllOneThing ? `${name} ${prompt}` : name);
  if (matchesAny(COLOUR_QUESTION, question)) return wantsColourByName(prompt) ? RED.byName : RED.byNumber;
  return OTHER_QUESTIONS.find(({ words }) => matchesAny(words, question))?.answer;
}
