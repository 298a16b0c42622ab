/** The dots at a curve's ends lie on control points, as markers do. */
import { expect, test } from "vitest";
import { grade } from "./grade.ts";

/** `weight` is that of the third control point. */
const curve = (weight, lastStep, after) => `function drawBezier(points) {
  for (let i = 0; i <= ${lastStep}; i++) {
    const t = i / 100, u = 1 - t, weights = [u * u * u, 3 * t * u * u, ${weight}, t * t * t];
    setPixel(...[0, 1].map((axis) => points.reduce((sum, point, k) => sum + weights[k] * point[axis], 0)));
  }
  ${after}
}`;
const MARKERS = "for (const [x, y] of points) setPixel(x, y);";

test.each([
  ["a wrong curve reaches its ends", curve("3 * t * u", 100, ""), "wrong-weight", "pass"],
  ["so it does with markers", curve("3 * t * u", 100, MARKERS), "wrong-weight", "pass"],
  ["a marker does not finish a curve", curve("3 * t * t * u", 80, MARKERS), "stops-early", "fail"],
  ["a last dot does not hide a gap", curve("3 * t * t * u", 80, "setPixel(...points[3]);"), "stops-early", "pass"],
])("%s", async (_, text, mistake, endpoints) => {
  const { diagnoses, checks } = await grade("curve-bezier", "curve.js", text);
  expect(diagnoses.map(({ id }) => id)).toEqual([mistake]);
  expect(checks.find(({ id }) => id === "endpoints").status).toBe(endpoints);
});
