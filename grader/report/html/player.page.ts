/** Steps through the table of each player. The pictures are complete without it: it veils what is not drawn yet. */
const SQUARE = "m-.5-.5h1v1h-1z";
const WHOLE_RUN_MS = 12_000;
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

type Show = (index: number) => void;

function pathIn(className: string): SVGPathElement {
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("class", className);
  return path;
}

/** `items` holds the subpaths of each step, and last of all those that the table does not list. */
function veil(marks: Element, items: readonly string[][], symbol: string): Show {
  const [cover, cursor] = [pathIn("cover"), pathIn("cursor")];
  marks.after(cover);
  marks.parentNode?.append(cursor);
  const draw = (path: Element, parts: readonly string[]): void =>
    path.setAttribute("d", [...new Set(parts)].map((part) => part + symbol).join(""));
  return (index) => {
    const shown = new Set(items.slice(0, index + 1).flat());
    draw(
      cover,
      items
        .slice(index + 1)
        .flat()
        .filter((part) => !shown.has(part)),
    );
    draw(cursor, index < items.length - 1 ? (items[index] ?? []) : []);
  };
}

function veils(player: Element, sources: readonly HTMLElement[]): Show[] {
  const symbol = player.classList.contains("pixels") ? SQUARE : "";
  return [...player.querySelectorAll(".marks")].map((marks, panel) => {
    const paths = sources.map(({ dataset }) => (panel > 0 ? dataset.drawn : undefined) ?? dataset.expected ?? "");
    return veil(
      marks,
      paths.map((path) => path.match(/M[^M]+/g) ?? []),
      symbol,
    );
  });
}

function sentence(row: HTMLTableRowElement, names: readonly string[], isFirstWrong: boolean): string {
  const values = names.map((name, column) => `${name} = ${row.cells[column + 1]?.textContent?.trim()}`);
  return `${isFirstWrong ? "First difference, step" : "Step"} ${row.cells[0]?.textContent}: ${values.join(", ")}. ${row.title}`;
}

function start(player: HTMLElement): void {
  const controls = player.querySelector<HTMLElement>(".controls");
  const body = player.querySelector("tbody");
  const slider = player.querySelector("input");
  const status = player.querySelector("[role=status]");
  const play = player.querySelector("[name=play]");
  const scroller = player.querySelector(".scroll");
  if (!controls || !body || !slider || !status || !play || !scroller) return;

  const rows = [...body.rows];
  const whole = rows.length;
  const firstWrong = rows.findIndex((row) => row.classList.contains("wrong"));
  const names = [...player.querySelectorAll("th.value")].map((cell) => cell.textContent?.trim() ?? "");
  const panels = veils(player, [...rows, body]);
  let index = whole;
  let timer: number | undefined;

  const scrollTo = (row: HTMLElement | undefined): void => {
    if (row) scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
  };
  const show: Show = (to) => {
    rows[index]?.removeAttribute("aria-current");
    index = Math.max(0, Math.min(to, whole));
    const row = rows[index];
    row?.setAttribute("aria-current", "step");
    scrollTo(row);
    for (const panel of panels) panel(index);
    slider.value = String(index);
    slider.setAttribute("aria-valuetext", row ? `Step ${row.cells[0]?.textContent}` : "The finished drawing");
    status.textContent = row
      ? sentence(row, names, index === firstWrong)
      : "The finished drawing. Play it, or step with the ← and → keys.";
  };
  const pause = (): void => {
    window.clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
    status.removeAttribute("aria-live");
  };
  const goTo: Show = (to) => {
    pause();
    show(to);
  };
  const advance = (): void => {
    const next = (index + 1) % (whole + 1);
    if (next === firstWrong || next === whole) goTo(next);
    else show(next);
  };
  const run = (): void => {
    play.textContent = "Pause";
    // A screen reader could not keep up.
    status.setAttribute("aria-live", "off");
    timer = window.setInterval(advance, Math.max(30, Math.min(550, WHOLE_RUN_MS / whole)));
    advance();
  };
  const step = (by: number): void => goTo(by > 0 && index === whole ? 0 : index + by);
  const actions: Readonly<Record<string, () => void>> = {
    play: () => (timer === undefined ? run() : pause()),
    back: () => step(-1),
    next: () => step(1),
    difference: () => goTo(firstWrong),
  };

  for (const button of controls.querySelectorAll("button"))
    button.addEventListener("click", () => actions[button.name]?.());
  for (const [to, row] of rows.entries()) row.addEventListener("click", () => goTo(to));
  slider.addEventListener("input", () => goTo(slider.valueAsNumber));
  // On a slide there is one player and nothing else to steer.
  const listener: HTMLElement = player.closest(".trace") ? document.body : player;
  listener.addEventListener("keydown", (event) => {
    const by = ARROWS[event.key];
    if (!by || event.target === slider || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    step(by);
  });
  player.closest("details")?.addEventListener("toggle", () => scrollTo(rows[index] ?? rows[firstWrong]));
  window.addEventListener("beforeprint", () => goTo(whole));
  player.tabIndex = -1;
  controls.hidden = false;
  show(whole);
  scrollTo(rows[firstWrong]);
}

for (const player of document.querySelectorAll<HTMLElement>(".player")) start(player);
window.addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) details.open = true;
});
// A link to a folded mistake would otherwise lead to its heading alone.
for (const link of document.querySelectorAll<HTMLAnchorElement>("a[href^='#']")) {
  link.addEventListener("click", () => document.querySelector(`details${link.hash}`)?.setAttribute("open", ""));
}
