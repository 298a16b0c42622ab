import { InvalidArgumentError, Option } from "commander";

export const EXERCISE = "a bundled id, or the path of an exercise or assignment file";

export function formatOption(formats: object): Option {
  return new Option("--format <format>", "the kind of output").choices(Object.keys(formats)).default("text");
}

export function sandboxOption(): Option {
  return new Option("--sandbox <mode>", "isolate the program if possible, insist on it, or do not")
    .choices(["auto", "require", "off"])
    .default("auto");
}

export function languageOption(description: string): Option {
  return new Option("--lang <language>", description).choices(["ts", "js", "python", "c", "cpp", "java"]);
}

/** Also takes a typographic minus, as pasted from a slide. */
export function parseNumber(text: string): number {
  const value = Number(text.replace(/^[−–]/, "-"));
  if (text.trim() === "" || !Number.isFinite(value)) throw new InvalidArgumentError("It is not a number.");
  return value;
}
