import { expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { exerciseFile } from "../support/exercises.ts";
import { scratchFile } from "../support/files.ts";

const EXERCISE = exerciseFile({ algorithm: "line-dda", ranges: { x: [0, 12], y: [0, 12] } });

const version = (name, test) => `function ${name}(x0, y0, x1, y1) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let k = 0; ${test}; k++) setPixel(Math.round(x0 + ((x1 - x0) * k) / (steps || 1)), Math.round(y0 + ((y1 - y0) * k) / (steps || 1)));
}
`;

test.each([
  ["both right", "k <= steps", "k <= steps", "pass", 10],
  ["both short of the last pixel", "k < steps", "k < steps", "fail", 9],
  ["one right and one wrong", "k <= steps", "k < steps", "ungradable", null],
  ["both badly wrong", "k < 1", "k < 1", "ungradable", null],
])("two versions, %s", async (_, one, other, status, score) => {
  const file = scratchFile("lab.js", version("ddaOne", one) + version("ddaTwo", other));
  expect((await check(EXERCISE, file)).exercises[0]).toMatchObject({ status, score });
});
