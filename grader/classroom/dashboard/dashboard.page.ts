/** Sorts, searches and narrows the dashboard's table. */
function find<Found extends HTMLElement>(selector: string): Found {
  const found = document.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** So that "eleve" finds "Élève". */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

const body = find<HTMLTableSectionElement>("#students tbody");
const search = find<HTMLInputElement>("#search");
const headings = [...document.querySelectorAll("#students th")];
const everyone = find("#shown").textContent;
const collator = new Intl.Collator(undefined, { numeric: true });
const rows = [...body.rows].map((row) => ({
  row,
  tags: row.dataset.tags?.split(" ") ?? [],
  text: folded([...[...row.cells].map((cell) => cell.textContent), row.dataset.words].join(" ")),
}));
let tag: string | undefined;

function narrow(): void {
  const words = folded(search.value).split(/\s+/);
  for (const { row, tags, text } of rows) {
    row.hidden = (tag !== undefined && !tags.includes(tag)) || !words.every((word) => text.includes(word));
  }
  const shown = rows.filter(({ row }) => !row.hidden).length;
  find("#shown").textContent = shown === rows.length ? everyone : `${shown} of ${everyone}`;
  find("#nobody").hidden = shown > 0;
  find("#filter").hidden = tag === undefined;
}

/** Empty cells go last whichever way the rest go. */
function sort(column: number): void {
  const direction = headings[column]?.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const heading of headings) heading.setAttribute("aria-sort", "none");
  headings[column]?.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const keyed = rows.map(({ row }) => {
    const cell = row.cells[column];
    return { row, key: cell?.dataset.value ?? cell?.textContent ?? "", isNumber: cell?.dataset.value !== undefined };
  });
  keyed.sort((a, b) => {
    if (a.key === "" || b.key === "") return Number(a.key === "") - Number(b.key === "");
    return direction * (a.isNumber ? Number(a.key) - Number(b.key) : collator.compare(a.key, b.key));
  });
  body.append(...keyed.map(({ row }) => row));
}

search.addEventListener("input", narrow);
for (const [column, heading] of headings.entries()) heading.addEventListener("click", () => sort(column));
for (const button of document.querySelectorAll<HTMLElement>("[data-tag]")) {
  button.addEventListener("click", () => {
    tag = button.dataset.tag;
    search.value = "";
    find("#filter span").textContent = button.dataset.label ?? "";
    narrow();
    find("#students").scrollIntoView();
    find("#filter button").focus({ preventScroll: true });
  });
}
find("#filter button").addEventListener("click", () => {
  tag = undefined;
  narrow();
  search.focus();
});
// A browser puts the search text back when the reader returns from a report.
addEventListener("pageshow", narrow);
