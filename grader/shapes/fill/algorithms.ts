import { boundaryFill } from "../../../reference/fill-boundary.ts";
import { floodFill } from "../../../reference/fill-flood.ts";
import type { Step } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import { areaProperties } from "../area.ts";
import { pixelOf } from "../geometry/points.ts";
import { lazy } from "../lazy.ts";
import type { Algorithm } from "../shape.ts";
import { BOUNDARY_LEGEND, FLOOD_LEGEND, fillConventions } from "./conventions.ts";
import { fillExpectation } from "./expectation.ts";
import { FILL_MISTAKES } from "./mistakes.ts";
import { canvasOf, cellsOf, type Fill, isOpen, screenOf } from "./region.ts";
import { boundaryShape, floodShape } from "./shape.ts";
import { fillTable } from "./table.ts";

function fillAlgorithm(
  own: Pick<Algorithm<Fill>, "id" | "title" | "shape" | "edgeCases">,
  legend: string,
  reference: typeof floodFill,
): Algorithm<Fill> {
  const paint = (input: Fill, { connectivity }: Settings): Step[] => [
    ...reference(
      canvasOf(screenOf(input)),
      [input.x, input.y],
      input.fill,
      input.old ?? input.boundary ?? 0,
      connectivity,
    ),
  ];
  return {
    ...own,
    topic: "Fills",
    matches: ["pixels", "trace"],
    options: ["connectivity"],
    properties: () => areaProperties("region"),
    conventions: (settings) => fillConventions(own.id, legend, settings),
    isRecursive: true,
    mistakes: FILL_MISTAKES,
    tables: { steps: { method: (input: Fill, problem) => fillTable(input, problem, paint(input, problem.settings)) } },
    figure(input, settings) {
      const steps = paint(input, settings);
      const walls = cellsOf(input.region, (cell) => !isOpen(input, cell));
      return { expected: steps.map(pixelOf), steps, walls, seed: [input.x, input.y] };
    },
    expect: (input, settings) =>
      fillExpectation(
        input,
        lazy(() => paint(input, settings).map(pixelOf)),
        settings,
      ),
  };
}

export const FILLS: readonly Algorithm[] = [
  fillAlgorithm(
    { id: "fill-boundary", title: "Boundary fill", shape: boundaryShape, edgeCases: [] },
    BOUNDARY_LEGEND,
    boundaryFill,
  ),
  fillAlgorithm(
    { id: "fill-flood", title: "Flood fill", shape: floodShape, edgeCases: ["same-colour"] },
    FLOOD_LEGEND,
    floodFill,
  ),
];
