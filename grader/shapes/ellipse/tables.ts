import { midpointQuadrant } from "../../../reference/ellipse-midpoint.ts";
import { polynomialQuadrant } from "../../../reference/ellipse-polynomial.ts";
import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Column, Method, TableKind } from "../../model/table.ts";
import { chosen, decisionColumn, read, recurrence, take } from "../by-hand/columns.ts";
import { byAngle, byColumn, centred, halfAxes, nameOf } from "../curve/tables.ts";

/** `settle` is applied to the first decision value of each region. */
function quadrantTable(input: Input, settle: (p: number) => number): Method {
  const [a, b] = [read(input, "a"), read(input, "b")];
  const [aa, bb] = [a * a, b * b];
  const isSteep = (row: Step): boolean => row.region === 2;
  const isTie = (before: Step): boolean => before.p === 0;
  const isDiagonal = (before: Step): boolean => isSteep(before) === read(before, "p") < 0;
  const update = (before: Step, { x, y }: Step, diagonal: boolean): number => {
    const [fx, fy] = [2 * bb * x, 2 * aa * y];
    return read(before, "p") + (isSteep(before) ? aa - fy + (diagonal ? fx : 0) : bb + fx - (diagonal ? fy : 0));
  };
  const running = decisionColumn("p", (before, row) => row.x !== before.x && row.y !== before.y, isDiagonal, update);
  const restarts = (row: Step, before: Step | undefined): boolean =>
    before !== undefined && isSteep(row) && !isSteep(before);
  const decision: Column = {
    ...running,
    follow: (row, before) =>
      restarts(row, before)
        ? [settle(bb * (row.x + 0.5) ** 2 + aa * (row.y - 1) ** 2 - aa * bb)]
        : (running.follow?.(row, before) ?? []),
    mistakes(row, before) {
      if (restarts(row, before)) return { "region-start": running.follow?.(row, before) };
      const stale = before && { "old-or-new": [update(before, before, isDiagonal(before))] };
      return { ...running.mistakes?.(row, before), ...stale };
    },
  };
  const steps = take(midpointQuadrant(a, b)).map((step) => ({ ...step, p: settle(read(step, "p")) }));
  const count = steps.findIndex(({ y }) => y === 0) + 1 || steps.length;
  return {
    subject: `the ellipse with half-axes a = ${a} along x and b = ${b} along y`,
    terms: [
      "Walk the quadrant from (0, b) until y is 0.",
      "`p` is b²x² + a²y² - a²b² at the midpoint between the two candidates.",
      "Region 2 begins at the first pixel with b²x ≥ a²y. The `p` that chooses the pixel after it is worked out afresh.",
      "When `p` is exactly 0, the midpoint counts as outside the ellipse.",
    ],
    columns: [
      chosen("x", 1, (before) => !isSteep(before) || isDiagonal(before), isTie),
      chosen("y", -1, (before) => isSteep(before) || isDiagonal(before), isTie),
      {
        name: "region",
        meaning: "the region that `p` belongs to, 1 or 2",
        aliases: ["part"],
        effort: "counted",
        follow: recurrence((before, { x, y }) => [isSteep(before) || bb * x >= aa * y ? 2 : 1]),
      },
      decision,
    ],
    usual: ["p", "x", "y"],
    rows: steps.slice(0, count),
    closing: steps.slice(count),
    copied: ["x", "y"],
    decision: "p",
    isLast: ({ y }) => y <= 0,
    guess: (first, last) => ({ ...input, a: last.x, b: first.y }),
  };
}

export function midpointEllipseTable(input: Input): Method {
  const note = "Your p is rounded to a whole number. It picks the same pixels, so that is accepted.";
  const equivalents = [{ note, method: quadrantTable(input, Math.round) }];
  return centred({ ...quadrantTable(input, (p) => p), equivalents }, input);
}

export function polynomialEllipseTable(input: Input): Method {
  const guess = (first: Step, last: Step): Input => ({ ...input, a: last.x, b: first.y });
  return byColumn(input, polynomialQuadrant(...halfAxes(input)), { guess });
}

export function trigEllipseTable(input: Input): Method {
  return byAngle(input, nameOf(input), 0, 90, 15);
}

export function rotatedEllipseTable(input: Input): Method {
  return byAngle(input, `${nameOf(input)}, turned anticlockwise by ${read(input, "angle")}°`, 0, 330, 30);
}

/** Equal half-axes make a circle, which is easier than an ellipse. */
export function ellipseTable(method: (input: Input) => Method): TableKind {
  return { method, isEasier: (variant, input) => variant.a === variant.b && input.a !== input.b };
}
