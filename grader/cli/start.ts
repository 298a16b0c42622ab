import { type Command, InvalidArgumentError, type Option } from "commander";
import type { StartOptions } from "../authoring/start.ts";
import { EXERCISE, languageOption } from "./options.ts";

const ALIASES = new Map([
  ["typescript", "ts"],
  ["javascript", "js"],
  ["py", "python"],
  ["python3", "python"],
  ["c++", "cpp"],
]);

/** `--lang`, which also takes a language's other names, in any case. */
export function starterLanguageOption(description: string): Option {
  const option = languageOption(description);
  return option.argParser((name: string) => {
    const id = ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
    if (option.argChoices?.includes(id)) return id;
    throw new InvalidArgumentError(`Allowed choices are ${option.argChoices?.join(", ")}.`);
  });
}

export function register(program: Command): void {
  program
    .command("start")
    .description("write an exercise's statement and a starter file")
    .argument("<exercise>", EXERCISE)
    .addOption(starterLanguageOption("the starter's language (default: the exercise's own, or ts)"))
    .option("--out <dir>", "where to write them", ".")
    .option("--student <id>", "whose variant to write")
    .option("--force", "replace files that are there already")
    .action(async (exercise: string, options: StartOptions) => {
      process.stdout.write(await (await import("../authoring/start.ts")).start(exercise, options));
    });
}
