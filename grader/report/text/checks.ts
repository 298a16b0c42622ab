import type { Check, ExerciseResult } from "../../judge/result.ts";
import { inert, type Style } from "./style.ts";

export function markOf(status: Check["status"], style: Style): string {
  return status === "pass" ? style.green("✓") : status === "fail" ? style.red("✗") : style.dim("-");
}

/** Each octant's mark sits where its lines point. */
function compass(octants: readonly Check["status"][], style: Style): string[] {
  const at = (octant: number): string => markOf(octants[octant] ?? "skipped", style);
  return [
    `${style.dim("╲")} ${at(2)} ${style.dim("│")} ${at(1)} ${style.dim("╱")}`,
    `${at(3)} ${style.dim("╲ │ ╱")} ${at(0)}`,
    style.dim("────┼────  octants"),
    `${at(4)} ${style.dim("╱ │ ╲")} ${at(7)}`,
    `${style.dim("╱")} ${at(5)} ${style.dim("│")} ${at(6)} ${style.dim("╲")}`,
  ];
}

/** A line for each check, with the compass beside them when some octants are right and some wrong. */
export function checkLines({ checks, octants = [] }: ExerciseResult, style: Style): string[] {
  const widest = (text: (check: Check) => string | number): number =>
    Math.max(0, ...checks.map((check) => String(text(check)).length));
  const [titles, scores, maxima] = [
    widest(({ title }) => title),
    widest(({ score }) => score),
    widest(({ maxScore }) => maxScore),
  ];
  const lines = checks.map(({ status, title, score, maxScore }) => {
    const marks = `${String(score).padStart(scores)} / ${String(maxScore).padEnd(maxima)}`;
    return `${markOf(status, style)} ${inert(title).padEnd(titles)}  ${marks}`;
  });
  const beside = octants.includes("fail") && octants.includes("pass") ? compass(octants, style) : [];
  const blank = " ".repeat(titles + scores + maxima + 7);
  return Array.from({ length: Math.max(lines.length, beside.length) }, (_, at) =>
    `${lines[at] ?? blank}    ${beside[at] ?? ""}`.trimEnd(),
  );
}
