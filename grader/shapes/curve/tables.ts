/** Curves whose every row is worked out afresh, from a column or an angle. */
import { arcPolynomial } from "../../../reference/arc-polynomial.ts";
import { nearest, radians, SLACK } from "../../../reference/arithmetic.ts";
import { polynomialOctant } from "../../../reference/circle-polynomial.ts";
import { polynomialQuadrant } from "../../../reference/ellipse-polynomial.ts";
import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Settings } from "../../model/settings.ts";
import type { Column, Method } from "../../model/table.ts";
import { type Axis, centred, counter, exact, HALVES_UP, read, rounded, take } from "../table/columns.ts";

function halfAxes(input: Input): [a: number, b: number] {
  return "r" in input ? [read(input, "r"), read(input, "r")] : [read(input, "a"), read(input, "b")];
}

function nameOf(input: Input): string {
  const [a, b] = halfAxes(input);
  return "r" in input
    ? `the circle of radius ${a}`
    : `the ellipse with half-axes a = ${a} along x and b = ${b} along y`;
}

function byColumn(input: Input, steps: Iterable<Step>, rest: Partial<Method>): Method {
  const [a, b] = halfAxes(input);
  const rows = take(steps);
  const follow = ({ x }: Step): number[] => (Math.abs(x) > a ? [] : [b * Math.sqrt(1 - (x / a) ** 2)]);
  const method: Method = {
    subject: nameOf(input),
    terms: [`Write one row for each x from ${rows[0]?.x} to ${rows.at(-1)?.x}, taking the upper half.`, HALVES_UP],
    columns: [counter("x", 1), exact("v", "y", "y from the equation, before rounding", { follow }), rounded("y", "v")],
    usual: ["x", "v", "y"],
    rows,
    copied: ["x", "v", "y"],
    ...rest,
  };
  return centred(method, input);
}

export function polynomialCircleTable(input: Input, { naive }: Settings): Method {
  const r = read(input, "r");
  return byColumn(input, polynomialOctant(r, naive ? r : undefined), { guess: ({ y }) => ({ ...input, r: y }) });
}

export function polynomialEllipseTable(input: Input): Method {
  const guess = (first: Step, last: Step): Input => ({ ...input, a: last.x, b: first.y });
  return byColumn(input, polynomialQuadrant(...halfAxes(input)), { guess });
}

export function polynomialArcTable(input: Input): Method {
  const steps = arcPolynomial(read(input, "r"), read(input, "xStart"), read(input, "xEnd"));
  return byColumn(input, steps, { subject: `an arc of ${nameOf(input)}`, copied: ["x"] });
}

/** A program steps by a pixel of arc. By hand, that would be dozens of awkward angles, so these are round and few. */
function byAngle(input: Input, subject: string, start: number, end: number, step: number): Method {
  const [a, b] = halfAxes(input);
  const turn = radians(read(input, "angle") || 0);
  const at = (t: number): Record<Axis, number> => {
    const [u, v] = [a * Math.cos(t), b * Math.sin(t)];
    return { x: u * Math.cos(turn) - v * Math.sin(turn), y: u * Math.sin(turn) + v * Math.cos(turn) };
  };
  function* steps(): Generator<Step> {
    for (let angle = start; angle < end + step - SLACK; angle += step) {
      const t = Math.min(angle, end);
      const { x, y } = at(radians(t));
      yield { t, xf: x, yf: y, x: nearest(x), y: nearest(y) };
    }
  }
  const real = (axis: Axis): Column =>
    exact(`${axis}f`, axis, `${axis} at that angle, before rounding`, {
      mistakes: (row) => ({ "angle-units": [at(read(row, "t"))[axis]] }),
    });
  const method: Method = {
    subject,
    terms: [`Write one row for each t from ${start}° to ${end}°, in steps of ${step}°.`, HALVES_UP],
    columns: [
      {
        name: "t",
        meaning: `the angle in ${"r" in input ? "(r cos t, r sin t)" : "(a cos t, b sin t)"}, in degrees`,
        aliases: ["θ", "theta", "angle", "degrees"],
        effort: "given",
        real: true,
      },
      real("x"),
      real("y"),
      rounded("x", "xf"),
      rounded("y", "yf"),
    ],
    usual: ["t", "xf", "yf", "x", "y"],
    rows: take(steps()),
  };
  return centred(method, input);
}

export function trigCircleTable(input: Input): Method {
  return byAngle(input, nameOf(input), 0, 45, 5);
}

export function trigEllipseTable(input: Input): Method {
  return byAngle(input, nameOf(input), 0, 90, 15);
}

export function rotatedEllipseTable(input: Input): Method {
  return byAngle(input, `${nameOf(input)}, turned anticlockwise by ${read(input, "angle")}°`, 0, 330, 30);
}

export function trigArcTable(input: Input): Method {
  return byAngle(input, `an arc of ${nameOf(input)}`, read(input, "start"), read(input, "end"), 15);
}
