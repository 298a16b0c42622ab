/** A table that puts a few given pixels into the line's equation, in place of tracing it. */
import type { Line } from "../../../reference/types.ts";
import type { Method } from "../../model/table.ts";
import { GIVEN_PIXEL } from "../by-hand/columns.ts";

export function sidesTable({ x0, y0, x1, y1 }: Line): Method {
  const [dx, dy] = [x1 - x0, y1 - y0];
  return {
    subject: `the line from (${x0}, ${y0}) to (${x1}, ${y1})`,
    terms: [
      "Write the line as f(x, y) = Ax + By + C = 0, with A = Δy and B = -Δx.",
      `Write one row for (${x1}, ${y1}), one for the pixel above it and one for the pixel below it.`,
    ],
    columns: [...GIVEN_PIXEL, { name: "f", meaning: "f(x, y)", aliases: ["fxy"], effort: "worked" }],
    usual: ["x", "y", "f"],
    rows: [y1, y1 + 1, y1 - 1].map((y) => ({ x: x1, y, f: dy * (x1 - x0) - dx * (y - y0) })),
  };
}
