import type { Point } from "../../../reference/types.ts";
import type { LanguageId } from "../../model/program.ts";
import type { Status } from "../../model/result.ts";
import { html, type Markup } from "./markup.ts";

const STATUSES: Readonly<Record<Status, string>> = {
  pass: "✓ Full marks",
  fail: "✗ Needs work",
  ungradable: "Could not be graded",
  error: "Grader error",
  missing: "Nothing handed in",
};

export const LANGUAGE_NAMES: Readonly<Record<LanguageId, string>> = {
  ts: "TypeScript",
  js: "JavaScript",
  python: "Python",
  c: "C",
  cpp: "C++",
  java: "Java",
};

export function badge(status: Status): Markup {
  return html`<span class="badge ${status}">${STATUSES[status]}</span>`;
}

export function numeral(value: number, decimals: number = 3): string {
  return String(Number(value.toFixed(decimals))).replace(/^-/, "−");
}

export function pointText([x, y]: Point): string {
  return `(${numeral(x)}, ${numeral(y)})`;
}

export function scoreText({ score, maxScore }: { readonly score: number | null; readonly maxScore: number }): string {
  return `${score === null ? "–" : numeral(score)} / ${numeral(maxScore)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
