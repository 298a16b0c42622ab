/** What a known mistake is, and the ways of reading evidence that all shapes share. */
import type { Point } from "../../reference/types.ts";
import type { Input } from "../model/figure.ts";
import type { Drawing, Failure } from "../model/program.ts";
import type { EdgeCaseId, Settings } from "../model/settings.ts";
import type { Algorithm, Fault, InputClass } from "./shape.ts";

export interface Observation<I extends Input = Input> {
  readonly input: I;
  /** With the mistakes that have been found so far set aside. */
  readonly drawing: Drawing;
  /** Absent when that drawing is right. */
  readonly fault?: Fault;
  readonly group: InputClass;
  readonly edge?: EdgeCaseId;
}

export interface Context<I extends Input = Input> {
  readonly algorithm: Algorithm<I>;
  readonly settings: Settings;
}

export interface Evidence<I extends Input = Input> extends Context<I> {
  /** Right and wrong alike, the smallest first. Those that an earlier mistake accounts for in full are left out. */
  readonly all: readonly Observation<I>[];
  /** Those that are not edge cases. */
  readonly ordinary: readonly Observation<I>[];
  /** Every observation as the program drew it, with nothing set aside or left out. */
  readonly asDrawn: readonly Observation<I>[];
  /** The ids of the earlier mistakes in the list that the program has made. */
  readonly found: ReadonlySet<string>;
}

/** What a mistake takes off a mark of 10. */
export interface Cost {
  readonly marks: number;
  /**
   * For a mistake that may do more harm or less, `marks` is the most that it costs. With `inputs`, it costs by the share
   * of the inputs that it spoils. With `nearness`, it also matters how far from right their drawings are.
   */
  readonly by?: "inputs" | "nearness";
  /** The least that such a mistake costs, where its kind matters as well as its harm. */
  readonly least?: number;
  /** Harm beyond that least counts this many times, where it shows that the method itself has not been grasped. */
  readonly beyond?: number;
}

export interface Mistake<I extends Input = Input> {
  readonly id: string;
  readonly message: string;
  /** Points at the mistake, and does not give the code. */
  readonly hint: string;
  readonly cost: Cost;
  applies?(context: Context<I>): boolean;
  /** The inputs that make the best examples, where others that it spoils could have failed for a second reason. */
  isPlainCase?(input: I, fault?: Fault): boolean;
  /** What a program with this mistake and no other draws. `validate` grades it. */
  model(input: I, context: Context<I>): Drawing;
  /** The failures that it accounts for. None, unless the right drawings agree with it too. */
  find(evidence: Evidence<I>): readonly Observation<I>[];
  /**
   * What would have been drawn without this mistake, in which later ones are then looked for. A mistake that gives
   * nothing here accounts for all that is wrong with the drawing.
   */
  setAside?(observation: Observation<I>, evidence: Evidence<I>): Drawing | undefined;
}

export function rightDrawing<I extends Input>(input: I, { algorithm, settings }: Context<I>): Drawing {
  const { expected, intensities, strokes } = algorithm.figure(input, settings);
  return { pixels: expected, intensities, strokes };
}

export function stopped(kind: Failure["kind"], pixels: readonly Point[] = []): Drawing {
  return { pixels, failure: { kind, message: "The program did not finish." } };
}

export function hasCrashed({ drawing: { failure } }: Observation): boolean {
  return failure?.kind === "exception";
}

/** Whether a loop that hoards runs out of time or of memory first depends on the machine, so the two are one. */
const RUNAWAYS: readonly Failure["kind"][] = ["hang", "memory", "pixel-flood", "print-flood"];

export function neverEnds({ drawing: { failure } }: Observation): boolean {
  return failure !== undefined && RUNAWAYS.includes(failure.kind);
}

/** At least `share` of the items pass the test, and there is one. It stops as soon as too many have not. */
export function most<T>(items: readonly T[], share: number, test: (item: T) => boolean): boolean {
  let allowed = Math.floor(items.length * (1 - share) + 1e-9);
  return items.length > 0 && items.every((item) => test(item) || allowed-- > 0);
}

/** The observations, if every one fits. The largest go first, since they are the quickest to rule a guess out. */
export function ifAll<I extends Input>(
  observations: readonly Observation<I>[],
  fits: (observation: Observation<I>) => boolean,
): readonly Observation<I>[] {
  return observations.some(({ fault }) => fault) && observations.toReversed().every(fits) ? observations : [];
}

export function isRightFor<I extends Input>(input: I, drawing: Drawing, { algorithm, settings }: Context<I>): boolean {
  return !drawing.failure && !algorithm.expect(input, settings).compare(drawing).fault;
}

/** A mistake that draws the right figure for some other input. Each reading is tried across all the evidence. */
export function misreading<I extends Input>(
  ...readings: [(input: I) => I, ...((input: I) => I)[]]
): Pick<Mistake<I>, "model" | "find"> {
  return {
    model: (input, context) => rightDrawing(readings[0](input), context),
    find: (evidence) =>
      readings.flatMap((read) =>
        ifAll(evidence.ordinary, ({ input, drawing }) => isRightFor(read(input), drawing, evidence)),
      ),
  };
}

/** The failures of one edge case, in a program that is right on other inputs but for what has been set aside. */
export function onlyAtEdge<I extends Input>(
  { all, ordinary, asDrawn }: Evidence<I>,
  edge: EdgeCaseId,
): readonly Observation<I>[] {
  const isOtherwiseRight = all.length === asDrawn.length && !ordinary.some(({ fault }) => fault);
  return isOtherwiseRight ? all.filter((observation) => observation.edge === edge) : [];
}
