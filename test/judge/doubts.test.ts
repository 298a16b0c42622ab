import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../grader/index.ts";
import { scratch } from "../support/files.ts";

async function grade(exercise, code, options) {
  const folder = scratch({ "work.js": code, "own.yaml": exercise });
  const reference = exercise.includes(":") ? join(folder, "own.yaml") : exercise;
  return (await check(reference, join(folder, "work.js"), options)).exercises[0];
}

/** A Koch curve whose first turn is `turn`, and whose pieces are `part` long. */
const koch = (name, turn = "-60", part = "length / 3") => `
function ${name}(x, y, length, angle, depth) {
  if (depth === 0) {
    const end = [x + length * Math.cos(angle * Math.PI / 180), y + length * Math.sin(angle * Math.PI / 180)];
    line(x, y, ...end);
    return end;
  }
  for (const by of [0, 1, -1, 0]) [x, y] = ${name}(x, y, ${part}, angle + by * ${turn}, depth - 1);
  return [x, y];
}`;

test("a Koch peak may be on either side, with a note, unless the exercise names one", async () => {
  const left = koch("kochCurve", "60");
  expect(await grade("koch-curve", left)).toMatchObject({ score: 10, notes: [expect.stringMatching(/on the left/)] });
  expect((await grade("algorithm: koch-curve\npeak: right", left)).diagnoses[0].id).toBe("mirrored");
});

test("a wrong Koch curve is pictured beside the one whose peaks are on its own side", async () => {
  const code = koch("kochCurve", "60").replace("[0, 1, -1, 0]", "[0, 1, -2, 0]");
  const { input, figure } = (await grade("koch-curve", code)).diagnoses[0].counterexample;
  expect(input).toMatchObject({ y: 0, angle: 0, depth: 1 });
  expect(Math.max(...figure.strokes.flat().map(([, y]) => y))).toBeCloseTo((input.length * Math.sqrt(3)) / 6);
});

test("peaks on both sides of one curve are wrong", async () => {
  expect((await grade("koch-curve", koch("kochCurve", "(depth % 2 ? 60 : -60)"))).status).toBe("fail");
});

test("a whole snowflake gets no mark", async () => {
  const code = `${koch("side")}
    function kochCurve(x, y, length, angle, depth) {
      for (let k = 0; k < 3; k++) [x, y] = side(x, y, length, angle + 120 * k, depth);
    }`;
  expect(await grade("koch-curve", code)).toMatchObject({
    status: "ungradable",
    reason: expect.stringMatching(/whole snowflake/),
  });
});

test("a length that is one segment's is another reading in a student's own function, and a mistake in the statement's", async () => {
  expect((await grade("koch-curve", koch("koch", "-60", "length"))).reason).toMatch(
    /^koch takes the length of one segment/,
  );
  expect((await grade("koch-curve", koch("kochCurve", "-60", "length"))).status).toBe("fail");
});

const SHORT_LINE = (name) => `
function ${name}(x0, y0, x1, y1) {
  const n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let i = 0; i < n; i++) setPixel(Math.round(x0 + (x1 - x0) * i / n), Math.round(y0 + (y1 - y0) * i / n));
}`;

test("a guessed function that fails everywhere gets no mark while another could be meant", async () => {
  const code = SHORT_LINE("lineByDda") + SHORT_LINE("segment");
  expect((await grade("line-dda", code)).reason).toMatch(/^lineByDda .* could also be segment\. .*--function/);
  expect((await grade("line-dda", code, { calling: { function: "lineByDda" } })).status).toBe("fail");
});

test("it is marked when the other is named for another method", async () => {
  expect((await grade("line-dda", SHORT_LINE("dda") + SHORT_LINE("bresenham"))).status).toBe("fail");
});
