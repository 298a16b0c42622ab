/** Builds a program for one way in, and learns how to read its answers. */
import { Ungradable, withDoubt } from "../../model/errors.ts";
import type { About, Program, Source } from "../../model/program.ts";
import { sizeOf } from "../../model/rough-figure.ts";
import { withFirst } from "../open-way.ts";
import { nearOrigin, ontoWindow, ROOMY_WINDOW } from "./fit.ts";
import { ANIMATED, NoAnswer, UNSEEN } from "./reading/learn.ts";
import type { Reading } from "./reading/reading.ts";
import { SceneReader } from "./scene-program.ts";
import type { SceneRequest, SceneWay } from "./way.ts";
import type { Workshop } from "./workshop.ts";

/** The number of corners that a program is first tried on. */
const USUAL_VERTICES = 3;
/** A program that takes these takes any number, and does not start a new figure after each three or four. */
const ANY_COUNT = [5, 8];

const CRAMPED = "The program's own window is too small for its rounding to be judged.";

export interface Opened {
  readonly program: Program;
  /** A guess at how it takes its input was not borne out by its easy answers. */
  readonly isSuspect: boolean;
}

/** `settled` is a reading to use in place of learning one. */
export async function openWay(
  way: SceneWay,
  asked: SceneRequest,
  workshop: Workshop,
  settled?: Reading,
): Promise<Opened> {
  const { files } = workshop;
  const request = { ...asked, stage: (way.isBox && asked.stage.within?.("upright-box")) || asked.stage };
  const { stage, signature } = request;
  const least = stage.vertices ?? (signature.draws === "area" || stage.window ? 3 : 1);
  if (way.vertices !== undefined && (way.vertices < least || way.vertices > (stage.vertices ?? Infinity))) {
    throw new Ungradable(
      `The program's figure has ${way.vertices} points, where the exercise has ${stage.vertices ?? "3 or more"}.`,
    );
  }
  const { job, runner, probe } = await workshop.build(way.entry, way.sources);
  const vertices = stage.vertices ?? way.vertices ?? USUAL_VERTICES;
  const [window = way.window] =
    way.hasOwnWindow && !way.window ? await new SceneReader(probe, request, way).rectangles(vertices) : [];
  if (way.hasOwnWindow && !window)
    throw new Ungradable("The program asks for no window, and none could be found in its numbers or its drawing.");
  const fit = window ? ontoWindow(window, stage) : signature.draws === "area" && !way.standard ? nearOrigin : undefined;
  const reader = new SceneReader(probe, request, way, { reading: settled, fit });
  if (window && Math.min(...sizeOf(window)) < ROOMY_WINDOW) reader.doubtUnlessPlainlyWrong = CRAMPED;
  if (way.entry.kind === "program" && signature.draws !== "area") await reader.learnZoom(vertices);
  for (const count of way.isCountGuessed ? (way.vertices ? [way.vertices] : ANY_COUNT) : []) {
    if (!(await reader.heedsLastOf(count))) throw new NoAnswer(UNSEEN);
  }
  const first = await reader.readingFor(vertices).catch((error: unknown) => {
    throw error instanceof NoAnswer ? error : withDoubt(error, runner.doubt);
  });
  const about = (): About => ({
    language: workshop.language,
    isolation: runner.isolation,
    sources: withFirst(way.entry.file, files),
    functionName: way.entry.kind === "function" ? way.entry.name : undefined,
    isGuessed: !way.standard,
    yDown: first.yDown,
    vertices: stage.vertices ? undefined : way.vertices,
    limits: stage.limits,
    doubt:
      runner.doubt ??
      way.doubt ??
      reader.doubt ??
      (reader.isPlainlyWrong ? undefined : reader.doubtUnlessPlainlyWrong) ??
      [...reader.readings.values()].find(({ doubt }) => doubt)?.doubt,
    notes: [
      ...way.notes,
      ...(window ? ["The program has a window of its own, so each input was stretched to fit that."] : []),
      ...runner.notes,
      ...first.notes,
    ],
  });
  const editable = {
    sources: job.sources,
    rebuild: async (sources: readonly Source[]) => reader.over(await workshop.open({ ...job, sources })),
  };
  return {
    program: { ...reader.over(runner), about, editable },
    isSuspect:
      first.doubt === ANIMATED || ((way.guess !== undefined || !!way.hasOwnWindow) && first.doubt !== undefined),
  };
}
