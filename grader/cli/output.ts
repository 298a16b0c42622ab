import type { Destination } from "../files/write.ts";
import type { TextOptions } from "../report/text/style.ts";

/** Colour only on a terminal, and never against the user's wish. */
export function terminalOptions(): TextOptions {
  const { stdout, env } = process;
  const colour = stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
  return { colour, width: stdout.columns || undefined, height: stdout.rows || undefined };
}

/** Prints a report, or saves it where `--out` says. */
export async function emit(text: string, to: Destination | undefined): Promise<void> {
  if (to) (await import("../files/write.ts")).saveReport(to, text);
  else process.stdout.write(text);
}
