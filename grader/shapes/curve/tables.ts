import { nearest, radians, SLACK } from "../../../reference/arithmetic.ts";
import type { Step } from "../../../reference/types.ts";
import type { Input } from "../../model/figure.ts";
import type { Column, Method } from "../../model/table.ts";
import { type Axis, counter, exact, HALVES_UP, read, rounded, take } from "../by-hand/columns.ts";

export function halfAxes(input: Input): [a: number, b: number] {
  return "r" in input ? [read(input, "r"), read(input, "r")] : [read(input, "a"), read(input, "b")];
}

export function nameOf(input: Input): string {
  const [a, b] = halfAxes(input);
  return "r" in input
    ? `the circle of radius ${a}`
    : `the ellipse with half-axes a = ${a} along x and b = ${b} along y`;
}

export function byColumn(input: Input, steps: Iterable<Step>, rest: Partial<Method>): Method {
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

/** A program steps by a pixel of arc. By hand, that would be dozens of awkward angles, so these are round and few. */
export function byAngle(input: Input, subject: string, start: number, end: number, step: number): Method {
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

/** A curve's table is measured from its centre. */
export function centred(method: Method, input: Input): Method {
  const [x, y] = [read(input, "xc") || 0, read(input, "yc") || 0];
  if (x === 0 && y === 0) return { ...method, subject: `${method.subject}, centred on the origin` };
  const offsets = Object.fromEntries(
    method.columns.map(({ name, rounds = name }) => [name, rounds === "x" ? x : rounds === "y" ? y : 0]),
  );
  const readings = [method, ...(method.equivalents ?? []).map((equivalent) => equivalent.method)];
  return {
    ...method,
    subject: `${method.subject}, centred on (${x}, ${y})`,
    terms: [...method.terms, "Measure x and y from the centre: do not add the centre to them."],
    misreadings: readings.map((reading) => ({ cause: "not-from-centre", method: reading, offsets })),
  };
}
