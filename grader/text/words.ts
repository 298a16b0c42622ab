/** Pieces of the sentences that explain a fault. */
import type { Point } from "../../reference/types.ts";

/**
 * To two decimals, or more where two would make it look like a tie: a half, 0, or the `limit` that it is compared with.
 */
export function showNumber(value: number, limit: number = 0): string {
  for (let scale = 100; ; scale *= 10) {
    const shown = Math.round(value * scale) / scale;
    const looksTied = shown === limit || Math.abs(shown % 1) === 0.5;
    if (!looksTied || Math.abs(shown - value) < 1e-9) return String(shown);
  }
}

export function showPoint([x, y]: Point): string {
  return `(${showNumber(x)}, ${showNumber(y)})`;
}

export function listOf(items: readonly (string | number)[], last: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** "(1, 2) is", or "(1, 2) and 3 more pixels are". */
function pixelsAre(first: Point, count: number): string {
  if (count === 1) return `${showPoint(first)} is`;
  return `${showPoint(first)} and ${count - 1} more ${count === 2 ? "pixel" : "pixels"} are`;
}

export function describeDifference(missing: readonly Point[], extra: readonly Point[]): string {
  const sentences = [
    missing[0] && `${pixelsAre(missing[0], missing.length)} missing.`,
    extra[0] && `${pixelsAre(extra[0], extra.length)} drawn but should not be.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
