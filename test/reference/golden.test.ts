import { expect, test } from "vitest";
import { trace } from "../../grader/index.ts";
import { ALGORITHMS } from "../../grader/shapes/algorithms.ts";
import { fixture } from "../support/files.ts";

const INPUTS = {
  drawPoint: [
    [1.7, 0.8],
    [-2.5, 2.5],
  ],
  drawLine: [
    [1, 1, 8, 5],
    [0, 1, 6, 4],
    [6, 4, 0, 1],
    [2, 3, -1, -9],
    [0, 0, -4, 4],
    [3, 3, 3, 3],
  ],
  drawCircle: [
    [0, 0, 1],
    [0, 0, 4],
    [5, -3, 10],
  ],
  drawEllipse: [
    [0, 0, 8, 6],
    [0, 0, 8, 1],
    [2, 1, 3, 7],
  ],
  drawRotatedEllipse: [
    [0, 0, 6, 3, 30],
    [1, 1, 4, 2, 90],
  ],
  drawArc: [[0, 0, 8, 5, 30, 200]],
  drawUpperArc: [[1, 2, 10, -4, 10]],
  boundaryFill: [
    [5, 5],
    [1, 1],
  ],
  floodFill: [[5, 5]],
  fillTriangle: [[0, 0, 6, 2, 2, 5]],
  kochCurve: [[0, 0, 81, 30, 2]],
  cCurve: [[0, 0, 32, 0, 3]],
  sierpinskiGasket: [[0, 0, 32, 0, 16, 28, 2]],
};

// These files do not say that a trace is right: the tests beside this one do. They make any change to one visible.
test.each(ALGORITHMS)("the canonical trace of $id is unchanged", async ({ id, shape }) => {
  const short = (value) => JSON.stringify(value, (_, one) => (typeof one === "number" ? Number(one.toFixed(6)) : one));
  const blocks = INPUTS[shape.signature.name].map((numbers) => {
    const { pixels, steps, strokes = [] } = trace(id, numbers);
    return [`# ${numbers.join(" ")}`, ...[...steps, ...strokes].map(short), `pixels ${short(pixels)}`, ""].join("\n");
  });
  await expect(blocks.join("\n")).toMatchFileSnapshot(fixture("golden", `${id}.txt`));
});
