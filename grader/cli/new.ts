import { type Command, Option } from "commander";
import type { NewOptions } from "../authoring/new.ts";

export function register(program: Command): void {
  program
    .command("new")
    .description("write a commented exercise or assignment file")
    .argument("[file]", "its name, which becomes its id", "exercise.yaml")
    .option("--algorithm <id>", "what an exercise asks for", "line-bresenham")
    .addOption(new Option("--kind <kind>", "what to write").choices(["code", "table", "assignment"]).default("code"))
    .option("--force", "replace a file that is there already")
    .action(async (file: string, options: NewOptions) => {
      process.stdout.write(await (await import("../authoring/new.ts")).newFile(file, options));
    });
}
