import { InvalidArgumentError, Option } from "commander";
import { hasWildcard, pathsMatching } from "../files/wildcards.ts";
import { SANDBOX_MODES } from "../model/program.ts";

export const EXERCISE = "a bundled id, or the path of an exercise or assignment file";

export function formatOption(formats: object): Option {
  return new Option("--format <format>", "the kind of output").choices(Object.keys(formats)).default("text");
}

export function sandboxOption(): Option {
  return new Option("--sandbox <mode>", "isolate the program if possible, insist on it, or do not")
    .choices(SANDBOX_MODES)
    .default("auto");
}

const ALIASES = new Map([
  ["typescript", "ts"],
  ["javascript", "js"],
  ["py", "python"],
  ["python3", "python"],
  ["c++", "cpp"],
]);

/** `--lang`, which also takes a language's other names, in any case. */
export function languageOption(description: string): Option {
  const option = new Option("--lang <language>", description).choices(["ts", "js", "python", "c", "cpp", "java"]);
  return option.argParser((name: string) => {
    const id = ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
    if (option.argChoices?.includes(id)) return id;
    throw new InvalidArgumentError(`Allowed choices are ${option.argChoices?.join(", ")}.`);
  });
}

/** Also takes a typographic minus, as pasted from a slide. */
export function parseNumber(text: string): number {
  const value = Number(text.replace(/^[−–]/, "-"));
  if (text.trim() === "" || !Number.isFinite(value)) throw new InvalidArgumentError("It is not a number.");
  return value;
}

/** The items of a list such as `20,30,50`. PowerShell passes that on with spaces for its commas. */
export function itemsOf(list: string): string[] {
  return list.trim().split(/\s*,\s*|\s+(?!%)/);
}

/** Collects a command's paths. Windows' shells leave wildcards to the program, and one that matches nothing stays as it is. */
export function collectPaths(path: string, before: readonly string[] = []): string[] {
  const matches = process.platform === "win32" && hasWildcard(path) ? pathsMatching(path) : [];
  return [...before, ...(matches.length > 0 ? matches : [path])];
}
