import type { Runner } from "../../languages/language.ts";
import type { Call, Drawing, LanguageId, Program, Request, RunOptions, Source } from "../../model/program.ts";
import type { Way } from "../entry/way.ts";
import type { Adapter } from "./adapter.ts";
import { drawInWindow } from "./clipping.ts";

const FRACTION_NOTE = "Coordinates with a fraction were rounded to the nearest pixel.";

interface Origin {
  readonly request: Request;
  readonly way: Way;
  readonly language: LanguageId;
  readonly sources: readonly Source[];
}

/** A runner as the judge sees it. */
export function adaptedProgram(runner: Runner, adapter: Adapter, { request, way, language, sources }: Origin): Program {
  const functionName = way.entry.kind === "function" ? way.entry.name : undefined;
  const { window, yDown } = adapter;
  const aimed = way.form !== undefined || way.missing.includes("angle");
  let fractional = false;

  async function run(calls: readonly Call[], options: RunOptions): Promise<Drawing[]> {
    const recordings = await runner.run(calls.map(adapter.call), options);
    const drawings = calls.flatMap((call, at) => (recordings[at] ? [adapter.drawing(recordings[at], call)] : []));
    fractional ||= drawings.some((drawing) => drawing.fractional);
    return drawings;
  }

  return {
    async run(calls, options) {
      const [first] = calls;
      if (!window || !first) return run(calls, options);
      const draw = async (call: Call): Promise<Drawing> => (await run([call], options))[0] ?? { pixels: [] };
      return [await drawInWindow(request, window, first, draw)];
    },
    restart: () => runner.restart(),
    close: () => runner.close(),
    about() {
      const rounded = fractional && !request.signature.onePixel ? [FRACTION_NOTE] : [];
      const notes = [...way.notes, ...runner.notes, ...adapter.notes, ...rounded];
      return { language, isolation: runner.isolation, sources, functionName, yDown, aimed, notes };
    },
  };
}
