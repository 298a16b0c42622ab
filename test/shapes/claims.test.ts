/** A check is ticked only where its title holds. */
import { expect, test } from "vitest";
import { algorithmOf, defaultSettings } from "../../grader/shapes/algorithms.ts";

const ellipse = algorithmOf("ellipse-midpoint");
const settings = defaultSettings(ellipse);

test("a flat ellipse may stop where the textbook's does, and no sooner", () => {
  // With a = 8 and b = 1 the curve falls below y = 0.5 after x = 6, so the textbook's walk ends at (7, 0).
  const reaching = (last) => {
    const quadrant = Array.from({ length: last + 1 }, (_, x) => [x, x <= 6 ? 1 : 0]);
    const pixels = quadrant.flatMap(([x, y]) => [
      [x, y],
      [-x, y],
      [x, -y],
      [-x, -y],
    ]);
    return ellipse.expect({ xc: 0, yc: 0, a: 8, b: 1 }, settings).test("endpoints", { pixels })?.explanation;
  };
  expect([8, 7, 5].map(reaching)).toEqual([
    undefined,
    undefined,
    "The curve should reach (8, 0), and nothing is drawn there.",
  ]);
  expect(ellipse.properties(settings).endpoints).toMatch(/flat tips apart/);
});

test("a line that may have gaps is not said to have none", () => {
  const line = algorithmOf("line-dda");
  const loose = { ...defaultSettings(line), match: "shape", gap: 2 };
  expect(line.properties(loose).continuity).toBe("The line has no gap of more than 2 pixels");
});
