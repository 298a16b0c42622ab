import type { Input } from "../../model/figure.ts";
import type { ExerciseResult, Result, Status } from "../../model/result.ts";
import { type Finding, findingsOf } from "../findings.ts";
import { manualSentence } from "../manual.ts";
import { checkLines, folded, markOf } from "./checks.ts";
import { exampleLines, placeText } from "./example.ts";
import { excerptLines } from "./excerpt.ts";
import { sheetLines } from "./sheet.ts";
import { slipLines } from "./slip.ts";
import { indent, inert, type Style, styleOf, type TextOptions, wrap } from "./style.ts";

/** What `check` knows that a result does not hold. */
export interface ReportOptions extends TextOptions {
  /** The ids of the exercises whose file is still the empty starter or the blank sheet. */
  readonly unstarted?: readonly string[];
  /** The command that traces an input of an exercise, where its numbers alone would not. */
  traceCommand?(id: string, input: Input): string | undefined;
}

const UNSCORED: Partial<Record<Status, string>> = {
  ungradable: "cannot be graded",
  missing: "nothing handed in",
  error: "not graded: the grader or this machine is at fault",
};

function headline({ status, title, score, maxScore }: Result | ExerciseResult, style: Style): string {
  const mark = status === "pass" || status === "fail" ? markOf(status, style) : style.yellow("!");
  return `${mark} ${style.bold(`${inert(title)}: ${UNSCORED[status] ?? `${score} / ${maxScore}`}`)}`;
}

/** Each named mistake, and the first failure that has no name. Later ones most often show the same fault again. */
function worthShowing(exercise: ExerciseResult): Finding[] {
  const findings = findingsOf(exercise);
  const first = findings.find(({ diagnosis }) => !diagnosis);
  return findings.filter(
    (one) => one.diagnosis || one.deduction || one === first || one.checks.some(({ hidden }) => hidden),
  );
}

function findingLines(
  finding: Finding,
  pattern: string | undefined,
  command: string | undefined,
  style: Style,
  width: number,
): string[] {
  const { diagnosis, deduction, example, checks } = finding;
  const heading = diagnosis
    ? `Likely cause: ${diagnosis.message}`
    : (deduction?.reason ?? `Not met: ${checks[0]?.title}.`);
  return [
    "",
    ...wrap(heading, width).map(style.bold),
    ...indent(example ? exampleLines(example, style, width - 2) : []),
    // It is not wrapped, so that it can be pasted.
    ...indent(command ? [`${style.dim("Compare with:")} ${command}`] : []),
    ...indent(diagnosis?.hint ? wrap(`Hint: ${diagnosis.hint}`, width - 2).map(style.cyan) : []),
    ...indent(pattern ? wrap(pattern, width - 2) : []),
    ...indent(excerptLines(finding, style, width - 2)),
  ];
}

function exerciseLines(exercise: ExerciseResult, options: ReportOptions, style: Style, width: number): string[] {
  const { id, file, inputs, reason, place, pattern, sheet, checks, notes, diagnoses } = exercise;
  const source = [file && inert(file), inputs && `${inputs} inputs`].filter(Boolean).join(", ");
  const section = (lines: readonly string[]): string[] => (lines.length > 0 ? ["", ...indent(lines)] : []);
  const noteLines = section(notes.flatMap((note) => wrap(`Note: ${note}`, width - 2).map(style.dim)));
  if (options.unstarted?.includes(id)) {
    const why = style.dim(`${inert(file ?? "It")} has not been filled in`);
    return [
      `${style.dim("-")} ${style.bold(`${inert(exercise.title)}: not started, 0 / ${exercise.maxScore}`)}  ${why}`,
      ...noteLines,
    ];
  }
  const where = place && !reason?.includes(placeText(place)) ? `${placeText(place)}: ` : "";
  const findings = worthShowing(exercise);
  const patterned = findings.find(({ diagnosis }) => !diagnosis) ?? findings.at(-1);
  // A check with no picture has only its message to say what went wrong.
  const unpictured = checks.filter(
    ({ status, counterexample, message }) =>
      status === "fail" && !counterexample && !diagnoses.some((one) => one.message === message),
  );
  return [
    `${headline(exercise, style)}  ${style.dim(source)}`.trimEnd(),
    ...section(reason ? wrap(where + reason, width - 2) : []),
    ...section(sheet && exercise.status !== "pass" ? sheetLines(sheet, style) : []),
    ...section(slipLines(exercise, style, width - 2)),
    ...findings.flatMap((finding) => {
      const command = finding.example && options.traceCommand?.(id, finding.example.input);
      return findingLines(finding, finding === patterned ? pattern : undefined, command, style, width);
    }),
    ...section(pattern && !patterned ? wrap(pattern, width - 2) : []),
    ...section(checkLines(exercise, style, width - 2)),
    ...section(
      unpictured.flatMap(({ message, place: at }) => wrap(at ? `${placeText(at)}: ${message}` : message, width - 2)),
    ),
    ...noteLines,
  ];
}

function reportLines(result: Result, options: ReportOptions, style: Style, width: number): string[] {
  const { exercises } = result;
  if (exercises.length === 1) return exercises.flatMap((one) => exerciseLines(one, options, style, width));
  // An exercise that passed has nothing to teach, so it keeps its headline and notes alone.
  const part = (one: ExerciseResult): string[] =>
    exerciseLines(one.status === "pass" ? { ...one, checks: [] } : one, options, style, width);
  const rule = style.dim("─".repeat(Math.min(width, 60)));
  return [headline(result, style), ...exercises.flatMap((one) => [rule, ...part(one)])];
}

/** A report that is too tall for its terminal is shortened. If that is not enough, it ends with the score again. */
export function renderText(result: Result, options: ReportOptions = {}): string {
  const style = styleOf(options);
  const width = Math.max(40, Math.min(options.width ?? 100, 100));
  const fits = ({ length }: readonly string[]): boolean => length < (options.height ?? Infinity);
  let lines = reportLines(result, options, style, width);
  if (!fits(lines)) {
    const exercises = result.exercises.map((one) => ({ ...one, checks: folded(one.checks) }));
    lines = reportLines({ ...result, exercises }, options, style, width);
  }
  if (result.manual) lines.push("", ...wrap(manualSentence(result.manual), width));
  return `${[...lines, ...(fits(lines) ? [] : ["", headline(result, style)])].join("\n")}\n`;
}
