import type { Step } from "../../../reference/types.ts";
import type { Method, Problem } from "../../model/table.ts";
import { PIXEL_LIST, read, take } from "../by-hand/columns.ts";
import type { Fill } from "./region.ts";

export function fillTable(input: Fill, problem: Problem, steps: Iterable<Step>): Method {
  const { region } = input;
  const diagonals = problem.settings.connectivity === 8 ? ", then up-right, up-left, down-left and down-right" : "";
  const other = problem.algorithm === "fill-flood" ? "stops the fill" : "is painted over";
  const third = region.join("").includes("o") ? ` \`o\` is a third colour, which ${other}.` : "";
  return {
    ...PIXEL_LIST,
    subject: `the fill that starts at (${read(input, "x")}, ${read(input, "y")})`,
    terms: [
      "Write one row for each pixel, in the order of painting.",
      `The fill paints a pixel and then calls itself on the neighbours: right, up, left and down${diagonals}.`,
      [
        `In the region, (0, 0) is at the lower left and \`#\` is a wall.${third}`,
        "",
        ...["```", ...region, "```"].map((line) => `  ${line}`),
      ].join("\n"),
    ],
    rows: take(steps),
    copied: ["x", "y"],
  };
}
