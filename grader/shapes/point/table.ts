/** Tables that only list pixels. No row is worked out from another, so nothing follows through. */
import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Column, Method, Problem } from "../../model/table.ts";
import { algorithmOf } from "../algorithms.ts";
import { type Axis, HALVES_UP, pixel, read, rounded, take } from "../table/columns.ts";

function stepsOf({ algorithm, settings }: Problem, input: Input): Step[] {
  return take(algorithmOf(algorithm).figure(input, settings).steps);
}

export function pointTable(problem: Problem): Method {
  const given = (axis: Axis): Column => ({
    name: `${axis}f`,
    meaning: `the point's ${axis}`,
    effort: "given",
    real: true,
    rounds: axis,
  });
  const floored = (axis: Axis): Column =>
    pixel(axis, {
      mistakes(row) {
        const value = read(row, `${axis}f`);
        return { [value < 0 ? "negative-rounding" : "wrong-rounding"]: [Math.ceil(value)] };
      },
    });
  const isFloor = problem.algorithm === "point-floor";
  const placed = (axis: Axis): Column =>
    isFloor ? floored(axis) : pixel(axis, { mistakes: rounded(axis, `${axis}f`).mistakes });
  const points = problem.cases.map((input) => `(${read(input, "x")}, ${read(input, "y")})`);
  return {
    subject: `the ${points.length === 1 ? "point" : "points"} ${points.join(", ")}`,
    terms: [
      "Write one row for each point, in that order.",
      isFloor ? "A pixel is named by its lower left corner." : HALVES_UP,
    ],
    columns: [given("x"), given("y"), placed("x"), placed("y")],
    usual: ["xf", "yf", "x", "y"],
    rows: problem.cases.flatMap((input) =>
      stepsOf(problem, input).map((step) => ({ ...step, xf: read(input, "x"), yf: read(input, "y") })),
    ),
  };
}

const PIXELS = { columns: [pixel("x"), pixel("y")], usual: ["x", "y"] };

export function fillTable(problem: Problem, input: Input): Method {
  const region = typeof input.region === "object" ? input.region : [];
  const diagonals = problem.settings.connectivity === 8 ? ", then up-right, up-left, down-left and down-right" : "";
  const other = problem.algorithm === "fill-flood" ? "stops the fill" : "is painted over";
  const third = region.join("").includes("o") ? ` \`o\` is a third colour, which ${other}.` : "";
  return {
    ...PIXELS,
    subject: `the fill that starts at (${read(input, "x")}, ${read(input, "y")})`,
    terms: [
      "Write one row for each pixel, in the order of painting.",
      `The fill paints a pixel and then calls itself on the neighbours: right, up, left and down${diagonals}.`,
      [
        `In the region, (0, 0) is at the lower left and \`#\` is a wall.${third}`,
        "",
        ...["```", ...region, "```"].map((line) => `  ${line}`),
      ].join("\n"),
    ],
    rows: stepsOf(problem, input),
    copied: ["x", "y"],
  };
}

export function triangleTable(problem: Problem, input: Input): Method {
  const corners = [0, 1, 2].map((at) => `(${read(input, `x${at}`)}, ${read(input, `y${at}`)})`);
  return {
    ...PIXELS,
    subject: `the triangle with corners ${corners.join(", ")}`,
    terms: [
      "Write one row for each pixel whose centre is inside the triangle or on an edge.",
      "Go from the lowest y upwards, and from left to right within each y.",
    ],
    rows: stepsOf(problem, input),
  };
}
