import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import type { Settings } from "../../model/settings.ts";
import { showPoint } from "../../text/words.ts";
import { areaProperty } from "../area.ts";
import { difference, orderFault } from "../compare.ts";
import { keyOf, setOf } from "../geometry/pixel-set.ts";
import type { Expectation, Fault } from "../shape.ts";
import { canvasOf, cellAt, type Fill, insideOf, screenOf } from "./region.ts";

interface Change {
  readonly pixel: Point;
  readonly colour: number;
}

/** The pixels whose colour differs at the end from what it was at the start. */
export function changesOf(input: Fill, { pixels, colours }: Drawing): Change[] {
  const before = canvasOf(screenOf(input));
  const last = new Map<number, Change>();
  pixels.forEach((pixel, at) => {
    last.set(keyOf(...pixel), { pixel, colour: colours?.[at] ?? input.fill });
  });
  return [...last.values()].filter(({ pixel, colour }) => colour !== before.getPixel(...pixel));
}

/** `order` gives the reference's painting order. What must be painted comes from the region alone. */
export function fillExpectation(input: Fill, order: () => readonly Point[], settings: Settings): Expectation {
  const inside = input.fill === input.old ? [] : insideOf(input, settings.connectivity);

  function faultOf(drawing: Drawing): Fault | undefined {
    const changes = changesOf(input, drawing);
    const miscoloured = changes.filter(({ pixel, colour }) => colour !== input.fill && setOf(inside).has(pixel));
    const counted = changes.filter((change) => !miscoloured.includes(change)).map(({ pixel }) => pixel);
    const fault = difference(inside, counted);
    const wrong = miscoloured[0];
    const explanation = wrong && `${showPoint(wrong.pixel)} is painted in colour ${wrong.colour}, not ${input.fill}.`;
    if (!fault) return undefined;
    const tinted = [...(fault.missing ?? []), ...(fault.extra ?? [])].find((at) => cellAt(input.region, at) === "o");
    const third = tinted ? ` ${showPoint(tinted)} starts in a third colour.` : "";
    return { ...fault, expected: order(), explanation: explanation ?? fault.explanation + third };
  }

  return {
    count: input.region.join("").length,
    compare: (drawing) => ({
      fault: faultOf(drawing) ?? (settings.match === "trace" ? orderFault(order(), drawing.pixels) : undefined),
    }),
    resembles: ({ pixels }) => 2 * inside.filter((pixel) => setOf(pixels).has(pixel)).length >= inside.length,
    test: (property, drawing) => areaProperty(property, faultOf(drawing)),
  };
}
