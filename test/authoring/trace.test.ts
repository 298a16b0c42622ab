import { expect, test } from "vitest";
import { trace, UsageError } from "../../grader/index.ts";

test.each([
  ["no numbers", undefined, undefined],
  ["points in one flat list", [5, 5], [1, 1, 5, 1, 3, 4]],
  ["half a point", [5, 5], [[1, 1], [5], [3, 4]]],
  ["a point past the limits", [5, 5], [[1, 1e9]]],
])("a trace with %s is wrong usage", (_, numbers, points) => {
  expect(() => trace("transform-translate", numbers, { points })).toThrow(UsageError);
});
