import { join, relative } from "node:path";
import { bundledFile } from "../exercise/bundled.ts";
import { loadAssignment } from "../exercise/load.ts";
import { personalise } from "../exercise/variants.ts";
import { writeNew } from "../files/write.ts";
import type { LanguageId } from "../model/program.ts";
import { commandLine } from "../text/shell.ts";
import { ownIdSentence } from "./handing-in.ts";
import { hasStarter, starterOf } from "./starter.ts";
import { assignmentStatement } from "./statement.ts";

export interface StartOptions {
  readonly lang?: LanguageId;
  readonly out: string;
  readonly student?: string;
  readonly force?: boolean;
}

function checkCommand(reference: string, submission: string, student: string | undefined): string {
  return commandLine(["rastergrade", "check", reference, submission, ...(student ? ["--student", student] : [])]);
}

/** Writes the statement and the starters, and says what to do next. */
export async function start(reference: string, { lang, out, student, force = false }: StartOptions): Promise<string> {
  const assignment = personalise(await loadAssignment(reference), student);
  const starters = await Promise.all(
    assignment.exercises.filter(hasStarter).map((exercise) => starterOf(exercise, lang)),
  );
  const courseFiles = [
    ...new Map(assignment.exercises.flatMap(({ files }) => files ?? []).map((file) => [file.path, file])).values(),
  ];
  const work = (starters.length === 1 && starters[0]?.path) || ".";
  const inFolder = checkCommand(bundledFile(reference) ? reference : relative(out, reference), work, student);
  const checking = `To check your work, run \`${inFolder}\` in this folder. ${ownIdSentence(assignment)}`.trim();
  const statement = { path: `${assignment.id}.statement.md`, text: await assignmentStatement(assignment, checking) };
  const { written, kept } = writeNew(out, [statement, ...starters, ...courseFiles], force);
  const submission = starters.length === 1 ? join(out, starters[0]?.path ?? "") : out;
  return [
    ...written.map((path) => `Wrote ${path}`),
    ...kept.map((path) => `Kept ${path}, which is there already (--force replaces it)`),
    ...(assignment.exercises.some(({ variants }) => variants)
      ? ["", "Each student has their own problem here. Add --student ID to get yours."]
      : []),
    "",
    `Read the statement, edit the starter, and then run:\n  ${checkCommand(reference, submission, student)}\n`,
  ].join("\n");
}
