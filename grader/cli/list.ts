import type { Command } from "commander";
import { terminalOptions } from "./output.ts";

export function register(program: Command): void {
  program
    .command("list")
    .description("list the bundled exercises and assignments, in teaching order")
    .action(async () => {
      const [{ catalogue }, { listText }] = await Promise.all([
        import("../exercise/catalogue.ts"),
        import("../report/text/list.ts"),
      ]);
      process.stdout.write(listText(await catalogue(), terminalOptions()));
    });
}
