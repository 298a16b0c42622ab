import { type Command, Option } from "commander";
import type { PackOptions } from "../authoring/pack.ts";
import { EXERCISE, languageOption } from "./options.ts";

const TARGETS = ["student", "gradescope", "github", "prairielearn", "classroom50"];

export function register(program: Command): void {
  program
    .command("pack")
    .description("write the students' handout, or all that a grading platform needs")
    .argument("<exercise>", EXERCISE)
    .addOption(new Option("--for <target>", "who or what it is for").choices(TARGETS).makeOptionMandatory())
    .option("--out <path>", "a folder, or a zip for gradescope (default: named after the exercise)")
    .addOption(languageOption("for students: the starters' language (default: ts)"))
    .option("--roster <file>", "for students: write each one's variant, and an answer key")
    .option("--key <dir>", "for students: where the answer key goes (default: OUT-key)")
    .option("--force", "replace files that are there already")
    .action(async (exercise: string, options: PackOptions) => {
      const { written, warnings } = await (await import("../authoring/pack.ts")).pack(exercise, options);
      for (const path of written) process.stdout.write(`Wrote ${path}\n`);
      for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
    });
}
