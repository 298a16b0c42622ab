import type { Check } from "../../model/result.ts";
import { html, type Markup } from "./markup.ts";

export const SIGNS: Readonly<Record<Check["status"], string>> = { pass: "✓", fail: "✗", skipped: "–" };

/** `turn` is in octants, anticlockwise from the x axis. */
function polar(turn: number, radius: number): [x: number, y: number] {
  const angle = (turn * Math.PI) / 4;
  return [Math.round(radius * Math.cos(angle)), Math.round(-radius * Math.sin(angle))];
}

function wedge(status: Check["status"], octant: number): Markup {
  const [x, y] = polar(octant + 0.5, 44);
  const [nx, ny] = polar(octant + 0.5, 77);
  return html`<g class="${status}"><path d="M0 0L${polar(octant, 66).join(" ")}A66 66 0 0 0 ${polar(octant + 1, 66).join(" ")}z"/>
    <text class="sign" x="${x}" y="${y + 6}">${SIGNS[status]}</text><text x="${nx}" y="${ny + 4}">${octant}</text></g>`;
}

/** Which directions of line are drawn right. */
export function compass(octants: readonly Check["status"][]): Markup {
  const asked = octants.filter((status) => status !== "skipped").length;
  const failing = octants.flatMap((status, octant) => (status === "fail" ? [octant] : []));
  const label = failing.length > 0 ? `Octants that fail: ${failing.join(", ")}` : "No octant fails";
  return html`<figure class="compass">
    <svg viewBox="-85 -85 170 170" width="170" height="170" role="img" aria-label="${label}">${octants.map(wedge)}</svg>
    <figcaption>Right in ${asked - failing.length} of ${asked} ${asked === 1 ? "octant" : "octants"}</figcaption>
  </figure>`;
}
