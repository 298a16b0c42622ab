import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { ClassPlatform } from "../classroom/platform.ts";
import { type Loaded, loadWritten, type SourceFile } from "../exercise/load.ts";
import { personalise } from "../exercise/variants.ts";
import { type NewFile, writeWhole } from "../files/write.ts";
import { UsageError } from "../model/errors.ts";
import type { Assignment, Exercise } from "../model/exercise.ts";
import type { LanguageId } from "../model/program.ts";
import { traceTable } from "../report/trace-data.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { callText } from "../shapes/inputs.ts";
import { commandLine } from "../text/shell.ts";
import { exportLoaded } from "./export.ts";
import { ownIdSentence } from "./handing-in.ts";
import { isInside, refusePrivateFiles } from "./private.ts";
import { hasAdapter, hasStarter, ownLanguages, starterOf } from "./starter.ts";
import { statementPage } from "./statement-page.ts";

export interface HandoutOptions {
  readonly out: string;
  readonly lang?: LanguageId;
  readonly roster?: string;
  /** Those whose sheets can serve as the roster. The ids decide the variants, so `grade` must be given the same. */
  readonly platforms: readonly ClassPlatform[];
  /** Where the answer key goes. With a roster it is `OUT-key` by default. */
  readonly key?: string;
  readonly force?: boolean;
}

export interface Packed {
  readonly written: readonly string[];
  readonly warnings: readonly string[];
}

/** Whom one copy of the handout is for. `variant` is the id that decides their problems: theirs, or their group's. */
interface Recipient {
  readonly folder: string;
  readonly student?: string;
  readonly variant?: string;
}

const SHARED_VARIANTS =
  "The roster has a group column, so the members of a group get the same variant. If they do not work together, remove that column, here and when you grade.";

const within = (folder: string, files: readonly NewFile[]): NewFile[] =>
  files.map(({ path, text }) => ({ path: join(folder, path), text }));

function closing(assignment: Assignment, file: string): string {
  const { exercises } = assignment;
  // The same for every student, whatever the system that packs it.
  const code = (...words: string[]): string => `    ${commandLine(["rastergrade", ...words], "sh")}`;
  const hasCode = exercises.some(
    (exercise) => exercise.kind === "code" && ownLanguages(exercise).length === 0 && !hasAdapter(exercise),
  );
  return [
    "## Checking your work",
    "With rastergrade installed, run this in the handout's folder. It needs no network.",
    code("check", file, "."),
    ownIdSentence(assignment),
    ...(exercises.some(({ hiddenCases }) => hiddenCases.length > 0)
      ? ["It does not run the hidden cases, so it shares their points among the other checks."]
      : []),
    ...(hasCode
      ? [
          "For starters in another language (ts, js, python, c, cpp or java), delete these and run:",
          code("start", file, "--lang", "python"),
        ]
      : []),
  ]
    .filter(Boolean)
    .join("\n\n");
}

async function handout(
  assignment: Assignment,
  items: readonly Loaded[],
  lang?: LanguageId,
  { student, variant }: Recipient = { folder: "" },
): Promise<NewFile[]> {
  const own = personalise(assignment, variant);
  const { name, text, files: courseFiles } = exportLoaded(assignment, items, { audience: "student", student: variant });
  const files = [
    { path: name, text },
    ...courseFiles,
    { path: "statement.html", text: await statementPage(own, student, closing(own, name)) },
  ];
  for (const exercise of own.exercises.filter(hasStarter)) {
    const brought = ownLanguages(exercise);
    files.push(await starterOf(exercise, lang && brought.length > 0 && !brought.includes(lang) ? undefined : lang));
  }
  return files;
}

/** A table's answer sheet, or the reference's steps for each case of a program. */
async function answerKey(exercise: Exercise): Promise<NewFile> {
  if (exercise.kind === "table")
    return { path: `${exercise.id}.csv`, text: (await import("../table/statement.ts")).answerSheet(exercise) };
  const algorithm = algorithmOf(exercise.algorithm, exercise.settings);
  const tables = exercise.cases.map((input) => {
    const { columns, rows } = traceTable(algorithm.figure(input, exercise.settings));
    return [`"${callText(algorithm.shape, input)}"`, columns.join(), ...rows.map((row) => row.join()), ""].join("\n");
  });
  return { path: `${exercise.id}.csv`, text: tables.join("\n") };
}

function refuseHarm(files: readonly NewFile[], sources: readonly SourceFile[], force: boolean): void {
  for (const { path, text } of files) {
    const source = existsSync(path) && sources.find((one) => realpathSync(one.path) === realpathSync(path));
    if (source) throw new UsageError(`The handout would replace ${source.path} itself. Choose another --out.`);
    if (!force && existsSync(path) && readFileSync(path, "utf8") !== text) {
      throw new UsageError(`${path} is there already, so nothing was written. Choose another --out, or add --force.`);
    }
  }
}

async function recipientsOf(
  roster: string | undefined,
  platforms: readonly ClassPlatform[],
): Promise<{ recipients: Recipient[]; warnings: readonly string[] }> {
  if (roster === undefined) return { recipients: [{ folder: "" }], warnings: [] };
  const [{ loadRoster }, { folderNames }, { variantIds }] = await Promise.all([
    import("../classroom/roster.ts"),
    import("../classroom/folder-names.ts"),
    import("../classroom/roster/groups.ts"),
  ]);
  const { students, warnings } = await loadRoster(roster, platforms);
  const variants = variantIds(students);
  const folders = [...folderNames(students.map(({ id }) => id))];
  return {
    recipients: folders.map(([student, folder]) => ({ folder, student, variant: variants.get(student) })),
    warnings,
  };
}

/** Writes what students get, with nothing hidden in it. With a roster, each student gets a folder. */
export async function packHandout(
  reference: string,
  { out, lang, roster, platforms, force = false, ...options }: HandoutOptions,
): Promise<Packed> {
  const { assignment, items, files: sources } = await loadWritten(reference);
  const varied = assignment.exercises.find(({ variants }) => variants);
  if (varied && roster === undefined) {
    throw new UsageError(
      `${varied.id} has personal variants, so each student needs their own handout. Add --roster FILE.`,
    );
  }
  const key = options.key ?? (roster && `${relative(".", out) || resolve(out)}-key`);
  if (key && isInside(key, out))
    throw new UsageError("The answer key cannot go inside the handout. Choose another --key.");
  refusePrivateFiles(sources, out);

  const { recipients, warnings } = await recipientsOf(roster, platforms);
  const files: NewFile[] = [];
  for (const recipient of recipients) {
    const { folder, variant } = recipient;
    files.push(...within(join(out, folder), await handout(assignment, items, lang, recipient)));
    const answered = key ? personalise(assignment, variant).exercises.filter(({ cases }) => cases.length > 0) : [];
    files.push(...within(join(key ?? "", folder), await Promise.all(answered.map(answerKey))));
  }
  refuseHarm(files, sources, force);
  for (const { path, text } of files) writeWhole(path, text);
  const written = roster
    ? [`${out}, with a folder for each of ${recipients.length} students`]
    : files.map(({ path }) => path).filter((path) => isInside(path, out));
  const isShared = varied && recipients.some(({ student, variant }) => student !== variant);
  return {
    written: [...written, ...(key ? [`${key}, the answer key. Keep it from students.`] : [])],
    warnings: isShared ? [...warnings, SHARED_VARIANTS] : warnings,
  };
}
