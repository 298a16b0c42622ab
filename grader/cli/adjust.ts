import { type Command, InvalidArgumentError } from "commander";
import type { Adjustment } from "../classroom/terminal/adjust.ts";
import { UsageError } from "../model/errors.ts";
import { loadClassPlatforms } from "../platforms/platforms.ts";
import { parseNumber } from "./options.ts";

interface Flags extends Adjustment {
  readonly from?: string;
}

function parseMark(text: string): number {
  const mark = parseNumber(text.replace(",", "."));
  if (mark < 0) throw new InvalidArgumentError("A mark is from 0 up.");
  return mark;
}

export function register(program: Command): void {
  program
    .command("adjust")
    .description("give a mark, a comment or an extension that no regrade undoes")
    .argument("<dir>", 'the folder that "grade" wrote')
    .argument("[student]", "their id, name or email address; with none, every decision is listed")
    .option("--exercise <id>", "the part that this is about, in place of the whole assignment")
    .option("--score <n>", "a part's mark before any late penalty, or else the final mark", parseMark)
    .option("--comment <text>", "words for the student")
    .option("--due <time>", "the student's own deadline, such as 2026-03-09T17:00")
    .option("--excuse", "excuse the student")
    .option("--undo", "take back the decisions about this student, or this part of their work")
    .option("--from <file>", "load decisions from a spreadsheet")
    .action(async (out: string, student: string | undefined, { from, ...adjustment }: Flags) => {
      const { adjustFromSheet, adjustStudent, listDecisions } = await import("../classroom/terminal/adjust.ts");
      const [flag] = Object.keys(adjustment);
      if (from && (student || flag))
        throw new UsageError("--from takes everything from the spreadsheet. Give it alone.");
      if (flag && student === undefined) throw new UsageError(`--${flag} needs a student, after the folder.`);
      const platforms = await loadClassPlatforms();
      if (from) await adjustFromSheet(out, from, platforms);
      else if (student === undefined) await listDecisions(out, platforms);
      else await adjustStudent(out, student, adjustment, platforms);
    });
}
