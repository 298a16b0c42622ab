/** The inputs with which a program is tried before it is graded. They are easy ones, well inside any window. */
import type { Args, Briefing } from "../../model/habits.ts";

/** A figure, the same moved right, the same moved up, and a larger one. */
export type ProbeSet = readonly [first: Args, right: Args, up: Args, larger: Args];

export const MOVE = [7, 11] as const;

/** A parameter that the program does not take is 0 throughout. */
export function probeSets({ signature: { parameters }, habits }: Briefing, missing: readonly string[]): ProbeSet[] {
  const place = (args: Args, dx: number, dy: number): Args =>
    parameters.map((parameter, at) => {
      const move = parameter.role === "x" ? dx : parameter.role === "y" ? dy : 0;
      return missing.includes(parameter.name) ? 0 : (args[at] ?? 0) + move;
    });
  return habits.easyInputs.map(([first, larger]) => [
    place(first, 0, 0),
    place(first, MOVE[0], 0),
    place(first, 0, MOVE[1]),
    place(larger, 0, 0),
  ]);
}
