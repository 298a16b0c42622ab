/** One program against one exercise: where the submission's side of the grader meets the judge's. */

import { narrowedFor } from "./inputs/narrow.ts";
import { DEFAULT_SEED } from "./inputs/seed.ts";
import { OtherReadingError } from "./judge/doubts.ts";
import { judge, type OpenRun, prepare, type StarterRun } from "./judge/judge.ts";
import { withRules } from "./judge/rules.ts";
import { scored } from "./judge/totals.ts";
import { agreedResult } from "./judge/versions.ts";
import { SeveralVersions, Ungradable, WrapsRound, withDoubt, withoutDoubt } from "./model/errors.ts";
import type { Exercise } from "./model/exercise.ts";
import type { Calling, Request, SandboxMode } from "./model/program.ts";
import type { ExerciseResult } from "./model/result.ts";
import { algorithmOf } from "./shapes/algorithms.ts";
import { briefingFor } from "./shapes/briefing.ts";
import { openProgram } from "./submission/open.ts";
import type { Submission } from "./submission/read.ts";

export interface CheckOptions {
  /** Decides the random inputs, in place of the exercise's own seed or the default. It is shown in the result. */
  readonly seed?: string;
  /** The student's id, which decides their variant. */
  readonly student?: string;
  /** `auto` by default. */
  readonly sandbox?: SandboxMode;
  /** How to call the program, over what the exercise says. */
  readonly calling?: Calling;
  /** Keep hidden cases and a private seed in the result. For the instructor's eyes only. */
  readonly reveal?: boolean;
  /** Look for the lines that cause a wrong program's mistakes, which takes a few times as long. */
  readonly locate?: boolean;
}

/** What is known of work that came by way of a download or a zip. */
export interface GradeOptions extends CheckOptions {
  /** For a member of a group: the ids whose variants the work may be for, in place of `student`. The first is the group's. */
  readonly variants?: readonly string[];
  /** Files that were handed in, and are not in the folder. */
  readonly leftOut?: readonly string[];
  /** Is given an exercise's mark just before its lines are looked for. */
  onLocating?(result: ExerciseResult): void;
}

const UNORDERED =
  "This exercise marks the order of the pixels, which cannot be seen when several cells of an array are set at once, or a figure is larger than the program's window.";

export function requestOf(exercise: Exercise, { sandbox = "auto", calling }: CheckOptions): Request {
  return {
    ...briefingFor(algorithmOf(exercise.algorithm, exercise.settings)),
    exercise: exercise.id,
    calling: { ...exercise.calling, ...calling },
    rules: exercise.rules.map(({ id }) => id),
    sandbox,
  };
}

async function gradeProgram(
  exercise: Exercise,
  submission: Submission,
  options: GradeOptions,
  refusal?: Error,
): Promise<ExerciseResult> {
  const seed = options.seed ?? exercise.seed ?? DEFAULT_SEED;
  // The expected drawings are worked out while the compiler or the engine starts, on another core.
  const onBuild = (): void => void setImmediate(prepare, exercise, seed);
  const program = await openProgram(submission, { ...requestOf(exercise, options), refusal, onBuild });
  try {
    const { language } = program.about();
    const narrowed = narrowedFor(exercise, program.about());
    const runStarter: StarterRun = async () =>
      (await import("./authoring/run-starter.ts")).runStarter(exercise, seed, { language, sandbox: options.sandbox });
    let open: OpenRun | undefined;
    const drawn = await judge(narrowed?.exercise ?? exercise, program, seed, runStarter, (run) => {
      open = run;
    });
    const about = program.about();
    const ids = exercise.rules.map(({ id }) => id);
    const breaches =
      ids.length > 0 ? await (await import("./submission/syntax/rules/find-breaches.ts")).findBreaches(about, ids) : [];
    const judgement = withRules(
      { ...drawn, notes: [...drawn.notes, ...(narrowed?.notes ?? [])] },
      exercise.rules,
      breaches,
    );
    const score = scored(exercise, judgement.checks);
    const doubt = about.isUnordered && exercise.settings.match === "trace" ? UNORDERED : about.doubt;
    if (score.status === "fail" && doubt) throw new Ungradable(doubt);
    const result = {
      ...score,
      ...judgement,
      file: about.sources.find(({ isCourse }) => !isCourse)?.path,
      language: about.language,
      sandbox: about.isolation,
    };
    const mayLocate = options.locate && (exercise.hints !== false || options.reveal);
    if (!mayLocate || !open?.trials.all().some(({ fault }) => fault)) return result;
    options.onLocating?.(result);
    const { locate } = await import("./locate/locate.ts");
    // The mark is settled, and no fault of the search may cost it.
    return {
      ...result,
      ...(await locate(program, open, result.diagnoses).catch(() => ({}))),
    };
  } catch (error) {
    throw error instanceof OtherReadingError ? error : withDoubt(error, program.about().doubt);
  } finally {
    await program.close();
  }
}

/** A function that proves to draw something else, such as a filled disc, gives way to the only other that there is. */
export async function gradeBestFunction(
  exercise: Exercise,
  submission: Submission,
  options: GradeOptions,
): Promise<ExerciseResult> {
  try {
    return await gradeProgram(exercise, submission, options);
  } catch (error) {
    // Only an input that reaches beyond the program's own array shows that its pixels must be followed before they get there.
    if (error instanceof Error && withoutDoubt(error) instanceof WrapsRound)
      return gradeProgram(exercise, submission, options, error);
    const through = (name: string | undefined, own: GradeOptions): Promise<ExerciseResult> =>
      gradeProgram(exercise, submission, { ...own, calling: { ...own.calling, function: name } });
    if (error instanceof SeveralVersions) {
      // A mark must not be shown, as it is when the search for a line begins, until they are known to agree.
      const silent = { ...options, onLocating: undefined };
      const agreed = await agreedResult(error.names, (name) =>
        through(name, name === error.names[0] ? silent : { ...silent, locate: false }),
      );
      if (agreed) return agreed;
    }
    if (!(error instanceof OtherReadingError) || error.rivals.length !== 1) throw error;
    const result = await through(error.rivals[0], options);
    return { ...result, notes: [...result.notes, `${error.finding} So it was passed over.`] };
  }
}
