/** Small programs with one kind of mistake each, written as a student would and not from the mistakes' models. */
import { expect, test } from "vitest";
import { gradeModel } from "../../grader/authoring/model-program.ts";
import { exerciseOf } from "../support/exercises.ts";

async function slip(algorithm, draw) {
  const { deductions } = await gradeModel(await exerciseOf(algorithm), draw);
  return deductions;
}
const idsOn = async (algorithm, draw) => (await slip(algorithm, draw)).map(({ id }) => id);

/** A turtle's Koch curve, which stops dividing at depth `last`. */
function turtle(turns, parts = 3, last = 0) {
  return ({ x, y, length, angle, depth }) => {
    const strokes = [];
    function koch(size, level) {
      if (level > last) {
        for (const turn of [...turns, 0]) {
          koch(size / parts, level - 1);
          angle += turn;
        }
        return;
      }
      const from = [x, y];
      x += size * Math.cos((angle * Math.PI) / 180);
      y += size * Math.sin((angle * Math.PI) / 180);
      strokes.push([from, [x, y]]);
    }
    koch(length, depth);
    return { pixels: [], strokes };
  };
}

test.each([
  ["the first turn the wrong way", turtle([-60, -120, 60]), ["wrong-turn"]],
  ["too small a turn at the peak", turtle([60, -60, 60]), ["wrong-turn"]],
  [
    "the last turn the wrong way, and a level too many",
    turtle([60, -120, -60], 3, -1),
    ["wrong-turn", "depth-off-by-one"],
  ],
])("a Koch curve with %s", async (_, draw, ids) => {
  expect(await idsOn("koch-curve", draw)).toEqual(ids);
});

/** `step` changes x, y and the decision value d, from (0, r) and 1 - r. */
function circle(step) {
  return ({ xc, yc, r }) => {
    const pixels = [];
    for (const at = { x: 0, y: r, d: 1 - r }; at.x <= at.y; step(at)) {
      for (const i of [-1, 1])
        for (const j of [-1, 1]) pixels.push([xc + i * at.x, yc + j * at.y], [xc + i * at.y, yc + j * at.x]);
    }
    return { pixels };
  };
}

test("a wrong constant that flattens the circle costs more than one that moves a few pixels", async () => {
  const adding = (factor, constant) =>
    circle((at) => {
      at.d += at.d < 0 ? 2 * at.x + 3 : factor * (at.x - at.y--) + constant;
      at.x++;
    });
  const [[slight], [gross]] = [
    await slip("circle-midpoint", adding(2, 4)),
    await slip("circle-midpoint", adding(4, 5)),
  ];
  expect([slight.id, gross.id]).toEqual(["wrong-constant", "wrong-constant"]);
  expect(gross.points).toBeGreaterThan(slight.points);
});

/** `plan` gives the number of steps, and how far they go in all. */
function dda(plan) {
  return ({ x0, y0, x1, y1 }) => {
    const [steps, dx, dy] = plan(x1 - x0, y1 - y0, Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)));
    const at = (_, k) => [x0 + Math.round((k * dx) / (steps || 1)), y0 + Math.round((k * dy) / (steps || 1))];
    return { pixels: Array.from({ length: steps + 1 }, at) };
  };
}

test.each([
  ["dx for dy", dda((dx, _, steps) => [steps, dx, dx]), /45 degrees/],
  ["a step for each row", dda((dx, dy) => [Math.abs(dy), dx, dy]), /as if they were steep/],
])("a line with %s is described", async (_, draw, words) => {
  expect((await slip("line-dda", draw))[0].reason).toMatch(words);
});
