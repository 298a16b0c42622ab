/** Finds a program's answer on easy inputs: in what it draws, or else in what it returns or prints. */
import { Ungradable } from "../../../model/errors.ts";
import { chain, sidesOf, verticesIn } from "../../../model/stage.ts";
import { readArea } from "./area.ts";
import { isOriginal } from "./clarity.ts";
import { type Runs, readDrawn } from "./drawn.ts";
import { isBeside, keyOf, scenesOf } from "./pieces.ts";
import { readPrinted } from "./printed.ts";
import { type Performer, type Reading, type Shown, showAll } from "./reading.ts";

/** A reading that rests on nothing, for the exercise's own function when every way into it shows no answer. */
export class NoAnswer extends Ungradable {
  constructor(
    message: string,
    readonly lastResort?: Reading,
  ) {
    super(message);
  }
}

export const UNCLEAR =
  "The program's answer could not be told from the rest of what it draws, so a person must mark it.";
const OTHER_WINDOW = "The rectangle that the program draws may not be the window that it clips to.";
export const ANIMATED =
  "The program changes its figure again in each of many frames, so a person must say which is its answer.";
export const UNSEEN = "The program ran, but drew no answer that the grader can see.";

async function readReturned({ acting, still }: Runs, { request, way }: Performer): Promise<Reading | undefined> {
  const join = request.signature.draws === "curve" ? chain : sidesOf;
  const isGiven = ({ args, recording }: Shown): boolean =>
    isOriginal({ args, segments: join(recording.returned), hasFailed: false }, request);
  const returns = [...acting, ...still].some(({ recording }) => recording.returned.length > 0);
  const isInArguments = way.entry.kind === "function" && way.entry.cornersIn === "arguments";
  if (!returns || (isInArguments && acting.every(isGiven)) || (!way.standard && !still.every(isGiven)))
    return undefined;
  return { answer: async ({ returned }) => ({ pixels: [], strokes: join(returned) }), yDown: false, notes: [] };
}

/** Fewer may be the original figure and the answer. A recording keeps only an animation's first and last frames. */
const LEAST_FRAMES = 3;

/** Several scenes differ, and have as many pieces as the last. */
function isAnimated({ recording }: Shown): boolean {
  const scenes = scenesOf(recording, false).filter(({ length }) => length > 0);
  const frames = scenes.filter(({ length }) => length === scenes.at(-1)?.length);
  return new Set(frames.map((frame) => frame.map(keyOf).join())).size >= LEAST_FRAMES;
}

/** A guess at how it takes its input, or at its window, is believed once the easy answers come right. */
async function withGuessChecked(reading: Reading, { acting }: Runs, { request, way }: Performer): Promise<Reading> {
  const mayRepeat = !way.standard && request.signature.draws === "outline" && !request.stage.window;
  const guess = way.guess ?? (mayRepeat && acting.some(isAnimated) ? ANIMATED : undefined);
  const doubt = way.hasOwnWindow ? OTHER_WINDOW : guess;
  for (const { args, recording } of doubt ? acting : []) {
    const { strokes = [] } = await reading.answer(recording, args);
    const sides = strokes.flatMap(sidesOf);
    if (request.stage.answer(args).every((corner) => isBeside(corner, sides, 3))) continue;
    return { ...reading, doubt };
  }
  return reading;
}

function refusalFor(all: readonly Shown[], message: string): string {
  const [failure] = all.flatMap(({ recording }) => recording.failure ?? []);
  return failure && all.every(({ recording }) => recording.failure)
    ? `The program failed on every input that was tried. ${failure.message}`
    : message;
}

/** For figures with so many corners. Throws `Ungradable` where the answer cannot be found without guessing. */
export async function learnReading(performer: Performer, vertices: number): Promise<Reading> {
  const { request, way } = performer;
  const { stage, signature } = request;
  // An animation that never ends would take its whole time limit on every easy input.
  const { failure } = await performer.probe((stage.still ?? stage.acting)(vertices)[0]);
  if (failure?.kind === "hang" && !way.standard)
    throw new NoAnswer(`The program failed on the easiest input. ${failure.message}`);
  const acting = await showAll(performer, stage.acting(vertices));
  if (signature.draws === "area") {
    const area = await readArea(acting, performer);
    if (area) return { ...area, doubt: area.doubt ?? way.guess };
    throw new NoAnswer(refusalFor(acting, UNSEEN));
  }

  const still = await showAll(performer, stage.still?.(vertices) ?? []);
  const runs = { acting, still, gone: await showAll(performer, stage.gone ? [stage.gone(vertices)] : []) };
  const { clear, plain, hasAnswer } = await readDrawn(runs, performer);
  // It draws nothing, or only what it always draws.
  const pictures = [...acting, ...still].map(({ recording: { pixels, shapes } }) => JSON.stringify([pixels, shapes]));
  const isBlank = new Set(pictures).size === 1;
  const isDrawn = hasAnswer && !isBlank;
  const other = isDrawn
    ? undefined
    : ((await readReturned(runs, performer)) ?? (isBlank ? await readPrinted(runs, performer) : undefined));
  const reading = other ?? clear;
  if (reading) return withGuessChecked(reading, runs, performer);
  if (!way.standard) throw new NoAnswer(refusalFor([...acting, ...still], isDrawn ? UNCLEAR : UNSEEN));

  const usesLibrary = acting.some(
    ({ recording }) =>
      recording.view || recording.pixels.length > 8 * verticesIn(signature, acting[0]?.args ?? []).length,
  );
  if (isDrawn) return usesLibrary && signature.draws === "outline" ? { ...plain, doubt: UNCLEAR } : plain;
  throw new NoAnswer(UNSEEN, plain);
}
