/** Writes the standard input that a whole program asks for. */
import type { Request } from "../../../model/program.ts";
import { affinity, suitability, wordsOf } from "../names/affinity.ts";
import { bind, bindAsStated, isMeaningful } from "../names/meaning.ts";
import type { Way } from "../way.ts";
import type { Read } from "./find-reads.ts";

const LEAVE = /exit|quit/i;

interface Option {
  readonly key: string;
  readonly label: string;
}

/** Reads "1. DDA", "2) Bresenham" and "Press 1 for DDA", or else "DDA: 1". */
function optionsOf({ prompts }: Read): Option[] {
  const text = prompts.join("\n");
  const before = [...text.matchAll(/(?<![\w.(-])(\d)\s*(?:[.):\]=>-]+|for |to )\s*(\p{L}[^\d\n]*)/gu)];
  if (before.length > 1) return before.map(([, key = "", label = ""]) => ({ key, label }));
  const after = [...text.matchAll(/(\p{L}[^\d\n]{2,60}?)(?:[:=(>-]|press|enter)\s*(\d)\b/giu)];
  return after.map(([, label = "", key = ""]) => ({ key, label }));
}

function isMenu(read: Read, request: Request): boolean {
  const [name = "", ...more] = read.names;
  if (more.length > 0 || isMeaningful(name, request) || /col/i.test(name)) return false;
  return optionsOf(read).length > 1 || /^(ch|choice|op|opt|option|menu|selection)$/.test(wordsOf(name));
}

function choose(read: Read, request: Request): string {
  const options = optionsOf(read).filter(({ label }) => !LEAVE.test(label));
  const score = ({ label }: Option): number => suitability(label, request);
  return options.sort((one, other) => score(other) - score(one))[0]?.key ?? "1";
}

/** The answer to a question that is about none of the exercise's inputs. */
function stockAnswer(name: string, read: Read): string | undefined {
  const prompt = read.prompts.at(-1) ?? "";
  const about = wordsOf(read.names.length === 1 ? `${name} ${prompt}` : name);
  if (/colou?r|^(col|clr)\b/.test(about))
    return /name|\b(red|blue)\b/i.test(prompt) && !/\d/.test(prompt) ? "red" : "4";
  if (/\by n\b|yes no|again|continue/.test(about)) return "n";
  if (/press (enter|any)/.test(about)) return "";
  if (/thick|(line|pen) width|(point|pixel) size|how many|(number|no) of (line|circle|ellipse)/.test(about)) return "1";
  return /window|screen/.test(about) ? "1000" : undefined;
}

/** The names that a prompt gives to the values, as in "Enter x1, x2, y1, y2" or "Enter the radius and the centre". */
function promptNames({ prompts, names }: Read, request: Request): string[] {
  const prompt = prompts.findLast((text) => /\p{L}/u.test(text))?.slice(-200) ?? "";
  if (names.length === 1) return [prompt.trim().split("\n").at(-1) ?? ""];
  const listed = (text: string): string[] => text.split(/\W+/).filter((word) => isMeaningful(word, request));
  const found = [prompt, prompt.replace(/cent(er|re)/i, "x y")].map(listed);
  return found.find((list) => list.length === names.length) ?? names.map(() => "");
}

/** The reads that happen once the menus are answered, each variable once, and the answers that are already known. */
function follow(all: readonly Read[], request: Request): { read: Read; answers: (string | undefined)[] }[] {
  const choices: string[] = [];
  const seen = new Set<string>();
  return all.flatMap((read) => {
    const key = `${read.via.map(({ line, text }) => line + text)} ${read.routine.name} ${read.names}`;
    if (choices.length > 0 && read.guards.some((guard) => !choices.includes(guard))) return [];
    // A second read of one variable is a retry after a bad value, unless it has a prompt that tells it apart.
    const prompted = promptNames(read, request).some((name) => /\d|start|end|first|second/i.test(name));
    if (seen.has(key) && read.names.every(Boolean) && !prompted) return [];
    seen.add(key);
    if (!isMenu(read, request)) return [{ read, answers: read.names.map((name) => stockAnswer(name, read)) }];
    choices.push(choose(read, request));
    return [{ read, answers: choices.slice(-1) }];
  });
}

/** The whole program as a way in, when what it reads can be the exercise's input. */
export function wholeProgram(file: string, reads: readonly Read[], request: Request): Way | undefined {
  const { signature, calling } = request;
  const steps = follow(reads, request);
  const slots = steps.flatMap(({ read, answers }, step) => {
    const prompted = promptNames(read, request);
    return read.names.flatMap((name, at) =>
      answers[at] === undefined ? [{ step, at, name, prompt: prompted[at] }] : [],
    );
  });
  // Reads after the last of the exercise's inputs belong to something else, such as a second figure.
  for (let count = Math.min(slots.length, signature.parameters.length); count > 0; count--) {
    const used = slots.slice(0, count);
    const readings = [
      used.map(({ name }) => name),
      used.map(({ prompt }) => prompt ?? ""),
      used.map(({ step, at }) => steps[step]?.read.passedAs[at] ?? ""),
    ];
    const binding = calling.parameters ? bindAsStated(calling.parameters, count, signature) : bind(readings, request);
    const rest = slots.slice(count);
    if (!binding || binding.indexes.includes(undefined) || (binding.guesses > 0 && binding.missing.length > 0))
      continue;
    if (rest.length > 0 && !calling.parameters) return undefined;
    const about = steps.flatMap(({ read }) => read.prompts.slice(-1)).join(" ");
    if (binding.guesses > 0 && affinity(about, request).shape < 0) return undefined;

    const lines = steps.map(({ read, answers }, step) => {
      const values = answers.map((answer, at) => {
        const index = binding.indexes[used.findIndex((slot) => slot.step === step && slot.at === at)];
        return answer ?? (index === undefined ? "1" : `{${index}}`);
      });
      return read.gaps.map((gap, at) => gap + (values[at] ?? "")).join("");
    });
    const leave = steps.flatMap(({ read }) => optionsOf(read)).filter(({ label }) => LEAVE.test(label));
    const stdin = `${[...lines, ...leave.map(({ key }) => key).reverse()].join("\n")}\n`;
    const shown = lines.join(" / ").replace(/\{(\d)\}/g, (_, index) => signature.parameters[index]?.name ?? "");
    return {
      entry: { kind: "program", file, stdin },
      standard: false,
      missing: binding.missing,
      prompts: reads.flatMap(({ prompts }) => prompts),
      notes: [`Ran the whole of ${file} and typed this at its prompts: ${shown}.`],
    };
  }
  return undefined;
}
