/** Finds the lines that cause a program's mistakes. It never changes a mark. */
import { diffArrays, structuredPatch } from "diff";
import type { OpenRun } from "../judge/judge.ts";
import type { Program, Source } from "../model/program.ts";
import type { Diagnosis, ExerciseResult, Suspect } from "../model/result.ts";
import { withChanges } from "./apply.ts";
import type { Change } from "./edit.ts";
import { contradicts, coversUp } from "./leads.ts";
import { type Proof, search } from "./search.ts";

const NEIGHBOURS = 2;
const LONGEST_LINE = 160;

const linesOf = ({ text }: Source): string[] => text.split(/\r?\n/);
const named = (path: string, sources: readonly Source[]): Source =>
  sources.find((one) => one.path === path) ?? { path, text: "" };

/** Earlier edits may have added or moved lines. */
function firstNumber(line: number, first: Source, edited: Source): number {
  const [before, after] = [linesOf(first), linesOf(edited)];
  let [old, now, removed] = [0, 0, 0];
  for (const { added, removed: isRemoved, count = 0 } of diffArrays(before, after)) {
    if (!isRemoved && line <= now + count) {
      if (!added) return old + line - now;
      const same = before.findIndex((text) => text.trim() === after[line - 1]?.trim());
      return removed > 0 || same < 0 ? Math.min(old, old - removed + line - now) || 1 : same + 1;
    }
    [old, now, removed] = [old + (added ? 0 : count), now + (isRemoved ? 0 : count), isRemoved ? count : 0];
  }
  return line;
}

function contextOf(line: number, source: Source): Suspect["context"] {
  const all = linesOf(source);
  let [from, to] = [Math.max(1, line - NEIGHBOURS), Math.min(all.length, line + NEIGHBOURS)];
  while (from < line && !all[from - 1]?.trim()) from++;
  while (to > line && !all[to - 1]?.trim()) to--;
  return { from, lines: all.slice(from - 1, to).map((text) => text.trimEnd().slice(0, LONGEST_LINE)) };
}

function mendOf(changes: readonly Change[], source: Source): string {
  const [before = "", after = ""] = [source, withChanges(source, changes)].map((one) => `${linesOf(one).join("\n")}\n`);
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 1 });
  const lines = hunks.flatMap((hunk, at) => [...(at > 0 ? [" …"] : []), ...hunk.lines]);
  return lines
    .map((text) => text.slice(0, LONGEST_LINE))
    .join("\n")
    .replaceAll("__builtin_", "");
}

const areOnOneLine = (one: Change, other: Change): boolean => one.file === other.file && one.line === other.line;

function suspectsOf({ steps, mistakes }: Proof, program: Program, diagnoses: readonly Diagnosis[]): Suspect[] {
  const kinds = steps.flatMap(({ changes }) => changes.map(({ kind }) => kind));
  const mistake = diagnoses.find(({ id }) => mistakes.includes(id) && !kinds.every((kind) => coversUp(kind, id)))?.id;
  const suspects = steps.map(({ changes, sources }) =>
    changes
      .filter((change) => changes.find((other) => areOnOneLine(change, other)) === change)
      .map((change) => {
        const { file } = change;
        const line = firstNumber(change.line, named(file, program.editable?.sources ?? []), named(file, sources));
        return {
          file,
          line,
          mistake,
          context: contextOf(line, named(file, program.about().sources)),
          mend: mendOf(
            changes.filter((other) => areOnOneLine(change, other)),
            named(file, sources),
          ),
        };
      }),
  );
  // Once an `abs` is taken from one line, others need one that were right without. They belong to the first line's mend.
  const movesAbs = steps.length > 1 && steps.every(({ changes }) => changes.every(({ kind }) => kind === "absolute"));
  const [[first] = [], later = []] = suspects;
  if (!movesAbs || !first) return suspects.flat();
  return [...(suspects[0] ?? []), ...later.map(({ mend }) => ({ ...first, mend }))];
}

/** One line is named once for each mistake, with all its mends. */
function merged(suspects: readonly Suspect[]): Suspect[] {
  const byPlace = new Map<string, Suspect>();
  for (const suspect of suspects) {
    const key = JSON.stringify([suspect.file, suspect.line, suspect.mistake]);
    const earlier = byPlace.get(key);
    byPlace.set(key, earlier ? { ...earlier, mend: `${earlier.mend}\n …\n${suspect.mend}` } : suspect);
  }
  return [...byPlace.values()];
}

/** `diagnoses` come back less any hint that a proved edit contradicts. */
export async function locate(
  program: Program,
  run: OpenRun,
  diagnoses: readonly Diagnosis[],
): Promise<Pick<ExerciseResult, "suspects" | "diagnoses">> {
  const proofs = program.editable ? await search(program.editable, program.about(), run) : [];
  const isContradicted = ({ id }: Diagnosis): boolean =>
    proofs.some(
      ({ steps, mistakes }) =>
        mistakes.includes(id) &&
        contradicts(
          steps.flatMap(({ changes }) => changes.map(({ kind }) => kind)),
          id,
        ),
    );
  return {
    suspects: merged(proofs.flatMap((proof) => suspectsOf(proof, program, diagnoses))),
    diagnoses: diagnoses.map((diagnosis) =>
      isContradicted(diagnosis) ? { ...diagnosis, hint: undefined } : diagnosis,
    ),
  };
}
