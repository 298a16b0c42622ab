import type { Counterexample } from "../../model/result.ts";
import { framesOf } from "./frames.ts";
import type { Mark } from "./ink.ts";
import { legend } from "./legend.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { counterexampleSvg, figureSvg, gridOf } from "./picture.ts";
import { player } from "./player.ts";
import { type Box, boxAround, cropView, drawnPoints, holds, isStrip, wholeView } from "./view.ts";
import { counted, pointText } from "./words.ts";

const MOST_ROWS = 40;

function tally(example: Counterexample): Record<"drawn" | "missing" | "extra", number> {
  const { drawn, missing, extra } = example.strokes ?? example;
  return { drawn: drawn.length, missing: missing.length, extra: extra.length };
}

function summary(example: Counterexample): string {
  const { drawn, missing, extra } = tally(example);
  if (drawn === 0) return "nothing drawn";
  if (example.outOfOrder) return "right pixels, wrong order";
  return [missing > 0 && `${missing} missing`, extra > 0 && `${extra} extra`].filter(Boolean).join(", ");
}

function sizeOf(view: Box): number {
  return isStrip(view) ? 560 : 340;
}

function panels(example: Counterexample, view: Box, part: "whole" | "close-up", frame?: Box): Markup {
  const closeUp = part === "close-up" && part;
  const options = { view, frame, size: sizeOf(view) };
  const panel = (name: string, detail: Content, svg: Markup): Markup =>
    html`<figure><figcaption><b>${name}</b> ${detail}</figcaption>${svg}</figure>`;
  const expected = figureSvg(example.figure, { ...options, label: `A right answer to ${example.call}` });
  const label = `What your program drew for ${example.call}: ${summary(example) || "no wrong pixel"}`;
  return html`<div class="panels${isStrip(view) && " strips"}">${panel("Expected", closeUp, expected)}
    ${panel("Yours", closeUp || summary(example), counterexampleSvg(example, { ...options, label }))}</div>`;
}

function outside(example: Counterexample, view: Box): Content {
  const points = drawnPoints(example).filter((point) => !holds(view, point));
  if (points.length === 0) return false;
  const { left, right, bottom, top } = boxAround(points);
  const [low, high] = [pointText([left, bottom]), pointText([right, top])];
  return html`<p class="muted">Your program also drew ${counted(points.length, example.strokes ? "point" : "pixel")}
    far outside the picture, ${low === high ? `at ${low}` : `between ${low} and ${high}`}.</p>`;
}

/** The student's drawing beside the expected one. A large one is shown whole, then played in a close-up. */
export function comparison(example: Counterexample): Markup {
  const { figure } = example;
  const whole = wholeView(figure, drawnPoints(example));
  const crop = cropView(example, whole);
  const view = crop ?? whole;
  const { missing, extra } = tally(example);
  const marks: Mark[] = [
    "right",
    ...(missing > 0 ? ["missing" as const] : []),
    ...(extra > 0 ? ["extra" as const] : []),
  ];
  return html`${outside(example, whole)}${legend(figure, marks)}
    ${crop && html`<div class="overview">${panels(example, whole, "whole", crop)}</div>`}
    ${player({
      figure,
      frames: framesOf(figure, view, example),
      grid: gridOf(view, sizeOf(view)),
      compares: true,
      panels: panels(example, view, crop ? "close-up" : "whole"),
      mostRows: MOST_ROWS,
    })}`;
}
