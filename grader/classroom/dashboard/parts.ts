/** Small pieces that several sections of the dashboard use. */

import type { Status } from "../../model/result.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import type { Entry } from "../store/manifest.ts";

/** Shorter than a report's words, which speak to the student. */
const STATUSES: Readonly<Record<Status, string>> = {
  pass: "Passed",
  fail: "Lost marks",
  ungradable: "Ungradable",
  error: "Grader error",
  missing: "Missing",
};

export function badge(status: Status): Markup {
  return html`<span class="badge ${status}">${STATUSES[status]}</span>`;
}

export function percent(part: number, whole: number): number {
  // 100% and 0% are kept for all and none.
  const share = whole > 0 ? (100 * part) / whole : 0;
  return share > 0 && share < 100 ? Math.min(99, Math.max(1, Math.round(share))) : share;
}

export function reportLink({ folder }: Entry, text: string): Markup {
  return html`<a href="students/${encodeURIComponent(folder)}/report.html">${text}</a>`;
}

/** Narrows the table to the rows that carry `tag`. `label` says who they are. */
export function filterButton(tag: string, label: string, kind: string, content: Content): Markup {
  return html`<button type="button" class="${kind}" data-tag="${tag}" data-label="${label}" title="List them: ${label}">${content}</button>`;
}

export function bar(part: number, whole: number): Markup {
  return html`<svg class="bar" aria-hidden="true"><rect width="100%" height="100%"/><rect width="${percent(part, whole)}%" height="100%"/></svg>`;
}

/** The first few, and the rest folded away. */
export function folded(items: readonly Content[], shown: number, wrap: (items: readonly Content[]) => Markup): Content {
  if (items.length <= shown + 1) return wrap(items);
  const rest = items.slice(shown);
  return [wrap(items.slice(0, shown)), html`<details><summary>${rest.length} more</summary>${wrap(rest)}</details>`];
}
