import { basename, extname } from "node:path";
import { loadWritten } from "../exercise/load.ts";
import { UsageError } from "../model/errors.ts";
import { type Platform, packForPlatform } from "../platforms/packs/packs.ts";
import { shellWord } from "../text/shell.ts";
import { type HandoutOptions, type Packed, packHandout } from "./handout.ts";
import { inspectExercise, inspectFiles } from "./inspect.ts";
import type { Finding } from "./proof.ts";

export interface PackOptions extends Partial<HandoutOptions> {
  readonly for: "student" | Platform;
}

/** Refuses a fault that shows without grading, and gives the warnings. */
async function inspect(reference: string): Promise<string[]> {
  const loaded = await loadWritten(reference);
  const findings = [
    ...inspectFiles(loaded),
    ...loaded.assignment.exercises.flatMap((exercise) =>
      inspectExercise(exercise).map((finding) => ({ ...finding, message: `${exercise.id}: ${finding.message}` })),
    ),
  ];
  const messages = (wanted: Finding["level"]): string[] =>
    findings.filter(({ level }) => level === wanted).map(({ message }) => message);
  if (messages("fault").length === 0) return messages("warning");
  const next = `Nothing was packed. Mend that, and then run:\n  rastergrade validate ${shellWord(reference)}`;
  throw new UsageError([...messages("fault"), "", next].join("\n"));
}

export async function pack(reference: string, { for: target, ...options }: PackOptions): Promise<Packed> {
  const id = basename(reference, /\.ya?ml$/i.test(reference) ? extname(reference) : undefined);
  const out =
    options.out ?? `${id}-${target === "student" ? "handout" : target}${target === "gradescope" ? ".zip" : ""}`;
  const stray = (["lang", "roster", "key"] as const).find((flag) => options[flag] !== undefined);
  if (stray && target !== "student") throw new UsageError(`--${stray} goes with --for student.`);
  const doubts = await inspect(reference);
  const { written, warnings } =
    target === "student"
      ? await packHandout(reference, { ...options, out })
      : await packForPlatform(target, reference, out, { force: options.force });
  return { written, warnings: [...doubts, ...warnings] };
}
