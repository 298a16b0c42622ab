import type { Step } from "./types.ts";

/**
 * Walks the quadrant from (0, b) to (a, 0). `p` is f(x, y) = b²x² + a²y² - a²b² at the midpoint between the two
 * candidates, negative inside the ellipse. `fx` and `fy` are its partial derivatives, equal where the slope is -1.
 */
export function* midpointQuadrant(a: number, b: number): Generator<Step<"p" | "region">> {
  const [aa, bb] = [a * a, b * b];
  let x = 0;
  let y = b;
  let fx = 0;
  let fy = 2 * aa * b;

  // Region 1: x always steps.
  let p = bb - aa * b + aa / 4;
  while (fx < fy) {
    yield { x, y, p, region: 1 };
    x++;
    fx += 2 * bb;
    if (p < 0) {
      p += fx + bb;
    } else {
      y--;
      fy -= 2 * aa;
      p += fx + bb - fy;
    }
  }

  // Region 2: y always steps.
  p = bb * (x + 0.5) ** 2 + aa * (y - 1) ** 2 - aa * bb;
  yield { x, y, p, region: 2 };
  while (y > 0) {
    y--;
    fy -= 2 * aa;
    if (p >= 0) {
      p += aa - fy;
    } else {
      x++;
      fx += 2 * bb;
      p += fx - fy + aa;
    }
    yield { x, y, p, region: 2 };
  }

  // A very flat ellipse reaches the axis before its tip.
  while (x < a) {
    x++;
    fx += 2 * bb;
    p += fx;
    yield { x, y, p, region: 2 };
  }
}
