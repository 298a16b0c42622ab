import { expect, test } from "vitest";
import { algorithmOf, defaultSettings } from "../../grader/shapes/algorithms.ts";
import { wuLine } from "../../reference/line-wu.ts";

const LINE = { x0: 0, y0: 0, x1: 4, y1: 1 };
/** Worked by hand: the line is at 0.25, 0.5 and 0.75 in the three inner columns. */
const LIGHT = [
  [0, 0, 1],
  [1, 0, 0.75],
  [1, 1, 0.25],
  [2, 0, 0.5],
  [2, 1, 0.5],
  [3, 0, 0.25],
  [3, 1, 0.75],
  [4, 1, 1],
];

function explanationFor(light) {
  const algorithm = algorithmOf("line-wu");
  const drawing = { pixels: light.map(([x, y]) => [x, y]), intensities: light.map(([, , intensity]) => intensity) };
  return algorithm.expect(LINE, defaultSettings(algorithm)).compare(drawing).fault?.explanation;
}

test("the reference shares each column's light by distance", () => {
  expect(Array.from(wuLine(LINE), ({ x, y, intensity }) => [x, y, intensity])).toEqual(LIGHT);
});

test.each([
  ["a dark pixel beside an end", [...LIGHT, [0, 1, 0]]],
  ["an end at half strength", LIGHT.with(0, [0, 0, 0.5])],
  ["a pixel that is put right afterwards", [[1, 0, 0.1], ...LIGHT]],
])("%s is right", (_, light) => {
  expect(explanationFor(light)).toBeUndefined();
});

test.each([
  [
    LIGHT.with(1, [1, 0, 0.7]),
    "At x = 1 the line is at y = 0.25, so (1, 0) should have intensity 0.75. You gave it 0.7.",
  ],
  [LIGHT.toSpliced(2, 1), "At x = 1 the line is at y = 0.25, so (1, 1) should have intensity 0.25. You left it dark."],
  [LIGHT.with(0, [0, 0, 0.75]), "At x = 0 the line is at y = 0, so (0, 0) should have intensity 1. You gave it 0.75."],
  [[...LIGHT, [5, 1, 0.75]], "(5, 1) lies past the end of the line. You gave it 0.75."],
])("a wrong intensity is explained (%#)", (light, explanation) => {
  expect(explanationFor(light)).toBe(explanation);
});
