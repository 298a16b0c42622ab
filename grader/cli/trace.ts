import { type Command, InvalidArgumentError, Option } from "commander";
import type { Point } from "../../reference/types.ts";
import type { TraceOptions } from "../authoring/trace.ts";
import { inPairs } from "../model/stage.ts";
import { TRACE_FORMATS } from "./formats.ts";
import { formatOption, parseNumber } from "./options.ts";
import { emit, terminalOptions, warnOfPlainText } from "./output.ts";

interface Flags extends Omit<TraceOptions, "connectivity"> {
  readonly format: keyof typeof TRACE_FORMATS;
  readonly out?: string;
  readonly connectivity?: "4" | "8";
}

const HELP = `
The numbers are the arguments of the exercise's function. A centre or a colour may be left out.

Examples:
  rastergrade trace line-bresenham 1 1 8 5
  rastergrade trace line-dda 0 0 -6 4 --format csv
  rastergrade trace ellipse-midpoint 8 6 --format svg --out ellipse.svg
  rastergrade trace fill-boundary 1 1 --region "#####/#..##/##..#/#####"
  rastergrade trace transform-rotate 90 10 20 --points "40,30 60,30 50,45"`;

function parsePoints(text: string): Point[] {
  const numbers = text
    .split(/[\s,;()[\]]+/)
    .filter(Boolean)
    .map(parseNumber);
  if (numbers.length % 2 === 1) throw new InvalidArgumentError("Each point needs an x and a y.");
  return inPairs(numbers);
}

export function register(program: Command): void {
  program
    .command("trace")
    .description("print a reference algorithm's table and picture")
    .argument("<algorithm>", "such as line-bresenham, or an exercise")
    .argument("[number...]", "its arguments", (text: string, before: number[] = []) => [...before, parseNumber(text)])
    .addOption(formatOption(TRACE_FORMATS))
    .option("--out <file>", "write it to a file")
    .addOption(new Option("--ties <rule>", "for a line: what to do at a tie").choices(["step", "stay", "up"]))
    .option("--naive", "one pixel a column, whatever the slope")
    .addOption(new Option("--connectivity <n>", "for a fill").choices(["4", "8"]))
    .option("--region <rows>", "for a fill: rows of # and . from the top, joined by /", (text) => text.split("/"))
    .addOption(new Option("--peak <side>", "for the Koch curve").choices(["left", "right"]))
    .option("--points <list>", 'for a polygon or a curve: such as "0,0 40,0 20,30"', parsePoints)
    .addOption(
      new Option("--pivot <point>", "for a rotation or a scaling").choices(["given", "origin", "first", "centre"]),
    )
    .addOption(
      new Option("--mirror <line>", "for a reflection").choices(["x-axis", "y-axis", "origin", "diagonal", "line"]),
    )
    .addOption(new Option("--along <axis>", "for a shear").choices(["x", "y", "both"]))
    .option("--degree <n>", "for a Bezier curve", parseNumber)
    .addHelpText("after", HELP)
    .action(async (algorithm: string, numbers: number[], { format, out, connectivity, ...options }: Flags) => {
      const { methodOf, traceView } = await import("../authoring/trace.ts");
      const method = await methodOf(algorithm);
      const view = traceView(method.id, numbers, {
        ...method.options,
        ...options,
        ...(connectivity && { connectivity: connectivity === "8" ? 8 : 4 }),
      });
      await emit(
        await TRACE_FORMATS[format](view, out ? {} : terminalOptions()),
        out ? { path: out, format, inputs: [] } : undefined,
      );
      if (format === "text" && view.figure.walls && !options.region)
        process.stderr.write("This region is an example. Give your own with --region.\n");
      warnOfPlainText(out, format, TRACE_FORMATS);
    });
}
