/** Narrows a program's reads to those of one run, and answers all that do not ask for the exercise's input. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { isName } from "../../syntax/tree.ts";
import { isMeaningful } from "../names/meaning.ts";
import type { Read } from "./find-reads.ts";
import { bestKey, isMenu } from "./menus.ts";
import { stockAnswer } from "./stock-answers.ts";

/** One value that the program asks for, with three names that may tell what it is. */
export interface Question {
  readonly variable: string;
  readonly promptedAs: string;
  readonly passedAs: string;
  /** Absent when it is left for one of the exercise's inputs. */
  readonly answer?: string;
}

/** One line of input. */
export interface Exchange {
  readonly read: Read;
  readonly questions: readonly Question[];
}

/** Only the end of a long prompt is about the value. */
const MAX_PROMPT_LENGTH = 200;

const WHICH_POINT: Words = [/\d/, /start/i, /end/i, /first/i, /second/i];

/** The last thing printed that has words in it, and is not just a `> `. */
function promptOf({ prompts }: Read): string {
  return prompts.findLast((text) => /\p{L}/u.test(text))?.slice(-MAX_PROMPT_LENGTH) ?? "";
}

function meaningfulWordsIn(prompt: string, request: Request): string[] {
  return prompt.split(/\W+/).filter((word) => isMeaningful(word, request));
}

/** The names that a prompt gives to the values, as in "Enter x1, x2, y1, y2" or "Enter the radius and the centre". */
function promptNames(read: Read, request: Request): string[] {
  const prompt = promptOf(read);
  if (read.names.length === 1) {
    const lastLine = prompt.trim().split("\n").at(-1) ?? "";
    return [lastLine];
  }
  const asWritten = meaningfulWordsIn(prompt, request);
  const withCentreAsTwo = meaningfulWordsIn(prompt.replace(/cent(er|re)/i, "x y"), request);
  const fitting = [asWritten, withCentreAsTwo].find((names) => names.length === read.names.length);
  return fitting ?? read.names.map(() => "");
}

/** The same for two reads of the same variables that are reached by the same calls. */
function identityOf({ via, routine, names }: Read): string {
  const calls = via.map(({ line, text }) => line + text);
  return `${calls.join()} ${routine.name} ${names.join()}`;
}

/** A second read of a variable is a retry after a bad value, unless its prompt tells it apart, as "Second x:" does. */
function isRetry(read: Read, earlier: ReadonlySet<string>, request: Request): boolean {
  const isRepeat = earlier.has(identityOf(read)) && !read.names.includes("");
  return isRepeat && !promptNames(read, request).some((name) => matchesAny(WHICH_POINT, name));
}

function isInBranchNotTaken(read: Read, keysChosen: readonly string[]): boolean {
  return keysChosen.length > 0 && read.choices.some((choice) => !keysChosen.includes(choice));
}

function menuQuestion(key: string): Question {
  return { variable: "", promptedAs: "", passedAs: "", answer: key };
}

/** Habit: keeping the window open by reading a value that is not asked for, and is never used. */
function isPause(variable: string, read: Read, request: Request): boolean {
  const mentions = read.routine.nodes.filter((node) => isName(node) && node.text === variable);
  const isOnlyDeclaredAndRead = mentions.length === 2 && mentions[0]?.field === "declarator";
  return isOnlyDeclaredAndRead && read.names.length === 1 && !promptOf(read) && !isMeaningful(variable, request);
}

function questionsOf(read: Read, request: Request): Question[] {
  const prompted = promptNames(read, request);
  return read.names.map((variable, at) => ({
    variable,
    promptedAs: prompted[at] ?? "",
    passedAs: read.passedAs[at] ?? "",
    answer: stockAnswer(variable, read) ?? (isPause(variable, read, request) ? "0" : undefined),
  }));
}

export function dialogueOf(reads: readonly Read[], request: Request): Exchange[] {
  const dialogue: Exchange[] = [];
  const keysChosen: string[] = [];
  const earlier = new Set<string>();
  for (const read of reads) {
    if (isInBranchNotTaken(read, keysChosen) || isRetry(read, earlier, request)) continue;
    earlier.add(identityOf(read));
    if (isMenu(read, request)) {
      const key = bestKey(read, request);
      keysChosen.push(key);
      dialogue.push({ read, questions: [menuQuestion(key)] });
    } else {
      dialogue.push({ read, questions: questionsOf(read, request) });
    }
  }
  return dialogue;
}
