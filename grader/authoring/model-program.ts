import { DEFAULT_SEED } from "../inputs/seed.ts";
import { type Candidate, judge } from "../judge/judge.ts";
import { markRules } from "../judge/rules.ts";
import { scored } from "../judge/totals.ts";
import type { Exercise } from "../model/exercise.ts";
import type { Input } from "../model/figure.ts";
import type { Call, Drawing } from "../model/program.ts";
import type { ExerciseResult } from "../model/result.ts";
import { algorithmOf } from "../shapes/algorithms.ts";

/** The input that a call stands for. A screen's colours give back its region. */
function inputOf(exercise: Exercise, { args, screen }: Call): Input {
  const { parameters } = algorithmOf(exercise.algorithm).shape.signature;
  const input = Object.fromEntries(parameters.map(({ name }, at) => [name, args[at] as number]));
  if (!screen) return input;
  const { width, height, colours, outside } = screen;
  const open = colours[(input.y ?? 0) * width + (input.x ?? 0)];
  const cells = colours.map((colour) => (colour === outside ? "#" : colour === open ? "." : "o")).join("");
  return {
    ...input,
    region: Array.from({ length: height }, (_, y) => cells.slice(y * width, (y + 1) * width)).reverse(),
  };
}

/** Grades a function of our own as if a student had handed it in and kept every rule. */
export async function gradeModel(
  exercise: Exercise,
  draw: (input: Input) => Drawing,
  seed?: string,
): Promise<ExerciseResult> {
  const program: Candidate = {
    run: async (calls) => calls.map((call) => draw(inputOf(exercise, call))),
    restart: async () => undefined,
    close: async () => undefined,
    about: () => ({ yDown: false, notes: [] }),
  };
  const judgement = await judge(exercise, program, seed ?? exercise.seed ?? DEFAULT_SEED);
  const checks = [...judgement.checks, ...markRules(exercise.rules, [], judgement.checks).checks];
  return { ...scored(exercise, checks), ...judgement, checks };
}
