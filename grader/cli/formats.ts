/** Every output format. Each is loaded only when it is asked for. */
import type { Result, TraceView } from "../model/result.ts";
import { PLATFORMS } from "../platforms/platforms.ts";
import type { ReportOptions } from "../report/text/report.ts";

type Renderer<Data> = (data: Data, options: ReportOptions) => Promise<string>;

function platformRenderers(): Record<string, Renderer<Result>> {
  const renderers: Record<string, Renderer<Result>> = {};
  for (const { id, result: load } of PLATFORMS) {
    if (load) renderers[id] = async (result) => (await load()).render(result);
  }
  return renderers;
}

export const REPORT_FORMATS = {
  text: async (result, options) => (await import("../report/text/report.ts")).renderText(result, options),
  json: async (result) => `${JSON.stringify(result)}\n`,
  html: async (result) => (await import("../report/html/report.ts")).renderHtml(result),
  junit: async (result) => (await import("../report/tests/junit.ts")).renderJunit(result),
  ...platformRenderers(),
} satisfies Record<string, Renderer<Result>>;

export const TRACE_FORMATS = {
  text: async (view, options) => (await import("../report/text/trace.ts")).traceText(view, options),
  json: async (view) => `${JSON.stringify((await import("../report/trace-data.ts")).traceData(view))}\n`,
  async csv(view) {
    const { columns, rows } = (await import("../report/trace-data.ts")).traceTable(view.figure);
    return [columns, ...rows].map((row) => `${row.join()}\n`).join("");
  },
  svg: async (view) => (await import("../report/html/trace.ts")).traceSvg(view),
  html: async (view) => (await import("../report/html/trace.ts")).traceHtml(view),
} satisfies Record<string, Renderer<TraceView>>;
