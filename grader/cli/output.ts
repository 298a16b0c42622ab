import type { TextOptions } from "../report/text/style.ts";

/** Colour only on a terminal, and never against the user's wish. */
export function terminalOptions(): TextOptions {
  const { stdout, env } = process;
  return { colour: stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb", width: stdout.columns || undefined };
}

/** Prints a report, or saves it where `--out` says. `inputs` are the files that it was made from. */
export async function emit(text: string, out: string | undefined, inputs: readonly string[] = []): Promise<void> {
  if (out === undefined) process.stdout.write(text);
  else (await import("../files.ts")).saveReport(out, text, inputs);
}
