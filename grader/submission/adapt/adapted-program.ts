import type { Runner } from "../../languages/language.ts";
import type { About, Call, Drawing, LanguageId, Program, Request, RunOptions, Source } from "../../model/program.ts";
import type { Way } from "../entry/way.ts";
import type { Viewer } from "../picture/viewer.ts";
import type { Adapter } from "./adapter.ts";
import { takesNoAngle } from "./roles.ts";
import { drawInWindow } from "./window/draw-in-window.ts";

const FRACTION_NOTE = "Coordinates with a fraction were rounded to the nearest pixel.";

/** How the runner was opened. */
interface Opening {
  readonly request: Request;
  readonly way: Way;
  readonly language: LanguageId;
  readonly sources: readonly Source[];
}

/** A runner as the judge sees it. */
export function adaptedProgram(runner: Runner, viewer: Viewer, adapter: Adapter, opening: Opening): Program {
  const { request, way, language, sources } = opening;
  let hasRounded = false;
  let isUnordered = false;

  async function runAsAsked(calls: readonly Call[], options: RunOptions): Promise<Drawing[]> {
    const recordings = await runner.run(calls.map(adapter.call), options);
    const drawings = calls.flatMap((call, at) => {
      const recording = recordings[at]; // A runner may stop before the last call.
      return recording ? [adapter.drawing(viewer.picture(recording), call)] : [];
    });
    isUnordered ||= recordings.some(({ view }) => view?.array === "unordered");
    hasRounded ||= drawings.some((drawing) => drawing.fractional);
    return drawings;
  }

  async function drawOne(call: Call, options: RunOptions): Promise<Drawing> {
    const [drawing] = await runAsAsked([call], options);
    return drawing ?? { pixels: [] };
  }

  /** For a program that clips, only the first call is answered, since it may take several runs. */
  async function run(calls: readonly Call[], options: RunOptions): Promise<Drawing[]> {
    const [first] = calls;
    if (!adapter.window || !first) return runAsAsked(calls, options);
    let tiles = 0;
    const drawTile = (part: Call): Promise<Drawing> => {
      isUnordered ||= ++tiles > 1;
      return drawOne(part, options);
    };
    return [await drawInWindow(request, adapter.window, first, drawTile)];
  }

  function about(): About {
    const notes = [...way.notes, ...runner.notes, ...viewer.notes(), ...adapter.notes];
    if (hasRounded && !request.signature.onePixel) notes.push(FRACTION_NOTE);
    return {
      language,
      isolation: runner.isolation,
      sources,
      functionName: way.functionName ?? (way.entry.kind === "function" ? way.entry.name : undefined),
      isGuessed: !way.standard,
      rivals: way.rivals,
      yDown: adapter.yDown,
      aimed: way.form !== undefined || takesNoAngle(way, request.signature),
      isUnordered,
      doubt: runner.doubt ?? way.doubt ?? adapter.doubt,
      notes,
    };
  }

  return { run, about, restart: () => runner.restart(), close: () => runner.close() };
}
