import { arcPolynomial } from "../../../reference/arc-polynomial.ts";
import type { Input } from "../../model/figure.ts";
import type { Method } from "../../model/table.ts";
import { read } from "../by-hand/columns.ts";
import { byAngle, byColumn, nameOf } from "../curve/tables.ts";

export function polynomialArcTable(input: Input): Method {
  const steps = arcPolynomial(read(input, "r"), read(input, "xStart"), read(input, "xEnd"));
  return byColumn(input, steps, { subject: `an arc of ${nameOf(input)}`, copied: ["x"] });
}

export function trigArcTable(input: Input): Method {
  return byAngle(input, `an arc of ${nameOf(input)}`, read(input, "start"), read(input, "end"), 15);
}
