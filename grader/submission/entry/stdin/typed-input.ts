/** Writes the standard input that a whole program asks for. */
import type { Request } from "../../../model/program.ts";
import { affinity } from "../names/affinity.ts";
import { type Binding, bind } from "../names/binding.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Way } from "../way.ts";
import { dialogueOf, type Exchange, type Question } from "./dialogue.ts";
import { lineFor } from "./format.ts";
import { keysToLeave } from "./menus.ts";

/** For the questions that come after all the inputs of a stated order. */
const ANSWER_FOR_THE_REST = "1";

/** The questions that the exercise's inputs must answer: all that are open, or as many as a stated order has. */
function questionsForInputs(dialogue: readonly Exchange[], { calling }: Request): Question[] {
  const open = dialogue.flatMap(({ questions }) => questions).filter(({ answer }) => answer === undefined);
  return calling.parameters ? open.slice(0, calling.parameters.length) : open;
}

function bindQuestions(questions: readonly Question[], request: Request): Binding | undefined {
  if (questions.length === 0 || questions.length > request.signature.parameters.length) return undefined;
  const variables = questions.map(({ variable }) => variable);
  const prompted = questions.map(({ promptedAs }) => promptedAs);
  const passed = questions.map(({ passedAs }) => passedAs);
  const binding = bind([variables, prompted, passed], request);
  return binding?.indexes.includes(undefined) ? undefined : binding;
}

/** Values with no telling name are guessed only when there is one for every input, and no prompt is of another shape. */
function isSafe({ guesses, missing }: Binding, dialogue: readonly Exchange[], request: Request): boolean {
  if (guesses === 0) return true;
  const prompts = dialogue.flatMap(({ read }) => read.prompts.slice(-1));
  return missing.length === 0 && affinity(prompts.join(" "), request).shape !== "other";
}

/** The lines to type, with `{0}` standing for the first of the exercise's inputs, and so on. */
function linesToType(dialogue: readonly Exchange[], bound: readonly Question[], { indexes }: Binding): string[] {
  const answerTo = (question: Question): string => {
    if (bound.includes(question)) return `{${indexes[bound.indexOf(question)]}}`;
    return question.answer ?? ANSWER_FOR_THE_REST;
  };
  return dialogue.map(({ read, questions }) => lineFor(read, questions.map(answerTo)));
}

/** Such as "2 / xc yc / r". */
function describe(lines: readonly string[], { signature }: Request): string {
  return lines.join(" / ").replace(/\{(\d)\}/g, (_, index) => signature.parameters[index]?.name ?? "");
}

/** The whole program as a way in, when what it reads can be the exercise's input. */
export function throughStdin({ file, reads }: ParsedProgram, request: Request): Way | undefined {
  const dialogue = dialogueOf(reads, request);
  const questions = questionsForInputs(dialogue, request);
  const binding = bindQuestions(questions, request);
  if (!binding || !isSafe(binding, dialogue, request)) return undefined;

  const lines = linesToType(dialogue, questions, binding);
  const leaving = keysToLeave(dialogue.map(({ read }) => read));
  return {
    entry: { kind: "program", file, stdin: `${[...lines, ...leaving].join("\n")}\n` },
    standard: false,
    missing: binding.missing,
    prompts: reads.flatMap(({ prompts }) => prompts),
    notes: [`Ran the whole of ${file} and typed this at its prompts: ${describe(lines, request)}.`],
  };
}
