import type { Step } from "../../../reference/types.ts";
import type { Column, Method, Problem } from "../../model/table.ts";
import { type Axis, HALVES_UP, pixel, read, rounded } from "../by-hand/columns.ts";

export function pointTable(problem: Problem, place: (x: number, y: number) => Step): Method {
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
    rows: problem.cases.map((input) => {
      const [xf, yf] = [read(input, "x"), read(input, "y")];
      return { ...place(xf, yf), xf, yf };
    }),
  };
}
