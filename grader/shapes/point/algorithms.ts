import { floorPoint } from "../../../reference/point-floor.ts";
import { roundPoint } from "../../../reference/point-round.ts";
import type { Point, Step } from "../../../reference/types.ts";
import { showPoint } from "../../text/words.ts";
import { usesFractions } from "../clashes.ts";
import { difference } from "../compare.ts";
import { pixelOf } from "../geometry/points.ts";
import type { Algorithm } from "../shape.ts";
import { POINT_MISTAKES } from "./mistakes.ts";
import { point, type RealPoint } from "./shape.ts";
import { pointTable } from "./table.ts";

/** Pictures centre a pixel on its whole numbers. `corner` is for a method whose pixel starts at them instead. */
function pointAlgorithm(
  own: Pick<Algorithm, "id" | "title" | "methodNames" | "clashes">,
  place: (x: number, y: number) => Step,
  corner: number = 0,
): Algorithm<RealPoint> {
  return {
    ...own,
    topic: "Points",
    shape: point,
    matches: ["pixels", "trace"],
    edgeCases: [],
    properties: () => ({}),
    conventions: () => [],
    mistakes: POINT_MISTAKES,
    tables: { steps: { method: (_, problem) => pointTable(problem, place), hasRowPerCase: true } },
    figure: ({ x, y }) => ({
      expected: [pixelOf(place(x, y))],
      steps: [place(x, y)],
      curve: [[[x - corner, y - corner]]],
    }),
    expect({ x, y }) {
      const pixel: Point = pixelOf(place(x, y));
      return {
        count: 1,
        compare({ pixels, fractional }) {
          const wanted = `The point (${x}, ${y}) is in pixel ${showPoint(pixel)}.`;
          const fault = difference([pixel], pixels);
          if (fractional) {
            return { fault: { ...fault, explanation: `${wanted} Your coordinates still have a fraction.` } };
          }
          const drew = pixels[0] ? `You drew ${showPoint(fault?.extra?.[0] ?? pixels[0])}.` : "Nothing was drawn.";
          return { fault: fault && { ...fault, explanation: `${wanted} ${drew}` } };
        },
        resembles: ({ pixels }) => pixels.length > 0,
        test: () => undefined,
      };
    },
  };
}

export const POINTS: readonly Algorithm[] = [
  pointAlgorithm({ id: "point-floor", title: "Point, by floor", methodNames: [/floor/] }, floorPoint, 0.5),
  pointAlgorithm(
    {
      id: "point-round",
      title: "Point, by rounding",
      methodNames: [/round/],
      clashes: () => usesFractions("adds 0.5", "avoid writing a fraction"),
    },
    roundPoint,
  ),
];
