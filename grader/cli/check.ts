import { type Command, InvalidArgumentError } from "commander";
import type { Point } from "../../reference/types.ts";
import { PIXEL_FORM, readPixelCall } from "../model/pixel-call.ts";
import type { Calling, SandboxMode } from "../model/program.ts";
import type { ExerciseResult, Status } from "../model/result.ts";
import { findPlatform, loadClassPlatforms } from "../platforms/platforms.ts";
import type { ReportOptions } from "../report/text/report.ts";
import { REPORT_FORMATS } from "./formats.ts";
import { EXERCISE, formatOption, itemsOf, parseNumber, sandboxOption } from "./options.ts";
import { emit, terminalOptions, warnOfPlainText } from "./output.ts";

interface Flags {
  readonly format: keyof typeof REPORT_FORMATS;
  readonly out?: string;
  readonly seed?: string;
  readonly student?: string;
  readonly sandbox: SandboxMode;
  readonly watch?: boolean;
  readonly reveal?: boolean;
  readonly locate: boolean;
  readonly function?: string;
  readonly parameters?: string[];
  readonly pixel?: string;
  readonly origin?: Point;
  readonly adapt: boolean;
  readonly constants?: boolean;
}

const EXIT_CODES: Record<Status, number> = { pass: 0, fail: 1, ungradable: 1, missing: 1, error: 3 };

function parseOrigin(text: string): Point {
  const [x, y, ...rest] = itemsOf(text).map(parseNumber);
  if (x === undefined || y === undefined || rest.length > 0) throw new InvalidArgumentError("Write it as X,Y.");
  return [x, y];
}

function parsePixel(text: string): string {
  if (!readPixelCall(text)) throw new InvalidArgumentError(`Please ${PIXEL_FORM}`);
  return text;
}

function callingOf({ function: name, parameters, pixel, origin, adapt, constants }: Flags): Calling {
  return {
    ...(name && { function: name }),
    ...(parameters && { parameters }),
    ...(pixel && { pixel }),
    ...(origin && { origin }),
    ...(!adapt && { adapt }),
    ...(constants !== undefined && { constants }),
  };
}

const CLEAR_LINE = "\r\x1b[K";

/** It stays on one line of the terminal until the report takes its place. */
function showMark({ title, score, maxScore }: ExerciseResult): void {
  const line = `${score} / ${maxScore} for ${title.replace(/\p{Cc}/gu, " ")}. Looking for the line…`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

async function checkOnce(exercise: string, submission: string, flags: Flags): Promise<void> {
  // The engine boots on another core while the exercise is read.
  if (/\.[cm]?[jt]s$/i.test(submission))
    (await import("../languages/javascript/warm.ts")).warmUp(flags.watch ? "many" : "one");
  const [{ loadAndWarn }, { checkOne }] = await Promise.all([import("./load.ts"), import("../classroom/check-one.ts")]);
  const isWatched = process.stderr.isTTY && process.env.TERM !== "dumb";
  const unstarted: string[] = [];
  const options = {
    ...flags,
    calling: callingOf(flags),
    onLocating: isWatched ? showMark : undefined,
    onUnstarted: (id: string): void => void unstarted.push(id),
  };
  const assignment = await loadAndWarn(exercise);
  const result = await checkOne(assignment, submission, options, loadClassPlatforms);
  if (isWatched) process.stderr.write(CLEAR_LINE);
  process.exitCode = EXIT_CODES[result.status];
  const platformFormat = await findPlatform(flags.format)?.result?.();
  const format = platformFormat?.fileType ?? flags.format;
  const to = flags.out ? { path: flags.out, format, inputs: [exercise, submission] } : undefined;
  const tracing = result.status === "fail" ? await import("../authoring/trace.ts") : undefined;
  const reportOptions: ReportOptions = {
    ...(flags.out ? {} : terminalOptions()),
    unstarted,
    traceCommand(id, input) {
      const own = assignment.exercises.find((one) => one.id === id);
      return own && tracing?.traceCommand(own, input);
    },
  };
  const text = await REPORT_FORMATS[flags.format](result, reportOptions).catch(async (error: unknown) => {
    // Some platforms are told of our fault by getting no report, so an earlier one must not stand in for it.
    if (to) (await import("../files/write.ts")).removeReport(to);
    throw error;
  });
  await emit(text, to);
  warnOfPlainText(flags.out, flags.format, REPORT_FORMATS);
  platformFormat?.afterReport?.(result);
  if (flags.out)
    process.stderr.write(
      `${result.score === null ? result.status : `${result.score} / ${result.maxScore}`}. Wrote ${flags.out}\n`,
    );
}

export function register(program: Command): void {
  program
    .command("check")
    .description("grade one submission and show what is wrong")
    .argument("<exercise>", EXERCISE)
    .argument("<submission>", "a source file, an answer sheet, a folder or a zip")
    .addOption(formatOption(REPORT_FORMATS))
    .option("--out <file>", "write the report to a file")
    .option("--seed <seed>", "try other random inputs")
    .option("--student <id>", "whose variant to grade")
    .option("--watch", "grade again on each save")
    .option("--reveal", "show hidden cases, a private seed and mends (for instructors)")
    .option("--no-locate", "do not look for the lines that cause the mistakes")
    .addOption(sandboxOption())
    .option("--function <name>", "the function to call")
    .option("--parameters <names>", "the order of its parameters, such as x0,x1,y0,y1", (text) =>
      text.trim().split(/[\s,]+/),
    )
    .option("--pixel <name>", "the function or method whose calls are the pixels", parsePixel)
    .option("--origin <x,y>", "where the program draws (0, 0)", parseOrigin)
    .option("--constants", "put the input in place of the numbers written in the program, as is usual")
    .option("--no-constants", "never do that")
    .option("--no-adapt", "do not look for axes, a moved origin, a flip or a scale")
    .action(async (exercise: string, submission: string, flags: Flags) => {
      const run = (): Promise<void> => checkOnce(exercise, submission, flags);
      await (flags.watch ? (await import("./watch.ts")).watch([exercise, submission], run, flags.out) : run());
    });
}
