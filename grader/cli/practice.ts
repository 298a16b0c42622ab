import type { Command } from "commander";
import type { PracticeOptions } from "../table/practice/write.ts";
import { EXERCISE } from "./options.ts";

export function register(program: Command): void {
  program
    .command("practice")
    .description("write a web page on which to trace a table exercise")
    .argument("<exercise>", EXERCISE)
    .option("--out <file>", "where to write it (default: the exercise's id, with .html)")
    .option("--marked", "for marked work: the page holds no answers, and saves a sheet to hand in")
    .option("--student <id>", "whose variant to write")
    .option("--force", "replace a file that is there already")
    .action(async (exercise: string, options: PracticeOptions) => {
      process.stdout.write(await (await import("../table/practice/write.ts")).writePractice(exercise, options));
    });
}
