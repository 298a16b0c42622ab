import type { Command } from "commander";
import type { StartOptions } from "../authoring/start.ts";
import { EXERCISE, languageOption } from "./options.ts";

export function register(program: Command): void {
  program
    .command("start")
    .description("write an exercise's statement and a starter file")
    .argument("<exercise>", EXERCISE)
    .addOption(languageOption("the starter's language (default: the exercise's own, or ts)"))
    .option("--out <dir>", "where to write them", ".")
    .option("--student <id>", "whose variant to write")
    .option("--force", "replace files that are there already")
    .action(async (exercise: string, options: StartOptions) => {
      process.stdout.write(await (await import("../authoring/start.ts")).start(exercise, options));
    });
}
