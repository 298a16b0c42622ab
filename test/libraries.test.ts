import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { check } from "../grader/index.ts";
import { root, scratch } from "./support/files.ts";

/** A submission that is a thin wrapper round a published package. */
function wrapping(name, wrapper) {
  const stdin = { contents: `module.exports = require("${name}");`, resolveDir: root };
  const [library] = buildSync({ stdin, bundle: true, format: "cjs", write: false }).outputFiles;
  return `${scratch({ "library.js": library.text, "main.js": `const library = require("./library.js");\n${wrapper}\n` })}/main.js`;
}

const LINES = {
  bresenham: "function drawLine(x0, y0, x1, y1) { return library(x0, y0, x1, y1); }",
  "bresenham-zingl": "function drawLine(x0, y0, x1, y1) { library.line(x0, y0, x1, y1, setPixel); }",
  "@thi.ng/grid-iterators/line": "function drawLine(x0, y0, x1, y1) { return library.line(x0, y0, x1, y1); }",
};

test.each(
  Object.entries(LINES).flatMap(([name, wrapper]) =>
    ["line-bresenham", "bresenham-1-1-8-5"].map((id) => [name, id, wrapper]),
  ),
)("the line of %s gets full marks on %s", async (name, id, wrapper) => {
  expect(await check(id, wrapping(name, wrapper))).toMatchObject({ status: "pass", score: 10 });
});

test.each(["circle-bresenham", "circle-midpoint"])(
  "the circle of bresenham-zingl gets full marks on %s",
  async (id) => {
    const submission = wrapping(
      "bresenham-zingl",
      "function drawCircle(xc, yc, r) { library.circle(xc, yc, r, setPixel); }",
    );
    expect(await check(id, submission)).toMatchObject({ status: "pass", score: 10 });
  },
);
