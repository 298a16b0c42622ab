import { fillTriangle } from "../../../reference/fill-triangle.ts";
import type { Triangle } from "../../../reference/types.ts";
import type { Method } from "../../model/table.ts";
import { showPoint } from "../../text/words.ts";
import { PIXEL_LIST, take } from "../by-hand/columns.ts";
import { cornersOf } from "./exact.ts";

export function triangleTable(input: Triangle): Method {
  const corners = cornersOf(input).map(showPoint);
  return {
    ...PIXEL_LIST,
    subject: `the triangle with corners ${corners.join(", ")}`,
    terms: [
      "Write one row for each pixel whose centre is inside the triangle or on an edge.",
      "Go from the lowest y upwards, and from left to right within each y.",
    ],
    rows: take(fillTriangle(input)),
  };
}
