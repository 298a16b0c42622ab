import type { ExerciseResult, Result, Status } from "../../judge/result.ts";
import { type Finding, findingsOf } from "../findings.ts";
import { checkLines, markOf } from "./checks.ts";
import { exampleLines, placeText } from "./example.ts";
import { sheetLines } from "./sheet.ts";
import { indent, inert, type Style, styleOf, type TextOptions, wrap } from "./style.ts";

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
  const unnamed = findings.filter(({ diagnosis }) => !diagnosis);
  const first = unnamed.find(({ checks }) => checks.some(({ id }) => id === "match")) ?? unnamed[0];
  const revealed = unnamed.filter((finding) => finding !== first && finding.checks.some(({ hidden }) => hidden));
  return [...findings.filter(({ diagnosis }) => diagnosis), ...(first ? [first] : []), ...revealed];
}

function findingLines({ diagnosis, example, checks }: Finding, style: Style, width: number): string[] {
  const heading = diagnosis ? `Likely cause: ${diagnosis.message}` : `Not met: ${checks[0]?.title}.`;
  return [
    "",
    ...wrap(heading, width).map(style.bold),
    ...indent(example ? exampleLines(example, style, width - 2) : []),
    ...indent(diagnosis?.hint ? wrap(`Hint: ${diagnosis.hint}`, width - 2).map(style.cyan) : []),
  ];
}

function exerciseLines(exercise: ExerciseResult, style: Style, width: number): string[] {
  const { file, inputs, reason, place, pattern, sheet, checks, notes, diagnoses } = exercise;
  const source = [file && inert(file), inputs && `${inputs} inputs`].filter(Boolean).join(", ");
  const section = (lines: readonly string[]): string[] => (lines.length > 0 ? ["", ...indent(lines)] : []);
  const where = place && !reason?.includes(placeText(place)) ? `${placeText(place)}: ` : "";
  // A check with no picture has only its message to say what went wrong.
  const unpictured = checks.filter(
    ({ status, counterexample, message }) =>
      status === "fail" && !counterexample && !diagnoses.some((one) => one.message === message),
  );
  return [
    `${headline(exercise, style)}  ${style.dim(source)}`.trimEnd(),
    ...section(reason ? wrap(where + reason, width - 2) : []),
    ...section(sheet && exercise.status !== "pass" ? sheetLines(sheet, style) : []),
    ...worthShowing(exercise).flatMap((finding) => findingLines(finding, style, width)),
    ...indent(pattern ? wrap(pattern, width - 2) : []),
    ...section(checkLines(exercise, style)),
    ...section(
      unpictured.flatMap(({ message, place: at }) => wrap(at ? `${placeText(at)}: ${message}` : message, width - 2)),
    ),
    ...section(notes.flatMap((note) => wrap(`Note: ${note}`, width - 2).map(style.dim))),
  ];
}

export function renderText(result: Result, options: TextOptions = {}): string {
  const style = styleOf(options);
  const width = Math.max(40, Math.min(options.width ?? 100, 100));
  const { exercises } = result;
  if (exercises.length === 1) return `${exercises.flatMap((one) => exerciseLines(one, style, width)).join("\n")}\n`;
  // An exercise that passed has nothing to teach, so it keeps its headline and notes alone.
  const parts = exercises.map((one) =>
    exerciseLines(one.status === "pass" ? { ...one, checks: [] } : one, style, width),
  );
  return `${[headline(result, style), ...parts.flatMap((lines) => [style.dim("─".repeat(Math.min(width, 60))), ...lines])].join("\n")}\n`;
}
