/** What the class got wrong: pass rates by check, and the commonest mistakes. */
import { legend } from "../../report/html/legend.ts";
import { type Content, html, type Markup } from "../../report/html/markup.ts";
import { counterexampleSvg } from "../../report/html/picture.ts";
import { counted } from "../../report/html/words.ts";
import { groupBy } from "../group-by.ts";
import type { Manifest } from "../store/manifest.ts";
import { bar, filterButton, folded, percent } from "./parts.ts";
import type { CheckRate, Mistake, Tally } from "./tally.ts";

type Exercises = Manifest["assignment"]["exercises"];

/** A lone exercise needs no naming. */
function titleOf(exercises: Exercises, id: string): string | undefined {
  return exercises.length > 1 ? exercises.find((exercise) => exercise.id === id)?.title : undefined;
}

function rate({ title, passed, total, tag }: CheckRate): Markup {
  const content = html`<span>${title}</span><b>${percent(passed, total)}%</b>${bar(passed, total)}`;
  if (passed === total) return html`<div class="rate">${content}</div>`;
  return filterButton(tag, `Did not pass “${title}” (${total - passed} of ${total})`, "rate", content);
}

export function passRates({ checks }: Tally, exercises: Exercises): Markup {
  const groups = groupBy(checks.values(), ({ exercise }) => exercise);
  const lists = exercises.map(({ id }) => {
    const [title, rates] = [titleOf(exercises, id), groups.get(id)];
    return rates && html`<div>${title && html`<h3>${title}</h3>`}${rates.map(rate)}</div>`;
  });
  return html`<section class="card" id="checks"><h2>Pass rate by check</h2><div class="rates">${lists}</div></section>`;
}

function card({ id, message, example, count, tag }: Mistake, exercise: string | undefined, scored: number): Markup {
  const picture =
    example && html`${counterexampleSvg(example, { size: 130 })}<figcaption><code>${example.call}</code></figcaption>`;
  return html`<article class="mistake"><div>
    ${filterButton(tag, message, "count", html`<b>${counted(count, "student")}</b> <span class="muted">${percent(count, scored)}%</span>`)}
    <p>${message}</p><p class="muted"><code>${id}</code>${exercise && ` · ${exercise}`}</p></div>
    ${picture && html`<figure>${picture}</figure>`}</article>`;
}

export function commonMistakes({ mistakes }: Tally, exercises: Exercises, scored: number): Content {
  const common = [...mistakes.values()].sort((a, b) => b.count - a.count);
  const figure = common.find(({ example }) => example)?.example?.figure;
  const cards = common.map((mistake) => card(mistake, titleOf(exercises, mistake.exercise), scored));
  return (
    cards.length > 0 &&
    html`<section class="card" id="mistakes"><div class="heading"><h2>Most common mistakes</h2>${figure && legend(figure)}</div>
      ${folded(cards, 6, (some) => html`<div class="mistakes">${some}</div>`)}</section>`
  );
}
