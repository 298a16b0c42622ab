import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import type { HandoutOptions, Packed } from "../authoring/handout.ts";
import { UsageError } from "../model/errors.ts";
import { loadClassPlatforms, PLATFORMS } from "../platforms/platforms.ts";
import { EXERCISE, languageOption } from "./options.ts";

interface Flags extends Partial<Omit<HandoutOptions, "platforms">> {
  readonly for: string;
}

const TARGETS = ["student", ...PLATFORMS.filter((platform) => platform.pack).map(({ id }) => id)];
const STUDENT_FLAGS = ["lang", "roster", "key"] as const;

async function write(exercise: string, { for: target, out, ...flags }: Flags): Promise<Packed> {
  if (target !== "student") {
    const { packForPlatform } = await import("../platforms/packs/packs.ts");
    return packForPlatform(target, exercise, out, { force: flags.force });
  }
  const [{ packHandout }, { defaultOut }] = await Promise.all([
    import("../authoring/handout.ts"),
    import("../authoring/pack.ts"),
  ]);
  const platforms = flags.roster === undefined ? [] : await loadClassPlatforms();
  return packHandout(exercise, { ...flags, out: out ?? defaultOut(exercise, "handout"), platforms });
}

function folderNamedZip(out = ""): string[] {
  const isMisnamed = /\.zip$/i.test(out) && statSync(out, { throwIfNoEntry: false })?.isDirectory();
  return isMisnamed ? [`${out} is a folder, despite its name. Only the pack for Gradescope is a zip.`] : [];
}

export async function pack(exercise: string, flags: Flags): Promise<Packed> {
  const stray = STUDENT_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray && flags.for !== "student") throw new UsageError(`--${stray} goes with --for student.`);
  const doubts = await (await import("../authoring/pack.ts")).inspectBeforePacking(exercise);
  const { written, warnings } = await write(exercise, flags);
  return { written, warnings: [...doubts, ...warnings, ...folderNamedZip(flags.out)] };
}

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
    .action(async (exercise: string, flags: Flags) => {
      const { written, warnings } = await pack(exercise, flags);
      for (const path of written) process.stdout.write(`Wrote ${path}\n`);
      for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
    });
}
