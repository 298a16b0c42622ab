/** The inputs with which a program is tried before it is graded. They are easy ones, well inside any window. */
import type { Recording } from "../../languages/recording.ts";
import { GraderError } from "../../model/errors.ts";
import type { Args } from "../../model/habits.ts";
import type { RoughFigure } from "../../model/rough-figure.ts";
import type { Subject } from "./adapter.ts";
import { movedBy } from "./roles.ts";

/** Four related inputs, or something about each of them, such as what it drew. Habits show in how they differ. */
export interface ProbeSet<Each> {
  readonly first: Each;
  /** The first figure, moved right by `MOVE.right`. */
  readonly right: Each;
  /** The first figure, moved up by `MOVE.up`. */
  readonly up: Each;
  /** A larger figure of the same kind. */
  readonly larger: Each;
}

export type ProbeName = keyof ProbeSet<unknown>;

/** In the order in which they are run. */
export const PROBE_NAMES: readonly ProbeName[] = ["first", "right", "up", "larger"];

export const MOVE = { right: 7, up: 11 } as const;

export function mapProbes<From, To>(set: ProbeSet<From>, change: (each: From, name: ProbeName) => To): ProbeSet<To> {
  return {
    first: change(set.first, "first"),
    right: change(set.right, "right"),
    up: change(set.up, "up"),
    larger: change(set.larger, "larger"),
  };
}

export function listProbes<Each>(set: ProbeSet<Each>): Each[] {
  return PROBE_NAMES.map((name) => set[name]);
}

/** `undefined` if the run was cut short. */
export function asProbeSet([first, right, up, larger]: readonly Recording[]): ProbeSet<Recording> | undefined {
  return first && right && up && larger && { first, right, up, larger };
}

/** A set for each of the shape's easy inputs. A parameter that the program does not take is 0 throughout. */
export function probeSets({ request: { signature, habits }, way }: Subject): ProbeSet<Args>[] {
  const isMissing = signature.parameters.map(({ name }) => way.missing.includes(name));
  return habits.easyInputs.map(([first, larger]) => {
    const right = movedBy(signature, first, [MOVE.right, 0]);
    const up = movedBy(signature, first, [0, MOVE.up]);
    return mapProbes({ first, right, up, larger }, (args) => args.map((value, at) => (isMissing[at] ? 0 : value)));
  });
}

/** The set that is tried first. */
export function easiestProbeSet(subject: Subject): ProbeSet<Args> {
  const [easiest] = probeSets(subject);
  if (!easiest) throw new GraderError(`${subject.request.algorithm} has no easy inputs to try a program with.`);
  return easiest;
}

/** Roughly where each input's figure should lie. */
export function figuresFor({ request }: Subject, inputs: ProbeSet<Args>): ProbeSet<RoughFigure> {
  return mapProbes(inputs, (args) => request.habits.roughly(args));
}

/** Runs the rest of a set whose first input has been run, until one fails. Gives all the recordings, that one's too. */
export async function finishProbing(subject: Subject, inputs: ProbeSet<Args>, first: Recording): Promise<Recording[]> {
  const recordings = [first];
  for (const args of [inputs.right, inputs.up, inputs.larger]) {
    if (recordings.some(({ failure }) => failure)) break;
    recordings.push(await subject.probe({ args }));
  }
  return recordings;
}
