import { expect, test } from "vitest";
import { traceCommand } from "../../grader/authoring/trace.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { trace, UsageError } from "../../grader/index.ts";
import { rastergrade } from "../support/cli.ts";
import { exerciseFile } from "../support/exercises.ts";

test.each([
  ["no numbers", undefined, undefined],
  ["points in one flat list", [5, 5], [1, 1, 5, 1, 3, 4]],
  ["half a point", [5, 5], [[1, 1], [5], [3, 4]]],
  ["a point past the limits", [5, 5], [[1, 1e9]]],
])("a trace with %s is wrong usage", (_, numbers, points) => {
  expect(() => trace("transform-translate", numbers, { points })).toThrow(UsageError);
});

test.each([
  [{ algorithm: "line-dda" }, { x0: 0, y0: 0, x1: 3, y1: 1 }, undefined],
  [
    { algorithm: "fill-flood", connectivity: 8 },
    { x: 1, y: 1, fill: 4, old: 0, region: ["###", "#.#", "###"] },
    'rastergrade trace fill-flood 1 1 4 0 --connectivity 8 --region "###/#.#/###"',
  ],
  [
    { algorithm: "transform-rotate", pivot: "origin" },
    {
      angle: -90,
      points: [
        [1, 2],
        [3, 4],
      ],
    },
    'rastergrade trace transform-rotate -90 --pivot origin --points "1,2 3,4"',
  ],
])("the command that traces an input has all that its numbers leave out (%#)", async (written, input, command) => {
  const { exercises } = await loadAssignment(exerciseFile(written));
  expect(traceCommand(exercises[0], input)).toBe(command);
});

test("outcodes are shown as bits, with no cut in the last pass, and CSV keeps its numbers", async () => {
  const args = "trace clip-cohen-sutherland 0 25 30 0 10 10 40 30".split(" ");
  expect((await rastergrade(args)).stdout).toMatch(/0001 +0100 +10 +16.67\n.*\n.*0000 +0000 +- +-\n/);
  expect((await rastergrade([...args, "--format", "csv"])).stdout).toContain("\n0,25,30,0,1,4,10,");
});
