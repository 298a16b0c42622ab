import { extname } from "node:path";
import type { Destination } from "../files/write.ts";
import type { TextOptions } from "../report/text/style.ts";

/** Colour only on a terminal, and never against the user's wish. */
export function terminalOptions(): TextOptions {
  const { stdout, env } = process;
  const colour = stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
  return { colour, width: stdout.columns || undefined, height: stdout.rows || undefined };
}

/** The formats that a file's name promises. */
const FORMAT_BY_ENDING: Readonly<Record<string, string>> = {
  ".html": "html",
  ".json": "json",
  ".xml": "junit",
  ".svg": "svg",
  ".csv": "csv",
};

/** `--out` does not choose the format, though `--out report.html` reads as if it did. `formats` are the command's own. */
export function warnOfPlainText(out: string | undefined, format: string, formats: object): void {
  const meant = FORMAT_BY_ENDING[extname(out ?? "").toLowerCase()];
  if (format === "text" && meant && meant in formats)
    process.stderr.write(`Warning: ${out} holds plain text. To suit its name, add --format ${meant}.\n`);
}

/** Prints a report, or saves it where `--out` says. */
export async function emit(text: string, to: Destination | undefined): Promise<void> {
  if (to) (await import("../files/write.ts")).saveReport(to, text);
  else process.stdout.write(text);
}
