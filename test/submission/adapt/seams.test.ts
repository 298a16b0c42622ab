import { expect, test } from "vitest";
import { joinTiles } from "../../../grader/submission/adapt/window/seams.ts";

// A steep line crosses the seam between columns 4 and 5, and at y = 1 is exactly half way between them.
test.each([
  [4, 4],
  [4, 5],
  [5, 4],
  [5, 5],
])("a tie that one tile puts at %i and the next at %i gives one pixel", (left, right) => {
  const line = (tie) => [
    [4, 0],
    [tie, 1],
    [5, 2],
  ];
  const tiles = [
    { pixels: line(left), owns: ([x]) => x < 5 },
    { pixels: line(right), owns: ([x]) => x >= 5 },
  ];
  expect(joinTiles(tiles)).toEqual(line(left));
});
